// The same problem with its rational values in lowest terms. Solving leaves large factors that cancel, and
// squares under roots, and neither shows until the values are multiplied out. Nothing changes but the way to
// compute them.
#pragma once

#include "arith/budget.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

/// A value that is too large stays as it is.
slp::Problem in_lowest_terms(const slp::Problem& problem, const arith::Budget& budget);

}  // namespace porism::prover
