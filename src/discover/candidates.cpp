#include "discover/candidates.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace porism::discover {
namespace {

double cross(Xy a, Xy b) { return a.real() * b.imag() - a.imag() * b.real(); }

/// The same for all vectors along one line.
Xy slope_of(Xy vector) {
  return Xy(vector.real() * vector.real() - vector.imag() * vector.imag(),
            2 * vector.real() * vector.imag()) /
         std::norm(vector);
}

Indices up_to(std::size_t count) {
  Indices all(count);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

class Search {
 public:
  explicit Search(const Samples& samples) : samples_(samples), classifier_(samples.figures.size()) {}

  Candidates run() {
    const auto place = [&](std::size_t point, std::size_t figure) { return at(point, figure); };
    for (Indices& same : classifier_.classes(up_to(samples_.points.size()), place, 1)) {
      points_.push_back(same[0]);
      if (same.size() > 1) found_.coinciding.push_back(std::move(same));
    }
    for (std::size_t i = 0; i < points_.size(); ++i) {
      for (std::size_t j = i + 1; j < points_.size(); ++j)
        found_.segments.push_back({points_[i], points_[j]});
    }
    const auto length = [&](std::size_t segment, std::size_t figure) {
      const auto [from, to] = carrier(segment, figure);
      return Xy(std::log(std::norm(to - from)));
    };
    found_.lengths = classifier_.classes(up_to(found_.segments.size()), length, 2);
    find_lines();
    find_circles();
    find_concurrences();
    return std::move(found_);
  }

 private:
  [[nodiscard]] Xy at(std::size_t point, std::size_t figure) const {
    return samples_.figures[figure].points[point];
  }

  /// The segments, and then the named lines.
  [[nodiscard]] std::array<Xy, 2> carrier(std::size_t index, std::size_t figure) const {
    if (index >= found_.segments.size())
      return samples_.figures[figure].lines[index - found_.segments.size()];
    return {at(found_.segments[index][0], figure), at(found_.segments[index][1], figure)};
  }

  [[nodiscard]] Xy slope(std::size_t index, std::size_t figure) const {
    const auto [from, to] = carrier(index, figure);
    return slope_of(to - from);
  }

  [[nodiscard]] bool passes(std::size_t index, const std::function<Xy(std::size_t)>& point) const {
    return std::ranges::all_of(up_to(samples_.figures.size()), [&](std::size_t figure) {
      const auto [from, to] = carrier(index, figure);
      return std::abs(cross(to - from, point(figure) - from)) <
             tolerance * std::abs(to - from) * (1 + std::abs(point(figure) - from));
    });
  }

  /// Segments of one direction that share a point are on one line.
  void add_direction(const Indices& carriers) {
    Indices& direction = found_.directions.emplace_back();
    std::map<std::size_t, std::size_t> line_through;
    for (const std::size_t index : carriers) {
      const auto add_line = [&] {
        direction.push_back(found_.lines.size());
        carriers_.push_back(index);
        found_.lines.emplace_back();
        return direction.back();
      };
      if (index < found_.segments.size()) {
        for (const std::size_t end : found_.segments[index]) {
          if (line_through.contains(end)) continue;
          const auto known = line_through.find(found_.segments[index][0]);
          found_.lines[line_through[end] = known != line_through.end() ? known->second : add_line()]
              .points.push_back(end);
        }
        continue;
      }
      const auto same = std::ranges::find_if(direction, [&](std::size_t line) {
        return passes(index, [&](std::size_t figure) { return carrier(carriers_[line], figure)[0]; });
      });
      Candidates::Line& line = found_.lines[same != direction.end() ? *same : add_line()];
      line.names.push_back(index - found_.segments.size());
      for (const std::size_t point : points_) {
        if (line.points.empty() && passes(index, [&](std::size_t figure) { return at(point, figure); }))
          line.points.push_back(point);
      }
    }
  }

  void find_lines() {
    const auto slopes = [&](std::size_t index, std::size_t figure) { return slope(index, figure); };
    for (const Indices& carriers :
         classifier_.classes(up_to(found_.segments.size() + samples_.lines.size()), slopes, 1))
      add_direction(carriers);
    const auto up_to_right_angles = [&](std::size_t direction, std::size_t figure) {
      const Xy value = slope(carriers_[found_.directions[direction][0]], figure);
      return value * value;
    };
    found_.perpendicular = classifier_.classes(up_to(found_.directions.size()), up_to_right_angles, 2);
  }

  /// A circle is found from its first two points, by the angle at which the others see them.
  void find_circles() {
    std::map<std::array<std::size_t, 2>, Indices> known;
    for (const auto& [first, second] : found_.segments) {
      const auto angle = [&, a = first, b = second](std::size_t point, std::size_t figure) {
        return slope_of((at(a, figure) - at(point, figure)) * std::conj(at(b, figure) - at(point, figure)));
      };
      Indices later(std::ranges::upper_bound(points_, second), points_.end());
      const auto covered = known.extract({first, second});
      std::erase_if(later, [&](std::size_t point) {
        return std::norm(angle(point, 0) - 1.0) < tolerance * tolerance ||
               (covered && std::ranges::count(covered.mapped(), point) > 0);
      });
      for (Indices& circle : classifier_.classes(later, angle, 2)) {
        circle.insert(circle.begin(), {first, second});
        for (auto a = circle.begin(); a != circle.end(); ++a) {
          for (auto b = a + 1; b != circle.end(); ++b)
            std::copy(b + 1, circle.end(), std::back_inserter(known[{*a, *b}]));
        }
        found_.circles.push_back(std::move(circle));
      }
    }
  }

  /// A pencil is found from its first line, by where the others cross that.
  void find_concurrences() {
    const std::size_t count = found_.lines.size();
    std::vector<Indices> through(samples_.points.size());
    for (std::size_t line = 0; line < count; ++line) {
      for (const std::size_t point : found_.lines[line].points) through[point].push_back(line);
    }
    std::vector<Indices> settled(count);
    Indices skipped_for(count, count);
    for (const Indices& direction : found_.directions) {
      for (const std::size_t line : direction) {
        for (const std::size_t other : settled[line]) skipped_for[other] = line;
        for (const std::size_t point : found_.lines[line].points) {
          for (const std::size_t other : through[point]) skipped_for[other] = line;
        }
        Indices others;
        for (std::size_t other = direction.back() + 1; other < count; ++other) {
          if (skipped_for[other] != line) others.push_back(other);
        }
        const auto crossing = [&](std::size_t other, std::size_t figure) {
          const auto [a, b] = carrier(carriers_[line], figure);
          const auto [c, d] = carrier(carriers_[other], figure);
          return slope_of({cross(b - a, d - c), cross(c - a, d - c)});
        };
        for (Indices& pencil : classifier_.classes(others, crossing, 2)) {
          for (const std::size_t member : pencil)
            std::ranges::copy(pencil, std::back_inserter(settled[member]));
          pencil.insert(pencil.begin(), line);
          found_.concurrent.push_back(std::move(pencil));
        }
      }
    }
  }

  const Samples& samples_;
  Classifier classifier_;
  /// The distinct ones.
  Indices points_;
  /// By line.
  Indices carriers_;
  Candidates found_;
};

}  // namespace

Candidates candidates_in(const Samples& samples) { return Search(samples).run(); }

}  // namespace porism::discover
