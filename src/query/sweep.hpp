// Plane curves as paths. Between two cuts the sections neither meet nor vanish, so joining the k-th
// roots of neighbouring stacks draws the k-th curve, and the picture has the true topology.
#pragma once

#include <array>

#include "real/stack.hpp"

namespace porism::query {

using Corner = std::array<double, 2>;
using Path = std::vector<Corner>;

/// To 40 bits.
arith::Rational nearly(double value);

class Sweep {
 public:
  /// The roots of `cutting`, in `across`, must hold all places where the curves change their topology.
  Sweep(real::Pool& pool, real::Variable across, std::span<const real::FactorId> cutting, real::Variable up,
        std::span<const real::FactorId> curves);

  [[nodiscard]] const std::vector<double>& cuts() const { return places_; }
  /// From the bottom up; with `only_multiple`, the multiple roots alone.
  std::vector<Corner> over_cut(std::size_t index, bool only_multiple = false);
  /// Between cuts `index` − 1 and `index`. The outer sectors end at `left` and `right`, and a sector
  /// of that whole width gets `steps` steps.
  std::vector<Path> over_sector(std::size_t index, double left, double right, int steps);

 private:
  double approximate(const real::Number& number);
  arith::Rational beside(std::size_t index, int side);
  std::vector<Corner> sections(bool only_multiple);

  real::Point point_;
  real::Variable across_;
  real::Variable up_;
  std::span<const real::FactorId> curves_;
  real::Stack base_;
  std::vector<real::Number> cuts_;
  std::vector<double> places_;
};

}  // namespace porism::query
