#pragma once

#include <string>

#include "figure/picture.hpp"

namespace porism::figure {

/// A name as it is set: P12' has the stem P, the index 12 and one prime.
struct NameParts {
  explicit NameParts(const std::string& name);

  std::string stem;
  std::string index;
  std::string primes;
};

/// Half the width and height of a mark's label.
Xy label_reach(const Mark& mark);

/// Puts each label near its point, clear of strokes, points and other labels, and widens the frame
/// to hold them.
void place_labels(Picture& picture);

}  // namespace porism::figure
