// Short ways from a script to its outcome.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "porism/porism.hpp"

namespace porism::testing {

/// The results of all claims. Throws InputError at the first fault.
std::vector<Result> decide_all(const std::string& text, const Options& options = {},
                               const std::string& file = "test.geo");
/// The result of the last claim.
Result decide(const std::string& text, const Options& options = {}, const std::string& file = "test.geo");
/// The verdict as `check` words it, so that a claim that holds in part is "in part".
std::string outcome(const Result& result);
/// Whether the verdict is `likely` or `unknown`.
bool is_undecided(const Result& result);
/// Whether the reason has these words.
bool mentions(const Result& result, const std::string& words);
/// Fails the test unless the last claim has this outcome under several seeds.
void expect_outcome(const std::string& wanted, const std::string& text, const std::string& file = "test.geo");
/// The first fault that reading or proving finds. Throws if there is none.
Diagnostic fault_in(const std::string& text, const std::string& file = "test.geo");

std::string read_file(const std::filesystem::path& path);
std::filesystem::path source_folder();
/// The folder of acceptance cases and public data beside the checkout. It may not exist.
std::filesystem::path shared_folder();

}  // namespace porism::testing
