// What to draw for a theorem, as values of its program.
#pragma once

#include <string>
#include <vector>

#include "lang/theorem.hpp"
#include "slp/angle.hpp"
#include "slp/problem.hpp"

namespace porism::figure {

struct Dot {
  /// Empty for a point without a name.
  std::string name;
  slp::Vec place;
  std::optional<lang::SymbolId> symbol;
  bool is_claimed = false;
};

struct Shape {
  enum class Kind : std::uint8_t {
    segment,      ///< spans its points
    line,         ///< a base and a direction, then points to span; it also spans the dots on it
    circle,       ///< its center, then (radius², 0)
    conic,        ///< its origin, its linear part, then (xx, xy) and (yy, 0)
    angle,        ///< an arc at the second of three points
    right_angle,  ///< a square there
  };
  Kind kind;
  std::vector<slp::Vec> data;
  bool is_claimed = false;
  /// A line that is not given by two points reaches a little past its last ones.
  bool overhangs = false;
};

/// A side of the claim, or a measure that shows it to hold.
struct Reading {
  std::string text;
  /// One for a number, two for a point, none for an angle.
  std::vector<slp::Scalar> numbers;
  slp::Angle angle;
};

struct Scene {
  slp::Problem problem;
  std::string title;
  /// Empty if there is none.
  std::string claim;
  std::vector<Dot> dots;
  std::vector<Shape> shapes;
  std::vector<Reading> readings;
  /// The dots of each statement that declares several points. The first family counts most.
  std::vector<std::vector<std::size_t>> families;
};

/// `statement` is the index of a claim or a `locus` line, or the number of statements for the construction
/// alone. Throws slp::Unsupported.
Scene scene_of(const lang::Theorem& theorem, std::size_t statement, bool cautious);

}  // namespace porism::figure
