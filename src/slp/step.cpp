#include "slp/step.hpp"

#include <algorithm>
#include <limits>

namespace porism::slp {
namespace {

/// A false constant counts too: it comes of a step that is nowhere defined.
bool depends_on_parameter_from(const Program& program, FormulaId formula, std::uint32_t first) {
  if (first == 0 || formula == Logic::never) return true;
  const std::vector<NodeId> nodes = program.logic().nodes_under(std::span(&formula, 1));
  return std::ranges::any_of(program.cone(nodes, Program::Signs::followed), [&](NodeId id) {
    return program[id].op == Op::parameter && program[id].left >= first;
  });
}

}  // namespace

Conic conic_of(const Value& value) {
  const auto* circle = std::get_if<Circle>(&value);
  return circle != nullptr ? circle->as_conic() : std::get<Conic>(value);
}

void Workshop::require(const Formula& formula, Premise::Role role, lang::ExprId expr,
                       std::string_view pattern) {
  const FormulaId id = formula.id();
  if (id == Logic::always) return;
  if (first_local_parameter && ((expr < is_local.size() && is_local[expr]) ||
                                depends_on_parameter_from(*problem.program, id, *first_local_parameter))) {
    captured.push_back(formula);
    return;
  }
  if (required.size() <= id) required.resize(2 * std::size_t{id} + 64);
  // A repeated hypothesis stays, as its equations may not have been solved the first time. So does a
  // shortcut, whose step may have to be compiled again.
  if (required[id] && role != Premise::Role::hypothesis && role != Premise::Role::shortcut) return;
  required[id] = true;
  problem.premises.push_back({id, role, expr, pattern});
}

Scalar Workshop::bounded_parameter(Parameter::Kind kind, lang::SymbolId owner, SignSet allowed) {
  const Scalar value = new_parameter({kind, true, owner});
  Logic& logic = problem.program->logic();
  require({&logic, logic.atom(value.factors()[0].node, allowed)}, Premise::Role::range, 0, {});
  return value;
}

NodeId Workshop::new_choice(lang::ExprId expr) {
  problem.choices.push_back({expr, statement, 0, {}});
  return problem.program->choice(static_cast<std::uint32_t>(problem.choices.size() - 1));
}

void Step::require(std::size_t condition, const Formula& formula, Premise::Role role) {
  workshop_.require(formula, role, call_, lang::builtin(function()).conditions.at(condition));
}

void Step::rely_on(const Formula& formula, const std::optional<Formula>& sufficient) {
  std::vector<Premise>& premises = workshop_.problem.premises;
  const std::size_t count = premises.size();
  workshop_.require(formula, Premise::Role::shortcut, call_, {});
  if (premises.size() > count) premises.back().sufficient = sufficient.value_or(formula).id();
}

void Step::need_within(std::size_t i, const Vec& point) {
  workshop_.require(line(i).bounds_contain(point), Premise::Role::reality, call_,
                    i == 0 ? "{*} lies within {0}" : "{*} lies within {1}");
}

Vec Step::unknown_point() {
  const Parameter unknown{Parameter::Kind::unknown, false, std::numeric_limits<lang::SymbolId>::max()};
  return {workshop_.new_parameter(unknown), workshop_.new_parameter(unknown)};
}

Scalar Step::nonzero(std::size_t condition, const Scalar& divisor) {
  need(condition, is_nonzero(divisor));
  return divisor;
}

Vec Step::nonzero(std::size_t condition, const Vec& vector) {
  need(condition, !is_null(vector));
  return vector;
}

Scalar Step::length(const Scalar& squared) {
  const Scalar root = squared.sqrt(program());
  if (root.has_root_factor()) workshop_.problem.lengths.push_back(root);
  return root;
}

Scalar Step::either_root(std::size_t condition, const Scalar& radicand) {
  need_real(condition, is_nonnegative(radicand));
  if (!choice) choice = new_choice();
  const Scalar root = radicand.either_root(program(), *choice);
  return takes_second_value ? -root : root;
}

Vec Step::direction_from(const Vec& usual, const Vec& spare, const std::optional<Formula>& usual_suffices) {
  if (workshop_.is_implicit && !workshop_.first_local_parameter) {
    const Vec unit = unknown_point();
    impose(is_zero(cross(unit, usual)) && is_zero(cross(unit, spare)) && is_zero(length_squared(unit) - 1));
    return unit;
  }
  if (!cautious()) {
    rely_on(!is_null(usual), usual_suffices);
    return usual;
  }
  // The sign is −1 where the vectors would cancel and +1 where their difference would. The squares
  // keep it away from zero when one vector vanishes, where enclosures could not tell it.
  const Vec direction =
      usual + (5 * dot(usual, spare) + length_squared(usual) + length_squared(spare)).sign() * spare;
  workshop_.require(!is_null(direction), Premise::Role::range, call_, {});
  return direction;
}

}  // namespace porism::slp
