#pragma once

#include <string>
#include <vector>

#include "arith/budget.hpp"
#include "lang/theorem.hpp"
#include "porism/result.hpp"

namespace porism::check {

/// Runs the script as written on the exact values, and throws Rejection unless every step is
/// defined, every hypothesis holds and the claim is false. The decimals must agree with the exact
/// values. One figure cannot show that it is generic, so that is not checked.
/// Also throws InputError, and LimitReached or TooLarge.
void check_counterexample(const std::vector<std::string>& construction, const std::string& claim,
                          const std::vector<NamedValue>& values, const arith::Budget& budget);

/// The same for the `prove` statement with the index `claim`. `root` is empty, or as "root(t^3 - 2, 1)".
/// Throws TooLarge or LimitReached where it cannot tell.
void check_counterexample(const lang::Theorem& theorem, std::size_t claim,
                          const std::vector<NamedValue>& values, const std::string& root,
                          const arith::Budget& budget);

}  // namespace porism::check
