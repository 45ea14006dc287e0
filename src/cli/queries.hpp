#pragma once

#include "cli/settings.hpp"

namespace porism::cli {

/// The commands `qe` and `cad`.
ExitStatus run_queries(const Settings& settings);

}  // namespace porism::cli
