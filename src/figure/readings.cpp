#include "figure/readings.hpp"

#include <algorithm>

namespace porism::figure {
namespace {

using lang::ExprId;
using lang::ExprKind;
using lang::Function;
using slp::Circle;
using slp::Line;
using slp::Scalar;
using slp::Vec;

class Reader {
 public:
  Reader(const lang::Theorem& theorem, const Values& values, slp::Program& program)
      : theorem_(theorem), values_(values), program_(program) {}

  void read(ExprId id) {
    const lang::Expr& expr = theorem_[id];
    const auto operands = theorem_.operands(id);
    if (expr.kind == ExprKind::comparison) {
      for (const ExprId side : operands) read_side(side);
    } else if (expr.kind == ExprKind::incidence) {
      read_incidence(*get<Vec>(operands[0]), text(operands[0]), operands[1]);
    } else if (expr.kind == ExprKind::call) {
      read_predicate(expr.function(), operands);
    } else if (expr.kind < ExprKind::for_all) {
      for (const ExprId part : operands) read(part);
    }
  }

  std::vector<Reading> readings;

 private:
  template <class Type>
  [[nodiscard]] const Type* get(ExprId id) const {
    return std::get_if<Type>(&values_.at(id));
  }
  [[nodiscard]] std::string text(ExprId id) const { return theorem_.source.excerpt(theorem_[id].span); }
  Scalar size(const Vec& vector) { return length_squared(vector).sqrt(program_); }
  Scalar distance(const Vec& point, const Line& line) {
    return line.side_of(point).abs() / size(line.direction);
  }

  void add(Reading reading) {
    if (std::ranges::count(readings, reading.text, &Reading::text) == 0)
      readings.push_back(std::move(reading));
  }

  void read_side(ExprId side) {
    if (const auto* number = get<Scalar>(side)) add({text(side), {*number}});
    if (const auto* point = get<Vec>(side)) add({text(side), {point->x, point->y}});
    if (const auto* angle = get<slp::Angle>(side)) add({text(side), {}, *angle});
  }

  void read_circle(const Vec& point, const std::string& name, const Circle& circle) {
    add({"from " + name + " to the center", {size(point - circle.center)}});
    add({"radius", {circle.radius_squared.sqrt(program_)}});
  }

  void read_incidence(const Vec& point, const std::string& name, ExprId curve) {
    if (const auto* line = get<Line>(curve))
      add({"from " + name + " to " + text(curve), {distance(point, *line)}});
    if (const auto* circle = get<Circle>(curve)) read_circle(point, name, *circle);
    if (const auto* conic = get<slp::Conic>(curve)) {
      add({"from " + name + " to " + text(curve),
           {conic->value_at(point).abs() / (2 * size(conic->normal_at(point)))}});
    }
  }

  void read_predicate(Function function, std::span<const ExprId> operands) {
    const auto point = [&](std::size_t i) { return *get<Vec>(operands[i]); };
    const auto line = [&](std::size_t i) { return *get<Line>(operands[i]); };
    const std::string last = text(operands.back());
    if (function == Function::collinear) {
      add({"from " + last + " to the line " + lang::line_label(text(operands[0]), text(operands[1])),
           {distance(point(operands.size() - 1), line_through(point(0), point(1)))}});
    } else if (function == Function::concurrent) {
      read_incidence(crossing_of(line(0), line(1)), "the first crossing", operands.back());
    } else if (function == Function::concyclic) {
      read_circle(point(operands.size() - 1), last, circle_through(point(0), point(1), point(2)));
    } else if (function == Function::parallel || function == Function::perpendicular) {
      const Vec u = line(0).direction;
      const Vec v = line(1).direction;
      add({"angle between the lines", {}, {{{{dot(u, v).abs(), cross(u, v).abs()}, 1, 1, false}}, 0}});
    } else if (function == Function::tangent_circles) {
      const Circle& a = *get<Circle>(operands[0]);
      const Circle& b = *get<Circle>(operands[1]);
      add({"between the centers", {size(a.center - b.center)}});
      add({"sum of the radii", {a.radius_squared.sqrt(program_) + b.radius_squared.sqrt(program_)}});
      add({"their difference", {(a.radius_squared.sqrt(program_) - b.radius_squared.sqrt(program_)).abs()}});
    } else if (function == Function::tangent_line_conic || function == Function::tangent_conic_line) {
      const std::size_t straight = function == Function::tangent_line_conic ? 0 : 1;
      const Circle* circle = get<Circle>(operands[1 - straight]);
      if (circle == nullptr) return;
      read_incidence(circle->center, "the center", operands[straight]);
      add({"radius", {circle->radius_squared.sqrt(program_)}});
    }
  }

  const lang::Theorem& theorem_;
  const Values& values_;
  slp::Program& program_;
};

}  // namespace

Vec crossing_of(const Line& a, const Line& b) {
  return a.base + cross(b.base - a.base, b.direction) / cross(a.direction, b.direction) * a.direction;
}

Circle circle_through(const Vec& a, const Vec& b, const Vec& c) {
  const Vec center = crossing_of({(a + b) / 2, turned(b - a)}, {(a + c) / 2, turned(c - a)});
  return {center, length_squared(a - center), a};
}

std::vector<Reading> readings_of(const lang::Theorem& theorem, ExprId claim, const Values& values,
                                 slp::Program& program) {
  Reader reader(theorem, values, program);
  reader.read(claim);
  return std::move(reader.readings);
}

}  // namespace porism::figure
