#include "figure/curves.hpp"

namespace porism::figure {
namespace {

using Kind = Shape::Kind;

/// The symmetric matrix of a conic, applied to a vector.
Xy applied(const std::vector<Xy>& conic, Xy v) {
  return {dot(conic[2], v), conic[2].imag() * v.real() + conic[3].real() * v.imag()};
}

}  // namespace

Curve::Curve(const Shape& shape, const State& state) : kind(shape.kind) {
  data.reserve(shape.data.size());
  for (const slp::Vec& entry : shape.data) data.push_back(state[entry]);
  if (kind != Kind::conic) return;
  const double scale = std::abs(data[2]) + std::abs(data[3]);
  for (std::size_t i = 1; i < data.size(); ++i) data[i] /= scale;
}

Xy Curve::direction() const {
  if (kind == Kind::line) return data[1] / std::abs(data[1]);
  const Xy farthest =
      *std::ranges::max_element(data, {}, [&](Xy point) { return std::norm(point - data[0]); });
  return (farthest - data[0]) / length(farthest - data[0]);
}

double Curve::distance_to(Xy point) const {
  const Xy v = point - data[0];
  if (is_straight()) return std::abs(cross(direction(), v));
  if (kind == Kind::circle) return std::abs(length(v) - radius());
  return std::abs(dot(applied(data, v) + 2.0 * data[1], v)) / (2 * length(applied(data, v) + data[1]));
}

Xy Curve::conic_point(double angle) const {
  const Xy slope = std::polar(1.0, angle);
  return data[0] - 2 * dot(data[1], slope) / dot(applied(data, slope), slope) * slope;
}

std::optional<Box> Curve::bounds() const {
  Box box;
  if (kind == Kind::circle) {
    box.add(data[0], {radius(), radius()});
  } else if (kind == Kind::conic) {
    const auto [xx, xy, yy] = std::tuple(data[2].real(), data[2].imag(), data[3].real());
    const double determinant = xx * yy - xy * xy;
    if (!(determinant > 0)) return std::nullopt;
    const Xy offset =
        Xy(xy * data[1].imag() - yy * data[1].real(), xy * data[1].real() - xx * data[1].imag()) /
        determinant;
    const double level = -dot(data[1], offset) / determinant;
    box.add(data[0] + offset, {std::sqrt(level * yy), std::sqrt(level * xx)});
  } else if (is_straight()) {
    for (std::size_t i = kind == Kind::line ? 2 : 0; i < data.size(); ++i) box.add(data[i]);
  }
  return box;
}

}  // namespace porism::figure
