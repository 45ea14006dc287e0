#include "figure/scene.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "figure/readings.hpp"
#include "prover/zero/vanishing.hpp"
#include "query/program_translation.hpp"
#include "slp/compiler.hpp"

namespace porism::figure {
namespace {

using lang::ExprId;
using lang::ExprKind;
using lang::Function;
using slp::Value;
using slp::Vec;
using Kind = Shape::Kind;

slp::Conic conic_through(const std::vector<Vec>& points) {
  const auto pair = [&](std::size_t first, std::size_t second, std::size_t third) {
    // The line from point 0 to `first`, and the line through the other two.
    const Vec u = turned(points[first] - points[0]);
    const Vec v = turned(points[third] - points[second]);
    return slp::Conic{points[0], u.x * v.x, (u.x * v.y + u.y * v.x) / 2, u.y * v.y,
                      dot(v, points[0] - points[second]) / 2 * u};
  };
  const slp::Conic a = pair(1, 2, 3);
  const slp::Conic b = pair(2, 1, 3);
  const slp::Scalar s = b.value_at(points[4]);
  const slp::Scalar t = a.value_at(points[4]);
  return {points[0], s * a.xx - t * b.xx, s * a.xy - t * b.xy, s * a.yy - t * b.yy,
          s * a.linear - t * b.linear};
}

/// Watches the compiler, and notes what each call suggests to a reader.
class Stage {
 public:
  Stage(const lang::Theorem& theorem, std::optional<ExprId> claim) : theorem_(theorem) {
    for (std::vector<ExprId> pending(claim ? 1 : 0, claim.value_or(0)); !pending.empty();) {
      const ExprId id = pending.back();
      pending.pop_back();
      // What only builds a point of the claim is not itself claimed.
      if (in_claim_.insert(id).second && theorem[id].type != lang::Type::point)
        std::ranges::copy(theorem.operands(id), std::back_inserter(pending));
    }
    for (ExprId id = 0; id < theorem.exprs.size(); ++id) {
      if (theorem[id].is_call_of(Function::line) || theorem[id].is_call_of(Function::ray)) {
        directions_.insert(theorem.operands(id).begin(), theorem.operands(id).end());
      }
    }
  }

  void observe(ExprId id, const Value& value) {
    values.insert_or_assign(id, value);
    is_claimed_ = in_claim_.contains(id);
    const lang::Expr& expr = theorem_[id];
    if (expr.kind == ExprKind::name && !is_claimed_) return;
    if (const auto* point = std::get_if<Vec>(&value); point != nullptr && is_claimed_)
      claimed_points.push_back(*point);
    if (expr.kind == ExprKind::call) add_call(id, value);
    const auto* line = std::get_if<slp::Line>(&value);
    if (line != nullptr && expr.kind == ExprKind::name) {
      const std::optional<ExprId> definition = theorem_.symbols[expr.detail].definition;
      add_line(*line, definition.value_or(id));
    } else if (line != nullptr) {
      add_line(*line, id);
    }
    if (const auto* circle = std::get_if<slp::Circle>(&value)) add_circle(*circle);
    if (const auto* conic = std::get_if<slp::Conic>(&value)) add_conic(*conic);
  }

  Values values;
  std::vector<Shape> shapes;
  std::vector<Vec> claimed_points;
  /// Points without a name that a reader will look for.
  std::vector<Vec> crossings;

 private:
  void add(Kind kind, std::vector<Vec> data, bool overhangs = false) {
    shapes.push_back({kind, std::move(data), is_claimed_, overhangs});
  }
  void add_circle(const slp::Circle& circle) {
    add(Kind::circle, {circle.center, {circle.radius_squared, 0}});
  }
  void add_conic(const slp::Conic& k) { add(Kind::conic, {k.origin, k.linear, {k.xx, k.xy}, {k.yy, 0}}); }

  void add_line(const slp::Line& line, ExprId source) {
    const lang::Expr& expr = theorem_[source];
    const Vec end = line.base + line.direction;
    if (line.extent == slp::Line::Extent::segment) return add(Kind::segment, {line.base, end});
    if (expr.is_call_of(Function::line) || expr.is_call_of(Function::ray)) {
      return add(Kind::line, {line.base, line.direction, line.base, end});
    }
    add(Kind::line, {line.base, line.direction}, true);
  }

