#pragma once

#include <vector>

#include "porism/result.hpp"
#include "prover/configuration.hpp"
#include "prover/regions.hpp"

namespace porism::prover {

/// The named points and numbers of a figure, in decimals and exactly.
std::vector<NamedValue> named_values(const slp::Problem& problem, Configuration& figure,
                                     const arith::Budget& budget);

/// For a figure whose parameter only approximates the root. A value that depends on the root, and
/// is not the root itself, gets no exact form.
std::vector<NamedValue> named_values(const slp::Problem& problem, Configuration& figure,
                                     const ParameterPoint::Root& root, const arith::Budget& budget);

/// As "root(t^3 - 2, 1)".
std::string root_text(const ParameterPoint::Root& root);

}  // namespace porism::prover
