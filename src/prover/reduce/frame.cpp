#include "prover/reduce/frame.hpp"

#include <algorithm>
#include <map>

#include "slp/substitute.hpp"

namespace porism::prover {
namespace {

using arith::Rational;
using lang::ExprId;
using lang::ExprKind;
using lang::Function;
using lang::StatementKind;
using slp::NodeId;
using slp::Op;

struct Uses {
  std::vector<bool> symbols;
  std::vector<bool> exprs;
};

/// What the hypotheses and the claim depend on.
Uses uses_of(const lang::Theorem& theorem, std::size_t claim) {
  Uses uses{std::vector<bool>(theorem.symbols.size()), std::vector<bool>(theorem.exprs.size())};
  std::vector<std::optional<ExprId>> sources(theorem.symbols.size());
  for (std::size_t index = 0; index <= claim && index < theorem.statements.size(); ++index) {
    const lang::Statement& statement = theorem.statements[index];
    if (statement.where) uses.exprs[*statement.where] = true;
    if (statement.expr && (index == claim || statement.kind == StatementKind::assume))
      uses.exprs[*statement.expr] = true;
    if (statement.kind != StatementKind::points && statement.kind != StatementKind::definition) continue;
    for (const lang::SymbolId name : statement.names) sources[name] = statement.expr;
  }
  for (auto id = static_cast<ExprId>(theorem.exprs.size()); id-- > 0;) {
    if (!uses.exprs[id]) continue;
    for (const ExprId operand : theorem.operands(id)) uses.exprs[operand] = true;
    if (theorem[id].kind != ExprKind::name) continue;
    uses.symbols[theorem[id].detail] = true;
    if (const auto& source = sources[theorem[id].detail]) uses.exprs[*source] = true;
  }
  return uses;
}

/// A step that nothing uses still counts, by its conditions; a point with constant coordinates has none.
bool sees_coordinates(const lang::Theorem& theorem, std::size_t claim) {
  const std::optional<ExprId> goal =
      claim < theorem.statements.size() ? theorem.statements[claim].expr : std::nullopt;
  const auto exprs = std::span(theorem.exprs).first(goal ? *goal + 1 : theorem.exprs.size());
  auto count = std::ranges::count_if(exprs, [](const lang::Expr& expr) {
    return expr.kind == ExprKind::coordinates || expr.kind == ExprKind::x_of || expr.kind == ExprKind::y_of;
  });
  for (lang::SymbolId symbol = 0; count > 0 && symbol < theorem.symbols.size(); ++symbol) {
    const std::optional<ExprId> value = theorem.symbols[symbol].definition;
    if (!value || *value >= exprs.size() || theorem[*value].kind != ExprKind::coordinates) continue;
    const auto is_mention = [&](const lang::Expr& expr) {
      return (expr.kind == ExprKind::name && expr.detail == symbol) || expr.is_call_of(Function::is_new);
    };
    count -= std::ranges::none_of(exprs, is_mention) ? 1 : 0;
  }
  return count > 0;
}

/// Linear equations between the powers of the scale that the parameters take.
class Weights {
 public:
  /// By parameter, with the constant term under `unit`.
  using Form = std::map<std::uint32_t, Rational>;
  static constexpr std::uint32_t unit = std::numeric_limits<std::uint32_t>::max();

  static Form combined(Form a, const Rational& multiple, const Form& b) {
    for (const auto& [key, value] : b) {
      if ((a[key] = a[key] + multiple * value).is_zero()) a.erase(key);
    }
    return a;
  }

  bool equate(const Form& a, const Form& b) {
    if (a == b) return true;
    Form row = combined(a, -1, b);
    while (!row.empty() && row.begin()->first != unit) {
      const auto [known, is_new] = rows_.try_emplace(row.begin()->first, row);
      if (is_new) return true;
      const Rational multiple = -row.begin()->second / known->second.begin()->second;
      row = combined(std::move(row), multiple, known->second);
    }
    return row.empty();
  }

 private:
  /// By their first parameter.
  std::map<std::uint32_t, Form> rows_;
};

}  // namespace

std::vector<lang::SymbolId> frame_points(const lang::Theorem& theorem, std::size_t claim) {
  std::vector<lang::SymbolId> points;
  if (sees_coordinates(theorem, claim)) return points;
  const Uses uses = uses_of(theorem, claim);
  for (const lang::Statement& statement : std::span(theorem.statements).first(claim)) {
    if (statement.kind != StatementKind::points || statement.expr) continue;
    for (const lang::SymbolId name : statement.names) {
      if (uses.symbols[name] && points.size() < 3) points.push_back(name);
    }
  }
  return points;
}

Forerunners forerunners_of_frame(const slp::Problem& problem, std::size_t claim) {
  const Uses uses = uses_of(*problem.theorem, claim);
  Forerunners found;
  for (const slp::Parameter& parameter : std::span(problem.parameters).first(problem.frame.value().base)) {
    if (parameter.owner >= uses.symbols.size() || !uses.symbols[parameter.owner] ||
        parameter.kind == slp::Parameter::Kind::chart)
      continue;
    ++found.count;
    found.are_numbers = found.are_numbers && parameter.kind != slp::Parameter::Kind::position;
  }
  return found;
}

bool knows_orientation(const lang::Theorem& theorem) {
  constexpr std::array oriented{Function::rotate, Function::signed_area, Function::counterclockwise,
                                Function::directed_angle_at, Function::directed_angle_between};
  return std::ranges::any_of(theorem.exprs, [&](const lang::Expr& expr) {
    return expr.kind == ExprKind::call && std::ranges::count(oriented, expr.function()) > 0;
  });
}

bool keeps_frame_apart(const slp::Problem& problem, const std::vector<bool>& trusted) {
  slp::Substitution change(problem);
  change.set_parameter(problem.frame.value().base, 0);
  for (std::size_t index = 0; index < problem.premises.size(); ++index) {
    const slp::Premise& premise = problem.premises[index];
    if (trusted[index] && premise.role < slp::Premise::Role::range &&
        change.formula(premise.formula).id() == slp::Logic::never)
      return true;
  }
  return false;
}

bool is_scale_free(const slp::Problem& problem) {
  const slp::Program& program = *problem.program;
  std::vector<Weights::Form> forms(program.size());
  Weights weights;
  for (const NodeId id :
       program.cone(program.logic().nodes_under(problem.formulas()), slp::Program::Signs::followed)) {
    const auto [op, nonnegative, has_root, left, right] = program[id];
    if (op == Op::parameter) {
      const slp::Parameter::Kind kind = problem.parameters[left].kind;
      if (kind != slp::Parameter::Kind::constant && kind != slp::Parameter::Kind::chart)
        forms[id] = {{kind == slp::Parameter::Kind::coordinate ? Weights::unit : left, 1}};
    } else if (op == Op::multiply) {
      forms[id] = Weights::combined(forms[left], 1, forms[right]);
    } else if (op == Op::root) {
      forms[id] = Weights::combined({}, Rational(1, 2), forms[left]);
    } else if (op == Op::add || op == Op::subtract) {
      if (left != slp::Program::zero && !weights.equate(forms[left], forms[right])) return false;
      forms[id] = forms[right];
    }
  }
  return true;
}

}  // namespace porism::prover
