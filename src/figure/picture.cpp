#include "figure/picture.hpp"

#include <fmt/core.h>

#include <numbers>

#include "figure/labels.hpp"
#include "figure/shapeliness.hpp"

namespace porism::figure {
namespace {

using Kind = Shape::Kind;

constexpr double paper_height = 250;
constexpr double margin = 16;
constexpr double overhang = 14;
constexpr double same_place = coincidence * paper_height * 10;

/// The part of the segment inside the box.
std::optional<std::pair<Xy, Xy>> clipped(Xy from, Xy to, const Box& box) {
  double first = 0;
  double last = 1;
  for (const Xy axis : {Xy(1, 0), Xy(0, 1)}) {
    const double speed = dot(to - from, axis);
    const double low = dot(box.low - from, axis);
    const double high = dot(box.high - from, axis);
    if (speed == 0 && (low > 0 || high < 0)) return std::nullopt;
    if (speed == 0) continue;
    first = std::max(first, std::min(low / speed, high / speed));
    last = std::min(last, std::max(low / speed, high / speed));
  }
  if (!(first < last) || !is_finite(to - from)) return std::nullopt;
  return std::pair(from + first * (to - from), from + last * (to - from));
}

class Painter {
 public:
  Painter(const Scene& scene, const State& state, const Plot& plot)
      : scene_(scene), state_(state), plot_(plot) {
    for (const Dot& dot : scene.dots) dots_.push_back(state[dot.place]);
    for (const Shape& shape : scene.shapes) curves_.emplace_back(shape, state);
    const Box& box = plot.view;
    picture_ = {.title = scene.title, .scale = paper_height / size_of(box), .origin = box.center()};
    window_.add(0, Xy(box.width(), box.height()) * picture_.scale / 2.0 + Xy(margin, margin));
  }

  Picture paint() {
    for (std::size_t i = 0; i < dots_.size(); ++i) add_dot(scene_.dots[i], on_paper(dots_[i]));
    for (const bool is_claimed : {false, true}) {
      for (std::size_t i = 0; i < curves_.size(); ++i) {
        if (scene_.shapes[i].is_claimed == is_claimed) add_shape(i);
      }
    }
    drop_hidden_strokes();
    add_plot();
    for (const slp::Object& object : scene_.problem.objects) {
      const lang::Symbol& symbol = scene_.problem.theorem->symbols[object.symbol];
      if (!object.is_point && !symbol.definition)
        picture_.caption.push_back(fmt::format("{} = {:.4g}", symbol.name, state_[object.value.x]));
    }
    picture_.frame = window_;
    place_labels(picture_);
    return std::move(picture_);
  }

 private:
  [[nodiscard]] Xy on_paper(Xy point) const { return (point - picture_.origin) * picture_.scale; }

  void add_dot(const Dot& dot, Xy place) {
    if (!is_finite(place)) return;
    auto mark = std::ranges::find_if(
        picture_.marks, [&](const Mark& other) { return length(other.place - place) < same_place; });
    if (mark == picture_.marks.end()) mark = picture_.marks.insert(mark, {place, false});
    mark->is_claimed |= dot.is_claimed;
    if (!dot.name.empty()) mark->names.push_back(dot.name);
  }

  void add_plot() {
    for (const Plot::Arc& arc : plot_.arcs) {
      std::vector<Xy> path = arc.points;
      for (Xy& point : path) point = on_paper(point);
      add_path(path, {.is_locus = true, .is_dashed = arc.is_discarded});
    }
    for (const auto [place, is_hole] : plot_.spots) {
      if (window_.contains(on_paper(place))) picture_.spots.push_back({on_paper(place), is_hole});
    }
  }

  void add_shape(std::size_t index) {
    const Curve& curve = curves_[index];
    if (!std::ranges::all_of(curve.data, is_finite)) return;
    Part& part = picture_.parts.emplace_back(Part{index});
    const Stroke style{.is_claimed = scene_.shapes[index].is_claimed,
                       .is_curved = !curve.is_straight() && !curve.is_mark(),
                       .is_mark = curve.is_mark()};
    if (curve.is_straight()) return add_path(straight_path(index, part), style);
    if (curve.is_mark()) return add_path(mark_path(curve), style);
    const double radius = curve.kind == Kind::circle ? curve.radius() * picture_.scale : 0;
    const Xy center = on_paper(curve.data[0]);
    if (radius > 0 && window_.contains(center + Xy(radius, radius)) &&
        window_.contains(center - Xy(radius, radius))) {
      picture_.strokes.push_back({{center}, radius, style.is_claimed, true});
      return;
    }
    const auto point_at = [&](double angle) {
      return curve.kind == Kind::conic ? on_paper(curve.conic_point(angle))
                                       : center + std::polar(radius, 2 * angle);
    };
    constexpr int pieces = 64;
    std::vector<Xy> path{point_at(0)};
    for (int i = 0; i < pieces; ++i)
      refine(point_at, std::numbers::pi * i / pieces, std::numbers::pi * (i + 1) / pieces, 0, path);
    add_path(path, style);
  }

  /// Appends the arc, in chords that stay near it; a gap is marked by a point that is not finite.
  void refine(const std::function<Xy(double)>& point_at, double from, double to, int depth,
              std::vector<Xy>& path) const {
    const Xy start = point_at(from);
    const Xy end = point_at(to);
    const bool is_straight = distance_to_segment(point_at((from + to) / 2), start, end) < 0.03;
    const double far = 20 * paper_height;
    if (is_straight || depth == 14 || (depth > 3 && length(start) > far && length(end) > far)) {
      if (!is_straight) path.emplace_back(Box::infinity, 0);
      path.push_back(end);
      return;
    }
    refine(point_at, from, (from + to) / 2, depth + 1, path);
    refine(point_at, (from + to) / 2, to, depth + 1, path);
  }

