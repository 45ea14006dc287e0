#include "locus/cases.hpp"

#include <algorithm>

#include "arith/budget.hpp"

namespace porism::locus {
namespace {

namespace signs = arith::signs;
using Cases = std::vector<Case>;

constexpr std::size_t most_cases = 4096;
constexpr std::size_t most_equations = 4096;

/// Without repeats, contradictions, and cases that another one includes.
Cases simplified(Cases cases) {
  for (Case& one : cases) {
    for (Polynomials* list : {&one.zero, &one.nonzero}) {
      std::sort(list->begin(), list->end());
      list->erase(std::unique(list->begin(), list->end()), list->end());
    }
  }
  std::ranges::stable_sort(cases, {}, [](const Case& one) { return one.zero.size() + one.nonzero.size(); });
  Cases kept;
  for (Case& one : cases) {
    const auto includes = [&](const Case& other) {
      return std::includes(one.zero.begin(), one.zero.end(), other.zero.begin(), other.zero.end()) &&
             std::includes(one.nonzero.begin(), one.nonzero.end(), other.nonzero.begin(),
                           other.nonzero.end());
    };
    if (std::ranges::find_first_of(one.zero, one.nonzero) == one.zero.end() &&
        std::ranges::none_of(kept, includes))
      kept.push_back(std::move(one));
  }
  return kept;
}

Cases both(const Cases& first, const Cases& second) {
  if (first.size() * second.size() > most_cases) throw arith::TooLarge("the hypotheses have too many cases");
  Cases cases;
  for (const Case& a : first) {
    for (const Case& b : second) {
      Case& merged = cases.emplace_back(a);
      merged.zero.insert(merged.zero.end(), b.zero.begin(), b.zero.end());
      merged.nonzero.insert(merged.nonzero.end(), b.nonzero.begin(), b.nonzero.end());
    }
  }
  return simplified(std::move(cases));
}

Cases either(Cases first, const Cases& second) {
  first.insert(first.end(), second.begin(), second.end());
  return simplified(std::move(first));
}

}  // namespace

Polynomial product_of(const Polynomials& factors, const Polynomial::Ring& ring) {
  Polynomial product = ring.constant(1);
  for (const Polynomial& factor : factors) product = product * factor;
  return product;
}

const Polynomial& Reading::polynomial(slp::NodeId node) {
  evaluate_on_demand(program_, node, slp::Program::Signs::ignored, *this);
  return values_.at(node);
}

std::pair<Polynomial, Polynomial> Reading::fraction(const slp::Scalar& value) {
  Polynomial numerator = ring_.constant(value.coefficient().numerator());
  Polynomial denominator = ring_.constant(value.coefficient().denominator());
  for (const auto [node, exponent] : value.factors()) {
    Polynomial& side = exponent > 0 ? numerator : denominator;
    side = side * polynomial(node).pow(static_cast<std::uint64_t>(std::abs(exponent)));
  }
  if (denominator.is_constant()) return {numerator, denominator};
  const Polynomial common = gcd(numerator, denominator);
  return {numerator.divided_by(common).value(), denominator.divided_by(common).value()};
}

Polynomials Reading::factors(slp::NodeId node) {
  Polynomials found;
  for (const slp::NodeId factor : program_.factors(node)) found.push_back(polynomial(factor));
  return found;
}

Cases Reading::atom_cases(slp::NodeId node, arith::SignSet allowed) {
  dropped_order |= signs::mirrored(allowed) != allowed;
  if (allowed == signs::zero) return {{{product_of(factors(node), ring_)}, {}}};
  if ((allowed & signs::zero) != 0) return {Case{}};
  return {{{}, factors(node)}};
}

Cases Reading::cases(slp::FormulaId formula, bool truth) {
  using Kind = slp::Logic::Kind;
  const auto [kind, left, right] = program_.logic()[formula];
  switch (kind) {
    case Kind::constant: return Cases((formula == slp::Logic::always) == truth ? 1 : 0);
    case Kind::atom: {
      const auto allowed = static_cast<arith::SignSet>(right);
      return atom_cases(left, truth ? allowed : signs::complement(allowed));
    }
    case Kind::negation: return cases(left, !truth);
    case Kind::tested: return cases(left, truth);
    case Kind::conjunction:
      return truth ? both(cases(left, true), cases(right, true))
                   : either(cases(left, false), cases(right, false));
    default:
      return either(both(cases(left, true), cases(right, truth)),
                    both(cases(left, false), cases(right, !truth)));
  }
}

Polynomials equations_of(const Cases& cases, const Polynomial& inverse) {
  const Polynomial::Ring& ring = inverse.ring();
  Polynomials equations{ring.constant(1)};
  for (const Case& one : cases) {
    Polynomials own = in_ring(one.zero, ring);
    own.push_back(inverse * product_of(in_ring(one.nonzero, ring), ring) - ring.constant(1));
    if (equations.size() * own.size() > most_equations)
      throw arith::TooLarge("the hypotheses have too many cases");
    Polynomials products;
    for (const Polynomial& a : equations) {
      for (const Polynomial& b : own) products.push_back(a * b);
    }
    equations = std::move(products);
  }
  return equations;
}

}  // namespace porism::locus
