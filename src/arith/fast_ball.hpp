// The first filter for signs: a rigorous enclosure in hardware doubles.
// Division-free programs leave the range of a double within a few steps, so the
// exponent is kept apart. Every operation widens the radius by more than its own
// rounding errors, in any rounding mode and with or without fused multiply-add.
#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>

#include "arith/rational.hpp"

namespace porism::arith {

/// The interval (middle ± radius) × 2^exponent.
class FastBall {
 public:
  FastBall() = default;
  explicit FastBall(const Rational& value);
  /// An interval that contains both ends.
  FastBall(const Rational& low, const Rational& high)
      : FastBall(FastBall(low) + FastBall(high - low).either_sign()) {}

  /// The sign of every point of the interval, if they agree.
  [[nodiscard]] std::optional<int> sign() const {
    if (middle_ > radius_) return 1;
    if (-middle_ > radius_) return -1;
    if (is_exact_zero()) return 0;
    return std::nullopt;
  }
  /// The root of the non-negative part; zero where the interval is negative.
  [[nodiscard]] FastBall sqrt() const;
  /// An interval that contains this one and its negative.
  [[nodiscard]] FastBall either_sign() const { return rounded(0, std::abs(middle_) + radius_, exponent_); }
  /// An estimate of this / `divisor`, to steer searches. It proves nothing.
  [[nodiscard]] double estimate_over(const FastBall& divisor) const;

  FastBall operator-() const { return {-middle_, radius_, exponent_}; }

  friend FastBall operator+(const FastBall& a, const FastBall& b) {
    if (a.exponent_ != b.exponent_) return add_unaligned(a, b);
    return rounded(a.middle_ + b.middle_, a.radius_ + b.radius_, a.exponent_);
  }
  friend FastBall operator-(const FastBall& a, const FastBall& b) { return a + -b; }
  friend FastBall operator*(const FastBall& a, const FastBall& b) {
    if (a.is_exact_zero() || b.is_exact_zero()) return {};
    const double spread = std::abs(a.middle_) * b.radius_ + a.radius_ * (std::abs(b.middle_) + b.radius_);
    return rounded(a.middle_ * b.middle_, spread, a.exponent_ + b.exponent_);
  }

 private:
  FastBall(double middle, double radius, std::int64_t exponent)
      : middle_(middle), radius_(radius), exponent_(exponent) {}

  [[nodiscard]] bool is_exact_zero() const { return middle_ == 0 && radius_ == 0; }

  static FastBall rounded(double middle, double radius, std::int64_t exponent) {
    constexpr double underflow_cover = 0x1p-900;
    FastBall ball{middle, (radius + std::abs(middle) * 0x1p-51) * (1 + 0x1p-48) + underflow_cover, exponent};
    const double size = std::abs(middle) + ball.radius_;
    if (!(size > 0x1p-200 && size < 0x1p200) || std::abs(exponent) > max_exponent) ball.rescale();
    return ball;
  }
  static FastBall add_unaligned(const FastBall& a, const FastBall& b);
  void rescale();

  static constexpr std::int64_t max_exponent = std::int64_t{1} << 60;
  double middle_ = 0;
  double radius_ = 0;
  std::int64_t exponent_ = 0;
};

}  // namespace porism::arith
