// A call into FLINT cannot be interrupted, but a process can be killed.
#pragma once

#include <functional>
#include <string>

#include "arith/budget.hpp"

namespace porism::arith {

/// Runs `task` in a child process, and throws LimitReached as soon as that overdraws the budget.
/// Only the returned text comes back. TooLarge passes; other failures become std::runtime_error.
std::string run_watched(const Budget& budget, const std::function<std::string()>& task);

/// Whether this process is such a child, and so needs no second watchdog.
bool is_watched();

/// The memory that this process has written to; 0 where the system does not say.
double resident_bytes();

}  // namespace porism::arith
