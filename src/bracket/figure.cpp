#include "bracket/figure.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace porism::bracket {
namespace {

using lang::ExprId;
using lang::ExprKind;
using lang::Function;
using lang::Type;

constexpr std::string_view by_theorem = "needs an incidence that the construction does not state";
constexpr std::size_t max_conics = 12;

}  // namespace

Figure::Figure(const lang::Theorem& theorem, std::size_t claim) : theorem_(&theorem) {
  conclude(theorem.statements[claim].expr.value());
  check_hypotheses(claim);
  if (circle_) check_circle(*circle_);
  for (const auto& [index, expression] : expressions_) {
    if (!names_.contains(index)) define(index, expression);
  }
}

std::string Figure::text(ExprId id) const { return theorem_->source.excerpt((*theorem_)[id].span); }

NotProjective Figure::obstacle(ExprId step, std::string_view what) const {
  return NotProjective(
      fmt::format("`{}` (line {}) {}", text(step), theorem_->source.line_of((*theorem_)[step].span), what));
}

void Figure::require(bool holds, ExprId step, std::string_view what) const {
  if (!holds) throw obstacle(step, what);
}

NotProjective Figure::metric(ExprId step) const {
  const lang::Expr& expr = (*theorem_)[step];
  const bool has_two_values = expr.kind == ExprKind::call && lang::builtin(expr.function()).two_valued;
  return obstacle(step, has_two_values ? "needs a square root, which brackets lack"
                                       : "is not a step of projective incidence geometry");
}

std::vector<std::string> Figure::names(std::span<const Index> objects) const {
  std::vector<std::string> found;
  for (const Index object : objects) found.push_back(name(object));
  return found;
}

ObjectSet Figure::objects() const {
  return (only(coordinates_.point_count()) - 1) | (only(coordinates_.conic_count()) - 1) << max_points;
}

// Points and conics

Triple Figure::random_triple() {
  return {field().random_element(random_), field().random_element(random_), field().random_element(random_)};
}

void Figure::set_origin(Index object, Origin origin) {
  origin.parents = set_of(origin.objects);
  for (const Form form : origin.lines) origin.parents |= objects_of(form);
  origin.ancestors = origin.kind == Origin::Kind::on_conic ? 0 : origin.parents;
  for (const Index parent : objects_in(origin.parents)) origin.ancestors |= origins_.at(parent).ancestors;
  origins_[object] = std::move(origin);
}

Index Figure::new_point(const Triple& value, Origin origin) {
  if (coordinates_.points.size() == max_points)
    throw NotProjective(fmt::format("bracket proofs take {} points at most", max_points));
  if (value == Triple{}) throw NotProjective("a point of the figure is not determined");
  set_origin(coordinates_.point_count(), std::move(origin));
  coordinates_.points.push_back(value);
  return static_cast<Index>(coordinates_.points.size() - 1);
}

void Figure::put_on(Index point, Line line) {
  line.known.points |= only(point);
  incidences_.add_line(std::move(line.known));
  incidences_.close(coordinates_);
}

void Figure::put_on_conic(Index point, Index conic) { put_on(point, line(Form{point, conic})); }

PointSet Figure::points_on(const Line& line) const {
  if (!line.known.polars.empty()) return incidences_.zeros_of(line.known.polars[0]);
  const std::vector<Index> ends = members(line.known.points);
  return incidences_.zeros_of({ends.at(0), ends.at(1)});
}

Index Figure::object(ExprId id) {
  if (const auto known = objects_.find(id); known != objects_.end()) return known->second;
  const lang::Expr& expr = (*theorem_)[id];
  require(++depth_ < 400, id, "is too deep in the construction for a bracket proof");
  Index index = 0;
  if (expr.kind == ExprKind::name) {
    index = named_object(expr.detail);
  } else {
    if (expr.kind != ExprKind::call) throw metric(id);
    index = expr.type == Type::point ? construct_point(id) : construct_conic(id);
    expressions_.emplace_back(index, text(id));
  }
  --depth_;
  return objects_[id] = index;
}

