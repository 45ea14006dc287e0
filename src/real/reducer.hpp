// Removes the quantified variables that substitution can remove, from the inside out.
#pragma once

#include <set>

#include "real/point.hpp"
#include "real/simplifier.hpp"
#include "real/steps.hpp"

namespace porism::real {

/// Remembers its results, so that a run that was cut short costs little when it is repeated.
class Reducer {
 public:
  Reducer(Formulas& formulas, Reach reach, std::vector<Variable> order)
      : formulas_(formulas), simplify_(formulas), reach_(reach), order_(std::move(order)) {}

  /// An equivalent formula. A part without free variables is decided.
  Formula reduce(Formula formula);

  /// Extends the point to one that satisfies the formula, if there is one. None of the free
  /// variables may have a value yet; those that do not matter may get none. If `is_generic`, only
  /// solutions that fill an open set need be found.
  bool satisfy(Formula formula, Point& point, bool is_generic = false);

 private:
  Formula reduce_in(Formula formula, Formula context);
  Formula exists(Variables variables, Formula body, Formula context, int remainders);
  Formula exists_in_conjunction(const Variables& variables, Formula body, Formula context, int remainders);
  bool find(Formula body, Point& point, bool is_generic, int remainders);
  bool find_in_connected(Formula body, Point& point, bool is_generic, int remainders);
  /// Cheap tries before a projection in many variables.
  bool has_impossible_part(Formula body, Point& point, bool is_generic);
  bool guess(Formula body, Point& point);
  bool find_by_lifting(Formula body, const Variables& variables, Point& point, bool is_generic);

  Formulas& formulas_;
  Simplifier simplify_;
  Reach reach_;
  std::vector<Variable> order_;
  std::map<std::tuple<Formula, Formula, std::vector<Variable>>, Formula> reduced_;
  std::set<std::pair<Formula, bool>> unsatisfiable_;
};

/// Gives the value 0 to those of the variables that have none.
void fill_in(Point& point, const Variables& variables);

}  // namespace porism::real
