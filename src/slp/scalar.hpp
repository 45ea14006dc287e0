// Field arithmetic on top of a division-free program.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <span>

#include "arith/rational.hpp"
#include "slp/program.hpp"

namespace porism::slp {

/// A real number as a small rational times powers of nodes, negative powers included.
///
/// Products and quotients only move exponents, and a sum takes out what its terms share. So
/// common factors cancel, denominators do not pile up, √(x²y) is |x|√y, and (√x)² is x, all
/// without expanding a polynomial. Whoever divides must add the premise that the divisor is
/// not zero, and whoever takes a root that the radicand is not negative.
class Scalar {
 public:
  struct Factor {
    NodeId node;
    std::int32_t exponent;
    auto operator<=>(const Factor&) const = default;
  };

  /// Nodes whose quotient is the value.
  struct Fraction {
    NodeId numerator;
    NodeId denominator;
  };

  Scalar(int value = 0)  // NOLINT(google-explicit-constructor): literals are scalars
      : numerator_(value), nonnegative_(value >= 0) {}
  Scalar(Program& program, NodeId node);
  Scalar(Program& program, const arith::Rational& value);

  [[nodiscard]] Program* program() const { return program_; }
  [[nodiscard]] bool is_zero() const { return numerator_ == 0; }
  /// Evidently so, from the way it was computed.
  [[nodiscard]] bool is_nonnegative() const { return nonnegative_; }
  [[nodiscard]] arith::Rational coefficient() const { return {numerator_, denominator_}; }
  /// For pictures only.
  [[nodiscard]] double rough_coefficient() const { return static_cast<double>(numerator_) / denominator_; }
  [[nodiscard]] int coefficient_sign() const { return numerator_ == 0 ? 0 : (numerator_ > 0 ? 1 : -1); }
  [[nodiscard]] std::span<const Factor> factors() const { return {factors_.data(), count_}; }
  [[nodiscard]] bool has_root_factor() const;

  /// A node that vanishes exactly where this does. Requires a program.
  [[nodiscard]] NodeId zero_node() const;
  /// A node whose sign, times that of the coefficient, is the sign of this. Requires a program.
  [[nodiscard]] NodeId sign_node() const;
  [[nodiscard]] Fraction fraction(Program& program) const;

  /// For a value that the premises make non-negative.
  [[nodiscard]] Scalar known_nonnegative() const;
  [[nodiscard]] Scalar pow(std::int64_t exponent) const;
  [[nodiscard]] Scalar squared() const { return pow(2); }
  /// +1 or −1; either one where the value is zero.
  [[nodiscard]] Scalar sign() const;
  [[nodiscard]] Scalar abs() const;
  /// The non-negative root.
  [[nodiscard]] Scalar sqrt(Program& program) const;
  /// One of the two roots, and the other when the node `choice` changes its sign.
  [[nodiscard]] Scalar either_root(Program& program, NodeId choice) const;

  Scalar operator-() const;
  friend Scalar operator+(const Scalar& a, const Scalar& b) { return sum(a, b, 1); }
  friend Scalar operator-(const Scalar& a, const Scalar& b) { return sum(a, b, -1); }
  friend Scalar operator*(const Scalar& a, const Scalar& b) { return product(a, b, 1); }
  /// Gives zero for a divisor that is evidently zero.
  friend Scalar operator/(const Scalar& a, const Scalar& b) { return product(a, b, -1); }
  /// By form, not by value.
  friend std::strong_ordering operator<=>(const Scalar& a, const Scalar& b);
  friend bool operator==(const Scalar& a, const Scalar& b) { return (a <=> b) == 0; }

 private:
  class Builder;
  struct SquareParts;
  static constexpr std::size_t capacity = 8;

  static Scalar sum(const Scalar& a, const Scalar& b, int sign_of_b);
  static Scalar product(const Scalar& a, const Scalar& b, int exponent_of_b);
  [[nodiscard]] SquareParts square_parts(Program& program) const;

  /// Null in a plain literal.
  Program* program_ = nullptr;
  std::int32_t numerator_;
  std::int32_t denominator_ = 1;
  std::uint8_t count_ = 0;
  bool nonnegative_;
  /// In rising order of node.
  std::array<Factor, capacity> factors_{};
};

}  // namespace porism::slp