PointSet Figure::point_set(std::span<const ExprId> ids) {
  PointSet set = 0;
  for (const ExprId id : ids) set |= only(object(id));
  return set;
}

Index Figure::named_object(lang::SymbolId symbol) {
  if (const auto known = symbols_.find(symbol); known != symbols_.end()) return known->second;
  const lang::Statement& statement = theorem_->statement_of(symbol);
  Index index = 0;
  if (statement.kind == lang::StatementKind::definition) {
    index = object(statement.expr.value());
  } else {
    index = statement.expr ? free_point_on(*statement.expr) : new_point(random_triple(), {});
  }
  names_.emplace(index, theorem_->symbols[symbol].name);
  return symbols_[symbol] = index;
}

Index Figure::free_point_on(ExprId carrier) {
  if ((*theorem_)[carrier].type == Type::line) {
    const Line on = line(carrier);
    const Index point = new_point(cross(on.value, random_triple()), {Origin::Kind::on_line, {on.form}});
    put_on(point, on);
    return point;
  }
  const Index conic = object(carrier);
  const Triple known = coordinates_.points[members(incidences_.on_conic(conic)).at(0)];
  const Index point = new_point(second_point(coordinates_.conic(conic), known, random_triple()),
                                {Origin::Kind::on_conic, {}, {conic}});
  put_on_conic(point, conic);
  return point;
}

Index Figure::meet(const Line& first, const Line& second) {
  const Triple value = cross(first.value, second.value);
  const PointSet common = points_on(first) & points_on(second);
  if (common != 0 && value != Triple{}) return members(common)[0];
  const Index point = new_point(value, {Origin::Kind::meet, {first.form, second.form}});
  put_on(point, first);
  put_on(point, second);
  return point;
}

Index Figure::pole_of(Line of, Index conic) {
  for (Index point = 0; point < coordinates_.point_count(); ++point) {
    const bool is_its_polar = std::ranges::count(of.known.polars, Form{point, conic}) > 0;
    if (is_its_polar || coordinates_.span_a_line(incidences_.zeros_of({point, conic}) & points_on(of)))
      return point;
  }
  const Index point =
      new_point(pole(coordinates_.conic(conic), of.value), {Origin::Kind::pole, {of.form}, {conic}});
  of.known.polars.push_back({point, conic});
  incidences_.add_line(std::move(of.known));
  incidences_.close(coordinates_);
  return point;
}

Index Figure::second_intersection(const Line& along, Index conic, Index known) {
  const bool is_tangent = std::ranges::count(along.known.polars, Form{known, conic}) > 0 ||
                          coordinates_.span_a_line(incidences_.zeros_of({known, conic}) & points_on(along));
  if (is_tangent) return known;
  for (const Index point : members(points_on(along) & incidences_.on_conic(conic))) {
    if (coordinates_.span_a_line(only(point) | only(known))) return point;
  }
  const Index point = new_point(second_point(coordinates_.conic(conic), coordinates_.points[known],
                                             cross(along.value, random_triple())),
                                {Origin::Kind::second_intersection, {along.form}, {conic, known}});
  put_on(point, along);
  put_on_conic(point, conic);
  return point;
}

Index Figure::other_point(ExprId id) {
  const auto operands = theorem_->operands(id);
  if (operands.size() == 3) {
    const std::size_t position = (*theorem_)[operands[0]].type == Type::line ? 0 : 1;
    const Line along = line(operands[position]);
    const Index conic = object(operands[1 - position]);
    const Index known = object(operands[2]);
    require((points_on(along) & incidences_.on_conic(conic) & only(known)) != 0, id, by_theorem);
    return second_intersection(along, conic, known);
  }
  const Index first = object(operands[0]);
  const Index second = object(operands[1]);
  const PointSet three = point_set(operands.subspan(2));
  const PointSet common = incidences_.on_conic(first) & incidences_.on_conic(second);
  require((common & three) == three && std::popcount(three) == 3, id, by_theorem);
  const std::vector<Index> corner = members(three);
  const auto& points = coordinates_.points;
  const Index point =
      new_point(fourth_point(coordinates_.conic(first), coordinates_.conic(second),
                             {points[corner[0]], points[corner[1]], points[corner[2]]}),
                {Origin::Kind::fourth_intersection, {}, {corner[0], corner[1], corner[2], first, second}});
  put_on_conic(point, first);
  put_on_conic(point, second);
  return point;
}

