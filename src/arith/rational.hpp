#pragma once

#include <optional>
#include <string>

#include "arith/integer.hpp"

namespace porism::arith {

/// A fraction in lowest terms, with a positive denominator.
class Rational {
 public:
  Rational() = default;
  Rational(std::int64_t value) : numerator_(value) {}        // NOLINT(google-explicit-constructor)
  Rational(Integer value) : numerator_(std::move(value)) {}  // NOLINT(google-explicit-constructor)
  Rational(Integer numerator, Integer denominator);

  [[nodiscard]] const Integer& numerator() const { return numerator_; }
  [[nodiscard]] const Integer& denominator() const { return denominator_; }
  [[nodiscard]] bool is_zero() const { return numerator_.is_zero(); }
  [[nodiscard]] bool is_integer() const { return denominator_ == 1; }
  [[nodiscard]] int sign() const { return numerator_.sign(); }
  [[nodiscard]] std::int64_t bits() const { return numerator_.bits() + denominator_.bits(); }
  [[nodiscard]] Integer floor() const { return numerator_ / denominator_; }
  [[nodiscard]] Rational pow(std::int64_t exponent) const;
  /// The nearest multiple of 1/`grid`.
  [[nodiscard]] Rational rounded(const Integer& grid) const;
  /// As "-3/4".
  [[nodiscard]] std::string to_string() const;
  /// As "-0.75", if the decimal expansion ends.
  [[nodiscard]] std::optional<std::string> to_decimal() const;

  Rational operator-() const;
  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend bool operator==(const Rational& a, const Rational& b) = default;
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);

 private:
  Integer numerator_;
  Integer denominator_ = 1;
};

/// The fraction with the least denominator, and then the least size, strictly between the bounds.
/// A missing bound is infinite.
Rational simplest_between(const std::optional<Rational>& low, const std::optional<Rational>& high);

}  // namespace porism::arith
