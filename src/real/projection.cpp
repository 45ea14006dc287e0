#include "real/projection.hpp"

#include <algorithm>

#include "arith/meter.hpp"

namespace porism::real {

using Goal = PlanOptions::Goal;

bool is_open_in(const Formulas& formulas, Formula formula, const Variables& variables) {
  arith::charge(30);
  const Node& node = formulas[formula];
  if ((node.free & variables).none()) return true;
  if (node.kind == Kind::atom) return (node.signs & signs::zero) == 0;
  return node.kind != Kind::forall &&
         std::ranges::all_of(node.parts, [&](Formula part) { return is_open_in(formulas, part, variables); });
}

Plan::Plan(Formulas& formulas, Formula formula, const Variables& variables, const PlanOptions& options)
    : formulas_(formulas), pool_(formulas.pool()), root_(formula), options_(options), outermost_{formula} {
  outermost_.is_open = options.goal >= Goal::open_interior ||
                       (options.goal == Goal::point && is_open_in(formulas, formula, variables));
  Factors factors = options.extra;
  std::set<Formula> seen;
  collect(formula, factors, seen);
  project_block(outermost_, variables, factors, true);
}

std::set<FactorId> Plan::subdiscriminants() const {
  Factors found;
  for (const auto& [quantifier, inner] : inner_) {
    const Level& lowest = inner.block.levels[0];
    if (lowest.factors.size() > 2) continue;
    for (const FactorId factor : lowest.factors) {
      if (pool_.degree(factor, lowest.variable) < 3 ||
          pool_.known_resultant(factor, factor, lowest.variable) == nullptr)
        continue;
      for (const Polynomial& member : pool_.chain(factor, factor, lowest.variable)) {
        for (const auto& power : pool_.factor(member.leading_coefficient(lowest.variable)).powers)
          found.insert(power.factor);
      }
    }
  }
  std::erase_if(found, [&](FactorId factor) { return (pool_[factor].mask & ~formulas_[root_].free).any(); });
  return found;
}

void Plan::collect(Formula formula, Factors& factors, std::set<Formula>& seen) {
  if (!seen.insert(formula).second) return;
  const Node& node = formulas_[formula];
  if (node.kind == Kind::atom) {
    factors.insert(node.parts.begin(), node.parts.end());
  } else if (node.is_quantifier()) {
    const Factors& projection = project_quantifier(formula);
    factors.insert(projection.begin(), projection.end());
  } else {
    for (const Formula part : node.parts) collect(part, factors, seen);
  }
}

const Plan::Factors& Plan::project_quantifier(Formula quantifier) {
  const Node& node = formulas_[quantifier];
  const Variables bound = set_of(node.bound);
  Inner inner{{node.kind == Kind::exists ? node.parts[0] : formulas_.negation(node.parts[0])}};
  if (!inner_.contains(quantifier)) {
    inner.block.is_open = is_open_in(formulas_, inner.block.body, bound);
    std::set<Formula> seen;
    collect(inner.block.body, inner.projection, seen);
    project_block(inner.block, bound, inner.projection, false);
  }
  return inner_.try_emplace(quantifier, std::move(inner)).first->second.projection;
}

Variable Plan::next_to_eliminate(const Variables& variables, const Factors& factors) const {
  const std::vector<Variable> candidates = members(variables);
  if (candidates.size() == 1) return candidates[0];
  if ((variables & ~set_of(options_.order)).none()) {
    return *std::find_if(options_.order.rbegin(), options_.order.rend(),
                         [&](Variable variable) { return variables[variable]; });
  }
  // The least sum of degrees gives the least bound on the cells (after del Río and England).
  std::map<Variable, std::array<std::int64_t, 3>> costs;
  for (const FactorId factor : factors) {
    for (const Variable variable : pool_[factor].variables) {
      if (!variables[variable] || pool_[factor].variables.size() == 1) continue;
      const std::int64_t degree = pool_.degree(factor, variable);
      auto& [degrees, highest, lead_degrees] = costs[variable];
      degrees += degree;
      highest = std::max(highest, degree);
      lead_degrees += pool_[factor].polynomial.leading_coefficient(variable).total_degree();
    }
  }
  return *std::min_element(candidates.rbegin(), candidates.rend(),
                           [&](Variable a, Variable b) { return costs[a] < costs[b]; });
}

void Plan::constrain(const Block& block, Level& level) const {
  if (!options_.uses_equations || formulas_[block.body].under_quantifiers[level.variable]) return;
  for (const Formula part : formulas_.parts(Kind::all, block.body)) {
    const Node& node = formulas_[part];
    if (!node.is_equation() || !node.free[level.variable]) continue;
    const FactorId factor = node.parts[0];
    if (level.is_constrained &&
        pool_.degree(factor, level.variable) >= pool_.degree(level.factors[0], level.variable)) {
      continue;
    }
    std::iter_swap(level.factors.begin(), std::ranges::find(level.factors, factor));
    level.is_constrained = true;
  }
}

void Plan::project_block(Block& block, Variables variables, Factors& factors, bool is_outermost) {
  // Where these atoms fail, the truth is known whatever the other polynomials do.
  Knowledge context(pool_);
  if (options_.goal != Goal::signs) {
    context.learn_conjuncts(formulas_, root_);
    if (!is_outermost) context.learn_conjuncts(formulas_, block.body);
  }
  const bool is_searched = !is_outermost || options_.goal == Goal::point || options_.goal == Goal::on_surface;
  Variables candidates = variables;
  for (const Formula part : formulas_.parts(Kind::all, block.body)) {
    if (options_.goal == Goal::on_surface && formulas_[part].is_equation()) candidates = formulas_[part].free;
  }
  while (variables.any()) {
    Level level{next_to_eliminate(block.levels.empty() ? candidates : variables, factors)};
    variables.reset(level.variable);
    std::erase_if(factors, [&](FactorId factor) {
      if (pool_[factor].mask[level.variable]) level.factors.push_back(factor);
      return pool_[factor].mask[level.variable];
    });
    if (is_searched && block.levels.empty()) constrain(block, level);
    if (!is_outermost || (variables.any() && options_.projects))
      project_level(level, is_outermost && block.is_open && !options_.has_special_values, context, factors);
    block.levels.insert(block.levels.begin(), std::move(level));
  }
}

void Plan::project_level(const Level& level, bool is_open, Knowledge& context, Factors& factors) {
  const auto never_vanishes = [&](FactorId factor) { return (context.signs_of(factor) & signs::zero) == 0; };
  const auto add = [&](const Product& product) {
    for (const auto& [factor, exponent] : product.powers) {
      if (!never_vanishes(factor) || context.mentions(factor)) factors.insert(factor);
    }
  };
  const std::size_t count = level.is_constrained ? 1 : level.factors.size();
  for (std::size_t i = 0; i < count; ++i) {
    const Factor& factor = pool_[level.factors[i]];
    if (factor.variables.size() > 1) {
      const std::vector<Polynomial> coefficients = factor.polynomial.coefficients(level.variable);
      const Product& lead = pool_.factor(coefficients.back());
      add(lead);
      const bool may_be_nullified =
          factor.variables.size() > 2 &&
          !std::ranges::all_of(lead.powers, never_vanishes, &Product::Power::factor) &&
          std::ranges::none_of(coefficients,
                               [](const Polynomial& c) { return c.is_constant() && !c.is_zero(); });
      if (may_be_nullified && !is_open) add(pool_.factor(coefficients.front()));
    }
    for (std::size_t j = i; j < level.factors.size(); ++j) {
      if (factor.variables.size() == 1 && pool_[level.factors[j]].variables.size() == 1) continue;
      add(pool_.resultant(level.factors[i], level.factors[j], level.variable));
    }
  }
}

}  // namespace porism::real
