#include "check/interpreter.hpp"

#include <algorithm>

#include "check/quantifiers.hpp"

namespace porism::check {

using arith::Rational;
using lang::ExprId;
using lang::ExprKind;

Interpreter::Interpreter(const lang::Theorem& theorem, const Real& one, std::function<int(Fork)> choose)
    : names(theorem.symbols.size()), theorem_(theorem), one_(one), choose_(std::move(choose)) {}

Value Interpreter::value(ExprId id) {
  if (theorem_[id].kind == ExprKind::for_all || theorem_[id].kind == ExprKind::exists)
    return decide_quantified(*this, id);
  // A chain such as a + b + ... may be too long for recursion.
  std::vector<ExprId> links;
  for (; theorem_[id].is_arithmetic_link(); id = theorem_.operands(id)[0]) links.push_back(id);
  std::vector<Value> operands;
  operands.reserve(theorem_.operands(id).size());
  for (const ExprId operand : theorem_.operands(id)) operands.push_back(value(operand));
  Value result = operate(id, operands);
  for (; !links.empty(); links.pop_back())
    result = operate(links.back(), std::array{result, value(theorem_.operands(links.back())[1])});
  return result;
}

Value Interpreter::second_value(ExprId id) {
  second_of_ = id;
  try {
    Value result = value(id);
    second_of_.reset();
    return result;
  } catch (...) {
    second_of_.reset();
    throw;
  }
}

Value Interpreter::operate(ExprId id, std::span<const Value> in) {
  const lang::Expr& expr = theorem_[id];
  const auto is_true = [](const Value& operand) { return std::get<bool>(operand); };
  switch (expr.kind) {
    case ExprKind::name: return names[expr.detail];
    case ExprKind::constant:
      return expr.type == lang::Type::number ? Value(one_ * theorem_.constants[expr.detail])
                                             : Value(Angle{{}, theorem_.constants[expr.detail]});
    case ExprKind::call: return call(id, in);
    case ExprKind::coordinates: return Point{std::get<Real>(in[0]), std::get<Real>(in[1])};
    case ExprKind::x_of: return std::get<Point>(in[0]).x;
    case ExprKind::y_of: return std::get<Point>(in[0]).y;
    case ExprKind::truth: return expr.detail == 1;
    case ExprKind::comparison: return compare(id, in[0], in[1]);
    case ExprKind::incidence: return lies_on(std::get<Point>(in[0]), in[1]);
    case ExprKind::negation: return !is_true(in[0]);
    case ExprKind::conjunction: return std::ranges::all_of(in, is_true);
    case ExprKind::disjunction: return std::ranges::any_of(in, is_true);
    case ExprKind::implication: return !is_true(in[0]) || is_true(in[1]);
    case ExprKind::equivalence: return is_true(in[0]) == is_true(in[1]);
    default:
      return expr.type == lang::Type::number ? Value(arithmetic(id, in)) : Value(angle_arithmetic(id, in));
  }
}

Value Interpreter::call(ExprId id, std::span<const Value> in) {
  const lang::Function function = theorem_[id].function();
  if (function == lang::Function::is_new) return is_new(theorem_[theorem_.operands(id)[0]].detail);
  Value result = meaning(function, in, one_, [this, id](std::optional<Angle::Step> angle) {
    if (angle) return choose_({*angle, true});
    const bool is_second = second_of_ && theorem_.two_valued_calls(*second_of_).at(0) == id;
    return choose_({id, false}) * (is_second ? -1 : 1);
  });
  if (theorem_[id].type == lang::Type::directed_angle) std::get<Angle>(result).terms[0].step = step_of(id);
  return result;
}

/// Twice the first call that is the same step, and one more for the second of two names. Never 0.
Angle::Step Interpreter::step_of(ExprId id) {
  std::vector<lang::SymbolId> arguments;
  for (const ExprId operand : theorem_.operands(id)) {
    if (theorem_[operand].kind == ExprKind::name) arguments.push_back(theorem_[operand].detail);
  }
  if (arguments.size() == theorem_.operands(id).size())
    return Angle::Step{2} * directed_angles_.try_emplace(arguments, id).first->second;
  const bool is_second = second_of_ && !theorem_.two_valued_calls(id).empty() &&
                         theorem_.two_valued_calls(id)[0] == theorem_.two_valued_calls(*second_of_)[0];
  return Angle::Step{2} * id + (is_second ? 1 : 0);
}

bool Interpreter::is_new(lang::SymbolId point) const {
  return std::none_of(names.begin(), names.begin() + point, [&](const Value& earlier) {
    return std::holds_alternative<Point>(earlier) && coincide(earlier, names[point]);
  });
}

Real Interpreter::arithmetic(ExprId id, std::span<const Value> in) const {
  const auto& left = std::get<Real>(in.front());
  const auto& right = std::get<Real>(in.back());
  switch (theorem_[id].kind) {
    case ExprKind::negate: return -left;
    case ExprKind::add: return left + right;
    case ExprKind::subtract: return left - right;
    case ExprKind::multiply: return left * right;
    case ExprKind::divide: return left / right;
    default: return left.pow(theorem_.constant_value(theorem_.operands(id)[1])->numerator().small().value());
  }
}

Angle Interpreter::angle_arithmetic(ExprId id, std::span<const Value> in) const {
  const ExprKind kind = theorem_[id].kind;
  const std::size_t position = std::holds_alternative<Angle>(in[0]) ? 0 : 1;
  const auto& angle = std::get<Angle>(in[position]);
  if (kind == ExprKind::negate) return angle.scaled(-1);
  if (kind <= ExprKind::subtract)
    return angle.plus(std::get<Angle>(in[1]).scaled(kind == ExprKind::add ? 1 : -1));
  const Rational& scale = *theorem_.constant_value(theorem_.operands(id)[1 - position]);
  return angle.scaled(kind == ExprKind::divide ? 1 / scale : scale);
}

bool Interpreter::compare(ExprId id, const Value& left, const Value& right) const {
  int sign = 0;
  if (const auto* number = std::get_if<Real>(&left)) {
    sign = (*number - std::get<Real>(right)).sign();
  } else if (const auto* angle = std::get_if<Angle>(&left)) {
    const Angle difference = angle->plus(std::get<Angle>(right).scaled(-1));
    const bool is_real = std::ranges::all_of(
        theorem_.operands(id), [this](ExprId side) { return theorem_[side].type == lang::Type::angle; });
    sign = is_real ? difference.sign(one_) : difference.is_straight(one_) ? 0 : 1;
  } else {
    sign = coincide(left, right) ? 0 : 1;
  }
  // In the order of Relation.
  const std::array holds{sign == 0, sign != 0, (sign < 0), sign <= 0, (sign > 0), sign >= 0};
  return holds.at(theorem_[id].detail);
}

}  // namespace porism::check
