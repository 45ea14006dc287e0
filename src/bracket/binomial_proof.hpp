// Two-termed proofs by Richter-Gebert's method, with lemmas and at most one auxiliary point.
#pragma once

#include <optional>

#include "arith/budget.hpp"
#include "bracket/figure.hpp"
#include "porism/result.hpp"

namespace porism::bracket {

std::optional<BracketProof> prove_by_binomials(const Figure& figure, const arith::Budget& budget);

}  // namespace porism::bracket
