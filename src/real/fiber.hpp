// Polynomials in one variable whose coefficients take their values at a point.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "real/point.hpp"

namespace porism::real {

/// Drops the leading terms that vanish at the point. Returns the sign of the next, or 0.
int trim(Point& point, Polynomial& polynomial, Variable variable);

/// The gcd at the point of two trimmed, specialised polynomials of positive degree.
Polynomial common_divisor(Point& point, const Polynomial& a, const Polynomial& b, Variable variable);

/// Whether a < b. They must not be equal.
bool is_less(Point& point, const Number& a, const Number& b);

struct Root {
  Number number;
  std::int64_t multiplicity;
};

/// What is to be done with the roots. Lifting over them repays the search for minimal polynomials.
enum class Use : bool { signs, lifting };

/// The real roots of a polynomial over a point.
class Fiber {
 public:
  /// If the factor vanishes on the whole line, these are the roots of its Lazard residue.
  Fiber(Point& point, FactorId factor, Variable variable, Use use = Use::lifting);

  [[nodiscard]] FactorId factor() const { return factor_; }
  /// The partial derivative that stands in for a factor that vanishes on the whole line.
  [[nodiscard]] const std::optional<Polynomial>& residue() const { return residue_; }
  /// Ascending and distinct.
  [[nodiscard]] const std::vector<Root>& roots() const { return roots_; }
  /// The factor's sign between root `gap` − 1 and root `gap`.
  [[nodiscard]] int sign_in_gap(std::size_t gap) const;

  /// The pairs of indices at which the two fibers have equal roots.
  [[nodiscard]] std::vector<std::pair<std::size_t, std::size_t>> shared_roots(const Fiber& other) const;

 private:
  /// What the projection knows about the resultant with the other fiber, or the discriminant.
  [[nodiscard]] Truth resultant_vanishes(const Fiber& other) const;
  [[nodiscard]] Polynomial divisor_with(const Fiber& other, bool surely_shares) const;

  Point* point_;
  FactorId factor_;
  Variable variable_;
  std::optional<Polynomial> residue_;
  /// Specialised and trimmed.
  Polynomial polynomial_;
  /// It has the factor's degree.
  bool is_intact_ = false;
  /// Its roots are rational, or have minimal carriers.
  bool is_factored_ = false;
  int leading_sign_ = 0;
  std::vector<Root> roots_;
};

/// A simple rational number strictly between two distinct numbers; null stands for infinity.
Rational sample_between(Point& point, const Number* low, const Number* high);

}  // namespace porism::real
