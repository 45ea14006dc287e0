#include "slp/free_points.hpp"

#include <algorithm>

namespace porism::slp {

Vec free_point(lang::SymbolId name, const std::vector<lang::SymbolId>& frame, const CompileOptions& options,
               Workshop& workshop) {
  Problem& problem = workshop.problem;
  const auto index = static_cast<std::uint32_t>(problem.parameters.size());
  const auto coordinate = [&] { return workshop.new_parameter({Parameter::Kind::coordinate, false, name}); };
  const auto bounded = [&](SignSet allowed) {
    return workshop.bounded_parameter(Parameter::Kind::coordinate, name, allowed);
  };
  const auto rank = std::ranges::find(frame, name) - frame.begin();
  if (rank == std::ssize(frame)) return {coordinate(), coordinate()};
  if (rank == 0) return {};
  if (rank == 1) {
    problem.frame = {index, {}};
    return {bounded(signs::positive), 0};
  }
  problem.frame.value().apex = index;
  return {coordinate(), options.fixes_orientation ? bounded(signs::nonnegative) : coordinate()};
}

bool may_be_a_line_pair(const Value& carrier, lang::ExprId expr, const CompileOptions& options) {
  const auto* k = std::get_if<Conic>(&carrier);
  return k != nullptr && (options.allows_line_pairs || std::ranges::count(options.cautious_steps, expr) > 0 ||
                          k->determinant().is_zero());
}

Vec point_on(const Value& carrier, lang::SymbolId name, lang::ExprId expr, const CompileOptions& options,
             Workshop& workshop) {
  const auto* line = std::get_if<Line>(&carrier);
  const bool bounded = line != nullptr && line->extent != Line::Extent::whole;
  const auto parameter = [&](Parameter::Kind kind) {
    return bounded ? workshop.bounded_parameter(kind, name, signs::nonnegative)
                   : workshop.new_parameter({kind, false, name});
  };
  const Scalar t = parameter(Parameter::Kind::position);
  if (line != nullptr && line->extent != Line::Extent::segment) return line->base + t * line->direction;

  const Scalar h = options.charts ? parameter(Parameter::Kind::chart) : 1;
  if (line != nullptr) {
    workshop.require(is_nonzero(t + h), Premise::Role::range, 0, {});
    return line->base + t / (t + h) * line->direction;
  }
  const Vec slope{h, t};
  if (const auto* circle = std::get_if<Circle>(&carrier)) {
    const Vec turn = Vec{h.squared() - t.squared(), 2 * h * t} / length_squared(slope);
    if (options.charts) workshop.require(is_nonzero(length_squared(slope)), Premise::Role::range, 0, {});
    return circle->center + complex_product(circle->point - circle->center, turn);
  }
  const auto& k = std::get<Conic>(carrier);
  if (k.determinant().is_zero()) throw Unsupported("a free point on a pair of lines is not supported");
  workshop.require(is_nonzero(k.determinant()), Premise::Role::shortcut, expr, "{*} is not a pair of lines");
  workshop.require(is_nonzero(k.quadratic(slope)), Premise::Role::range, 0, {});
  return k.origin - 2 * dot(k.linear, slope) / k.quadratic(slope) * slope;
}

}  // namespace porism::slp
