// The shapes of a scene in one figure.
#pragma once

#include <optional>
#include <vector>

#include "figure/scene.hpp"
#include "figure/state.hpp"

namespace porism::figure {

struct Curve {
  Curve(const Shape& shape, const State& state);

  Shape::Kind kind;
  std::vector<Xy> data;

  [[nodiscard]] bool is_straight() const { return kind <= Shape::Kind::line; }
  [[nodiscard]] bool is_mark() const { return kind >= Shape::Kind::angle; }
  [[nodiscard]] double radius() const { return std::sqrt(data[1].real()); }
  /// Of a segment or line; not finite if it has shrunk to a point.
  [[nodiscard]] Xy direction() const;
  /// From the whole line or curve; for a conic, to first order.
  [[nodiscard]] double distance_to(Xy point) const;
  /// The point of a conic on the line from its origin at this angle.
  [[nodiscard]] Xy conic_point(double angle) const;
  /// Nothing for an unbounded curve.
  [[nodiscard]] std::optional<Box> bounds() const;
};

}  // namespace porism::figure
