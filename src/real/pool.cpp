#include "real/pool.hpp"

#include <algorithm>

#include "arith/budget.hpp"
#include "arith/subresultants.hpp"

namespace porism::real {
namespace {

/// Up to a constant; spares most calls to FLINT's factoring.
bool is_plainly_irreducible(const Polynomial& polynomial) {
  return std::ranges::any_of(polynomial.variables(), [&](Variable variable) {
    if (polynomial.degree(variable) != 1) return false;
    const Polynomial rest = polynomial.coefficient(variable, 0);
    return polynomial.coefficient(variable, 1).is_constant() || (rest.is_constant() && !rest.is_zero());
  });
}

}  // namespace

std::vector<Variable> members(const Variables& set) {
  std::vector<Variable> result;
  for (std::size_t variable = 0, left = set.count(); left > 0; ++variable) {
    if (!set[variable]) continue;
    result.push_back(variable);
    --left;
  }
  return result;
}

void Product::multiply(const Product& other) {
  sign *= other.sign;
  powers.insert(powers.end(), other.powers.begin(), other.powers.end());
}

Polynomial bounded(Polynomial polynomial) {
  constexpr std::int64_t max_degree = 1'000'000;
  if (polynomial.total_degree() > max_degree)
    throw arith::TooLarge("a polynomial's degree is above a million");
  return polynomial;
}

Pool::Pool(Polynomial::Ring ring) : ring_(std::move(ring)) {
  if (ring_.variable_count() > max_variables) {
    throw arith::TooLarge("there are more than " + std::to_string(max_variables) + " variables");
  }
}

bool Pool::is_simpler(FactorId a, FactorId b) const {
  const auto key = [&](FactorId id) {
    const Factor& factor = factors_[id];
    return std::tuple(factor.polynomial.term_count() + static_cast<std::size_t>(factor.total_degree),
                      factor.variables.size(), id);
  };
  return key(a) < key(b);
}

FactorId Pool::intern(const Polynomial& irreducible) {
  if (const auto known = ids_.find(irreducible); known != ids_.end()) return known->second;
  const Integer constant = irreducible.constant_term();
  const Polynomial varying = irreducible - ring_.constant(constant);
  const auto base = bases_.emplace(varying.primitive(), bases_.size()).first->second;
  Factor factor{irreducible, irreducible.variables(),       {}, irreducible.total_degree(),
                base,        {-constant, varying.content()}};
  for (const Variable variable : factor.variables) factor.mask.set(variable);
  factors_.push_back(std::move(factor));
  return ids_.emplace(irreducible, factors_.size() - 1).first->second;
}

const Product& Pool::factor(const Polynomial& polynomial) {
  const Polynomial primitive = polynomial.primitive();
  if (const auto known = products_.find(primitive); known != products_.end()) return known->second;
  Product product{primitive.leading_sign(), {}};
  if (!primitive.is_constant()) {
    const Polynomial positive = product.sign > 0 ? primitive : -primitive;
    if (ids_.contains(positive) || is_plainly_irreducible(positive)) {
      product.powers.push_back({intern(positive), 1});
    } else {
      for (const auto& [base, exponent] : positive.factor().powers) {
        product.powers.push_back({intern(base), exponent});
      }
    }
  }
  return products_.emplace(primitive, std::move(product)).first->second;
}

const std::vector<Polynomial>& Pool::chain(FactorId a, FactorId b, Variable variable) {
  const Pair key{std::min(a, b), std::max(a, b), variable};
  if (const auto known = chains_.find(key); known != chains_.end()) return known->second;
  const Polynomial& first = factors_[a].polynomial;
  const Polynomial second = a == b ? first.derivative(variable) : factors_[b].polynomial;
  return chains_.emplace(key, arith::subresultants(first, second, variable)).first->second;
}

const Product& Pool::resultant(FactorId a, FactorId b, Variable variable) {
  if (const Product* known = known_resultant(a, b, variable)) return *known;
  Product product;
  if (a != b) {
    product = factor(chain(a, b, variable).back());
  } else if (degree(a, variable) > 1) {
    const Polynomial& multiple = chain(a, a, variable).back();
    const Polynomial lead = factors_[a].polynomial.leading_coefficient(variable);
    product = factor(multiple.divided_by(lead).value_or(multiple));
  }
  return resultants_.emplace(Pair{std::min(a, b), std::max(a, b), variable}, std::move(product))
      .first->second;
}

const Product* Pool::known_resultant(FactorId a, FactorId b, Variable variable) const {
  const auto known = resultants_.find({std::min(a, b), std::max(a, b), variable});
  return known == resultants_.end() ? nullptr : &known->second;
}

}  // namespace porism::real
