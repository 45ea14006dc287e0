#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "arith/rational.hpp"

namespace porism::arith {

/// An interval that certainly contains a real number, at any precision (Arb).
/// A result has the higher precision of its operands.
class Ball {
 public:
  Ball();
  Ball(const Rational& value, std::int64_t precision);
  Ball(const Ball& other);
  Ball(Ball&& other) noexcept;
  Ball& operator=(Ball other) noexcept;
  ~Ball();

  /// The sign of every point of the interval, if they agree.
  [[nodiscard]] std::optional<int> sign() const;
  /// Whether every point of this interval is less than every point of the other.
  [[nodiscard]] bool is_below(const Ball& other) const;
  /// A lower bound if `side` is negative, else an upper one. Requires a finite interval.
  [[nodiscard]] Rational bound(int side) const;
  /// For pictures only.
  [[nodiscard]] double to_double() const;
  /// The root of the non-negative part; zero where the interval is negative.
  [[nodiscard]] Ball sqrt() const;
  /// An interval that contains this one and its negative.
  [[nodiscard]] Ball either_sign() const;
  /// The angle of the vector (this, `y`) from the x-axis, from −180° to 180°.
  [[nodiscard]] Ball degrees_towards(const Ball& y) const;
  [[nodiscard]] std::int64_t accurate_bits() const;
  [[nodiscard]] std::string to_decimal(int digits) const;

  Ball operator-() const;
  friend Ball operator+(const Ball& a, const Ball& b);
  friend Ball operator-(const Ball& a, const Ball& b);
  friend Ball operator*(const Ball& a, const Ball& b);
  friend Ball operator/(const Ball& a, const Ball& b);

 private:
  friend struct RawBall;
  std::array<std::int64_t, 6> storage_{};
  std::int64_t precision_ = 2;
};

}  // namespace porism::arith
