#include "real/knowledge.hpp"

#include <algorithm>
#include <stdexcept>

namespace porism::real {

void Knowledge::learn(const Node& atom, SignSet allowed) {
  const Factor& factor = pool_[atom.parts[0]];
  by_base_[factor.base].push_back(facts_.size());
  facts_.push_back({&atom, allowed, state_});
  if (atom.parts.size() > 1 || !factor.is_bound()) return;
  const Variable variable = factor.variables[0];
  const SignSet known = compare(factor.base, 0);
  state_.nonnegative[variable] = (known & signs::negative) == 0;
  state_.nonpositive[variable] = (known & signs::positive) == 0;
  state_.nonzero[variable] = (known & signs::zero) == 0;
  if (allowed == signs::zero) state_.fixed.set(variable);
}

void Knowledge::learn_conjuncts(const Formulas& formulas, Formula conjunction) {
  for (const Formula part : formulas.parts(Kind::all, conjunction)) {
    const Node& node = formulas[part];
    if (node.kind == Kind::atom && node.parts.size() == 1) learn(node, node.signs);
  }
}

void Knowledge::forget(std::size_t mark) {
  while (facts_.size() > mark) {
    state_ = facts_.back().before;
    by_base_[pool_[facts_.back().atom->parts[0]].base].pop_back();
    facts_.pop_back();
  }
}

SignSet Knowledge::compare(std::uint32_t base, const Rational& threshold) const {
  SignSet known = signs::any;
  const auto entry = by_base_.find(base);
  if (entry == by_base_.end()) return known;
  for (const std::size_t index : entry->second) {
    const Fact& fact = facts_[index];
    if (fact.atom->parts.size() > 1) continue;
    const auto order = pool_[fact.atom->parts[0]].threshold <=> threshold;
    known &= signs::sum(fact.allowed, order == 0 ? signs::zero : signs::of(order < 0 ? -1 : 1));
  }
  return known;
}

SignSet Knowledge::signs_of_product(const std::vector<FactorId>& factors) const {
  SignSet known = signs::any;
  const auto entry = by_base_.find(pool_[factors[0]].base);
  if (entry == by_base_.end()) return known;
  for (const std::size_t index : entry->second) {
    if (facts_[index].atom->parts == factors) known &= facts_[index].allowed;
  }
  return known;
}

bool Knowledge::mentions(FactorId id) const {
  return std::ranges::any_of(facts_, [&](const Fact& fact) {
    return std::ranges::find(fact.atom->parts, id) != fact.atom->parts.end();
  });
}

const Rational& Knowledge::value_of(Variable variable) const {
  for (const Fact& fact : facts_) {
    const Factor& factor = pool_[fact.atom->parts[0]];
    if (fact.allowed == signs::zero && factor.is_bound() && factor.mask[variable]) return factor.threshold;
  }
  throw std::logic_error("the variable is not fixed");
}

SignSet Knowledge::signs_of_term(const TermShape& term) const {
  if ((term.used & state_.nonnegative & state_.nonpositive).any()) return signs::zero;
  const SignSet zero = (term.used & ~state_.nonzero).any() ? signs::zero : 0;
  if ((term.odd & ~(state_.nonnegative | state_.nonpositive)).any()) return signs::nonzero | zero;
  const bool is_flipped = (term.odd & state_.nonpositive).count() % 2 == 1;
  return signs::of(is_flipped ? -term.sign : term.sign) | zero;
}

SignSet Knowledge::signs_by_terms(FactorId id) {
  const Factor& factor = pool_[id];
  std::vector<TermShape>& shapes = shapes_[id];
  SignSet sum = signs::zero;
  for (std::size_t i = 0; i < factor.polynomial.term_count() && sum != signs::any; ++i) {
    if (i == shapes.size()) {
      const Polynomial::Term term = factor.polynomial.term(i);
      TermShape& shape = shapes.emplace_back(TermShape{term.coefficient.sign()});
      for (const Variable variable : factor.variables) {
        shape.used[variable] = term.exponents[variable] > 0;
        shape.odd[variable] = term.exponents[variable] % 2 == 1;
      }
    }
    sum = signs::sum(sum, signs_of_term(shapes[i]));
  }
  return sum;
}

SignSet Knowledge::signs_of(FactorId id) {
  return compare(pool_[id].base, pool_[id].threshold) & signs_by_terms(id);
}

}  // namespace porism::real
