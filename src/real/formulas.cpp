#include "real/formulas.hpp"

#include <algorithm>
#include <set>

#include "arith/meter.hpp"

namespace porism::real {
namespace {

constexpr double length_of_a_factor = 2;
/// Formulas are walked by recursion.
constexpr int max_depth = 4000;

Kind dual(Kind kind) {
  if (kind == Kind::all || kind == Kind::any) return kind == Kind::all ? Kind::any : Kind::all;
  return kind == Kind::exists ? Kind::forall : Kind::exists;
}

}  // namespace

Variables set_of(std::span<const Variable> variables) {
  Variables set;
  for (const Variable variable : variables) set.set(variable);
  return set;
}

Formulas::Formulas(Polynomial::Ring ring) : pool_(std::move(ring)) {
  add(Kind::any, 0, {});
  add(Kind::all, 0, {});
}

Formula Formulas::add(Kind kind, SignSet allowed, std::vector<std::uint32_t> parts,
                      std::vector<Variable> bound) {
  arith::charge(400 + 40 * static_cast<double>(parts.size()));
  const auto [entry, is_new] = ids_.try_emplace(Key{kind, allowed, parts, bound}, nodes_.size());
  if (!is_new) return entry->second;
  Node node{kind, allowed, std::move(parts), std::move(bound)};
  for (const std::uint32_t part : node.parts) {
    if (kind == Kind::atom) {
      node.free |= pool_[part].mask;
      node.length += length_of_a_factor + static_cast<double>(pool_[part].polynomial.term_count());
    } else {
      node.free |= nodes_[part].free;
      node.under_quantifiers |= nodes_[part].under_quantifiers;
      node.has_quantifier |= nodes_[part].has_quantifier;
      node.length += nodes_[part].length;
      node.depth = std::max(node.depth, nodes_[part].depth + 1);
    }
  }
  if (node.depth > max_depth) {
    ids_.erase(entry);
    throw arith::TooLarge("the formula is nested too deeply");
  }
  if (node.is_quantifier()) {
    node.free &= ~set_of(node.bound);
    node.under_quantifiers = node.free;
    node.has_quantifier = true;
  }
  nodes_.push_back(std::move(node));
  return entry->second;
}

Formula Formulas::plain_atom(std::vector<FactorId> factors, SignSet allowed) {
  if (factors.empty()) return constant((allowed & signs::positive) != 0);
  if (allowed == 0 || allowed == signs::any) return constant(allowed != 0);
  std::ranges::sort(factors);
  return add(Kind::atom, allowed, std::move(factors));
}

Formula Formulas::atom(FactorId factor, SignSet allowed) { return plain_atom({factor}, allowed); }

Formula Formulas::atom(const Polynomial& polynomial, SignSet allowed) {
  return atom(pool_.factor(polynomial), allowed);
}

Formula Formulas::atom(const Product& product, SignSet allowed) {
  const bool allows_zero = (allowed & signs::zero) != 0;
  if (product.sign == 0 || allowed == 0 || allowed == signs::any) return constant(allows_zero);
  if (product.sign < 0) allowed = signs::mirrored(allowed);
  const bool needs_sign = allowed != signs::mirrored(allowed);
  std::map<FactorId, std::int64_t> exponents;
  for (const auto& [factor, exponent] : product.powers) exponents[factor] += exponent;
  std::vector<FactorId> signed_factors;
  std::vector<Formula> cases;
  for (const auto& [factor, exponent] : exponents) {
    if (needs_sign && exponent % 2 == 1) {
      signed_factors.push_back(factor);
    } else {
      cases.push_back(atom(factor, allows_zero ? signs::zero : signs::nonzero));
    }
  }
  cases.push_back(plain_atom(std::move(signed_factors), allowed));
  return junction(allows_zero ? Kind::any : Kind::all, std::move(cases));
}

Formula Formulas::junction(Kind kind, std::vector<Formula> parts) {
  if (parts.size() == 1) return parts[0];
  const Formula deciding = constant(kind == Kind::any);
  std::vector<Formula> flat;
  std::map<std::vector<FactorId>, SignSet> merged;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts[i] == deciding) return deciding;
    const Node& node = nodes_[parts[i]];
    if (node.kind == kind) {
      parts.insert(parts.end(), node.parts.begin(), node.parts.end());
    } else if (node.kind == Kind::atom) {
      SignSet& allowed = merged.try_emplace(node.parts, node.signs).first->second;
      allowed = kind == Kind::all ? allowed & node.signs : allowed | node.signs;
    } else {
      flat.push_back(parts[i]);
    }
  }
  bool has_split = false;
  for (const auto& [factors, allowed] : merged) {
    if (factors.size() == 1 || allowed != signs::mirrored(allowed)) {
      flat.push_back(plain_atom(factors, allowed));
    } else {
      Product product;
      for (const FactorId factor : factors) product.powers.push_back({factor, 1});
      flat.push_back(atom(product, allowed));
    }
    has_split |= nodes_[flat.back()].kind != Kind::atom;
  }
  if (has_split) return junction(kind, std::move(flat));
  std::ranges::sort(flat);
  flat.erase(std::unique(flat.begin(), flat.end()), flat.end());
  return flat.size() == 1 ? flat[0] : add(kind, 0, std::move(flat));
}

