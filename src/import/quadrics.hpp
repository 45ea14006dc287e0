// Lines and conics in floating point.
#pragma once

#include <span>

#include "import/term.hpp"

namespace porism::import {

Quadric line_through(Xy point, Xy direction);
Quadric circle_about(Xy center, double radius);
Quadric conic_through(std::span<const Xy, 5> points);
/// Through `point`, and touching each line where it meets the chord.
Quadric conic_touching(Xy point, const Quadric& chord, const Quadric& first, const Quadric& second);

Xy direction_of(const Quadric& line);
Xy center_of(const Quadric& conic);
Quadric polar_of(Xy point, const Quadric& conic);
Xy nearest_point(Xy point, const Quadric& curve);
/// To first order.
double distance_to(Xy point, const Quadric& curve);
Xy crossing(const Quadric& line, const Quadric& other);
/// In the line's direction; twice the nearest approach if the line misses.
std::array<Xy, 2> crossings(const Quadric& line, const Quadric& conic);
/// The line through the common points of two circles.
Quadric common_chord(const Quadric& circle, const Quadric& other);

}  // namespace porism::import
