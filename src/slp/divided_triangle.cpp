#include "slp/divided_triangle.hpp"

#include <algorithm>

namespace porism::slp {
namespace {

bool knows_orientation(const lang::Theorem& theorem) {
  using F = lang::Function;
  constexpr std::array oriented{F::rotate, F::signed_area, F::counterclockwise, F::directed_angle_at,
                                F::directed_angle_between};
  return std::ranges::any_of(theorem.exprs, [&](const lang::Expr& expr) {
    return expr.kind == lang::ExprKind::call && std::ranges::count(oriented, expr.function()) > 0;
  });
}

}  // namespace

DividedTriangle::DividedTriangle(Workshop& workshop, const Vec& base, std::int64_t parts,
                                 lang::SymbolId apex) {
  Program& program = *workshop.problem.program;
  std::array<Vec, 2> slopes;
  for (std::size_t i = 0; i < slopes.size(); ++i) {
    const Scalar tangent = workshop.new_parameter({Parameter::Kind::position, true, apex});
    workshop.require({&program.logic(), program.logic().atom(tangent.zero_node(), signs::positive)},
                     Premise::Role::range, 0, {});
    slopes.at(i) = {1, tangent};
    angles_.at(i) = {{{slopes.at(i), 1, length_squared(slopes.at(i)), false, parts}}, 0};
  }
  angles_[2] = Angle{{}, 180} + -1 * (angles_[0] + angles_[1]);
  Vec at_origin{1, 0};
  Vec at_base{1, 0};
  for (std::int64_t part = 0; part < parts; ++part) {
    at_origin = complex_product(at_origin, slopes[0]);
    at_base = complex_product(at_base, slopes[1]);
    // Each part adds less than a half turn, so the sum cannot pass 180° unseen.
    workshop.require(is_positive(complex_product(at_origin, at_base).y), Premise::Role::range, 0, {});
  }
  const Vec above = base.x * at_base.y / complex_product(at_origin, at_base).y * at_origin;
  const Scalar side = !knows_orientation(*workshop.problem.theorem)
                          ? 1
                          : Scalar(1).either_root(program, workshop.new_choice(0));
  corners_ = {Vec{}, base, Vec{above.x, side * above.y}};
}

std::optional<Angle> DividedTriangle::angle(const Vec& from, const Vec& vertex, const Vec& to) const {
  if (!std::ranges::is_permutation(corners_, std::array{from, vertex, to})) return std::nullopt;
  return angles_.at(static_cast<std::size_t>(std::ranges::find(corners_, vertex) - corners_.begin()));
}

}  // namespace porism::slp
