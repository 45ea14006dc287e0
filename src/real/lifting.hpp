// The truth of a formula at a point, lifting no further than it takes to know (Collins and Hong).
#pragma once

#include <functional>

#include "real/projection.hpp"
#include "real/stack.hpp"

namespace porism::real {

class Lifter {
 public:
  Lifter(const Formulas& formulas, const Plan& plan, Point& point)
      : formulas_(formulas), plan_(plan), point_(point), first_depth_(point.order().size()) {}

  /// Open while the answer may depend on a variable that has no value yet.
  Truth evaluate(Formula formula);
  /// Extends the point to one that satisfies the outermost block, if there is one. Variables that
  /// do not matter may be left without a value.
  bool find_point() { return search(plan_.outermost(), 0, true); }

 private:
  Truth evaluate_atom(const Node& atom);
  Truth evaluate_quantifier(Formula quantifier);
  bool search(const Block& block, std::size_t level, bool keeps_point);
  /// Whether the cells to visit are just the roots of the level's first factor.
  bool is_confined(const Level& level, const Fiber& constraint);

  struct Memo {
    std::vector<Variable> free;
    std::uint64_t stamp;
    bool truth;
  };
  const Formulas& formulas_;
  const Plan& plan_;
  Point& point_;
  std::size_t first_depth_;
  std::map<Formula, Memo> memos_;
};

/// Calls `task` with a plan, and again with one that uses no equations if an equation turns out to
/// hold on a whole cylinder, where it says nothing about the other polynomials.
void with_plan(Formulas& formulas, Formula formula, const Variables& variables, PlanOptions options,
               const std::function<void(const Plan&)>& task);

}  // namespace porism::real
