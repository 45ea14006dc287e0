// New parameters in which lengths are rational, by Euler's substitutions.
//
// Nothing is lost: each replaces one free parameter by a function of a new one that takes all its values at
// which the radicand is positive, and the radicand is nowhere negative.
#pragma once

#include "arith/budget.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

/// Nothing if no radicand is quadratic in a parameter, with a square for its first or last coefficient.
/// Throws TooLarge.
std::optional<slp::Problem> with_rational_radicals(const slp::Problem& problem, const arith::Budget& budget);

}  // namespace porism::prover
