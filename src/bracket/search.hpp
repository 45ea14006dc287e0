#pragma once

#include <vector>

#include "arith/budget.hpp"
#include "bracket/figure.hpp"
#include "porism/result.hpp"

namespace porism::bracket {

/// Bracket proofs of the figure's conclusions, the narrowest and then shortest first. They are not
/// checked, and lack `max_terms` and `nonzero`, which the checker finds.
std::vector<BracketProof> search(const Figure& figure, const arith::Budget& budget);

}  // namespace porism::bracket
