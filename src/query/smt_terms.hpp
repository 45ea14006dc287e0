// Real terms with `ite` and division, as fractions of polynomials under conditions.
#pragma once

#include <vector>

#include "real/formulas.hpp"

namespace porism::query {

struct TermCase {
  real::Formula guard;
  arith::Polynomial numerator;
  /// Not zero where the guard holds.
  arith::Polynomial denominator;
};

/// Exactly one guard holds at any point.
using Term = std::vector<TermCase>;

class Terms {
 public:
  explicit Terms(real::Formulas& formulas) : formulas_(formulas) {}

  [[nodiscard]] Term constant(const arith::Rational& value) const;
  [[nodiscard]] Term variable(real::Variable variable) const;
  static Term negated(Term term);
  Term sum(const Term& a, const Term& b);
  Term product(const Term& a, const Term& b);
  /// Zero where the divisor is.
  Term quotient(const Term& a, const Term& b);
  Term power(const Term& base, std::int64_t exponent);
  Term choice(real::Formula condition, const Term& then, const Term& otherwise);
  /// That the sign of a − b is allowed.
  real::Formula comparison(const Term& a, arith::SignSet allowed, const Term& b);

  /// Whether some divisor was not plainly different from zero.
  [[nodiscard]] bool may_divide_by_zero() const { return may_divide_by_zero_; }

 private:
  void add_case(Term& term, TermCase next);

  real::Formulas& formulas_;
  bool may_divide_by_zero_ = false;
};

}  // namespace porism::query
