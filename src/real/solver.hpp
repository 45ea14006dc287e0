// Real quantifier elimination. No one method is best, so several take turns with growing allowances.
#pragma once

#include <array>

#include "real/reducer.hpp"

namespace porism::real {

/// Runs under an arith::Meter.
class Solver {
 public:
  /// `order` lists variables from lowest to highest; it may be empty.
  explicit Solver(Formulas& formulas, const std::vector<Variable>& order = {});

  /// A polished formula is a short one, if that can be had soon.
  enum class Finish : bool { rough, polished };
  /// An equivalent formula without quantifiers.
  Formula eliminate(Formula formula, Finish finish = Finish::polished);

  /// Gives every free variable a value so that the formula holds, if that is possible. The point
  /// must be empty. If `is_generic`, solutions that fill no open set may be missed.
  bool satisfy(Formula formula, Point& point, bool is_generic = false);

 private:
  Formula eliminate_connected(Formula formula, Finish finish);
  /// `forms` are equivalent to `known`, which has no quantifier.
  Formula shortened(Formula known, const std::vector<Formula>& forms);

  Formulas& formulas_;
  std::vector<Variable> order_;
  Simplifier simplify_;
  std::array<Reducer, 3> reducers_;
};

}  // namespace porism::real
