// A system of polynomial equations on its way to triangular form.
#pragma once

#include "prover/system/pieces.hpp"

namespace porism::prover {

/// One variable as a root of a polynomial in it and in the variables of later steps or of none.
struct Step {
  Variable variable;
  arith::Polynomial polynomial;
  /// It only scales a point (t : h) of the projective line.
  bool is_scaling = false;
};

/// Stands for the zeros of its steps and equations at which the facts hold.
class Branch {
 public:
  /// One of these vanishes.
  using Equation = std::vector<FactorId>;

  Branch(const Piece& piece, Unknowns& unknowns);

  std::vector<Equation> equations;
  SignFacts facts;
  std::vector<Step> chain;
  /// Leading coefficients that were divided by. Where one vanishes, the steps need not solve the piece.
  std::vector<arith::Polynomial> divisors;
  /// The steps, less the variables that are no parameters.
  int codimension = 0;
  /// No component of the piece in this branch has a higher codimension.
  int highest_codimension = 0;
  /// How many coefficients were taken to vanish on the way here.
  int degeneracies = 0;
  /// The variables besides the parameters that were brought in, and all that steps have solved for.
  Variables introduced;
  Variables solved;
  /// The variable that Euclid's algorithm is at.
  std::optional<Variable> focus;
  /// A variable to solve for next.
  std::optional<Variable> pivot;
  bool is_unfolded = false;
  bool is_combined = false;
  /// The radicals of the piece that were set to zero from the start.
  Variables borders;
  /// Sums of squares whose real zeros are accounted for.
  std::set<FactorId> singular;
  std::set<FactorId> tried_quadratics;
  /// Its signs have not been searched for room since it was split off.
  bool is_new_case = false;

  void add_equation(const Product& product);
  /// A variable that this polynomial determines.
  void introduce(Variable variable, const arith::Polynomial& equation);
  void introduce_radical(Variable variable);
  /// Puts numerator/denominator for the variable. The facts must say that the denominator is not zero.
  void substitute(Variable variable, const arith::Polynomial& numerator,
                  const arith::Polynomial& denominator);
  /// The polynomial is linear in the variable, and its equation has been taken out.
  void solve(Variable variable, const arith::Polynomial& polynomial, bool is_scaling = false);

  /// Drops the factors that cannot vanish and the equations that others imply. False if the branch is empty.
  bool tidy();

 private:
  bool reduce_by_radicals();

  Unknowns* unknowns_;
};

}  // namespace porism::prover
