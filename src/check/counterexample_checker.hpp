#pragma once

#include <string>
#include <vector>

#include "arith/budget.hpp"
#include "lang/theorem.hpp"
#include "porism/result.hpp"

namespace porism::check {

/// Runs the script as written on the exact values, up to the `prove` statement with the index `claim`.
/// Throws Rejection unless every step is defined, every hypothesis holds, the claim is false and
/// the decimals are right; and TooLarge or LimitReached where it cannot tell. `root` is empty, or as
/// "root(t^3 - 2, 1)". One figure cannot show that it is generic, so that is not checked.
void check_counterexample(const lang::Theorem& theorem, std::size_t claim,
                          const std::vector<NamedValue>& values, const std::string& root,
                          const arith::Budget& budget);

}  // namespace porism::check
