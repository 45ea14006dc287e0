#pragma once

#include "cli/settings.hpp"

namespace porism::cli {

ExitStatus run_solve(const Settings& settings);

}  // namespace porism::cli
