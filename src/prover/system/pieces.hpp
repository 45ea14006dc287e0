// An alternative of the hypotheses as systems of polynomials, one for each way to take its absolute values.
//
// Nothing is lost. Each piece asks only for weak signs, and a sign is passed over only where the strict
// premises leave it no room. Those hold on an open set, so each figure lies in the closure of a piece that
// was kept. A square root is a variable with an equation. Where its radicand may be negative the program
// takes it as zero, and that is a piece too.
#pragma once

#include "prover/system/equations.hpp"
#include "prover/system/factored.hpp"

namespace porism::prover {

struct Piece {
  struct Assumption {
    Product product;
    arith::SignSet allowed;
  };

  /// With the indices of their premises.
  std::vector<std::pair<Product, std::size_t>> equations;
  /// Where a root is taken as zero, the factors beside it must vanish. These stand in for the equation of
  /// that root, and allow no further codimension.
  std::vector<Product> forced;
  /// Their own equations are not in that list.
  Variables radicals;
  SignFacts facts;
  /// The signs that make the piece.
  std::vector<Assumption> assumptions;
  std::map<slp::NodeId, Factored> roots;
  /// The conditions that allow a zero; incomplete if some could not be written as polynomials.
  std::vector<Assumption> borders;
  bool has_other_borders = false;
};

/// Conditions that are not `trusted`, by premise, are not used. Throws TooLarge.
std::vector<Piece> pieces_of(const Alternative& alternative, const std::vector<bool>& trusted,
                             Unknowns& unknowns);

}  // namespace porism::prover
