#include "bracket/selection.hpp"

#include <algorithm>

namespace porism::bracket {
namespace {

using Representations = std::vector<Representation>;

void append(Representations& to, Representations more) { std::ranges::move(more, std::back_inserter(to)); }

}  // namespace

Selection::Selection(const Expressions& in, Index object, std::span<const Symbol> symbols, ObjectSet usable)
    : in_(in), object_(object), origin_(in.figure().origin(object)), symbols_(symbols), usable_(usable) {}

std::vector<Index> Selection::conic_points(Index conic, ObjectSet left_out,
                                           std::span<const Symbol> first) const {
  const PointSet candidates = in_.incidences().on_conic(conic) & usable_ & ~left_out;
  const PointSet on = in_.incidences().on_conic(conic);
  const auto weight = [&](Index point, std::span<const Symbol> symbols) {
    int total = 0;
    for (const Symbol symbol : symbols) {
      for (const Index mate : members(in_.objects(symbol) & all_points & ~bit_of(object_))) {
        const PointSet essential =
            candidates & ((on & only(mate)) != 0 ? only(mate) : in_.figure().origin(mate).parents);
        // In sixtieths, so that a share among up to six points is whole.
        if ((essential & only(point)) != 0) total += 60 / std::popcount(essential);
      }
    }
    return total;
  };
  std::vector<std::tuple<int, int, Index>> ranked;
  for (const Index point : members(candidates))
    ranked.emplace_back(-weight(point, first), -weight(point, symbols_), point);
  std::ranges::sort(ranked);
  std::vector<Index> points;
  points.reserve(ranked.size());
  for (const auto& entry : ranked) points.push_back(std::get<Index>(entry));
  return points;
}

std::vector<Index> Selection::simplest(PointSet points) const {
  std::vector<Index> found = members(points & usable_ & all_points);
  std::ranges::stable_sort(
      found, {}, [this](Index point) { return std::popcount(in_.figure().origin(point).ancestors); });
  return found;
}

std::vector<Form> Selection::forms_through(Index point) const {
  std::vector<Form> forms;
  const auto add = [&](Form form) {
    const bool is_known = std::ranges::count(forms, objects_of(form), objects_of) > 0;
    if (!is_known && (objects_of(form) & ~usable_) == 0) forms.push_back(form);
  };
  for (const Incidences::Line& line : in_.incidences().lines()) {
    if ((line.points & only(point)) == 0) continue;
    const std::vector<Index> ends = simplest(line.points & ~only(point));
    if (ends.size() >= 2) add({ends[0], ends[1]});
    for (const Form polar : line.polars) add(polar);
  }
  for (const Form form : in_.figure().origin(point).lines) {
    if (in_.at(form, point).is_zero()) add(form);
  }
  return forms;
}

std::optional<Index> Selection::off_line(Form line) const {
  std::optional<Index> best;
  std::ptrdiff_t most = -1;
  for (const Index point : simplest(all_points)) {
    if (in_.vanishes(in_.at(line, point)) || (best && in_.figure().origin(point).ancestors != 0)) continue;
    const auto count = std::ranges::count_if(
        symbols_, [&](Symbol symbol) { return (in_.objects(symbol) & only(point)) != 0; });
    if (count > most) std::tie(best, most) = std::pair(point, count);
  }
  return best;
}

// Rule 6 is the case of a polar among the lines.
Representations Selection::meets() const {
  constexpr std::size_t most = 4;
  const Coordinates& coordinates = in_.figure().coordinates();
  const std::vector<Form> forms = forms_through(object_);
  Representations found;
  for (std::size_t j = 0; j < forms.size(); ++j) {
    for (std::size_t i = 0; i < j && found.size() < most; ++i) {
      if (cross(coordinates.line(forms[i]), coordinates.line(forms[j])) == Triple{}) continue;
      found.push_back({Kind::meet, {forms[i].first, forms[i].second, forms[j].first, forms[j].second}});
    }
  }
  return found;
}

Representations Selection::harmonics() const {
  const std::vector<Index>& range = origin_.objects;
  std::vector<Form> forms = forms_through(range[2]);
  std::erase_if(forms, [&](Form form) { return in_.vanishes(in_.at(form, range[0])); });
  if (const auto off = off_line({range[0], range[1]}); off && forms.empty())
    forms.push_back({range[2], *off});
  Representations found;
  for (const Form form : forms)
    found.push_back({Kind::harmonic, {range[0], range[1], range[2], form.first, form.second}});
  return found;
}

// Rule 3.
Representations Selection::second_intersections(std::span<const Symbol> first) const {
  const Index conic = origin_.objects[0];
  const Index known = origin_.objects[1];
  const std::vector<Index> towards = simplest(in_.incidences().zeros_of(origin_.lines[0]) & ~only(known));
  // On a tangent the formulas give zero.
  if (towards.empty() || !in_.figure().coordinates().span_a_line(only(object_) | only(known))) return {};
  Representations found;
  const std::vector<Index> p = conic_points(conic, only(known), first);
  for (std::size_t one = 0; p.size() >= 4 && one < 4; ++one) {
    for (std::size_t four = 0; four < 4; ++four) {
      if (four == one) continue;
      const std::vector<Index> rest = members(15 & ~(1U << one) & ~(1U << four));
      found.push_back(
          {Kind::second_intersection, {known, towards[0], p[one], p[rest[0]], p[rest[1]], p[four]}});
    }
  }
  if (first.empty() && !found.empty()) found.resize(1);
  found.push_back({Kind::chord, {known, towards[0], conic}});
  return found;
}

// Rule 7. Where two tangents meet is a pole too, whatever the script calls it.
Representations Selection::poles(std::span<const Symbol> first) const {
  Representations found;
  for (Index conic = first_conic; conic < first_conic + in_.figure().coordinates().conic_count(); ++conic) {
    if ((usable_ & bit_of(conic)) == 0) continue;
    const PointSet polar = in_.incidences().zeros_of({object_, conic}) & usable_;
    const std::vector<Index> chord = members(polar & in_.incidences().on_conic(conic));
    const std::vector<Index> third = conic_points(conic, polar, first);
    if (chord.size() == 2 && !third.empty())
      found.push_back({Kind::pole, {chord[0], chord[1], third[0], conic}});
    const std::vector<Index> ends = chord.size() == 2 ? chord : simplest(polar);
    if (ends.size() >= 2) found.push_back({Kind::polar_line, {ends[0], ends[1], conic}});
  }
  return found;
}

// Rule 4, in all its forms.
Representations Selection::conics(Kind kind, std::span<const Symbol> first) const {
  std::vector<Index> p = conic_points(object_, 0, first);
  Representations found;
  if (kind == Kind::five_points) {
    for (std::size_t turn = 0; p.size() >= 5 && turn < 15; ++turn) {
      found.push_back({kind, {p[0], p[1], p[2], p[3], p[4]}});
      std::rotate(p.begin() + 1, p.begin() + 2, p.begin() + 4);
      if (turn % 3 == 2) std::rotate(p.begin(), p.begin() + 1, p.begin() + 5);
    }
    return found;
  }
  std::vector<Index> contacts;
  std::vector<Index> along;
  for (const Index point : p) {
    const std::vector<Index> on_tangent =
        simplest(in_.incidences().zeros_of({point, object_}) & ~only(point));
    if (on_tangent.empty() || contacts.size() == (kind == Kind::one_tangent ? 1U : 2U)) continue;
    contacts.push_back(point);
    along.push_back(on_tangent[0]);
  }
  for (const Index contact : contacts) std::erase(p, contact);
  if (kind == Kind::two_tangents && contacts.size() == 2 && !p.empty())
    found.push_back({kind, {p[0], contacts[0], contacts[1], along[0], along[1]}});
  for (std::size_t turn = 0; kind == Kind::one_tangent && !contacts.empty() && p.size() >= 3 && turn < 3;
       ++turn)
    found.push_back({kind, {p[turn], p[(turn + 1) % 3], p[(turn + 2) % 3], contacts[0], along[0]}});
  return found;
}

Representations Selection::references() const {
  Representations found;
  switch (origin_.kind) {
    case Origin::Kind::free:
    case Origin::Kind::on_conic: break;
    case Origin::Kind::on_line:
      // Rule 5 if the line is a tangent. The point stays only in its brackets with one other.
      for (const Form line : forms_through(object_)) {
        if (const auto off = off_line(line))
          found.push_back({Kind::meet, {line.first, line.second, object_, *off}});
      }
      break;
    case Origin::Kind::meet:
    case Origin::Kind::pole:
      found = meets();
      append(found, poles({}));
      break;
    case Origin::Kind::harmonic: return harmonics();
    case Origin::Kind::second_intersection: return second_intersections({});
    case Origin::Kind::fourth_intersection: return {{Kind::fourth_intersection, origin_.objects}};
    case Origin::Kind::conic:
      for (const Kind kind : {Kind::five_points, Kind::one_tangent, Kind::two_tangents}) {
        if (const Representations forms = conics(kind, {}); !forms.empty()) found.push_back(forms[0]);
      }
      break;
  }
  return found;
}

Representations Selection::alternatives(const Representation& reference, Symbol symbol) const {
  const std::array first{symbol};
  switch (origin_.kind) {
    case Origin::Kind::meet:
    case Origin::Kind::pole: {
      Representations found = poles(first);
      if (reference.kind != Kind::meet) append(found, meets());
      return found;
    }
    case Origin::Kind::second_intersection: return second_intersections(first);
    case Origin::Kind::conic: return conics(reference.kind, first);
    default: return {};
  }
}

}  // namespace porism::bracket
