// Splits the hypotheses into alternatives, each a system of equations with side conditions.
//
// Nothing is lost: the alternatives are the terms of a disjunctive normal form, in which a part without an
// equation stays whole. The language has each judged by itself.
#pragma once

#include <vector>

#include "slp/problem.hpp"

namespace porism::prover {

struct Alternative {
  struct Equation {
    slp::NodeId node;
    /// The index of the premise that states it.
    std::size_t premise;
    /// It comes from the elimination of a quantifier.
    bool is_quantified = false;
  };
  struct Condition {
    slp::FormulaId formula;
    std::size_t premise;
    /// The premise may hold without it.
    bool is_chosen = false;
  };

  std::vector<Equation> equations;
  /// The other premises, and the other parts of those with equations. Duties are not among them.
  std::vector<Condition> conditions;
  /// The side that it takes of each `or` that the script states.
  std::vector<bool> path;
};

/// Whether a hypothesis has an equation that may remove a degree of freedom.
bool has_equations(const slp::Problem& problem);

/// Throws Unsupported if there are too many.
std::vector<Alternative> alternatives_of(const slp::Problem& problem);

/// Systems of nodes, of which one vanishes wherever the premise holds.
std::vector<std::vector<slp::NodeId>> equations_of(const slp::Problem& problem, const slp::Premise& premise);

}  // namespace porism::prover
