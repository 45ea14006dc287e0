#include "support/scripts.hpp"

#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

#include "report/wording.hpp"

namespace porism::testing {

std::vector<Result> decide_all(const std::string& text, const Options& options, const std::string& file) {
  const Document document = read(text, file);
  if (!document.errors.empty()) throw InputError(document.errors[0]);
  std::vector<Result> results;
  for (const Theorem& theorem : document.theorems) {
    for (std::size_t claim = 0; claim < theorem.claim_count(); ++claim)
      results.push_back(theorem.prove(claim, options));
  }
  return results;
}

Result decide(const std::string& text, const Options& options, const std::string& file) {
  const std::vector<Result> results = decide_all(text, options, file);
  return results.at(results.size() - 1);
}

std::string outcome(const Result& result) { return report::short_verdict(result); }

bool is_undecided(const Result& result) {
  return result.verdict == Verdict::likely || result.verdict == Verdict::unknown;
}

bool mentions(const Result& result, const std::string& words) {
  return result.reason.plain().find(words) != std::string::npos;
}

void expect_outcome(const std::string& wanted, const std::string& text, const std::string& file) {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    try {
      const Result result = decide(text, {.seed = seed}, file);
      EXPECT_EQ(outcome(result), wanted) << text << "\nseed " << seed << ": " << result.reason.plain();
    } catch (const InputError& error) {
      ADD_FAILURE() << text << "\n" << render(error.diagnostic());
    }
  }
}

Diagnostic fault_in(const std::string& text, const std::string& file) {
  try {
    decide_all(text, {}, file);
  } catch (const InputError& error) {
    return error.diagnostic();
  }
  throw std::logic_error("no fault in: " + text);
}

std::string read_file(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

std::filesystem::path source_folder() { return PORISM_SOURCE_DIR; }
std::filesystem::path shared_folder() { return source_folder().parent_path() / "shared"; }

}  // namespace porism::testing
