#pragma once

#include <vector>

#include "porism/result.hpp"
#include "prover/configuration.hpp"
#include "prover/regions.hpp"

namespace porism::prover {

/// The named points and numbers of a figure, in decimals and exactly.
std::vector<NamedValue> named_values(const slp::Problem& problem, Configuration& figure,
                                     const arith::Budget& budget);

/// For a figure whose parameter only approximates the root. Exact values are the root itself or
/// fractions in `root_name`; one that needs a square root of it has none.
std::vector<NamedValue> named_values(const slp::Problem& problem, Configuration& figure,
                                     const ParameterPoint::Root& root, const arith::Budget& budget);

/// "t", unless the theorem uses that name.
std::string root_name(const lang::Theorem& theorem);
/// As "root(t^3 - 2, 1)".
std::string root_text(const lang::Theorem& theorem, const ParameterPoint::Root& root);

}  // namespace porism::prover
