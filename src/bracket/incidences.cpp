#include "bracket/incidences.hpp"

#include <algorithm>

#include "bracket/coordinates.hpp"

namespace porism::bracket {
namespace {

bool has(const Incidences::Line& line, Form polar) { return std::ranges::count(line.polars, polar) > 0; }

}  // namespace

std::vector<Index> members(PointSet set) {
  std::vector<Index> found;
  for (; set != 0; set &= set - 1) found.push_back(static_cast<Index>(std::countr_zero(set)));
  return found;
}

ObjectSet set_of(std::span<const Index> objects) {
  ObjectSet set = 0;
  for (const Index object : objects) set |= bit_of(object);
  return set;
}

std::vector<Index> objects_in(ObjectSet set) {
  std::vector<Index> found = members(set);
  for (Index& object : found) object = object < max_points ? object : object - max_points + first_conic;
  return found;
}

Incidences Incidences::among(ObjectSet objects) const {
  Incidences kept = *this;
  for (Line& line : kept.lines_) {
    line.points &= objects;
    std::erase_if(line.polars, [objects](Form polar) { return (objects_of(polar) & ~objects) != 0; });
  }
  for (PointSet& set : kept.conconic_) set &= objects;
  return kept;
}

PointSet Incidences::zeros_of(Form form) const {
  const PointSet ends = form.is_polar() ? 0 : only(form.first) | only(form.second);
  for (const Line& line : lines_) {
    if (form.is_polar() ? has(line, form) : (line.points & ends) == ends) return line.points;
  }
  return ends;
}

PointSet Incidences::on_conic(Index conic) const {
  PointSet points = 0;
  for (const Line& line : lines_) {
    for (const Form polar : line.polars)
      points |= polar.second == conic ? line.points & only(polar.first) : 0;
  }
  return points;
}

bool Incidences::are_conconic(PointSet points) const {
  return std::ranges::any_of(conconic_, [points](PointSet set) { return (set & points) == points; });
}

bool Incidences::put_on_polar(Form polar, PointSet points) {
  if ((zeros_of(polar) & points) == points) return false;
  lines_.push_back({points, {polar}});
  return true;
}

bool Incidences::merge_lines(const Coordinates& coordinates) {
  bool changed = false;
  for (std::size_t i = 0; i < lines_.size(); ++i) {
    for (std::size_t j = lines_.size(); j-- > i + 1;) {
      Line& kept = lines_[i];
      const bool same_polar =
          std::ranges::any_of(lines_[j].polars, [&](Form polar) { return has(kept, polar); });
      if (!same_polar && !coordinates.span_a_line(kept.points & lines_[j].points)) continue;
      kept.points |= lines_[j].points;
      for (const Form polar : lines_[j].polars) {
        if (!has(kept, polar)) kept.polars.push_back(polar);
      }
      lines_.erase(lines_.begin() + static_cast<std::ptrdiff_t>(j));
      changed = true;
    }
  }
  return changed;
}

bool Incidences::mirror_polars() {
  bool changed = false;
  for (const Line& line : std::vector(lines_)) {
    for (const Form polar : line.polars) {
      for (const Index point : members(line.points))
        changed |= put_on_polar({point, polar.second}, only(polar.first));
    }
  }
  return changed;
}

bool Incidences::merge_conics(const Coordinates& coordinates) {
  bool changed = false;
  for (Index conic = first_conic; conic < first_conic + coordinates.conic_count(); ++conic) {
    const PointSet known = on_conic(conic);
    if (std::popcount(known) >= 6 && !are_conconic(known)) {
      conconic_.push_back(known);
      changed = true;
    }
    for (const PointSet set : conconic_) {
      if ((set & ~known) == 0 || !coordinates.fix_a_conic(set & known)) continue;
      for (const Index point : members(set)) changed |= put_on_polar({point, conic}, only(point));
    }
  }
  for (std::size_t i = 0; i < conconic_.size(); ++i) {
    for (std::size_t j = conconic_.size(); j-- > i + 1;) {
      if (!coordinates.fix_a_conic(conconic_[i] & conconic_[j])) continue;
      conconic_[i] |= conconic_[j];
      conconic_.erase(conconic_.begin() + static_cast<std::ptrdiff_t>(j));
      changed = true;
    }
  }
  return changed;
}

void Incidences::close(const Coordinates& coordinates) {
  do {
    while (merge_lines(coordinates)) {
    }
  } while (mirror_polars() || merge_conics(coordinates));
}

}  // namespace porism::bracket