Index Figure::harmonic_conjugate(ExprId id) {
  const auto operands = theorem_->operands(id);
  const Index a = object(operands[0]);
  const Index b = object(operands[1]);
  const Index c = object(operands[2]);
  require(a != b && (incidences_.zeros_of({a, b}) & only(c)) != 0, id, by_theorem);
  for (const auto& range : harmonic_ranges_) {
    if (std::minmax(a, b) == std::minmax(range[0], range[1]) && c == range[2]) return range[3];
  }
  const auto& points = coordinates_.points;
  const Triple across = cross(points[c], random_triple());
  const Index d = new_point(
      combine(dot(across, points[b]), points[a], field().subtract(0, dot(across, points[a])), points[b]),
      {Origin::Kind::harmonic, {}, {a, b, c}});
  put_on(d, line(Form{a, b}));
  harmonic_ranges_.push_back({a, b, c, d});
  return d;
}

Index Figure::construct_point(ExprId id) {
  const auto operands = theorem_->operands(id);
  switch ((*theorem_)[id].function()) {
    case Function::meet_lines: {
      const Line first = line(operands[0]);
      return meet(first, line(operands[1]));
    }
    case Function::pole: {
      const Line of = line(operands[0]);
      return pole_of(of, object(operands[1]));
    }
    case Function::harmonic: return harmonic_conjugate(id);
    case Function::other_line_conic:
    case Function::other_conic_line:
    case Function::other_conics: return other_point(id);
    default: throw metric(id);
  }
}

Index Figure::same_circle(ExprId id, PointSet through) const {
  const auto center = [this](ExprId call) {
    return (*theorem_)[call].is_call_of(Function::circle_through) ? text(theorem_->operands(call)[0]) : "";
  };
  const Index conic = objects_.at(circle_.value());
  const bool is_fixed = center(id).empty() ? std::popcount(through) == 3 : center(id) == center(*circle_);
  require(is_fixed && (incidences_.on_conic(conic) & through) == through, id,
          "is a second circle, and circles have more in common than conics do");
  return conic;
}

