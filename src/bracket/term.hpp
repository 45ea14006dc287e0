#pragma once

#include <vector>

#include "bracket/rules.hpp"

namespace porism::bracket {

/// A number times powers of symbols; exponents may be negative.
struct Term {
  arith::Rational coefficient;
  Exponents symbols;

  [[nodiscard]] bool is_zero() const { return coefficient.is_zero(); }
  [[nodiscard]] Term pow(std::int32_t exponent) const;
  Term operator-() const { return {-coefficient, symbols}; }
  auto operator<=>(const Term&) const = default;
};
using Terms = std::vector<Term>;

Term term_of(const arith::Rational& coefficient, const Product& product);
Term operator*(const Term& a, const Term& b);
Term operator/(const Term& a, const Term& b);

/// The sum of the absolute exponents.
std::int32_t size_of(const Exponents& vector);
Exponents negative_part(Exponents vector);

/// The terms of an identity with the signs that make their sum zero.
Terms signed_terms(const Binomial& binomial, const Symbols& symbols);
Terms signed_terms(const Trinomial& trinomial, const Symbols& symbols);

}  // namespace porism::bracket
