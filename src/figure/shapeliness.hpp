#pragma once

#include "figure/curves.hpp"

namespace porism::figure {

inline constexpr double best_aspect = 1.3;
/// In units of the figure's size: nearer than this, things are taken to coincide.
inline constexpr double coincidence = 1e-6;

/// Holds the dots, the ends of the segments and the closed curves.
Box bounds_of(const std::vector<Xy>& dots, const std::vector<Curve>& curves);
/// The height of the smallest window of the best aspect that shows the box; never zero.
double size_of(const Box& box);

/// How hard the figure is to read; infinite if it cannot be drawn. One unit is about a factor of e
/// in the smallest gap.
double ugliness(const Scene& scene, const State& state);

}  // namespace porism::figure
