// A call into FLINT cannot be interrupted, but a process can be killed.
#pragma once

#include <sys/types.h>

#include <functional>
#include <string>

#include "arith/budget.hpp"

namespace porism::arith {

/// As `fork`, for a child that computes. It ends with its parent, and cannot write to standard output,
/// where FLINT puts its complaints. If GMP or FLINT get no memory, it ends as below.
pid_t fork_child();

/// Ends such a child so that `cause_of_end` can tell why.
[[noreturn]] void exit_for_lack_of_memory();

/// Why such a child gave no answer, from its status in `waitpid`.
std::string cause_of_end(int status);

/// Runs `task` in a child process, and throws LimitReached as soon as that overdraws the budget or dies.
/// Only the returned text comes back. TooLarge passes; other exceptions become std::runtime_error.
std::string run_watched(const Budget& budget, const std::function<std::string()>& task);

/// Whether this process is such a child, and so needs no second watchdog.
bool is_watched();

/// The memory that this process has written to; 0 where the system does not say.
double resident_bytes();

}  // namespace porism::arith
