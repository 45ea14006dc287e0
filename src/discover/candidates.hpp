// The coincidences that all sampled figures share, as maximal sets.
#pragma once

#include <array>

#include "discover/hashing.hpp"
#include "discover/samples.hpp"

namespace porism::discover {

/// Points and named lines are indices into the Samples. Of points that coincide, only the first appears
/// elsewhere than in `coinciding`.
struct Candidates {
  struct Line {
    /// At least two, unless it has a name.
    Indices points;
    Indices names;
  };
  std::vector<Indices> coinciding;
  std::vector<Line> lines;
  std::vector<Indices> circles;
  /// Sets of lines. A common point that has a name does not count.
  std::vector<Indices> concurrent;
  std::vector<Indices> directions;
  /// Pairs of directions.
  std::vector<Indices> perpendicular;
  std::vector<std::array<std::size_t, 2>> segments;
  /// Sets of segments.
  std::vector<Indices> lengths;
};

Candidates candidates_in(const Samples& samples);

}  // namespace porism::discover
