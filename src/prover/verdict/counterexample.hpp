// A figure as text.
#pragma once

#include "porism/result.hpp"
#include "prover/numeric/configuration.hpp"

namespace porism::prover {

/// The named points and numbers, in decimals and exactly. Exact values may be polynomials in `root_name`.
std::vector<NamedValue> named_values(const slp::Problem& problem, Configuration& figure,
                                     const arith::Budget& budget);

/// "t", unless the theorem uses that name.
std::string root_name(const lang::Theorem& theorem);
/// As "root(t^3 - 2, 1)"; empty if the figure needs no root but cosines and square roots.
std::string root_text(const lang::Theorem& theorem, const slp::Problem& problem, Configuration& figure);

}  // namespace porism::prover
