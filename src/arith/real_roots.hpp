// Certified real roots of a polynomial whose coefficients are known only as balls.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "arith/ball.hpp"

namespace porism::arith {

/// Singles out one simple root.
struct RootBracket {
  /// Exact ends. Up to degree 2 they are not used: the sign alone tells the roots apart.
  Ball low;
  Ball high;
  /// The polynomial's sign just below the root.
  int sign_below = 0;
};

/// All real roots in ascending order, which proves them simple. Coefficients go lowest first; the
/// first and last are not zero. Fails at a multiple real root, and otherwise only for want of
/// precision.
std::optional<std::vector<RootBracket>> isolate_roots(std::span<const Ball> coefficients,
                                                      std::int64_t precision);

/// Encloses the root as closely as the coefficients allow, and narrows the bracket.
Ball enclose_root(std::span<const Ball> coefficients, RootBracket& bracket, std::int64_t precision);

}  // namespace porism::arith