  void add_polygon(std::span<const Vec> corners) {
    for (std::size_t i = 0; i < corners.size(); ++i)
      add(Kind::segment, {corners[i], corners[(i + 1) % corners.size()]});
  }

  /// Context for the claim, which is not itself what is claimed.
  void add_plain_polygon(std::span<const Vec> corners) {
    const bool was_claimed = std::exchange(is_claimed_, false);
    add_polygon(corners);
    is_claimed_ = was_claimed;
  }

  void add_perpendicular(const Vec& point, const slp::Line& line) {
    const Vec foot = line.foot_of(point);
    add(Kind::segment, {point, foot});
    shapes.push_back({Kind::line, {line.base, line.direction, foot}});
    add(Kind::right_angle, {point, foot, foot + line.direction});
  }

  void add_contacts(ExprId call, const slp::Line& tangent) {
    for (const ExprId operand : theorem_.operands(call)) {
      const auto* circle = std::get_if<slp::Circle>(&values.at(operand));
      if (circle != nullptr)
        add(Kind::line, {tangent.base, tangent.direction, tangent.foot_of(circle->center)}, true);
    }
  }

  void add_call(ExprId id, const Value& result) {
    std::vector<Vec> p;
    std::vector<slp::Line> lines;
    bool are_free = true;
    for (const ExprId operand : theorem_.operands(id)) {
      const auto known = values.find(operand);
      if (known == values.end()) return;
      if (const auto* point = std::get_if<Vec>(&known->second)) p.push_back(*point);
      if (const auto* line = std::get_if<slp::Line>(&known->second)) lines.push_back(*line);
      are_free &=
          theorem_[operand].kind == ExprKind::name && !theorem_.symbols[theorem_[operand].detail].definition;
    }
    const Function function = theorem_[id].function();
    const bool is_crossing = function >= Function::meet_lines && function <= Function::other_conics;
    if (is_crossing || function == Function::harmonic) crossings.push_back(std::get<Vec>(result));
    if (function == Function::rotate && directions_.contains(id)) return shapes.push_back({Kind::segment, p});
    if (function >= Function::tangents_from && function <= Function::internal_tangents)
      add_contacts(id, std::get<slp::Line>(result));
    if (const auto* point = std::get_if<Vec>(&result))
      return add_construction(theorem_[id].function(), p, lines, *point);
    switch (theorem_[id].function()) {
      case Function::circumcircle: return are_free ? add_plain_polygon(p) : void();
      case Function::incircle:
      case Function::excircle: return add_plain_polygon(p);
      case Function::perpendicular_bisector: return shapes.push_back({Kind::segment, p});
      case Function::bisector:
      case Function::external_bisector:
      case Function::corner_circle:
        shapes.push_back({Kind::segment, {p[0], p[1]}});
        return shapes.push_back({Kind::segment, {p[1], p[2]}});
      default: return add_measure(theorem_[id].function(), p, lines);
    }
  }

  void add_construction(Function function, const std::vector<Vec>& p, const std::vector<slp::Line>& lines,
                        const Vec& result) {
    const bool was_claimed = std::exchange(is_claimed_, false);
    switch (function) {
      case Function::midpoint:
      case Function::divide:
      case Function::reflect_in_point:
      case Function::harmonic: add(Kind::segment, {p[0], p[1], p.back(), result}); break;
      case Function::foot: add_perpendicular(p[0], lines[0]); break;
      case Function::reflect_in_line:
      case Function::translate:
      case Function::invert: add(Kind::segment, {p[0], result}); break;
      case Function::spiral:
      case Function::rotate: add_polygon(std::array{p[0], p[1], result}); break;
      case Function::centroid:
      case Function::circumcenter:
      case Function::orthocenter:
      case Function::incenter:
      case Function::excenter: add_polygon(p); break;
      default: break;
    }
    is_claimed_ = was_claimed;
  }

