#include "real/simplifier.hpp"

#include <algorithm>

#include "arith/evaluation.hpp"
#include "arith/meter.hpp"

namespace porism::real {
namespace {

constexpr int max_rounds = 6;

}  // namespace

Formula Simplifier::operator()(Formula formula, Formula context) {
  knowledge_.forget(0);
  knowledge_.learn_conjuncts(formulas_, context);
  return simplify(formula);
}

Formula Simplifier::simplify(Formula formula) {
  const Node& node = formulas_[formula];
  if (node.kind == Kind::atom) return simplify_atom(formula);
  if (!node.is_quantifier()) return simplify_junction(formula);
  const Formula body = simplify(node.parts[0]);
  std::vector<Variable> bound = node.bound;
  std::erase_if(bound, [&](Variable variable) { return !formulas_[body].free[variable]; });
  return formulas_.quantified(node.kind, std::move(bound), body);
}

std::optional<Formula> Simplifier::with_fixed_values(const Node& atom) {
  const Variables fixed = atom.free & knowledge_.fixed();
  if (fixed.none()) return std::nullopt;
  Pool& pool = formulas_.pool();
  Product product;
  for (const FactorId factor : atom.parts) {
    Polynomial polynomial = pool[factor].polynomial;
    for (const Variable variable : members(fixed)) {
      polynomial = arith::specialise(polynomial, variable, knowledge_.value_of(variable));
    }
    product.multiply(pool.factor(polynomial));
  }
  return formulas_.atom(product, atom.signs);
}

Formula Simplifier::all_terms_vanish(FactorId factor) {
  const Polynomial& polynomial = formulas_.pool()[factor].polynomial;
  std::vector<Formula> equations;
  for (std::size_t i = 0; i < polynomial.term_count(); ++i) {
    equations.push_back(formulas_.atom(formulas_.ring().from_terms({{polynomial.term(i)}}), signs::zero));
  }
  return formulas_.all(std::move(equations));
}

Formula Simplifier::simplify_atom(Formula atom) {
  arith::charge(300);
  const Node& node = formulas_[atom];
  if (const std::optional<Formula> substituted = with_fixed_values(node)) return simplify(*substituted);
  if (node.parts.size() == 1) {
    const FactorId factor = node.parts[0];
    const SignSet known = knowledge_.signs_of(factor);
    if (signs::implies(known, node.signs)) return Formulas::always;
    const auto allowed = static_cast<SignSet>(node.signs & known);
    if (allowed == signs::zero && formulas_.pool()[factor].polynomial.term_count() > 1 &&
        knowledge_.signs_by_terms(factor) != signs::any) {
      return simplify(all_terms_vanish(factor));
    }
    return allowed == node.signs ? atom : formulas_.atom(factor, allowed);
  }

  const SignSet known = knowledge_.signs_of_product(node.parts);
  if (signs::implies(known, node.signs)) return Formulas::always;
  Product product;
  for (const FactorId factor : node.parts) {
    const SignSet sign = knowledge_.signs_of(factor);
    if (sign == signs::zero) return Formulas::constant((node.signs & signs::zero) != 0);
    const bool has_one_side = (sign & signs::nonzero) != signs::nonzero;
    if (has_one_side && (sign & signs::negative) != 0) product.sign = -product.sign;
    if (!has_one_side || (sign & signs::zero) != 0) product.powers.push_back({factor, has_one_side ? 2 : 1});
  }
  const Formula result = formulas_.atom(product, node.signs & known);
  return result == atom ? atom : simplify(result);
}

std::vector<Formula> Simplifier::pass_over_atoms(Kind kind, const std::vector<Formula>& parts) {
  std::vector<Formula> results;
  for (const Formula part : parts) {
    results.push_back(formulas_[part].kind == Kind::atom ? simplify_atom(part) : part);
    if (results.back() == Formulas::constant(kind == Kind::any)) return {results.back()};
    const Node& node = formulas_[results.back()];
    if (node.kind != Kind::atom) continue;
    knowledge_.learn(node, kind == Kind::all ? node.signs : signs::complement(node.signs));
  }
  return results;
}

Formula Simplifier::simplify_junction(Formula junction) {
  const Kind kind = formulas_[junction].kind;
  const Formula deciding = Formulas::constant(kind == Kind::any);
  const std::size_t mark = knowledge_.mark();
  for (int round = 0; round < max_rounds && formulas_[junction].kind == kind; ++round) {
    // Each atom is replaced by one that is equivalent given the others as they stand then.
    std::vector<Formula> parts = formulas_[junction].parts;
    std::ranges::stable_sort(parts, {}, [&](Formula part) { return formulas_[part].length; });
    std::ranges::reverse(parts);
    parts = pass_over_atoms(kind, parts);
    knowledge_.forget(mark);
    std::ranges::reverse(parts);
    parts = pass_over_atoms(kind, parts);
    bool has_new_atom = false;
    for (Formula& part : parts) {
      if (formulas_[part].kind == Kind::atom) continue;
      part = simplify(part);
      if (part == deciding) break;
      const Node& node = formulas_[part];
      has_new_atom |= node.kind == Kind::atom || (node.kind == kind && !node.parts.empty());
    }
    knowledge_.forget(mark);
    junction = formulas_.junction(kind, std::move(parts));
    if (!has_new_atom) break;
  }
  return junction;
}

}  // namespace porism::real
