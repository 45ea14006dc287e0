#pragma once

#include <functional>

#include "arith/budget.hpp"
#include "bracket/figure.hpp"
#include "porism/result.hpp"

namespace porism::bracket {

/// Offers bracket proofs of the figure's conclusions, the narrowest and then shortest first, until `accept`
/// takes one. They are not checked, and lack `max_terms` and `nonzero`, which the checker finds.
bool search(const Figure& figure, const arith::Budget& budget,
            const std::function<bool(const BracketProof&)>& accept);

}  // namespace porism::bracket
