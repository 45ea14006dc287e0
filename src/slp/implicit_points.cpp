#include "slp/constructions.hpp"

namespace porism::slp {
namespace {

using lang::Function;

Vec common_point(Step& step, const Value& first, const Value& second) {
  const Vec point = step.unknown_point();
  step.impose(lies_on_whole(point, first) && lies_on_whole(point, second));
  return point;
}

Vec meeting_point(Step& step) {
  const Vec point = common_point(step, step[0], step[1]);
  for (const std::size_t i : {0U, 1U}) {
    if (std::holds_alternative<Line>(step[i])) step.need_within(i, point);
  }
  return point;
}

void need_proper_meeting(Step& step, const Line& line, const Value& curve) {
  const auto* k = std::get_if<Conic>(&curve);
  if (k == nullptr) return;
  step.need(0, is_nonzero(k->quadratic(line.direction)) ||
                   is_nonzero(dot(k->normal_at(line.base), line.direction)));
}

Vec triangle_center(Step& step) {
  const Vec& a = step.point(0);
  const Vec& b = step.point(1);
  const Vec& c = step.point(2);
  step.need(0, is_nonzero(orientation(a, b, c)));
  const bool is_orthocenter = step.function() == Function::orthocenter;
  return common_point(step, Line{is_orthocenter ? c : (a + b) / 2, turned(b - a)},
                      Line{is_orthocenter ? b : (a + c) / 2, turned(c - a)});
}

}  // namespace

std::optional<Vec> implicit_point(Step& step, bool takes_lines) {
  if (!takes_lines && !lang::builtin(step.function()).two_valued) return std::nullopt;
  switch (step.function()) {
    case Function::meet_circles: step.nonzero(0, step.circle(1).center - step.circle(0).center); break;
    case Function::meet_line_conic: need_proper_meeting(step, step.line(0), step[1]); break;
    case Function::meet_conic_line: need_proper_meeting(step, step.line(1), step[0]); break;
    case Function::meet_lines: step.nonzero(0, cross(step.line(0).direction, step.line(1).direction)); break;
    case Function::foot:
      return common_point(step, step[1], Line{step.point(0), turned(step.line(1).direction)});
    case Function::circumcenter:
    case Function::orthocenter: return triangle_center(step);
    default: return std::nullopt;
  }
  return meeting_point(step);
}

}  // namespace porism::slp
