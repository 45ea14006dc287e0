// The plane in floating point. Nothing in this layer decides a verdict.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>

namespace porism::figure {

using Xy = std::complex<double>;

inline double dot(Xy a, Xy b) { return a.real() * b.real() + a.imag() * b.imag(); }
inline double cross(Xy a, Xy b) { return a.real() * b.imag() - a.imag() * b.real(); }
inline double length(Xy a) { return std::sqrt(dot(a, a)); }
inline bool is_finite(Xy a) { return std::isfinite(a.real()) && std::isfinite(a.imag()); }

inline double distance_to_segment(Xy point, Xy from, Xy to) {
  const double squared = dot(to - from, to - from);
  const double share = squared == 0 ? 0 : std::clamp(dot(point - from, to - from) / squared, 0.0, 1.0);
  return length(point - from - share * (to - from));
}

struct Box {
  static constexpr double infinity = std::numeric_limits<double>::infinity();
  Xy low{infinity, infinity};
  Xy high{-infinity, -infinity};

  void add(Xy center, Xy reach = 0) {
    low = {std::min(low.real(), center.real() - reach.real()),
           std::min(low.imag(), center.imag() - reach.imag())};
    high = {std::max(high.real(), center.real() + reach.real()),
            std::max(high.imag(), center.imag() + reach.imag())};
  }
  [[nodiscard]] bool is_empty() const { return low.real() > high.real(); }
  [[nodiscard]] bool contains(Xy point) const {
    return low.real() <= point.real() && point.real() <= high.real() && low.imag() <= point.imag() &&
           point.imag() <= high.imag();
  }
  [[nodiscard]] Xy center() const { return (low + high) / 2.0; }
  [[nodiscard]] double width() const { return high.real() - low.real(); }
  [[nodiscard]] double height() const { return high.imag() - low.imag(); }
};

}  // namespace porism::figure
