#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <utility>

#include "arith/ball.hpp"
#include "arith/rational.hpp"

namespace porism::arith {

/// A polynomial over Q in one variable. The operations charge their work to the thread's Meter.
class DensePolynomial {
 public:
  DensePolynomial() = default;
  explicit DensePolynomial(const Rational& constant);
  /// Lowest first.
  explicit DensePolynomial(std::span<const Integer> coefficients);
  DensePolynomial(const DensePolynomial& other);
  DensePolynomial(DensePolynomial&& other) noexcept : storage_(std::exchange(other.storage_, {})) {}
  DensePolynomial& operator=(DensePolynomial other) noexcept {
    std::swap(storage_, other.storage_);
    return *this;
  }
  ~DensePolynomial() {
    if (storage_[0] != 0) release();
  }

  /// −1 for zero.
  [[nodiscard]] std::int64_t degree() const;
  [[nodiscard]] bool is_one() const;
  [[nodiscard]] Rational coefficient(std::int64_t power) const;
  /// Of the longest coefficient, over the common denominator.
  [[nodiscard]] std::int64_t bits() const;
  [[nodiscard]] Ball at(const Ball& x, std::int64_t precision) const;
  /// Requires a polynomial that is prime to the modulus.
  [[nodiscard]] DensePolynomial inverse_modulo(const DensePolynomial& modulus) const;

  void negate();
  friend DensePolynomial operator+(const DensePolynomial& a, const DensePolynomial& b);
  friend DensePolynomial operator*(const DensePolynomial& a, const DensePolynomial& b);
  /// Requires a divisor that is not zero.
  friend DensePolynomial operator%(const DensePolynomial& a, const DensePolynomial& b);
  friend bool operator==(const DensePolynomial& a, const DensePolynomial& b);

 private:
  friend struct RawDense;
  void release() noexcept;

  // FLINT's fmpq_poly, which starts with its pointer. Most values in a tower are zeros that are only
  // moved about, so all zeros stand for one, without a call.
  std::array<std::int64_t, 4> storage_{};
};

}  // namespace porism::arith
