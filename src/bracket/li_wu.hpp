// The algorithm of Li and Wu's section 7, as a beam search over the representations of the
// conclusion, the order of elimination and the expansions.
#pragma once

#include <optional>

#include "arith/budget.hpp"
#include "bracket/figure.hpp"
#include "porism/result.hpp"

namespace porism::bracket {

struct Effort {
  /// Derivations kept after each elimination.
  std::size_t beam;
  /// The most terms in any sum.
  int width;
  /// The most steps in one chain.
  int length;
};

std::optional<BracketProof> prove_by_elimination(const Figure& figure, const Effort& effort,
                                                 const arith::Budget& budget);

}  // namespace porism::bracket
