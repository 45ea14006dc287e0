// The hypotheses of a theorem as a semi-algebraic system with parameters.
#pragma once

#include "constraint/triangular_sets.hpp"
#include "lang/theorem.hpp"
#include "porism/solution.hpp"
#include "query/question.hpp"

namespace porism::constraint {

/// A square root that depends on parameters alone, and is kept as a variable.
struct Radical {
  real::Variable variable;
  arith::Polynomial radicand;
  /// The root has its sign.
  arith::Polynomial sign;
};

struct Hypothesis {
  real::Formula formula;
  /// Empty for a condition that needs no words.
  std::string text;
  /// The equations that it asks to be solved; `always` if there are none.
  real::Formula equations;
};

struct System {
  query::Question question;
  std::vector<Hypothesis> hypotheses;
  std::vector<real::Variable> parameters;
  std::vector<real::Variable> dependents;
  std::vector<Radical> radicals;
  std::vector<Definition> frame;
};

/// Of the statements above index `statement`. Throws Unsupported.
System system_of(const lang::Theorem& theorem, std::size_t statement, bool fixes_frame);

}  // namespace porism::constraint
