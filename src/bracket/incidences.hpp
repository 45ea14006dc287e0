#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace porism::bracket {

/// A point or a conic of a figure, by index. Conics count from `first_conic`.
using Index = std::uint8_t;
inline constexpr Index first_conic = 64;
/// One bit for each point.
using PointSet = std::uint64_t;

constexpr PointSet only(Index point) { return PointSet{1} << point; }
std::vector<Index> members(PointSet set);
/// The sign of the permutation that sorts three different points.
constexpr int parity(Index a, Index b, Index c) { return ((a > b) != (a > c)) != (b > c) ? -1 : 1; }

/// A linear form on points: the line through two points, or the polar of a point in a conic.
struct Form {
  Index first;
  Index second;
  [[nodiscard]] bool is_polar() const { return second >= first_conic; }
  auto operator<=>(const Form&) const = default;
};

/// A PointSet with one more bit for each conic.
using ObjectSet = std::uint64_t;
inline constexpr Index max_points = 48;
inline constexpr ObjectSet all_points = only(max_points) - 1;

constexpr ObjectSet bit_of(Index object) {
  return only(object < first_conic ? object : object - first_conic + max_points);
}
constexpr ObjectSet objects_of(Form form) { return bit_of(form.first) | bit_of(form.second); }
ObjectSet set_of(std::span<const Index> objects);
std::vector<Index> objects_in(ObjectSet set);

class Coordinates;

/// Which points are known to lie on which lines and conics. Lines with two common points are one
/// line, conics with five are one conic, and Q is on the polar of P when P is on that of Q.
class Incidences {
 public:
  struct Line {
    PointSet points = 0;
    /// The polars that it is.
    std::vector<Form> polars;
  };

  void add_line(Line line) { lines_.push_back(std::move(line)); }
  /// Six points or more on one conic, which need not have a name.
  void add_conconic(PointSet points) { conconic_.push_back(points); }
  /// Draws the consequences; needed after adding and before asking.
  void close(const Coordinates& coordinates);

  [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
  [[nodiscard]] const std::vector<PointSet>& conconic_sets() const { return conconic_; }
  /// The points at which a form is known to vanish.
  [[nodiscard]] PointSet zeros_of(Form form) const;
  [[nodiscard]] PointSet on_conic(Index conic) const;
  [[nodiscard]] bool are_conconic(PointSet points) const;
  /// Without what concerns other objects.
  [[nodiscard]] Incidences among(ObjectSet objects) const;

 private:
  bool merge_lines(const Coordinates& coordinates);
  bool mirror_polars();
  bool merge_conics(const Coordinates& coordinates);
  bool put_on_polar(Form polar, PointSet points);

  std::vector<Line> lines_;
  std::vector<PointSet> conconic_;
};

}  // namespace porism::bracket
