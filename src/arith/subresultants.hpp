// Division and elimination in one variable of a polynomial in several.
#pragma once

#include <vector>

#include "arith/polynomial.hpp"

namespace porism::arith {

/// c^(m − n + 1) × dividend = quotient × divisor + remainder, where c is the divisor's leading
/// coefficient and m ≥ n are the degrees. If m < n, the remainder is the dividend.
struct PseudoDivision {
  Polynomial quotient;
  Polynomial remainder;
};
PseudoDivision pseudo_divide(const Polynomial& dividend, const Polynomial& divisor, std::size_t variable);

/// Up to sign, the subresultants whose degree equals their index, by falling degree. The last is
/// the resultant, unless that is zero. Both degrees must be positive.
///
/// At a point where neither leading coefficient vanishes, the gcd of `a` and `b` is the last of
/// these whose leading coefficient does not vanish; if there is none, one divides the other.
std::vector<Polynomial> subresultants(const Polynomial& a, const Polynomial& b, std::size_t variable);

}  // namespace porism::arith