  std::vector<Xy> straight_path(std::size_t index, Part& part) const {
    const Curve& curve = curves_[index];
    const bool is_line = curve.kind == Kind::line;
    std::vector<Xy> points(curve.data.begin() + (is_line ? 2 : 0), curve.data.end());
    for (std::size_t i = 0; is_line && i < dots_.size(); ++i) {
      if (!(curve.distance_to(dots_[i]) * picture_.scale < same_place)) continue;
      part.dots.push_back(i);
      points.push_back(dots_[i]);
    }
    const Xy direction = curve.direction();
    const Xy base = on_paper(curve.data[0]);
    const Xy middle = base - dot(base, direction) * direction;
    if (points.empty()) return {middle - 2 * paper_height * direction, middle + 2 * paper_height * direction};
    const auto [first, last] =
        std::ranges::minmax(points, {}, [&](Xy point) { return dot(point, direction); });
    const bool is_single = length(last - first) * picture_.scale < same_place;
    const double extra = !scene_.shapes[index].overhangs ? 0 : is_single ? paper_height / 3 : overhang;
    return {on_paper(first) - extra * direction, on_paper(last) + extra * direction};
  }

  /// Whether a segment leaves the point in this direction.
  [[nodiscard]] bool has_arm(Xy point, Xy direction) const {
    return std::ranges::any_of(picture_.strokes, [&](const Stroke& stroke) {
      return stroke.points.size() == 2 &&
             distance_to_segment(point + 4.0 * direction, stroke.points[0], stroke.points[1]) < 0.01;
    });
  }

  std::vector<Xy> mark_path(const Curve& mark) {
    const Xy corner = on_paper(mark.data[1]);
    Xy first = (mark.data[0] - mark.data[1]) / std::abs(mark.data[0] - mark.data[1]);
    Xy second = (mark.data[2] - mark.data[1]) / std::abs(mark.data[2] - mark.data[1]);
    if (mark.kind == Kind::right_angle) {
      if (!(std::abs(dot(first, second)) < coincidence)) return {};
      for (Xy* arm : {&first, &second}) *arm *= has_arm(corner, *arm) ? 5.5 : -5.5;
      return {corner + first, corner + first + second, corner + second};
    }
    // Arcs at one corner get different radii.
    const double radius = 15 + 4 * static_cast<double>(std::ranges::count(arc_corners_, corner));
    arc_corners_.push_back(corner);
    constexpr int pieces = 16;
    std::vector<Xy> path;
    for (int i = 0; i <= pieces; ++i)
      path.push_back(corner + first * std::polar(radius, std::arg(second / first) * i / pieces));
    return path;
  }

  void add_path(const std::vector<Xy>& path, const Stroke& style) {
    bool goes_on = false;
    for (std::size_t i = 1; i < path.size(); ++i) {
      const auto piece = clipped(path[i - 1], path[i], window_);
      if (piece && !goes_on) picture_.strokes.emplace_back(style).points.push_back(piece->first);
      if (piece) picture_.strokes.back().points.push_back(piece->second);
      goes_on = piece && window_.contains(path[i]);
    }
  }

  static bool hides(const Stroke& upper, const Stroke& lower) {
    if (lower.is_claimed && !upper.is_claimed) return false;
    if (upper.points.size() == 2 && lower.points.size() == 2) {
      return std::ranges::all_of(lower.points, [&](Xy end) {
        return distance_to_segment(end, upper.points[0], upper.points[1]) < same_place;
      });
    }
    return std::abs(upper.radius - lower.radius) < same_place &&
           std::ranges::equal(upper.points, lower.points,
                              [](Xy a, Xy b) { return length(a - b) < same_place; });
  }

  void drop_hidden_strokes() {
    std::vector<Stroke> kept;
    for (Stroke& stroke : picture_.strokes) {
      if (std::ranges::any_of(kept, [&](const Stroke& other) { return hides(other, stroke); })) continue;
      std::erase_if(kept, [&](const Stroke& other) { return hides(stroke, other); });
      kept.push_back(std::move(stroke));
    }
    picture_.strokes = std::move(kept);
  }

  const Scene& scene_;
  const State& state_;
  const Plot& plot_;
  std::vector<Xy> dots_;
  std::vector<Curve> curves_;
  std::vector<Xy> arc_corners_;
  Box window_;
  Picture picture_;
};

}  // namespace

Box view_of(const Scene& scene, const State& state) {
  std::vector<Xy> dots;
  for (const Dot& dot : scene.dots) {
    if (is_finite(state[dot.place])) dots.push_back(state[dot.place]);
  }
  std::vector<Curve> curves;
  curves.reserve(scene.shapes.size());
  for (const Shape& shape : scene.shapes) curves.emplace_back(shape, state);
  const Box box = bounds_of(dots, curves);
  const Box core = bounds_of(dots, {});
  if (dots.size() <= 2 || size_of(box) <= 4 * size_of(core)) return box;
  // A huge circle would leave nothing to see of the points.
  const Xy reach = Xy(best_aspect, 1) * size_of(core);
  return {{std::max(box.low.real(), (core.center() - reach).real()),
           std::max(box.low.imag(), (core.center() - reach).imag())},
          {std::min(box.high.real(), (core.center() + reach).real()),
           std::min(box.high.imag(), (core.center() + reach).imag())}};
}

Picture picture_of(const Scene& scene, const State& state, const Plot& plot) {
  return Painter(scene, state, plot).paint();
}

}  // namespace porism::figure
