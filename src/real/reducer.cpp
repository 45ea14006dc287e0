#include "real/reducer.hpp"

#include <algorithm>

#include "arith/meter.hpp"
#include "real/lifting.hpp"

namespace porism::real {
namespace {

constexpr int max_remainders = 12;
constexpr double work_for_a_try = 2e6;

/// Implies the formula, and differs from it only on a set of lower dimension.
Formula strict_part(Formulas& formulas, Formula formula) {
  const Node& node = formulas[formula];
  if (node.is_quantifier()) return formula;
  if (node.has_quantifier) {
    std::vector<Formula> parts = node.parts;
    for (Formula& part : parts) part = strict_part(formulas, part);
    return formulas.junction(node.kind, std::move(parts));
  }
  return formulas.map_atoms(formula, node.free, [&](const Node& atom) {
    Product product;
    for (const FactorId factor : atom.parts) product.powers.push_back({factor, 1});
    return formulas.atom(product, atom.signs & signs::nonzero);
  });
}

}  // namespace

void fill_in(Point& point, const Variables& variables) {
  for (const Variable variable : members(variables & ~point.assigned())) point.push(variable, Number(0));
}

Formula Reducer::reduce(Formula formula) {
  return simplify_(reduce_in(simplify_(formula), Formulas::always));
}

Formula Reducer::reduce_in(Formula formula, Formula context) {
  const Node& node = formulas_[formula];
  if (!node.has_quantifier) return formula;
  if (node.is_quantifier()) {
    const bool is_universal = node.kind == Kind::forall;
    const Formula body = reduce_in(is_universal ? formulas_.negation(node.parts[0]) : node.parts[0], context);
    const Formula result = exists(set_of(node.bound), body, context, 0);
    return is_universal ? formulas_.negation(result) : result;
  }
  std::vector<Formula> known{context};
  for (const Formula part : node.parts) {
    if (formulas_[part].kind == Kind::atom)
      known.push_back(node.kind == Kind::all ? part : formulas_.negation(part));
  }
  const Formula inner_context = formulas_.all(std::move(known));
  std::vector<Formula> parts;
  for (const Formula part : node.parts) {
    parts.push_back(reduce_in(part, inner_context));
    if (parts.back() == Formulas::constant(node.kind == Kind::any)) break;
  }
  return formulas_.junction(node.kind, std::move(parts));
}

Formula Reducer::exists(Variables variables, Formula body, Formula context, int remainders) {
  body = simplify_(body, context);
  const Node& node = formulas_[body];
  variables &= node.free;
  if (variables.none() && node.free.any()) return body;
  const std::tuple key(body, context, members(variables));
  if (const auto known = reduced_.find(key); known != reduced_.end()) return known->second;
  Formula result = Formulas::never;
  if (node.free == variables) {
    Point scratch(formulas_.pool());
    result = Formulas::constant(find(body, scratch, false, remainders));
  } else if (node.kind == Kind::exists) {
    result = exists(variables | set_of(node.bound), node.parts[0], context, remainders);
  } else if (node.kind == Kind::any) {
    for (const Formula part : node.parts) {
      result = formulas_.any({result, exists(variables, part, context, remainders)});
      if (result == Formulas::always) break;
    }
  } else {
    result = exists_in_conjunction(variables, body, context, remainders);
  }
  return reduced_[key] = result;
}

Formula Reducer::exists_in_conjunction(const Variables& variables, Formula body, Formula context,
                                       int remainders) {
  const auto groups = formulas_.independent_groups(formulas_.parts(Kind::all, body), variables);
  if (groups.size() > 1) {
    std::vector<Formula> outside;
    std::vector<Formula> inside;
    for (const std::vector<Formula>& group : groups) {
      ((formulas_[group[0]].free & variables).any() ? inside : outside).push_back(formulas_.all(group));
    }
    Formula result = formulas_.all(std::move(outside));
    const Formula inner_context = formulas_.all({context, result});
    for (const Formula group : inside) {
      if (result != Formulas::never) {
        result = formulas_.all({result, exists(variables, group, inner_context, remainders)});
      }
    }
    return result;
  }
  const std::optional<Step> step =
      next_step(formulas_, body, variables, context, {reach_, remainders < max_remainders, false});
  if (!step) return formulas_.quantified(Kind::exists, members(variables), body);
  Formula result = Formulas::never;
  for (const auto* cases : {&step->without, &step->remaining}) {
    for (const Formula next : *cases) {
      if (result == Formulas::always) break;
      result = formulas_.any(
          {result, exists(variables, next, context, remainders + (step->is_remainder ? 1 : 0))});
    }
  }
  return result;
}

bool Reducer::satisfy(Formula formula, Point& point, bool is_generic) {
  return find(reduce(formula), point, is_generic, 0);
}

bool Reducer::find(Formula body, Point& point, bool is_generic, int remainders) {
  body = simplify_(is_generic ? strict_part(formulas_, body) : body);
  if (body == Formulas::always || body == Formulas::never) return body == Formulas::always;
  if (unsatisfiable_.contains({body, is_generic})) return false;
  const Node& node = formulas_[body];
  const std::size_t depth = point.order().size();
  bool is_found = false;
  if (node.kind == Kind::any) {
    std::vector<Formula> cases = node.parts;
    std::ranges::stable_sort(cases, {}, [&](Formula part) { return formulas_[part].length; });
    is_found =
        std::ranges::any_of(cases, [&](Formula part) { return find(part, point, is_generic, remainders); });
  } else if (auto groups = formulas_.independent_groups(formulas_.parts(Kind::all, body), node.free);
             groups.size() > 1) {
    std::ranges::stable_sort(groups, {},
                             [&](const auto& group) { return formulas_[formulas_.all(group)].length; });
    is_found = std::ranges::all_of(
        groups, [&](const auto& group) { return find(formulas_.all(group), point, is_generic, remainders); });
  } else {
    is_found = find_in_connected(body, point, is_generic, remainders);
  }
  if (!is_found) {
    point.truncate(depth);
    unsatisfiable_.emplace(body, is_generic);
  }
  return is_found;
}

bool Reducer::find_in_connected(Formula body, Point& point, bool is_generic, int remainders) {
  const Node& node = formulas_[body];
  // An open set that is not empty is not of lower dimension either.
  const bool is_open = is_open_in(formulas_, body, node.free);
  const bool is_worth_a_step = node.free.count() > 1 || node.has_quantifier;
  const std::optional<Step> step = is_worth_a_step && (is_open || !is_generic)
                                       ? next_step(formulas_, body, node.free, Formulas::always,
                                                   {reach_, remainders < max_remainders, is_open})
                                       : std::nullopt;
  if (!step && node.free.count() > 2 && !node.has_quantifier) {
    if (guess(body, point)) return true;
    if (has_impossible_part(body, point, is_generic)) return false;
  }
  if (!step) return find_by_lifting(body, node.free, point, is_generic);
  const auto is_found = [&](Formula next) {
    const Formula reduced = formulas_[next].has_quantifier ? reduce(next) : next;
    return find(reduced, point, is_open, remainders + (step->is_remainder ? 1 : 0));
  };
  if (!std::ranges::any_of(step->without, is_found)) return std::ranges::any_of(step->remaining, is_found);
  const Variables wanted = Variables().set(step->variable);
  fill_in(point, node.free & ~wanted);
  if (!find_by_lifting(step->locator, wanted, point, false)) {
    throw std::logic_error("a substituted variable has no value");
  }
  return true;
}

bool Reducer::has_impossible_part(Formula body, Point& point, bool is_generic) {
  const std::vector<Formula> conjuncts = formulas_.parts(Kind::all, body);
  const std::size_t depth = point.order().size();
  return std::ranges::any_of(conjuncts, [&](Formula seed) {
    const Variables& variables = formulas_[seed].free;
    if (variables == formulas_[body].free) return false;
    std::vector<Formula> part = conjuncts;
    std::erase_if(part, [&](Formula other) { return (formulas_[other].free & ~variables).any(); });
    bool is_possible = true;
    arith::within(work_for_a_try, [&] { is_possible = find(formulas_.all(part), point, is_generic, 0); });
    point.truncate(depth);
    return !is_possible;
  });
}

bool Reducer::guess(Formula body, Point& point) {
  PlanOptions options{.goal = PlanOptions::Goal::point,
                      .order = members(formulas_[body].free),
                      .uses_equations = false,
                      .projects = false};
  bool is_found = false;
  arith::within(work_for_a_try, [&] {
    for (std::size_t turn = 0; turn < options.order.size() && !is_found; ++turn) {
      const Plan plan(formulas_, body, formulas_[body].free, options);
      is_found = Lifter(formulas_, plan, point).find_point();
      std::rotate(options.order.begin(), options.order.begin() + 1, options.order.end());
    }
  });
  return is_found;
}

bool Reducer::find_by_lifting(Formula body, const Variables& variables, Point& point, bool is_generic) {
  using Goal = PlanOptions::Goal;
  bool is_found = false;
  with_plan(formulas_, body, variables, {is_generic ? Goal::open_interior : Goal::point, order_},
            [&](const Plan& plan) { is_found = Lifter(formulas_, plan, point).find_point(); });
  return is_found;
}

}  // namespace porism::real
