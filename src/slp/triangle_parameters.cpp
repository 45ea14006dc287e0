#include "slp/triangle_parameters.hpp"

#include <algorithm>

#include "slp/substitute.hpp"

namespace porism::slp {

std::optional<Problem> with_rational_sides(const Problem& problem) {
  const std::vector<NodeId> atoms = problem.program->logic().nodes_under(problem.formulas());
  const auto& algebraic = problem.program->algebraic;
  if (!problem.frame || !problem.frame->apex || (algebraic && algebraic->surface) ||
      std::ranges::none_of(atoms, [&](NodeId id) { return (*problem.program)[id].has_root; }))
    return std::nullopt;
  const std::uint32_t apex = *problem.frame->apex;
  Substitution change(problem);
  const auto add = [&](bool is_positive) {
    return change.add_parameter({Parameter::Kind::coordinate, is_positive, problem.parameters[apex].owner});
  };
  // The triangle closes where x y > r², so y is r²/x plus something positive.
  const Scalar x = add(true);
  const Scalar excess = add(true);
  const Scalar r = add(problem.parameters[apex + 1].nonnegative);
  change.require(is_nonzero(r));
  const Scalar y = r.squared() / x + excess;
  const Scalar reach = y / (x * excess);
  change.set_parameter(problem.frame->base, x + y);
  change.set_parameter(apex, reach * (x.squared() - r.squared()));
  change.set_parameter(apex + 1, reach * 2 * x * r);
  return change.finish();
}

}  // namespace porism::slp
