#pragma once

#include <memory>

#include "figure/arrangement.hpp"
#include "figure/picture.hpp"

namespace porism::figure {

struct Drawing {
  Scene scene;
  Arrangement arrangement;
  Picture picture;
  /// Empty unless a locus is drawn.
  Plot plot;
};

/// The figure for the claim at index `statement`, or for the construction if that is past the end.
/// It shows the counterexample, if there is one. Throws Unsupported if no figure is found.
Drawing draw(const lang::Theorem& theorem, std::size_t statement,
             const std::vector<NamedValue>& counterexample, std::uint64_t seed);

/// The answer to the `locus` line at this index, over its construction. Needs an arith::Meter.
Drawing draw_locus(const lang::Theorem& theorem, std::size_t statement, std::uint64_t seed);

}  // namespace porism::figure
