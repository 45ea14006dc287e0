// One real algebraic number, and exact arithmetic in the field that it generates.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "arith/ball.hpp"
#include "arith/polynomial.hpp"
#include "arith/rational.hpp"

namespace porism::arith {

/// A real root of an irreducible polynomial over Z. Copies are cheap, and belong to one thread.
class RealRoot {
 public:
  /// The simple real roots, ascending, of a polynomial in which only this variable occurs.
  static std::vector<RealRoot> simple_roots_of(const Polynomial& polynomial, std::size_t variable);
  /// 2 cos(360°/`order`).
  static RealRoot twice_cosine(std::int64_t order);

  /// A number that separates that cosine from its conjugates, for an `order` that 4 divides.
  static Rational below_twice_cosine(std::int64_t order);

  [[nodiscard]] Ball enclose(std::int64_t precision) const;
  /// Lowest first. Throws TooLarge for a cosine of very high degree.
  [[nodiscard]] const std::vector<Integer>& minimal_polynomial() const;
  /// Among the real roots of the minimal polynomial, from 0. Not for a cosine.
  [[nodiscard]] std::size_t index() const;
  [[nodiscard]] std::optional<Rational> rational() const;

 private:
  struct Data;
  std::shared_ptr<Data> data_;
};

/// A polynomial over Q in one RealRoot. Two that meet in an operation must share their root.
class Algebraic {
 public:
  Algebraic(Rational value = 0) : constant_(std::move(value)) {}  // NOLINT(google-explicit-constructor)
  /// `name` is how the root is written.
  Algebraic(const RealRoot& root, std::string name);

  /// Null for an irrational number.
  [[nodiscard]] const Rational* rational() const { return rest_ ? nullptr : &constant_; }
  [[nodiscard]] bool is_zero() const { return !rest_ && constant_.is_zero(); }
  [[nodiscard]] int sign() const;
  [[nodiscard]] std::int64_t bits() const;
  [[nodiscard]] Ball enclose(std::int64_t precision) const;
  [[nodiscard]] Algebraic inverse() const;
  /// In the syntax of the input language; a sum has parentheses.
  [[nodiscard]] std::string to_string() const;

  Algebraic operator-() const { return rest_ ? *this * Algebraic(-1) : Algebraic(-constant_); }
  friend Algebraic operator+(const Algebraic& a, const Algebraic& b);
  friend Algebraic operator*(const Algebraic& a, const Algebraic& b);
  friend bool operator==(const Algebraic& a, const Algebraic& b) { return (a + -b).is_zero(); }

 private:
  struct Field;
  struct Irrational;
  class Dense;

  static Algebraic reduced(Dense value, const std::shared_ptr<const Field>& field);
  [[nodiscard]] Dense dense() const;

  /// The value, if there is no `rest_`.
  Rational constant_;
  std::shared_ptr<const Irrational> rest_;
};

}  // namespace porism::arith
