#pragma once

#include <optional>
#include <vector>

#include "arith/polynomial.hpp"
#include "prover/session.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

struct SolvedCase {
  slp::Problem problem;
  /// An equation that is left: the parameters are generic zeros of this irreducible polynomial.
  std::optional<arith::Polynomial> surface;
};

/// Together the cases cover the generic configurations of the original. They may cover more, as
/// each keeps all the hypotheses to sort that out.
struct SolvedCases {
  std::vector<SolvedCase> problems;
  /// Why some configurations are not covered, if so.
  std::optional<Sentence> gap;
};

/// Whether a hypothesis has an equation that removes a degree of freedom.
bool has_equations(const slp::Problem& problem);

/// Solves each factor of each equation for a parameter in which it is linear or quadratic.
/// Any other factor of the last equation becomes a surface, if those are allowed.
/// `problem` must have been compiled with charts.
SolvedCases solve_equations(slp::Problem problem, bool allows_surfaces, Session& session);

}  // namespace porism::prover
