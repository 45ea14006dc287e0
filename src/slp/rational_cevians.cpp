#include "slp/rational_cevians.hpp"

#include <algorithm>

#include "slp/expansion.hpp"
#include "slp/substitute.hpp"

namespace porism::slp {
namespace {

using arith::Polynomial;

constexpr double work_limit = 1e7;

/// A positive definite radicand a²t² + bt + c, up to a square; t stands for position/chart.
struct Quadratic {
  std::uint32_t position;
  Polynomial a;
  Polynomial b;
  Polynomial c;
};

std::optional<Quadratic> as_quadratic(const Problem& problem, const arith::Factorization& radicand,
                                      Expansion& expansion) {
  Polynomial rest = expansion.ring().constant(radicand.constant);
  for (const auto& [base, exponent] : radicand.powers)
    rest = rest * base.pow(static_cast<std::uint64_t>(exponent % 2));
  // The triangle's new parameters come last by index, but not by owner.
  std::vector<std::size_t> variables = rest.variables();
  std::ranges::stable_sort(variables, {}, [&](std::size_t index) { return problem.parameters[index].owner; });
  const bool has_chart =
      !variables.empty() && problem.parameters[variables.back()].kind == Parameter::Kind::chart;
  if (has_chart) variables.pop_back();
  if (variables.empty() || problem.parameters[variables.back()].kind != Parameter::Kind::position)
    return std::nullopt;
  const auto position = static_cast<std::uint32_t>(variables.back());
  // A ray has no chart, and must keep its end as the zero of a parameter.
  if (rest.degree(position) != 2 || (!has_chart && problem.parameters[position].nonnegative))
    return std::nullopt;
  if (has_chart && rest.degree(position + 1) != 2) return std::nullopt;
  const std::size_t next = position + 1;
  if (!has_chart && next < problem.parameters.size() &&
      problem.parameters[next].kind == Parameter::Kind::chart)
    return std::nullopt;
  const auto part = [&](std::uint64_t power) {
    const Polynomial coefficient = rest.coefficient(position, power);
    return has_chart ? coefficient.coefficient(next, 2 - power) : coefficient;
  };
  const std::optional<Polynomial> a =
      part(2).is_zero() ? std::nullopt : square_root(expansion.factor(part(2)), expansion.ring());
  return a ? std::optional(Quadratic{position, *a, part(1), part(0)}) : std::nullopt;
}

bool may_end_in_a_position(const Problem& problem, NodeId node) {
  std::pair<lang::SymbolId, bool> latest{0, false};
  for (const NodeId id : problem.program->cone(std::span(&node, 1), Program::Signs::ignored)) {
    if ((*problem.program)[id].op != Op::parameter) continue;
    const Parameter& parameter = problem.parameters[(*problem.program)[id].left];
    latest = std::max(latest, {parameter.owner, parameter.kind == Parameter::Kind::position});
  }
  return latest.second;
}

// For m = −√Q − at, which every t has, t = (m² − c)/(b − 2am) and b − 2am has the sign of a.
Problem substituted(Problem problem, const Quadratic& quadratic) {
  Program& program = *problem.program;
  const lang::SymbolId owner = problem.parameters[quadratic.position].owner;
  const std::uint32_t next = quadratic.position + 1;
  const bool has_chart =
      next < problem.parameters.size() && problem.parameters[next].kind == Parameter::Kind::chart;
  const Scalar a = to_scalar(quadratic.a, problem);
  const Scalar b = to_scalar(quadratic.b, problem);
  const Scalar c = to_scalar(quadratic.c, problem);
  const auto add = [&](Parameter::Kind kind) {
    problem.parameters.push_back({kind, false, owner});
    return Scalar(program,
                  program.parameter(static_cast<std::uint32_t>(problem.parameters.size() - 1), false));
  };
  // Scaled by a, the new parameter has no dimension.
  const Scalar m = a * add(Parameter::Kind::position);
  const Scalar k = has_chart ? add(Parameter::Kind::chart) : 1;
  const Scalar top = m.squared() - c * k.squared();
  const Scalar bottom = k * (b * k - 2 * a * m);
  problem.premises.insert(
      problem.premises.begin(),
      {(is_nonzero(a) && is_nonzero(has_chart ? top.squared() + bottom.squared() : bottom)).id(),
       Premise::Role::range,
       0,
       {}});
  std::vector<NodeId> none;
  if (!has_chart) return substitute(problem, {{quadratic.position, top / bottom}}, none);
  return substitute(problem, {{quadratic.position, top}, {next, bottom}}, none);
}

}  // namespace

Problem with_rational_cevians(Problem problem, const arith::Budget& budget) {
  const std::size_t old_parameters = problem.parameters.size();
  for (bool has_changed = true; has_changed;) {
    const Program& program = *problem.program;
    Expansion expansion(program, problem.parameters.size(), budget, work_limit, nullptr);
    std::optional<Quadratic> found;
    for (const NodeId id :
         program.cone(program.logic().nodes_under(problem.formulas()), Program::Signs::followed)) {
      if (found || program[id].op != Op::root) continue;
      const NodeId radicand = program[id].left;
      if (program[radicand].has_root || !program[radicand].nonnegative ||
          !may_end_in_a_position(problem, radicand) || expansion[radicand].empty())
        continue;
      found = as_quadratic(problem, expansion.factor(expansion[radicand][0].coefficient), expansion);
      if (found && found->position >= old_parameters) found.reset();
    }
    has_changed = found.has_value();
    if (found) problem = substituted(std::move(problem), *found);
  }
  return problem;
}

}  // namespace porism::slp
