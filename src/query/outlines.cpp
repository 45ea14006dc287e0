// Over a sector the sections neither meet nor vanish, so joining the k-th roots of neighbouring
// stacks draws the k-th curve, and the picture has the true topology.
#include "query/outlines.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "real/stack.hpp"

namespace porism::query {
namespace {

using arith::Rational;
using Corner = std::array<double, 2>;
using Path = std::vector<Corner>;

constexpr int steps_across = 400;
constexpr int fewest_steps = 16;
constexpr double farthest = 1e100;

Rational nearly(double value) {
  int exponent = 0;
  const auto mantissa = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent), 40));
  return Rational(mantissa) * Rational(2).pow(exponent - 40);
}

/// With a margin, and never empty.
std::array<double, 2> range_of(const std::vector<double>& values) {
  if (values.empty()) return {-2, 2};
  const auto [low, high] = std::ranges::minmax(values);
  const double margin =
      high - low > 1e-9 * std::abs(high) ? (high - low) / 5 : std::max(2.0, std::abs(high) / 2);
  return {low - margin, high + margin};
}

class Drawing {
 public:
  Drawing(real::Pool& pool, const real::Block& block) : block_(block), point_(pool) {}

  /// For each cell of the base, the paths of the sections over it.
  std::vector<std::vector<Path>> trace(std::array<Corner, 2>& window) {
    std::vector<real::Number> cuts;
    std::vector<std::vector<Path>> curves;
    std::vector<double> xs;
    std::vector<double> ys;
    {
      real::Stack base(point_, block_.levels[0].variable, block_.levels[0].factors);
      curves.resize(base.size());
      for (std::size_t cell = 1; cell < base.size(); cell += 2) {
        base.go_to(cell);
        cuts.push_back(point_[block_.levels[0].variable]);
        xs.push_back(approximate(block_.levels[0].variable));
        extend(curves[cell]);
        for (const Path& path : curves[cell]) ys.push_back(path[0][1]);
      }
    }
    const auto [left, right] = range_of(xs);
    for (std::size_t i = 0; i <= cuts.size(); ++i) {
      const Rational low = i == 0 ? nearly(left) : beside(cuts, i - 1, 1);
      const Rational high = i == cuts.size() ? nearly(right) : beside(cuts, i, -1);
      const double width = (i == cuts.size() ? right : xs[i]) - (i == 0 ? left : xs[i - 1]);
      sweep(low, high, fewest_steps + static_cast<int>(steps_across * width / (right - left)), curves[2 * i]);
      for (const Path& path : curves[2 * i]) {
        if (cuts.size() < 2 || (i > 0 && i < cuts.size())) ys.push_back(path[path.size() / 2][1]);
      }
    }
    const auto [bottom, top] = range_of(ys);
    window = {Corner{left, bottom}, Corner{right, top}};
    edges_ = std::move(xs);
    edges_.insert(edges_.begin(), left);
    edges_.push_back(right);
    return curves;
  }

  /// The horizontal line at this height over a cell of the base.
  [[nodiscard]] Path level_path(std::size_t base_cell, double y) const {
    if (real::Stack::is_section(base_cell)) return {{edges_[base_cell / 2 + 1], y}};
    return {{edges_[base_cell / 2], y}, {edges_[base_cell / 2 + 1], y}};
  }

 private:
  double approximate(real::Variable variable) {
    return std::clamp(point_.enclose(point_[variable], 50).to_double(), -farthest, farthest);
  }

  /// A rational number very near a cut, in the sector on that side of it.
  Rational beside(const std::vector<real::Number>& cuts, std::size_t index, int side) {
    const std::size_t next = side > 0 ? index + 1 : index;
    Rational inside = sample_between(point_, next == 0 ? nullptr : &cuts[next - 1],
                                     next == cuts.size() ? nullptr : &cuts[next]);
    const Rational edge = point_.enclose(cuts[index], 40).bound(side);
    if ((inside - edge).sign() != side) return inside;
    return edge + (inside - edge) / (std::int64_t{1} << 30);
  }

  /// The steps shrink towards the ends, where curves turn vertical.
  void sweep(const Rational& low, const Rational& high, int steps, std::vector<Path>& paths) {
    for (int step = 0; step <= steps; ++step) {
      const Rational share = nearly((1 - std::cos(std::numbers::pi * step / steps)) / 2);
      point_.push(block_.levels[0].variable, real::Number(low + (high - low) * share));
      extend(paths);
      point_.truncate(0);
    }
  }

  void extend(std::vector<Path>& paths) {
    const double x = approximate(block_.levels[0].variable);
    real::Stack stack(point_, block_.levels[1].variable, block_.levels[1].factors);
    paths.resize(stack.size() / 2);
    for (std::size_t cell = 1; cell < stack.size(); cell += 2) {
      stack.go_to(cell);
      paths[cell / 2].push_back({x, approximate(block_.levels[1].variable)});
    }
  }

  const real::Block& block_;
  real::Point point_;
  std::vector<double> edges_;
};

}  // namespace

void draw_outlines(real::Pool& pool, const real::Block& block, Decomposition& decomposition) {
  Drawing drawing(pool, block);
  const std::vector<std::vector<Path>> curves = drawing.trace(decomposition.window);
  const double height = decomposition.window[1][1] - decomposition.window[0][1];
  const double bottom = decomposition.window[0][1] - height;
  const double top = decomposition.window[1][1] + height;
  for (Decomposition::Cell& cell : decomposition.cells) {
    const std::size_t base = cell.index[0] - 1;
    const std::vector<Path>& paths = curves[base];
    const std::size_t below = cell.index[1] / 2;
    cell.outline = below == 0 ? drawing.level_path(base, bottom) : paths.at(below - 1);
    if (cell.index[1] % 2 == 1) {
      const Path above = below == paths.size() ? drawing.level_path(base, top) : paths.at(below);
      cell.outline.insert(cell.outline.end(), above.rbegin(), above.rend());
    }
    for (Corner& corner : cell.outline) corner[1] = std::clamp(corner[1], bottom, top);
  }
}

}  // namespace porism::query
