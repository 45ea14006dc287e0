#include "slp/triangle_parameters.hpp"

#include <algorithm>

#include "slp/substitute.hpp"

namespace porism::slp {

std::optional<Problem> with_rational_sides(const Problem& problem) {
  // The frame's second point has the first non-negative coordinate, and the third has the next two.
  const std::vector<Parameter>& old = problem.parameters;
  const auto is_coordinate = [](const Parameter& parameter) {
    return parameter.kind == Parameter::Kind::coordinate;
  };
  const auto base = std::ranges::find_if(old, is_coordinate);
  if (base == old.end() || !base->nonnegative) return std::nullopt;
  const auto apex = std::find_if(base + 1, old.end(), is_coordinate);
  const std::vector<NodeId> atoms = problem.program->logic().nodes_under(problem.formulas());
  if (apex == old.end() ||
      std::ranges::none_of(atoms, [&](NodeId id) { return (*problem.program)[id].has_root; })) {
    return std::nullopt;
  }

  std::vector<NodeId> none;
  Problem copy = substitute(problem, {}, none);
  Program& program = *copy.program;
  Logic& logic = program.logic();
  std::vector<Premise> ranges;
  const auto add = [&](bool is_positive) {
    const NodeId node = program.parameter(static_cast<std::uint32_t>(copy.parameters.size()), is_positive);
    copy.parameters.push_back({Parameter::Kind::coordinate, is_positive, apex->owner});
    ranges.push_back(
        {logic.atom(node, is_positive ? signs::positive : signs::nonzero), Premise::Role::range, 0, {}});
    return Scalar(program, node);
  };
  // The triangle closes where x y > r², so y is r²/x plus something positive.
  const Scalar x = add(true);
  const Scalar excess = add(true);
  const Scalar r = add(false);
  const Scalar y = r.squared() / x + excess;
  const Scalar reach = y / (x * excess);
  copy.premises.insert(copy.premises.begin(), ranges.begin(), ranges.end());
  const auto apex_x = static_cast<std::uint32_t>(apex - old.begin());
  return substitute(copy,
                    {{static_cast<std::uint32_t>(base - old.begin()), x + y},
                     {apex_x, reach * (x.squared() - r.squared())},
                     {apex_x + 1, reach * 2 * x * r}},
                    none);
}

}  // namespace porism::slp
