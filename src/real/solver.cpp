#include "real/solver.hpp"

#include <algorithm>

#include "arith/meter.hpp"
#include "real/solution.hpp"

namespace porism::real {
namespace {

constexpr double first_allowance = 4e6;
constexpr double growth = 4;
/// A formula may be shortened with this much work for each unit of its length, up to a limit.
constexpr double shortening_work_per_length = 4e6;
constexpr double most_shortening_work = 2e9;

}  // namespace

Solver::Solver(Formulas& formulas, const std::vector<Variable>& order)
    : formulas_(formulas),
      order_(order),
      simplify_(formulas),
      reducers_{Reducer(formulas, Reach::quadratic, order), Reducer(formulas, Reach::linear, order),
                Reducer(formulas, Reach::plain, order)} {}

bool Solver::satisfy(Formula formula, Point& point, bool is_generic) {
  for (double allowance = first_allowance;; allowance *= growth) {
    for (Reducer& reducer : reducers_) {
      bool is_found = false;
      if (arith::within(allowance, [&] { is_found = reducer.satisfy(formula, point, is_generic); })) {
        if (is_found) fill_in(point, formulas_[formula].free);
        return is_found;
      }
      point.truncate(0);
    }
  }
}

Formula Solver::eliminate(Formula formula, Finish finish) {
  formula = simplify_(formula);
  const Node& node = formulas_[formula];
  if (node.kind != Kind::all && node.kind != Kind::any) return eliminate_connected(formula, finish);
  const auto groups = formulas_.independent_groups(node.parts, node.free);
  if (groups.size() == 1) return eliminate_connected(formula, finish);
  std::vector<Formula> parts;
  for (const std::vector<Formula>& group : groups) {
    parts.push_back(eliminate(formulas_.junction(node.kind, group), finish));
    if (parts.back() == Formulas::constant(node.kind == Kind::any)) break;
  }
  return formulas_.junction(node.kind, std::move(parts));
}

Formula Solver::eliminate_connected(Formula formula, Finish finish) {
  std::array<std::optional<Formula>, 3> reduced;
  std::vector<Formula> forms;
  for (double allowance = first_allowance;; allowance *= growth) {
    for (std::size_t i = 0; i < reducers_.size(); ++i) {
      if (reduced[i] || !arith::within(allowance, [&] { reduced[i] = reducers_[i].reduce(formula); }))
        continue;
      const Formula form = reduced[i].value_or(formula);
      if (formulas_[form].free.none()) return form;
      if (std::ranges::find(forms, form) == forms.end()) forms.push_back(form);
    }
    for (const Formula form : forms) {
      if (!formulas_[form].has_quantifier) return finish == Finish::rough ? form : shortened(form, forms);
    }
    for (const Formula form : forms) {
      Formula result = form;
      if (arith::within(allowance, [&] { result = solution_formula(formulas_, form, order_); })) {
        return simplify_(result);
      }
    }
  }
}

Formula Solver::shortened(Formula known, const std::vector<Formula>& forms) {
  const double limit = std::min(most_shortening_work, shortening_work_per_length * formulas_[known].length);
  for (double allowance = first_allowance; allowance <= limit; allowance *= growth) {
    for (const Formula form : forms) {
      Formula result = known;
      if (arith::within(allowance, [&] { result = simplify_(solution_formula(formulas_, form, order_)); })) {
        return formulas_[result].length <= formulas_[known].length ? result : known;
      }
    }
  }
  return known;
}

}  // namespace porism::real
