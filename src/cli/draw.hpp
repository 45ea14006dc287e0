#pragma once

#include "cli/settings.hpp"

namespace porism::cli {

ExitStatus run_draw(const Settings& settings);

}  // namespace porism::cli
