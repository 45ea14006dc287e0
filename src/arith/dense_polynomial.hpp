#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "arith/ball.hpp"
#include "arith/rational.hpp"

namespace porism::arith {

/// A polynomial over Q in one variable. The operations charge their work to the thread's Meter.
class DensePolynomial {
 public:
  DensePolynomial();
  explicit DensePolynomial(const Rational& constant);
  /// Lowest first.
  explicit DensePolynomial(std::span<const Integer> coefficients);
  DensePolynomial(const DensePolynomial& other);
  DensePolynomial(DensePolynomial&& other) noexcept;
  DensePolynomial& operator=(DensePolynomial other) noexcept;
  ~DensePolynomial();

  /// −1 for zero.
  [[nodiscard]] std::int64_t degree() const;
  [[nodiscard]] Rational coefficient(std::int64_t power) const;
  /// Of the longest coefficient, over the common denominator.
  [[nodiscard]] std::int64_t bits() const;
  [[nodiscard]] Ball at(const Ball& x, std::int64_t precision) const;
  /// Requires a polynomial that is prime to the modulus.
  [[nodiscard]] DensePolynomial inverse_modulo(const DensePolynomial& modulus) const;

  DensePolynomial operator-() const;
  friend DensePolynomial operator+(const DensePolynomial& a, const DensePolynomial& b);
  friend DensePolynomial operator*(const DensePolynomial& a, const DensePolynomial& b);
  /// Requires a divisor that is not zero.
  friend DensePolynomial operator%(const DensePolynomial& a, const DensePolynomial& b);
  friend bool operator==(const DensePolynomial& a, const DensePolynomial& b);

 private:
  friend struct RawDense;
  std::array<std::int64_t, 4> storage_{};
};

}  // namespace porism::arith
