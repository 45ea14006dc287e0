// A figure on paper: lengths in typographic points, with y upwards.
#pragma once

#include <string>
#include <vector>

#include "figure/curves.hpp"
#include "figure/plot.hpp"

namespace porism::figure {

inline constexpr double label_size = 11;
inline constexpr double dot_radius = 1.7;
inline constexpr double spot_radius = 2.9;

struct Stroke {
  /// A path, or for a circle its center alone.
  std::vector<Xy> points;
  double radius = 0;
  bool is_claimed = false;
  bool is_curved = false;
  bool is_mark = false;
  bool is_locus = false;
  bool is_dashed = false;
};

struct Mark {
  Xy place;
  bool is_claimed;
  /// The names of all points here.
  std::vector<std::string> names;
  /// Of the label's middle.
  Xy label;
};

/// What the page needs to draw a shape of the scene again.
struct Part {
  std::size_t shape;
  /// The dots that a line spans.
  std::vector<std::size_t> dots;
};

struct Picture {
  std::string title;
  /// The values of the free numbers.
  std::vector<std::string> caption;
  /// Words that stand below the figure.
  std::string remark;
  Box frame;
  /// A point of the plane lies at `scale` times itself minus `origin`.
  double scale = 1;
  Xy origin;
  std::vector<Stroke> strokes;
  std::vector<Mark> marks;
  std::vector<Plot::Spot> spots;
  std::vector<Part> parts;
};

/// The part of the plane that shows the figure.
Box view_of(const Scene& scene, const State& state);
/// Shows the plot's view.
Picture picture_of(const Scene& scene, const State& state, const Plot& plot);

}  // namespace porism::figure
