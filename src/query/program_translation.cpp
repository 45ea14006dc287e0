#include "query/program_translation.hpp"

#include <algorithm>
#include <set>

#include "real/solver.hpp"
#include "real/substitution.hpp"
#include "slp/expansion.hpp"

namespace porism::query {

using arith::Polynomial;
using real::Formula;
using real::Formulas;
using slp::NodeId;
using slp::Op;
namespace signs = arith::signs;

ProgramTranslation::ProgramTranslation(const slp::Problem& problem, std::span<const slp::FormulaId> gates,
                                       std::span<const std::uint32_t> wanted, FreeRoots free_roots,
                                       bool keeps_quantifiers, std::span<const std::uint32_t> unknowns)
    : problem_(problem), program_(*problem.program), keeps_quantifiers_(keeps_quantifiers) {
  find_variables(gates, wanted, free_roots, unknowns);
  for (real::Variable variable = 0; variable < nodes_.size(); ++variable) {
    polynomials_.emplace(nodes_[variable], formulas_->ring().variable(variable));
  }
}

void ProgramTranslation::find_variables(std::span<const slp::FormulaId> gates,
                                        std::span<const std::uint32_t> wanted, FreeRoots free_roots,
                                        std::span<const std::uint32_t> unknowns) {
  std::set<std::uint32_t> parameters(wanted.begin(), wanted.end());
  std::set<std::uint32_t> bound(unknowns.begin(), unknowns.end());
  std::vector<NodeId> pending = program_.logic().nodes_under(gates);
  for (const slp::Quantifier& quantifier : problem_.quantifiers) {
    bound.insert(quantifier.parameters.begin(), quantifier.parameters.end());
  }
  const auto is_kept = [&](NodeId root) {
    // Where the result is for reading, a sign is better split into cases.
    if (!wanted.empty() && program_[root].left == slp::Program::one) return false;
    return free_roots == FreeRoots::kept_as_variables &&
           std::ranges::none_of(
               program_.cone(std::span(&root, 1), slp::Program::Signs::followed), [&](NodeId id) {
                 return program_[id].op == Op::parameter && bound.contains(program_[id].left);
               });
  };
  // A root that is only passed back to the program needs no variables for its radicand.
  const bool defines_roots = !wanted.empty();
  std::map<NodeId, bool> roots;
  for (std::set<NodeId> seen; !pending.empty();) {
    const NodeId id = pending.back();
    pending.pop_back();
    const slp::Node node = program_[id];
    if (!seen.insert(id).second) continue;
    if (node.op == Op::choice)
      throw slp::Unsupported("a two-valued step cannot depend on a quantified number");
    if (const slp::Quantifier* quantifier = problem_.quantifier_marked_by(id)) {
      parameters.insert(quantifier->parameters.begin(), quantifier->parameters.end());
      std::ranges::copy(program_.logic().nodes_under(std::span(&quantifier->body, 1)),
                        std::back_inserter(pending));
    } else if (node.op == Op::parameter) {
      parameters.insert(node.left);
    } else if (node.has_operands() && (node.op != Op::root || !(roots[id] = is_kept(id)) || defines_roots)) {
      pending.insert(pending.end(), {node.left, node.right});
    }
  }
  parameters_.assign(parameters.begin(), parameters.end());
  formulas_ = std::make_unique<Formulas>(Polynomial::Ring(parameters.size() + roots.size()));
  for (const std::uint32_t index : parameters_) {
    nodes_.push_back(program_.parameter(index, problem_.parameters[index].nonnegative));
  }
  for (const auto& [root, kept] : roots) {
    substituted_roots_[nodes_.size()] = !kept;
    nodes_.push_back(root);
  }
}

const Polynomial& ProgramTranslation::polynomial(NodeId node) {
  for (std::vector<NodeId> pending{node}; !pending.empty();) {
    const NodeId id = pending.back();
    const slp::Node step = program_[id];
    if (polynomials_.contains(id)) {
      pending.pop_back();
    } else if (step.op == Op::constant) {
      polynomials_.emplace(id, formulas_->ring().constant(program_.constant_value(id)));
    } else if (!polynomials_.contains(step.left) || !polynomials_.contains(step.right)) {
      pending.insert(pending.end(), {step.left, step.right});
    } else {
      const Polynomial& a = polynomials_.at(step.left);
      const Polynomial& b = polynomials_.at(step.right);
      polynomials_.emplace(id, step.op == Op::multiply ? real::bounded(a * b)
                               : step.op == Op::add    ? a + b
                                                       : a - b);
    }
  }
  return polynomials_.at(node);
}

std::optional<std::pair<Polynomial, Polynomial>> ProgramTranslation::operands_of_kept_root(
    real::Variable variable) {
  if (substituted_roots_[variable]) return std::nullopt;
  const slp::Node root = program_[nodes_[variable]];
  return std::pair(polynomial(root.left), polynomial(root.right));
}

Formula ProgramTranslation::atom(NodeId node, arith::SignSet allowed) {
  if (const slp::Quantifier* quantifier = problem_.quantifier_marked_by(node)) {
    Formula result = translate(quantifier->body);
    std::vector<real::Variable> bound;
    for (const std::uint32_t index : quantifier->parameters) {
      bound.push_back(
          static_cast<real::Variable>(std::ranges::find(parameters_, index) - parameters_.begin()));
    }
    const real::Kind kind = quantifier->is_universal ? real::Kind::forall : real::Kind::exists;
    if (keeps_quantifiers_) result = formulas_->quantified(kind, std::move(bound), result);
    return allowed == signs::zero ? formulas_->negation(result) : result;
  }
  return without_roots(formulas_->atom(polynomial(node), allowed));
}

Formula ProgramTranslation::without_roots(Formula formula) {
  Formulas& formulas = *formulas_;
  const real::Variables roots = formulas[formula].free & substituted_roots_;
  if (roots.none()) return formula;
  const real::Variable variable = real::members(roots).back();
  const slp::Node root = program_[nodes_[variable]];
  const Polynomial radicand = polynomial(root.left);
  const Polynomial zero = formulas.ring().constant(0);
  const Polynomial one = formulas.ring().constant(1);
  const auto with_sign = [&](int sign) {
    const real::TestPoint value = radicand == one ? real::TestPoint{formulas.ring().constant(sign), one}
                                                  : real::TestPoint{zero, one, radicand, sign};
    return substitute(formulas, formula, variable, value);
  };
  const Formula is_positive = formulas.atom(polynomial(root.right), signs::nonnegative);
  const Formula if_real = is_positive == Formulas::always
                              ? with_sign(1)
                              : formulas.choice(is_positive, with_sign(1), with_sign(-1));
  if (program_[root.left].nonnegative) return without_roots(if_real);
  return without_roots(formulas.choice(formulas.atom(radicand, signs::nonnegative), if_real,
                                       substitute(formulas, formula, variable, {zero, one})));
}

Formula ProgramTranslation::translate(slp::FormulaId gate) {
  using Kind = slp::Logic::Kind;
  for (const slp::FormulaId id : program_.logic().gates_under(std::span(&gate, 1))) {
    if (gates_.contains(id)) continue;
    const auto [kind, left, right] = program_.logic()[id];
    Formula result = Formulas::constant(id == slp::Logic::always);
    if (kind == Kind::atom) result = atom(left, static_cast<arith::SignSet>(right));
    if (kind == Kind::tested) result = gates_.at(left);
    if (kind == Kind::negation) result = formulas_->negation(gates_.at(left));
    if (kind == Kind::conjunction) result = formulas_->all({gates_.at(left), gates_.at(right)});
    if (kind == Kind::equivalence) {
      result = formulas_->choice(gates_.at(left), gates_.at(right), formulas_->negation(gates_.at(right)));
    }
    gates_[id] = result;
  }
  return gates_.at(gate);
}

slp::Scalar ProgramTranslation::compile(const Polynomial& polynomial) {
  return to_scalar(polynomial, program_,
                   [&](real::Variable variable) { return slp::Scalar(program_, nodes_[variable]); });
}

slp::Formula ProgramTranslation::compile(Formula formula) {
  const real::Node& node = (*formulas_)[formula];
  if (node.kind == real::Kind::atom) {
    slp::Scalar product = 1;
    for (const real::FactorId id : node.parts) product = product * compile(formulas_->pool()[id].polynomial);
    if (node.signs == signs::mirrored(node.signs)) return has_sign(product, node.signs);
    const slp::Formula other = has_sign(product, node.signs ^ signs::zero).tested();
    return (node.signs & signs::zero) != 0 ? other || is_zero(product) : other && is_nonzero(product);
  }
  if (node.parts.empty()) return slp::Formula(formula == Formulas::always);
  std::vector<slp::Formula> parts;
  parts.reserve(node.parts.size());
  for (const Formula part : node.parts) parts.push_back(compile(part));
  return node.kind == real::Kind::all ? all_of(parts) : any_of(parts);
}

slp::Formula eliminate_last_quantifier(const slp::Problem& problem, bool shows_equations) {
  const slp::FormulaId gate = problem.quantifiers.back().gate;
  ProgramTranslation translation(problem, std::span(&gate, 1), {},
                                 ProgramTranslation::FreeRoots::kept_as_variables, true);
  real::Formulas& formulas = translation.formulas();
  real::Solver solver(formulas);
  const Formula result = solver.eliminate(translation.translate(gate), real::Solver::Finish::rough);
  return shows_equations ? translation.compile(result) : translation.compile(result).tested();
}

}  // namespace porism::query
