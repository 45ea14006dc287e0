#include "figure/shapeliness.hpp"

#include <array>
#include <numbers>

namespace porism::figure {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// An acute triangle, far from isosceles, on its first side.
double triangle_penalty(const std::array<Xy, 3>& corners) {
  constexpr std::array wanted{74.0, 46.0, 60.0};
  double penalty = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    const Xy turn = (corners.at((i + 2) % 3) - corners.at(i)) / (corners.at((i + 1) % 3) - corners.at(i));
    const double degrees = std::arg(turn) * 180 / std::numbers::pi;
    penalty += std::pow((std::abs(degrees) - wanted.at(i)) / 40, 2) + (degrees < 0 ? 0.2 : 0);
  }
  return penalty;
}

/// Points that are declared together look best as a convex polygon without symmetry.
double family_penalty(const std::vector<std::size_t>& family, const std::vector<Xy>& dots, double size) {
  const auto corner = [&](std::size_t i) { return dots[family[i % family.size()]]; };
  if (family.size() == 3) {
    const bool is_flat =
        std::abs(cross(corner(1) - corner(0), corner(2) - corner(0))) < coincidence * size * size;
    return is_flat ? 2 : triangle_penalty({corner(0), corner(1), corner(2)});
  }
  double penalty = 0;
  for (std::size_t i = 0; i < family.size(); ++i) {
    const Xy side = corner(i + 1) - corner(i);
    const Xy next = corner(i + 2) - corner(i + 1);
    if (cross(side, next) < 0.2 * length(side) * length(next))
      penalty += 2.0 / static_cast<double>(family.size());
    penalty += std::max(0.0, 0.2 - std::abs(std::log(length(side) / length(next))));
    if (family.size() > 4) continue;
    const Xy opposite = corner(i + 3) - corner(i + 2);
    penalty += std::max(0.0, 0.2 - std::abs(cross(side, opposite)) / (length(side) * length(opposite)));
  }
  return penalty;
}

}  // namespace

Box bounds_of(const std::vector<Xy>& dots, const std::vector<Curve>& curves) {
  Box box;
  for (const Xy point : dots) box.add(point);
  for (const Curve& curve : curves) {
    const Box part = curve.bounds().value_or(Box());
    if (!is_finite(part.low) || !is_finite(part.high)) continue;
    box.add(part.low);
    box.add(part.high);
  }
  if (box.is_empty()) box.add(0);
  return box;
}

double size_of(const Box& box) {
  const double size = std::max(box.width() / best_aspect, box.height());
  return size > 0 ? size : 1;
}

double ugliness(const Scene& scene, const State& state) {
  std::vector<Xy> dots;
  for (const Dot& dot : scene.dots) {
    dots.push_back(state[dot.place]);
    if (!is_finite(dots.back()) && dot.symbol) return infinity;
    if (!is_finite(dots.back())) dots.pop_back();
  }
  std::vector<Curve> curves;
  for (const Shape& shape : scene.shapes) {
    if (shape.kind < Shape::Kind::angle) curves.emplace_back(shape, state);
  }
  const Box box = bounds_of(dots, curves);
  const double size = size_of(box);

  // A soft maximum of the inverse gaps.
  double crowding = 1;
  double penalty = 0;
  const auto add_gap = [&](double gap) { crowding += size * size * size / (gap * gap * gap); };
  for (std::size_t i = 0; i < dots.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const double gap = length(dots[i] - dots[j]);
      if (gap > coincidence * size) add_gap(gap);
      if (gap <= coincidence * size) penalty += 1.5;
    }
  }
  for (const Curve& curve : curves) {
    if (curve.kind == Shape::Kind::circle && curve.radius() > 0) add_gap(curve.radius());
    for (const Curve* other = curves.data(); other != &curve && curve.kind == Shape::Kind::circle; ++other) {
      if (other->kind != Shape::Kind::circle) continue;
      const double gap = length(curve.data[0] - other->data[0]) + std::abs(curve.radius() - other->radius());
      if (gap > coincidence * size) add_gap(gap / 3);
    }
    if (curve.kind == Shape::Kind::conic) {
      const std::optional<Box> oval = curve.bounds();
      const double trace = curve.data[2].real() + curve.data[3].real();
      const double roundness =
          4 * (curve.data[2].real() * curve.data[3].real() - std::pow(curve.data[2].imag(), 2)) /
          (trace * trace);
      penalty += oval ? std::pow(roundness - 0.75, 2) : 0.8;
    }
    for (const Xy point : dots) {
      const double gap = curve.distance_to(point);
      if (gap > coincidence * size) add_gap(3 * gap + 0.01 * size);
    }
  }
  for (const std::vector<std::size_t>& family : scene.families) {
    penalty += family_penalty(family, dots, size) * (&family == scene.families.data() ? 1 : 0.2);
  }
  const double aspect = (box.width() + 0.1 * size) / (box.height() + 0.1 * size);
  const double total = std::log(crowding) / 3 + penalty + 0.3 * std::pow(std::log(aspect / best_aspect), 2);
  return std::fmin(total, infinity);
}

}  // namespace porism::figure
