#include "prover/reduce/shortcuts.hpp"

#include <set>

#include "prover/system/equations.hpp"
#include "prover/zero/vanishing.hpp"

namespace porism::prover {
namespace {

using lang::ExprId;
using slp::FormulaId;
using slp::Logic;
using slp::NodeId;
using Role = slp::Premise::Role;

/// By expression: whether it is built on one of the steps.
std::vector<bool> built_on(const lang::Theorem& theorem, std::span<const ExprId> steps) {
  std::vector<std::optional<ExprId>> sources(theorem.symbols.size());
  for (const lang::Statement& statement : theorem.statements) {
    if (statement.kind != lang::StatementKind::points && statement.kind != lang::StatementKind::definition)
      continue;
    for (const lang::SymbolId name : statement.names) sources[name] = statement.expr;
  }
  std::vector<bool> found(theorem.exprs.size());
  for (const ExprId step : steps) found[step] = true;
  bool is_any_name = false;
  for (ExprId id = 0; id < found.size(); ++id) {
    const lang::Expr& expr = theorem[id];
    is_any_name = is_any_name || found[id];
    if (expr.kind == lang::ExprKind::name && sources[expr.detail])
      found[id] = found[id] || found[*sources[expr.detail]];
    found[id] = found[id] || (is_any_name && expr.is_call_of(lang::Function::is_new)) ||
                std::ranges::any_of(theorem.operands(id), [&](ExprId operand) { return found[operand]; });
  }
  return found;
}

std::vector<bool> premises_apart_from(const slp::Problem& problem, std::span<const ExprId> steps) {
  const std::vector<bool> is_built = built_on(*problem.theorem, steps);
  const slp::Program& program = *problem.program;
  std::vector<bool> trusted;
  bool is_after_one = false;
  for (const slp::Premise& premise : problem.premises) {
    const Logic::Gate gate = program.logic()[premise.formula];
    const bool is_bound = gate.kind == Logic::Kind::atom && program[gate.left].op == slp::Op::parameter;
    // A range does not say which step it belongs to.
    trusted.push_back(
        !is_after_one ||
        (premise.role == Role::range ? is_bound && program[gate.left].nonnegative : !is_built[premise.expr]));
    is_after_one = is_after_one || (premise.role == Role::shortcut && is_built[premise.expr]);
  }
  return trusted;
}

/// The formulas that the trusted premises state outright, and the nodes that they keep from zero.
struct Stated {
  std::set<FormulaId> formulas;
  std::set<NodeId> nonzero;

  void note(const slp::Program& program, FormulaId id) {
    const auto [kind, left, right] = program.logic()[id];
    if (!formulas.insert(id).second) return;
    if (kind == Logic::Kind::tested || kind == Logic::Kind::conjunction) note(program, left);
    if (kind == Logic::Kind::conjunction) note(program, right);
    if (kind != Logic::Kind::atom || (right & slp::signs::zero) != 0) return;
    for (const NodeId factor : program.factors(left)) nonzero.insert(factor);
  }
};

}  // namespace

Trust trust_in(const slp::Problem& problem, Session& session) {
  const slp::Program& program = *problem.program;
  std::vector<ExprId> doubtful;
  for (const slp::Premise& premise : problem.premises) {
    if (premise.role == Role::shortcut) doubtful.push_back(premise.expr);
  }
  if (doubtful.empty()) return {std::vector<bool>(problem.premises.size(), true), {}};

  Vanishing vanishing(program, session);
  Stated stated;
  slp::Valuation truth(program.logic(), [&](NodeId id, slp::SignSet allowed) {
    if (std::ranges::all_of(program.factors(id),
                            [&](NodeId factor) { return stated.nonzero.contains(factor); }))
      return slp::signs::nonzero;
    return allowed == slp::signs::zero && vanishing(id) == Vanishing::Extent::everywhere ? slp::signs::zero
                                                                                         : slp::signs::any;
  });
  Trust trust{premises_apart_from(problem, doubtful), {}};
  for (std::size_t index = 0; index < problem.premises.size(); ++index) {
    if (trust.premises[index] && !problem.premises[index].is_duty())
      stated.note(program, problem.premises[index].formula);
  }
  // The first premises of an earlier step are trusted once its shortcut is.
  doubtful.clear();
  for (const slp::Premise& premise : problem.premises) {
    truth.forget();
    if (premise.role == Role::shortcut && !stated.formulas.contains(premise.sufficient) &&
        truth(premise.sufficient) != slp::Truth::yes)
      doubtful.push_back(premise.expr);
    if (doubtful.empty() && !premise.is_duty()) stated.note(program, premise.formula);
  }
  trust.premises = premises_apart_from(problem, doubtful);
  for (const ExprId step : doubtful) {
    const std::vector<bool> apart = premises_apart_from(problem, std::span(&step, 1));
    for (std::size_t index = 0; index < apart.size(); ++index) {
      if (apart[index] ||
          equations_of(problem, problem.premises[index]) == std::vector<std::vector<NodeId>>(1))
        continue;
      trust.steps_under_equations.push_back(step);
      break;
    }
  }
  return trust;
}

}  // namespace porism::prover
