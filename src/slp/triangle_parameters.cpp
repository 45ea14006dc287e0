#include "slp/triangle_parameters.hpp"

#include <algorithm>

#include "slp/substitute.hpp"

namespace porism::slp {

namespace {

/// The parameters B.x and C.x of a frame's triangle ABC.
struct Frame {
  std::uint32_t base;
  std::uint32_t apex;
};

std::optional<Frame> frame_of(const Problem& problem) {
  const std::vector<Parameter>& all = problem.parameters;
  const auto is_coordinate = [](const Parameter& parameter) {
    return parameter.kind == Parameter::Kind::coordinate;
  };
  const auto base = std::ranges::find_if(all, is_coordinate);
  if (base == all.end() || !base->nonnegative) return std::nullopt;
  const auto apex = std::find_if(base + 1, all.end(), is_coordinate);
  if (apex == all.end()) return std::nullopt;
  return Frame{static_cast<std::uint32_t>(base - all.begin()),
               static_cast<std::uint32_t>(apex - all.begin())};
}

}  // namespace

std::optional<Problem> with_flat_triangle(const Problem& problem, std::vector<NodeId>& equations) {
  const std::optional<Frame> frame = frame_of(problem);
  return frame ? std::optional(substitute(problem, {{frame->apex + 1, Scalar(0)}}, equations)) : std::nullopt;
}

std::optional<Problem> with_rational_sides(const Problem& problem) {
  const std::optional<Frame> frame = frame_of(problem);
  const std::vector<NodeId> atoms = problem.program->logic().nodes_under(problem.formulas());
  if (!frame || std::ranges::none_of(atoms, [&](NodeId id) { return (*problem.program)[id].has_root; }))
    return std::nullopt;

  std::vector<NodeId> none;
  Problem copy = substitute(problem, {}, none);
  Program& program = *copy.program;
  Logic& logic = program.logic();
  std::vector<Premise> ranges;
  const auto add = [&](bool is_positive) {
    const NodeId node = program.parameter(static_cast<std::uint32_t>(copy.parameters.size()), is_positive);
    copy.parameters.push_back(
        {Parameter::Kind::coordinate, is_positive, problem.parameters[frame->apex].owner});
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
  return substitute(copy,
                    {{frame->base, x + y},
                     {frame->apex, reach * (x.squared() - r.squared())},
                     {frame->apex + 1, reach * 2 * x * r}},
                    none);
}

}  // namespace porism::slp
