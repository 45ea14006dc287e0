#include "prover/reduce/lowest_terms.hpp"

#include "arith/meter.hpp"
#include "slp/factored_values.hpp"
#include "slp/substitute.hpp"

namespace porism::prover {

slp::Problem in_lowest_terms(const slp::Problem& problem, const arith::Budget& budget) {
  constexpr double work_for_a_node = 3e6;
  using slp::NodeId;
  const slp::Program& program = *problem.program;
  slp::FactoredValues values(program, problem.parameters.size(), budget,
                             std::numeric_limits<double>::infinity());
  slp::Substitution change(problem);
  const std::vector<NodeId> cone =
      program.cone(program.logic().nodes_under(problem.formulas()), slp::Program::Signs::followed);
  for (const NodeId id : cone) {
    const slp::Node& node = program[id];
    if (node.has_root || (node.has_operands() && !(values.has(node.left) && values.has(node.right))))
      continue;
    try {
      arith::within(work_for_a_node, [&] { values.is_zero(id); });
    } catch (const arith::TooLarge&) {
      continue;
    }
  }
  // Only the last of the values that could be factored are needed.
  std::set<NodeId> needed;
  for (const NodeId id : program.logic().nodes_under(problem.formulas())) needed.insert(id);
  for (const NodeId id : cone) {
    if (program[id].has_operands() && !values.has(id)) needed.insert({program[id].left, program[id].right});
  }
  std::map<arith::Polynomial, slp::Scalar> scalars;
  for (const NodeId id : needed) {
    if (!values.has(id) || !program[id].has_operands()) continue;
    const arith::Factorization factors = values.factors_of(id);
    slp::Scalar product(*change.result().program, arith::Rational(factors.constant));
    for (const auto& [base, exponent] : factors.powers) {
      if (!scalars.contains(base)) scalars.emplace(base, to_scalar(base, change.result()));
      product = product * scalars.at(base).pow(exponent);
    }
    change.set_node(id, program[id].nonnegative ? product.known_nonnegative() : product);
  }
  return change.finish();
}

}  // namespace porism::prover
