// The real points of a locus, in floating point.
#pragma once

#include <vector>

#include "figure/xy.hpp"

namespace porism::locus {
struct Analysis;
}

namespace porism::figure {

struct Plot {
  struct Arc {
    std::vector<Xy> points;
    bool is_discarded;
  };
  /// An isolated point of the locus, or a hole in it.
  struct Spot {
    Xy place;
    bool is_hole;
  };
  /// The part of the plane that a picture should show. The arcs reach well beyond it.
  Box view;
  std::vector<Arc> arcs;
  std::vector<Spot> spots;
};

/// The view holds `figure`, which may be empty, and the locus's turning points, singular points and
/// holes. Needs an arith::Meter.
Plot plot_of(const locus::Analysis& analysis, const Box& figure);

}  // namespace porism::figure
