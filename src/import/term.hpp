// A value of another tool's figure: as text of our language, and roughly as numbers.
// The numbers only choose among roots; every choice is written into the script, where the prover sees it.
#pragma once

#include <array>
#include <complex>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

namespace porism::import {

using Xy = std::complex<double>;

inline constexpr double unknown_number = std::numeric_limits<double>::quiet_NaN();

/// A command cannot be said in our language. The reader adds where it stands.
class Untranslatable : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class Sort : std::uint8_t { point, vector, line, circle, conic, polygon, number, angle, formula };

/// The coefficients of x², xy, y², x, y and 1.
using Quadric = std::array<double, 6>;

struct Term {
  /// How tightly the text holds together.
  enum class Binding : std::uint8_t { sum, product, power, atom };

  Sort sort;
  std::string text;
  /// A point, a vector, a point of a line, or a circle's center.
  Xy place{unknown_number, unknown_number};
  /// A number, a radius, or an angle in degrees.
  double size = unknown_number;
  /// For a line: one of its points, and two that give its direction, if such are known. A circle: its
  /// center and one of its points. A vector: its ends. A polygon or conic: the points that define it.
  /// An oriented angle: three points, and then any two lines. A pair of coordinates, or an implication: its
  /// two halves.
  std::vector<Term> parts;
  /// Of a line, circle or conic.
  Quadric equation{unknown_number};
  Binding binding = Binding::atom;
  /// The line is at right angles to the direction of its parts.
  bool is_turned = false;
  /// A segment, a ray or an arc.
  bool is_bounded = false;
  bool is_segment = false;
  bool is_constant = false;
  /// Its numbers depend on a position that the file leaves to chance.
  bool is_arbitrary = false;
};

using Terms = std::vector<Term>;

inline double dot(Xy a, Xy b) { return std::real(std::conj(a) * b); }
inline double cross(Xy a, Xy b) { return std::imag(std::conj(a) * b); }

}  // namespace porism::import
