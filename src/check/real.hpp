// Exact real numbers with operators, for judging one figure.
#pragma once

#include <span>
#include <vector>

#include "check/numbers.hpp"

namespace porism::check {

/// A step has no value in this figure.
class Undefined : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Real {
 public:
  Real(Numbers& numbers, arith::Rational value) : Real(&numbers, numbers.constant(std::move(value))) {}
  Real(Numbers* numbers, Numbers::Node* node) : numbers_(numbers), node_(node) {}

  [[nodiscard]] Numbers& numbers() const { return *numbers_; }
  [[nodiscard]] Numbers::Node* node() const { return node_; }
  /// Another number of the same figure.
  [[nodiscard]] Real constant(arith::Rational value) const { return {*numbers_, std::move(value)}; }

  [[nodiscard]] int sign() const { return numbers_->sign(node_); }
  /// Whether a ball soon shows that it is not zero.
  [[nodiscard]] bool is_plainly_nonzero() const;
  /// Spares later tests of the same expression, which must be zero by construction.
  void note_zero() const { Numbers::set_zero(node_); }
  [[nodiscard]] arith::Ball enclose(std::int64_t precision) const {
    return numbers_->enclose(node_, precision);
  }

  [[nodiscard]] Real abs() const;
  [[nodiscard]] Real sqrt() const;
  [[nodiscard]] Real pow(std::int64_t exponent) const;
  /// cos(α / parts), where this is cos α and α lies strictly between 0° and 180°.
  [[nodiscard]] Real cosine_of_part(const arith::Integer& parts) const;

  Real operator-() const { return constant(0) - *this; }
  Real operator+(const Real& other) const { return apply(Operation::add, other); }
  Real operator-(const Real& other) const { return apply(Operation::subtract, other); }
  Real operator*(const Real& other) const { return apply(Operation::multiply, other); }
  Real operator*(const arith::Rational& scale) const { return *this * constant(scale); }
  Real operator/(const Real& other) const;
  bool operator==(const Real& other) const { return (*this - other).sign() == 0; }

 private:
  using Operation = Numbers::Operation;
  [[nodiscard]] Real apply(Operation operation, const Real& other) const {
    return {numbers_, numbers_->apply(operation, node_, other.node_)};
  }

  Numbers* numbers_;
  Numbers::Node* node_;
};

using Row = std::vector<Real>;

/// Looks for one that is plainly not zero before it tests any exactly.
bool are_zero(std::span<const Real> numbers);

/// A basis of the vectors that every row is orthogonal to.
std::vector<Row> null_space(std::vector<Row> rows);

}  // namespace porism::check
