// Curves whose coefficients may hold the square roots of constants, and the names of the simple ones.
#pragma once

#include "arith/surds.hpp"
#include "locus/analysis.hpp"

namespace porism::locus {

/// A component's curve, or its branch if it has one, with real coefficients.
class RealCurve {
 public:
  /// Needs an arith::Meter.
  RealCurve(const Component& component, const System& system);

  /// Fills in the type, the description, and any center, radius and branch.
  void describe(const std::array<std::string, 2>& variables, LocusComponent& component);
  /// In `plane()`, with the roots rounded; for pictures.
  Polynomial rounded();

 private:
  using Number = arith::Surds::Number;
  Number value_of(const Polynomial::Term& term);
  void describe_conic(LocusComponent& component);
  [[nodiscard]] Number at(std::uint64_t x_power, std::uint64_t y_power) const;
  [[nodiscard]] std::string text(const Number& number) const;

  arith::Surds surds_;
  std::map<std::size_t, Number> roots_;
  /// By total degree, and then by the power of x.
  std::map<std::pair<std::uint64_t, std::uint64_t>, Number, std::greater<>> terms_;
  bool is_branch_;
};

}  // namespace porism::locus
