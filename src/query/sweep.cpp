#include "query/sweep.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace porism::query {
namespace {

using arith::Rational;

constexpr int fewest_steps = 16;
constexpr double farthest = 1e100;

}  // namespace

Rational nearly(double value) {
  int exponent = 0;
  const auto mantissa = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent), 40));
  return Rational(mantissa) * Rational(2).pow(exponent - 40);
}

Sweep::Sweep(real::Pool& pool, real::Variable across, std::span<const real::FactorId> cutting,
             real::Variable up, std::span<const real::FactorId> curves)
    : point_(pool), across_(across), up_(up), curves_(curves), base_(point_, across, cutting) {
  for (std::size_t cell = 1; cell < base_.size(); cell += 2) {
    base_.go_to(cell);
    cuts_.push_back(point_[across]);
    places_.push_back(approximate(point_[across]));
  }
}

std::vector<Corner> Sweep::over_cut(std::size_t index, bool only_multiple) {
  base_.go_to(2 * index + 1);
  return sections(only_multiple);
}

// The steps shrink towards the ends, where curves turn vertical.
std::vector<Path> Sweep::over_sector(std::size_t index, double left, double right, int steps) {
  point_.truncate(0);
  const bool is_last = index == cuts_.size();
  const Rational low = index == 0 ? nearly(left) : beside(index - 1, 1);
  const Rational high = is_last ? nearly(right) : beside(index, -1);
  const double width = (is_last ? right : places_[index]) - (index == 0 ? left : places_[index - 1]);
  const int count = fewest_steps + static_cast<int>(steps * width / (right - left));
  std::vector<Path> paths;
  for (int step = 0; step <= count; ++step) {
    const Rational share = nearly((1 - std::cos(std::numbers::pi * step / count)) / 2);
    point_.push(across_, real::Number(low + (high - low) * share));
    const std::vector<Corner> corners = sections(false);
    paths.resize(corners.size());
    for (std::size_t i = 0; i < corners.size(); ++i) paths[i].push_back(corners[i]);
    point_.truncate(0);
  }
  return paths;
}

double Sweep::approximate(const real::Number& number) {
  return std::clamp(point_.enclose(number, 50).to_double(), -farthest, farthest);
}

/// A rational number very near a cut, in the sector on that side of it.
Rational Sweep::beside(std::size_t index, int side) {
  const std::size_t next = side > 0 ? index + 1 : index;
  Rational inside = sample_between(point_, next == 0 ? nullptr : &cuts_[next - 1],
                                   next == cuts_.size() ? nullptr : &cuts_[next]);
  const Rational edge = point_.enclose(cuts_[index], 40).bound(side);
  if ((inside - edge).sign() != side) return inside;
  return edge + (inside - edge) / (std::int64_t{1} << 30);
}

std::vector<Corner> Sweep::sections(bool only_multiple) {
  const double x = approximate(point_[across_]);
  real::Stack stack(point_, up_, curves_);
  std::vector<Corner> corners;
  if (only_multiple) {
    for (const real::Fiber& fiber : stack.fibers()) {
      for (const real::Root& root : fiber.roots()) {
        if (root.multiplicity > 1) corners.push_back({x, approximate(root.number)});
      }
    }
    return corners;
  }
  for (std::size_t cell = 1; cell < stack.size(); cell += 2) {
    stack.go_to(cell);
    corners.push_back({x, approximate(point_[up_])});
  }
  return corners;
}

}  // namespace porism::query