Formula Formulas::quantified(Kind kind, std::vector<Variable> bound, Formula body) {
  if (bound.empty()) return body;
  if (const Node& inner = nodes_[body]; inner.kind == kind) {
    bound.insert(bound.end(), inner.bound.begin(), inner.bound.end());
    body = inner.parts[0];
  }
  return add(kind, 0, {body}, std::move(bound));
}

Formula Formulas::negation(Formula formula) {
  if (const auto known = negations_.find(formula); known != negations_.end()) return known->second;
  const Node& node = nodes_[formula];
  std::vector<std::uint32_t> parts = node.parts;
  const bool is_atom = node.kind == Kind::atom;
  if (!is_atom) {
    for (Formula& part : parts) part = negation(part);
    std::ranges::sort(parts);
  }
  const Formula result = is_atom ? add(Kind::atom, signs::complement(node.signs), std::move(parts))
                                 : add(dual(node.kind), 0, std::move(parts), node.bound);
  negations_[result] = formula;
  return negations_[formula] = result;
}

Formula Formulas::choice(Formula condition, Formula then, Formula otherwise) {
  if (then == otherwise) return then;
  return any({all({condition, then}), all({negation(condition), otherwise})});
}

std::vector<Formula> Formulas::parts(Kind kind, Formula formula) const {
  return nodes_[formula].kind == kind ? nodes_[formula].parts : std::vector{formula};
}

std::vector<Formula> Formulas::atoms(Formula formula) const {
  std::vector<Formula> found;
  std::set<Formula> seen{formula};
  for (std::vector<Formula> pending{formula}; !pending.empty();) {
    const Formula next = pending.back();
    pending.pop_back();
    arith::charge(100);
    if (nodes_[next].kind == Kind::atom) {
      found.push_back(next);
      continue;
    }
    for (const Formula part : nodes_[next].parts) {
      if (seen.insert(part).second) pending.push_back(part);
    }
  }
  return found;
}

std::vector<FactorId> Formulas::factors(Formula formula) const {
  std::set<FactorId> found;
  for (const Formula atom : atoms(formula))
    found.insert(nodes_[atom].parts.begin(), nodes_[atom].parts.end());
  return {found.begin(), found.end()};
}

Formula Formulas::map_atoms(Formula formula, const Variables& variables,
                            const std::function<Formula(const Node& atom)>& replacement) {
  std::map<Formula, Formula> done;
  const std::function<Formula(Formula)> visit = [&](Formula current) {
    const Node& node = nodes_[current];
    if ((node.free & variables).none()) return current;
    if (const auto known = done.find(current); known != done.end()) return known->second;
    if (node.kind == Kind::atom) return done[current] = replacement(node);
    std::vector<Formula> parts;
    for (const Formula part : node.parts) {
      parts.push_back(visit(part));
      if (parts.back() == constant(node.kind == Kind::any)) break;
    }
    return done[current] = node.is_quantifier() ? quantified(node.kind, node.bound, parts[0])
                                                : junction(node.kind, parts);
  };
  return visit(formula);
}

std::vector<std::vector<Formula>> Formulas::independent_groups(std::span<const Formula> formulas,
                                                               const Variables& variables) const {
  std::vector<std::vector<Formula>> groups;
  std::vector<Variables> masks;
  for (const Formula formula : formulas) {
    std::vector<Formula> group{formula};
    Variables mask = nodes_[formula].free & variables;
    for (std::size_t i = groups.size(); i-- > 0 && mask.any();) {
      if ((masks[i] & mask).none()) continue;
      mask |= masks[i];
      if (groups[i].size() > group.size()) std::swap(groups[i], group);
      group.insert(group.end(), groups[i].begin(), groups[i].end());
      groups.erase(groups.begin() + static_cast<std::ptrdiff_t>(i));
      masks.erase(masks.begin() + static_cast<std::ptrdiff_t>(i));
    }
    groups.push_back(std::move(group));
    masks.push_back(mask);
  }
  return groups;
}

}  // namespace porism::real
