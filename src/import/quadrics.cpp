#include "import/quadrics.hpp"

#include <algorithm>

namespace porism::import {
namespace {

double quadratic_part(const Quadric& q, Xy v) {
  return q[0] * v.real() * v.real() + q[1] * v.real() * v.imag() + q[2] * v.imag() * v.imag();
}

double value_at(const Quadric& q, Xy p) { return quadratic_part(q, p) + dot({q[3], q[4]}, p) + q[5]; }

Xy gradient_at(const Quadric& q, Xy p) {
  return {2 * q[0] * p.real() + q[1] * p.imag() + q[3], q[1] * p.real() + 2 * q[2] * p.imag() + q[4]};
}

Quadric pair_of(const Quadric& l, const Quadric& m) {
  return {l[3] * m[3],
          l[3] * m[4] + l[4] * m[3],
          l[4] * m[4],
          l[3] * m[5] + l[5] * m[3],
          l[4] * m[5] + l[5] * m[4],
          l[5] * m[5]};
}

Quadric combined(double s, const Quadric& a, double t, const Quadric& b) {
  Quadric sum{};
  for (std::size_t i = 0; i < sum.size(); ++i) sum.at(i) = s * a.at(i) + t * b.at(i);
  return sum;
}

Quadric in_pencil(const Quadric& a, const Quadric& b, Xy point) {
  return combined(value_at(b, point), a, -value_at(a, point), b);
}

}  // namespace

Quadric line_through(Xy point, Xy direction) {
  const Xy normal = direction * Xy(0, 1) / std::abs(direction);
  return {0, 0, 0, normal.real(), normal.imag(), -dot(normal, point)};
}

Quadric circle_about(Xy center, double radius) {
  return {1, 0, 1, -2 * center.real(), -2 * center.imag(), std::norm(center) - radius * radius};
}

Quadric conic_through(std::span<const Xy, 5> points) {
  const auto side = [&](std::size_t i, std::size_t j) {
    return line_through(points[i], points[j] - points[i]);
  };
  return in_pencil(pair_of(side(0, 1), side(2, 3)), pair_of(side(0, 2), side(1, 3)), points[4]);
}

Quadric conic_touching(Xy point, const Quadric& chord, const Quadric& first, const Quadric& second) {
  return in_pencil(pair_of(chord, chord), pair_of(first, second), point);
}

Xy direction_of(const Quadric& line) { return Xy(line[4], -line[3]) / std::hypot(line[3], line[4]); }

Xy center_of(const Quadric& conic) {
  return crossing({0, 0, 0, 2 * conic[0], conic[1], conic[3]}, {0, 0, 0, conic[1], 2 * conic[2], conic[4]});
}

Quadric polar_of(Xy point, const Quadric& conic) {
  const Xy normal = gradient_at(conic, point);
  return {0, 0, 0, normal.real(), normal.imag(), dot({conic[3], conic[4]}, point) + 2 * conic[5]};
}

Xy nearest_point(Xy point, const Quadric& curve) {
  const int newton_steps = curve[0] == 0 && curve[1] == 0 && curve[2] == 0 ? 1 : 12;
  for (int step = 0; step < newton_steps; ++step) {
    const Xy gradient = gradient_at(curve, point);
    point -= value_at(curve, point) * gradient / std::norm(gradient);
  }
  return point;
}

double distance_to(Xy point, const Quadric& curve) {
  return std::abs(value_at(curve, point)) / std::sqrt(std::norm(gradient_at(curve, point)));
}

Xy crossing(const Quadric& line, const Quadric& other) {
  return Xy(line[4] * other[5] - line[5] * other[4], line[5] * other[3] - line[3] * other[5]) /
         (line[3] * other[4] - line[4] * other[3]);
}

std::array<Xy, 2> crossings(const Quadric& line, const Quadric& conic) {
  const Xy base = nearest_point(0, line);
  const Xy direction = direction_of(line);
  const double leading = quadratic_part(conic, direction);
  const double middle = -dot(gradient_at(conic, base), direction) / (2 * leading);
  const double reach = std::sqrt(std::max(middle * middle - value_at(conic, base) / leading, 0.0));
  return {base + (middle - reach) * direction, base + (middle + reach) * direction};
}

Quadric common_chord(const Quadric& circle, const Quadric& other) { return combined(1, circle, -1, other); }

}  // namespace porism::import
