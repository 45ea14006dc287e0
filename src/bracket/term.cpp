#include "bracket/term.hpp"

#include <numeric>

#include "bracket/lattice.hpp"

namespace porism::bracket {

Term Term::pow(std::int32_t exponent) const {
  if (exponent == 1) return *this;
  return {coefficient.pow(exponent), plus({}, exponent, symbols)};
}

Term term_of(const arith::Rational& coefficient, const Product& product) {
  return {coefficient, quotient(product, {})};
}

Term operator*(const Term& a, const Term& b) {
  if (a.is_zero() || b.is_zero()) return {};
  return {a.coefficient * b.coefficient, plus(a.symbols, 1, b.symbols)};
}

Term operator/(const Term& a, const Term& b) {
  if (a.is_zero()) return {};
  return {a.coefficient / b.coefficient, plus(a.symbols, -1, b.symbols)};
}

std::int32_t size_of(const Exponents& vector) {
  return std::accumulate(vector.begin(), vector.end(), 0,
                         [](std::int32_t sum, const auto& entry) { return sum + std::abs(entry.second); });
}

Exponents negative_part(Exponents vector) {
  std::erase_if(vector, [](const auto& entry) { return entry.second > 0; });
  return vector;
}

Terms signed_terms(const Binomial& binomial, const Symbols& symbols) {
  return {term_of(1, binomial.left),
          term_of(-symbols.small_ratio(binomial.left, binomial.right).value(), binomial.right)};
}

Terms signed_terms(const Trinomial& trinomial, const Symbols& symbols) {
  const auto signed_value = [&](std::size_t i, int sign) {
    return field().multiply(symbols.value(trinomial.terms.at(i)), field().from(sign));
  };
  for (const int second : {1, -1}) {
    for (const int third : {1, -1}) {
      if (field().add(signed_value(1, second), signed_value(2, third)) != signed_value(0, -1)) continue;
      return {term_of(1, trinomial.terms[0]), term_of(second, trinomial.terms[1]),
              term_of(third, trinomial.terms[2])};
    }
  }
  throw std::logic_error("a three-term identity does not hold");
}

}  // namespace porism::bracket
