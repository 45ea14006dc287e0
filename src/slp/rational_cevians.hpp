#pragma once

#include "arith/budget.hpp"
#include "slp/problem.hpp"

namespace porism::slp {

/// The same figures, with new parameters for each point on a line whose distance from some fixed
/// point is needed, so that this distance is rational (Euler's substitution). The problem must
/// have been compiled with charts. Throws TooLarge.
Problem with_rational_cevians(Problem problem, const arith::Budget& budget);

}  // namespace porism::slp
