#include "query/outlines.hpp"

#include <algorithm>
#include <cmath>

#include "query/sweep.hpp"

namespace porism::query {
namespace {

constexpr int steps_across = 400;

/// With a margin, and never empty.
std::array<double, 2> range_of(const std::vector<double>& values) {
  if (values.empty()) return {-2, 2};
  const auto [low, high] = std::ranges::minmax(values);
  const double margin =
      high - low > 1e-9 * std::abs(high) ? (high - low) / 5 : std::max(2.0, std::abs(high) / 2);
  return {low - margin, high + margin};
}

/// For each cell of the base, the paths of the sections over it.
std::vector<std::vector<Path>> trace(Sweep& sweep, std::array<Corner, 2>& window) {
  const std::size_t cuts = sweep.cuts().size();
  std::vector<std::vector<Path>> curves(2 * cuts + 1);
  std::vector<double> ys;
  const auto [left, right] = range_of(sweep.cuts());
  for (std::size_t i = 0; i <= cuts; ++i) {
    curves[2 * i] = sweep.over_sector(i, left, right, steps_across);
    for (const Path& path : curves[2 * i]) {
      if (cuts < 2 || (i > 0 && i < cuts)) ys.push_back(path[path.size() / 2][1]);
    }
    if (i == cuts) break;
    for (const Corner& corner : sweep.over_cut(i)) {
      curves[2 * i + 1].push_back({corner});
      ys.push_back(corner[1]);
    }
  }
  const auto [bottom, top] = range_of(ys);
  window = {Corner{left, bottom}, Corner{right, top}};
  return curves;
}

}  // namespace

void draw_outlines(real::Pool& pool, const real::Block& block, Decomposition& decomposition) {
  Sweep sweep(pool, block.levels[0].variable, block.levels[0].factors, block.levels[1].variable,
              block.levels[1].factors);
  const std::vector<std::vector<Path>> curves = trace(sweep, decomposition.window);
  std::vector<double> edges = sweep.cuts();
  edges.insert(edges.begin(), decomposition.window[0][0]);
  edges.push_back(decomposition.window[1][0]);
  const auto level_path = [&](std::size_t base, double y) -> Path {
    if (real::Stack::is_section(base)) return {{edges[base / 2 + 1], y}};
    return {{edges[base / 2], y}, {edges[base / 2 + 1], y}};
  };
  const double height = decomposition.window[1][1] - decomposition.window[0][1];
  const double bottom = decomposition.window[0][1] - height;
  const double top = decomposition.window[1][1] + height;
  for (Decomposition::Cell& cell : decomposition.cells) {
    const std::size_t base = cell.index[0] - 1;
    const std::vector<Path>& paths = curves[base];
    const std::size_t below = cell.index[1] / 2;
    cell.outline = below == 0 ? level_path(base, bottom) : paths.at(below - 1);
    if (cell.index[1] % 2 == 1) {
      const Path above = below == paths.size() ? level_path(base, top) : paths.at(below);
      cell.outline.insert(cell.outline.end(), above.rbegin(), above.rend());
    }
    for (Corner& corner : cell.outline) corner[1] = std::clamp(corner[1], bottom, top);
  }
}

}  // namespace porism::query
