// Exact real numbers built from rationals with + − × and square roots.
#pragma once

#include <string>
#include <vector>

#include "arith/ball.hpp"
#include "arith/budget.hpp"
#include "arith/radical_tower.hpp"
#include "arith/rational.hpp"
#include "arith/real_algebraic.hpp"

namespace porism::arith {

/// A tower over Q, or over a real number field, in which every radical stands for the positive root.
/// Operations throw TooLarge once the numbers have swollen past `work_limit`.
template <class Coefficient>
class SurdsOver {
 public:
  using Tower = RadicalTower<Coefficient>;
  using Number = typename Tower::Element;

  /// `work_limit` counts the bits of all operands of products.
  SurdsOver(const Budget& budget, double work_limit);
  SurdsOver(const SurdsOver&) = delete;
  SurdsOver& operator=(const SurdsOver&) = delete;

  /// The number of radicals.
  [[nodiscard]] std::size_t size() const { return tower_.size(); }
  [[nodiscard]] Number multiply(const Number& a, const Number& b) const { return tower_.multiply(a, b); }
  /// Requires a divisor that is not zero.
  Number divide(Number dividend, Number divisor);
  /// The non-negative root; zero for a negative number.
  Number sqrt(const Number& a);
  /// Exact, also where radicals depend on each other.
  int sign(const Number& a);
  Ball enclose(const Number& a, std::int64_t precision);
  /// In the syntax of the input language, as "1/2 + 3*sqrt(5)". Throws TooLarge past `longest` bytes.
  [[nodiscard]] std::string to_string(const Number& a, std::size_t longest) const;

 private:
  Number sqrt_of_rational(const Rational& a);

  Tower tower_;
  double work_ = 0;
  std::vector<Ball> enclosures_;  // of the radicals
  std::int64_t precision_ = 0;
};

using Surds = SurdsOver<Rational>;
extern template class SurdsOver<Rational>;
extern template class SurdsOver<Algebraic>;

}  // namespace porism::arith
