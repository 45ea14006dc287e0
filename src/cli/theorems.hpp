// The commands that answer one theorem after the other.
#pragma once

#include "cli/settings.hpp"

namespace porism::cli {

ExitStatus run_solve(const Settings& settings);
ExitStatus run_locus(const Settings& settings);
ExitStatus run_discover(const Settings& settings);
ExitStatus run_convert(const Settings& settings);

}  // namespace porism::cli
