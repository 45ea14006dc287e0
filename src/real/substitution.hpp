// Virtual substitution: puts a root of degree at most 2 for a variable, with no root or quotient in
// the result (after Weispfenning).
#pragma once

#include <optional>

#include "real/formulas.hpp"

namespace porism::real {

/// (numerator + √radicand × root_sign) / denominator, or that nudged by an infinitesimal.
struct TestPoint {
  Polynomial numerator;
  Polynomial denominator;
  std::optional<Polynomial> radicand;
  int root_sign = 0;
  int nudge = 0;
};

/// The root of a polynomial of degree 1.
TestPoint linear_root(const Polynomial& polynomial, Variable variable);
/// The root of a polynomial of degree 2 at which its slope has this sign, or is zero.
TestPoint quadratic_root(const Polynomial& polynomial, Variable variable, int slope);

/// Valid where the denominator is not zero and the radicand not negative. If `is_generic`, it need
/// not be valid on a set of lower dimension.
Formula substitute(Formulas& formulas, Formula formula, Variable variable, const TestPoint& point,
                   bool is_generic = false);

/// The formula for all values of the variable far enough towards `side` × ∞.
Formula substitute_infinity(Formulas& formulas, Formula formula, Variable variable, int side);

}  // namespace porism::real
