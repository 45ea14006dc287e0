#pragma once

#include <cstdint>

namespace porism::arith {

/// A set of signs, one bit for each.
using SignSet = std::uint8_t;

namespace signs {
inline constexpr SignSet negative = 1;
inline constexpr SignSet zero = 2;
inline constexpr SignSet positive = 4;
inline constexpr SignSet nonzero = negative | positive;
inline constexpr SignSet nonnegative = zero | positive;
inline constexpr SignSet nonpositive = zero | negative;
inline constexpr SignSet any = nonzero | zero;

constexpr SignSet of(int sign) { return static_cast<SignSet>(1 << (sign + 1)); }
constexpr SignSet mirrored(SignSet set) {
  return static_cast<SignSet>((set & zero) | (set & negative) << 2 | (set & positive) >> 2);
}
constexpr SignSet complement(SignSet set) { return static_cast<SignSet>(any & ~set); }
constexpr bool implies(SignSet known, SignSet allowed) { return (known & ~allowed) == 0; }

constexpr SignSet product(SignSet a, SignSet b) {
  return static_cast<SignSet>(((a & positive) != 0 ? b : 0) | ((a & negative) != 0 ? mirrored(b) : 0) |
                              ((a & zero) != 0 && b != 0 ? zero : 0));
}

constexpr SignSet sum(SignSet a, SignSet b) {
  if ((a & mirrored(b) & nonzero) != 0) return any;
  return static_cast<SignSet>(((a | b) & nonzero) | (a & b & zero));
}
}  // namespace signs

/// Kleene's three values; a conjunction is their minimum.
enum class Truth : std::uint8_t { no, open, yes };

}  // namespace porism::arith