  void add_measure(Function function, const std::vector<Vec>& p, const std::vector<slp::Line>& lines) {
    switch (function) {
      case Function::distance:
      case Function::between:
      case Function::cross_ratio: return add(Kind::segment, p);
      case Function::collinear: return add(Kind::segment, p, is_claimed_);
      case Function::distance_to_line:
      case Function::distance_from_line: return add_perpendicular(p[0], lines[0]);
      case Function::dot:
      case Function::ratio: add(Kind::segment, {p[0], p[1]}); return add(Kind::segment, {p[2], p[3]});
      case Function::angle:
      case Function::directed_angle_at:
        shapes.push_back({Kind::segment, {p[0], p[1]}});
        shapes.push_back({Kind::segment, {p[1], p[2]}});
        return is_claimed_ ? add(Kind::angle, p) : void();
      case Function::area:
      case Function::signed_area:
      case Function::counterclockwise: return add_polygon(p);
      case Function::inside_triangle: return add_polygon(std::span(p).subspan(1));
      case Function::similar:
      case Function::congruent: add_polygon(std::span(p).first(3)); return add_polygon(std::span(p).last(3));
      case Function::concyclic: return add_circle(circle_through(p[0], p[1], p[2]));
      case Function::conconic: return add_conic(conic_through(p));
      case Function::concurrent:
      case Function::perpendicular: return add_crossing(lines, function == Function::perpendicular);
      default: return;
    }
  }

  void add_crossing(const std::vector<slp::Line>& lines, bool is_right) {
    if (!is_claimed_) return;
    const Vec crossing = crossing_of(lines[0], lines[1]);
    for (const slp::Line& line : lines) add(Kind::line, {line.base, line.direction, crossing});
    if (is_right)
      add(Kind::right_angle, {crossing + lines[0].direction, crossing, crossing + lines[1].direction});
    if (!is_right) claimed_points.push_back(crossing);
  }

  const lang::Theorem& theorem_;
  std::set<ExprId> in_claim_;
  /// Points that serve only to give a line.
  std::set<ExprId> directions_;
  bool is_claimed_ = false;
};

void add_dots(const lang::Theorem& theorem, std::size_t statement, const std::vector<Vec>& claimed,
              Scene& scene) {
  for (const slp::Object& object : scene.problem.objects) {
    if (object.is_point)
      scene.dots.push_back({theorem.symbols[object.symbol].name, object.value, object.symbol});
  }
  for (const lang::Statement& earlier : std::span(theorem.statements).first(statement)) {
    if (earlier.kind != lang::StatementKind::points || earlier.names.size() < 3) continue;
    std::vector<std::size_t>& family = scene.families.emplace_back();
    for (const lang::SymbolId name : earlier.names) {
      family.push_back(
          static_cast<std::size_t>(std::ranges::find(scene.dots, name, &Dot::symbol) - scene.dots.begin()));
    }
  }
  if (scene.families.empty()) {
    std::vector<std::size_t> triangle;
    for (const char* name : {"A", "B", "C"}) {
      const auto dot = std::ranges::find(scene.dots, name, &Dot::name);
      if (dot != scene.dots.end()) triangle.push_back(static_cast<std::size_t>(dot - scene.dots.begin()));
    }
    // By custom these make a triangle, though that is only a guess.
    if (triangle.size() == 3) scene.families = {{}, triangle};
  }
  for (const Vec& point : claimed) {
    auto known = std::ranges::find(scene.dots, point, &Dot::place);
    if (known == scene.dots.end()) known = scene.dots.insert(known, {"", point});
    known->is_claimed = true;
  }
}

}  // namespace

Scene scene_of(const lang::Theorem& theorem, std::size_t statement, bool cautious) {
  const std::optional<ExprId> claim =
      statement < theorem.statements.size() ? theorem.statements[statement].expr : std::nullopt;
  prover::Session session({});
  Stage stage(theorem, claim);
  const slp::CompileOptions options{
      .fix_frame = false,
      .cautious = cautious,
      .allows_line_pairs = cautious,
      .guess_vanishing =
          [&](const slp::Program& program, std::span<const slp::NodeId> nodes) {
            return prover::guess_vanishing(program, nodes, session);
          },
      .eliminate_quantifier =
          [](const slp::Problem& problem) { return query::eliminate_last_quantifier(problem, true); },
      .observe = [&](ExprId id, const Value& value) { stage.observe(id, value); }};
  Scene scene{slp::compile(theorem, statement, options), theorem.source.title};
  scene.shapes = std::move(stage.shapes);
  add_dots(theorem, statement, stage.claimed_points, scene);
  for (const Vec& point : stage.crossings) {
    if (std::ranges::count(scene.dots, point, &Dot::place) == 0) scene.dots.push_back({"", point});
  }
  if (claim && theorem.statements[statement].kind != lang::StatementKind::locus) {
    scene.claim = theorem.source.excerpt(theorem[*claim].span);
    scene.readings = readings_of(theorem, *claim, stage.values, *scene.problem.program);
  }
  return scene;
}

}  // namespace porism::figure
