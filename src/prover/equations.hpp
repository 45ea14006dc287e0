#pragma once

#include <optional>
#include <vector>

#include "arith/polynomial.hpp"
#include "prover/session.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

/// The degrees of freedom that the equations of a case remove.
struct Restriction {
  int in_all = 0;
  int by_quantifiers = 0;

  [[nodiscard]] bool is_looser_than(const Restriction& other) const {
    return in_all < other.in_all && by_quantifiers < other.by_quantifiers;
  }
};

struct SolvedCase {
  slp::Problem problem;
  /// An equation that is left: the parameters are generic zeros of this irreducible polynomial.
  std::optional<arith::Polynomial> surface;
  Restriction restriction;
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

/// Systems of nodes, of which one vanishes wherever the premise holds.
std::vector<std::vector<slp::NodeId>> equations_of(const slp::Problem& problem, const slp::Premise& premise);

struct SolverOptions {
  bool allows_surfaces = false;
  /// Drop a solution as soon as real algebra shows that it has no figure.
  bool prunes = false;
  /// Where the first three points lie in a line, solve that instead. It uses up one degree of freedom.
  bool is_flat = false;
};

/// Solves each factor of each equation for a parameter in which it is linear or quadratic.
/// Any other factor is left to the last, and then becomes a surface, if those are allowed.
/// `problem` must have been compiled with charts.
SolvedCases solve_equations(slp::Problem problem, SolverOptions options, Session& session);

}  // namespace porism::prover
