// The last resort: Li and Wu's complete elimination. Cramer's rule writes every symbol in brackets
// with a base triangle, each incidence of the construction becomes a lemma that is solved for one
// of those, and the lemmas reduce the claim to zero. Its proofs are certain, but seldom short.
#pragma once

#include <optional>

#include "arith/budget.hpp"
#include "bracket/figure.hpp"
#include "porism/result.hpp"

namespace porism::bracket {

/// Absent if the lines grow too long.
std::optional<BracketProof> eliminate_completely(const Figure& figure, const arith::Budget& budget);

}  // namespace porism::bracket
