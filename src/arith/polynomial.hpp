#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "arith/integer.hpp"

namespace porism::arith {

struct Factorization;

/// An immutable polynomial over Z in several variables; copies are cheap.
/// Terms are ordered lexicographically, with variable 0 the most significant.
/// The operations charge their work to the thread's Meter.
class Polynomial {
 public:
  struct Term {
    Integer coefficient;
    std::vector<std::uint64_t> exponents;
  };

  /// Polynomials may be combined only if they come from the same ring.
  class Ring {
   public:
    explicit Ring(std::size_t variable_count);
    [[nodiscard]] std::size_t variable_count() const;
    [[nodiscard]] Polynomial constant(const Integer& value) const;
    [[nodiscard]] Polynomial variable(std::size_t index) const;
    /// Each term has an exponent for every variable.
    [[nodiscard]] Polynomial from_terms(std::span<const Term> terms) const;
    /// The coefficients go lowest first, and are free of the variable.
    [[nodiscard]] Polynomial from_coefficients(std::span<const Polynomial> coefficients,
                                               std::size_t variable) const;

   private:
    friend class Polynomial;
    struct Context;
    std::shared_ptr<Context> context_;
  };

  [[nodiscard]] const Ring& ring() const;
  [[nodiscard]] bool is_zero() const { return term_count() == 0; }
  [[nodiscard]] bool is_constant() const;
  [[nodiscard]] std::size_t term_count() const;
  /// Term 0 is the leading one.
  [[nodiscard]] Term term(std::size_t index) const;
  [[nodiscard]] std::int64_t degree(std::size_t variable) const;
  /// Saturates at the largest std::int64_t.
  [[nodiscard]] std::int64_t total_degree() const;
  [[nodiscard]] std::int64_t coefficient_bits() const;
  /// The coefficient of variable^power, a polynomial in the other variables.
  [[nodiscard]] Polynomial coefficient(std::size_t variable, std::uint64_t power) const;
  /// Lowest first; none for zero.
  [[nodiscard]] std::vector<Polynomial> coefficients(std::size_t variable) const;
  [[nodiscard]] Polynomial leading_coefficient(std::size_t variable) const;
  /// Without the highest power of the variable.
  [[nodiscard]] Polynomial reductum(std::size_t variable) const;
  /// Of term 0.
  [[nodiscard]] int leading_sign() const;
  [[nodiscard]] Integer constant_term() const;
  /// Those that occur, in ascending order.
  [[nodiscard]] std::vector<std::size_t> variables() const;
  /// The gcd of the coefficients, which is not negative.
  [[nodiscard]] Integer content() const;
  /// Divided by the content, and so with the same sign everywhere.
  [[nodiscard]] Polynomial primitive() const;
  [[nodiscard]] Polynomial derivative(std::size_t variable) const;
  [[nodiscard]] Polynomial pow(std::uint64_t exponent) const;
  [[nodiscard]] std::optional<Polynomial> divided_by(const Polynomial& divisor) const;
  /// Requires a polynomial that is not zero.
  [[nodiscard]] Factorization factor() const;

  Polynomial operator-() const;
  friend Polynomial operator+(const Polynomial& a, const Polynomial& b) { return a.plus(b); }
  friend Polynomial operator-(const Polynomial& a, const Polynomial& b) { return a.minus(b); }
  friend Polynomial operator*(const Polynomial& a, const Polynomial& b) { return a.times(b); }
  /// With a positive leading coefficient.
  friend Polynomial gcd(const Polynomial& a, const Polynomial& b) { return a.common_divisor(b); }
  friend bool operator==(const Polynomial& a, const Polynomial& b) { return a.compare(b) == 0; }
  /// An arbitrary total order, for maps.
  friend bool operator<(const Polynomial& a, const Polynomial& b) { return a.compare(b) < 0; }

 private:
  friend struct RawPolynomial;
  struct Data;
  explicit Polynomial(const Ring& ring);
  [[nodiscard]] Polynomial plus(const Polynomial& other) const;
  [[nodiscard]] Polynomial minus(const Polynomial& other) const;
  [[nodiscard]] Polynomial times(const Polynomial& other) const;
  [[nodiscard]] Polynomial common_divisor(const Polynomial& other) const;
  [[nodiscard]] int compare(const Polynomial& other) const;

  std::shared_ptr<Data> data_;
};

/// A constant times powers of irreducible polynomials with positive leading coefficients.
struct Factorization {
  struct Power {
    Polynomial base;
    std::int64_t exponent;
  };
  Integer constant;
  std::vector<Power> powers;
};

}  // namespace porism::arith
