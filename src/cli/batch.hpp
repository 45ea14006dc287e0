#pragma once

#include "cli/inputs.hpp"
#include "cli/journal.hpp"
#include "cli/printer.hpp"

namespace porism::cli {

/// Decides every claim of `inputs` in `settings.jobs` worker processes, and prints the results in input
/// order as they become ready. Throws OutputError.
void run_batch(const Settings& settings, Inputs& inputs, Journal& journal, Printer& printer);

}  // namespace porism::cli
