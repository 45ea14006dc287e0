// Input beyond these limits is refused. docs/limits.md lists them.
#pragma once

#include <cstddef>
#include <cstdint>

namespace porism::lang::limits {

inline constexpr std::size_t theorem_bytes = 64 << 20;
/// Of parentheses, and of operators applied to each other's results.
inline constexpr int nesting = 1000;
inline constexpr std::size_t numeral_digits = 100'000;
/// After `^`, in a numeral such as 1e-12, and as a multiple of an angle.
inline constexpr std::int64_t exponent = 100'000;
inline constexpr std::size_t arguments = 1000;
/// Of one theorem: its names and hypotheses, and its calls of `sqrt` and of two-valued steps.
inline constexpr std::size_t steps = 1'000'000;
inline constexpr std::size_t radicals = 100'000;
/// Of a GCLC or GeoGebra file.
inline constexpr std::size_t imported_steps = 20'000;
inline constexpr std::size_t goals = 1000;

}  // namespace porism::lang::limits