// A circle is taken as any conic through its known points.
Index Figure::construct_conic(ExprId id) {
  const Function function = (*theorem_)[id].function();
  std::span<const ExprId> operands = theorem_->operands(id);
  const bool is_circle = function == Function::circle_through || function == Function::circumcircle;
  if (!is_circle && function < Function::conic_five_points) throw metric(id);
  if (function == Function::circle_through) operands = operands.last(1);
  std::vector<Index> through;
  std::vector<Line> tangents;
  for (const ExprId operand : operands) {
    if ((*theorem_)[operand].type == Type::point) {
      through.push_back(object(operand));
    } else {
      tangents.push_back(line(operand));
    }
  }
  PointSet set = 0;
  std::vector<Triple> p;
  for (const Index point : through) {
    set |= only(point);
    p.push_back(coordinates_.points[point]);
  }
  if (is_circle && circle_) return same_circle(id, set);
  for (Index conic = first_conic; conic < first_conic + coordinates_.conic_count(); ++conic) {
    if (coordinates_.fix_a_conic(incidences_.on_conic(conic) & set)) return conic;
  }
  while (p.size() + tangents.size() < 5) p.push_back(random_triple());
  std::array<Triple, 4> lines{};
  if (tangents.empty()) lines = {cross(p[1], p[2]), cross(p[3], p[4]), cross(p[1], p[3]), cross(p[2], p[4])};
  if (tangents.size() == 1)
    lines = {tangents[0].value, cross(p[1], p[2]), cross(p[3], p[1]), cross(p[3], p[2])};
  if (tangents.size() == 2)
    lines = {tangents[0].value, tangents[1].value, cross(p[1], p[2]), cross(p[1], p[2])};
  const Matrix matrix = conic_in_pencil(lines, p[0]);
  require(dot(matrix[0], cross(matrix[1], matrix[2])) != 0, id, "is a degenerate conic");
  require(coordinates_.conics.size() < max_conics, id, "is one conic too many for a bracket proof");

  const auto conic = static_cast<Index>(first_conic + coordinates_.conic_count());
  if (is_circle) circle_ = id;
  coordinates_.conics.push_back(matrix);
  points_before_.push_back(coordinates_.point_count());
  Origin origin{Origin::Kind::conic, {}, through};
  for (const Line& tangent : tangents) origin.lines.push_back(tangent.form);
  set_origin(conic, std::move(origin));
  for (std::size_t i = 0; i < tangents.size(); ++i) {
    const Index contact = through[through.size() - tangents.size() + i];
    require((points_on(tangents[i]) & only(contact)) != 0, id, by_theorem);
    tangents[i].known.polars.push_back({contact, conic});
    put_on(contact, tangents[i]);
  }
  for (const Index point : through) put_on_conic(point, conic);
  return conic;
}

// Lines

Figure::Line Figure::line(Form form) const {
  if (form.is_polar()) return {{0, {form}}, coordinates_.line(form), form};
  return {{only(form.first) | only(form.second), {}}, coordinates_.line(form), form};
}

Figure::Line Figure::line(ExprId id) {
  while ((*theorem_)[id].kind == ExprKind::name)
    id = theorem_->symbols[(*theorem_)[id].detail].definition.value();
  const Function function = (*theorem_)[id].function();
  if (function != Function::line && function != Function::polar && function != Function::tangent_at)
    throw metric(id);
  const Index first = object(theorem_->operands(id)[0]);
  Line result = line(Form{first, object(theorem_->operands(id)[1])});
  require(result.value != Triple{}, id, "is not determined");
  return result;
}

// Auxiliary points

bool Figure::is_new(const Triple& point) const {
  return coordinates_.points.size() < max_points &&
         std::ranges::none_of(coordinates_.points,
                              [&](const Triple& known) { return cross(known, point) == Triple{}; });
}

void Figure::define(Index object, const std::string& expression) {
  std::string name;
  const auto is_taken = [&] {
    return std::ranges::count(theorem_->symbols, name, &lang::Symbol::name) > 0 ||
           std::ranges::any_of(names_, [&](const auto& entry) { return entry.second == name; });
  };
  int number = 0;
  do {
    name = fmt::format("{}{}", object >= first_conic ? "k" : "X", ++number);
  } while (is_taken());
  names_[object] = name;
  definitions_.push_back(name + " = " + expression);
}

std::string Figure::written(Form form) const {
  return fmt::format("{}({}, {})", form.is_polar() ? "polar" : "line", name(form.first), name(form.second));
}

bool Figure::add_meet(Form first, Form second) {
  if (!is_new(cross(coordinates_.line(first), coordinates_.line(second)))) return false;
  define(meet(line(first), line(second)), fmt::format("meet({}, {})", written(first), written(second)));
  return true;
}

bool Figure::add_second_intersection(Index conic, Index known, Index towards) {
  if (!is_new(
          second_point(coordinates_.conic(conic), coordinates_.points[known], coordinates_.points[towards])))
    return false;
  define(second_intersection(line(Form{known, towards}), conic, known),
         fmt::format("other({}, {}, {})", written({known, towards}), name(conic), name(known)));
  return true;
}

}  // namespace porism::bracket
