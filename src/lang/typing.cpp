#include "lang/typing.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lang/limits.hpp"
#include "lang/text.hpp"

namespace porism::lang {
namespace {

using arith::Rational;

bool is_small(const arith::Integer& value) { return abs(value) <= limits::exponent; }

std::string usages(std::span<const Builtin> rows) {
  std::string text = "write";
  for (const Builtin& row : rows) text += fmt::format("{} `{}`", &row == rows.data() ? "" : " or", row.usage);
  return text;
}

std::string hint_for_function(std::string_view name) {
  // Other tools' words, which are too far from ours to pass for misspellings.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 12> synonyms{{
      {"intersect", "meet"},
      {"intersection", "meet"},
      {"distance", "dist"},
      {"length", "dist"},
      {"cyclic", "concyclic"},
      {"perp", "perpendicular"},
      {"mid", "midpoint"},
      {"mirror", "reflect"},
      {"projection", "foot"},
      {"angle_bisector", "bisector"},
      {"inverse", "invert"},
      {"coll", "collinear"},
  }};
  std::vector<std::string_view> names;
  for (const Builtin& row : builtins()) names.push_back(row.name);
  std::string_view guess = closest_word(name, names);
  for (const auto& [theirs, ours] : synonyms) {
    if (equals_ignoring_case(name, theirs)) guess = ours;
  }
  if (equals_ignoring_case(name, "point")) return "a point with coordinates is written `(x, y)`";
  return guess.empty() ? "docs/language.md lists the functions" : fmt::format("did you mean `{}`?", guess);
}

}  // namespace

ExprId Typing::add(ExprKind kind, Type type, std::uint32_t detail, std::span<const ExprId> operands,
                   Span span) {
  Expr expr{kind,
            type,
            detail,
            static_cast<std::uint32_t>(theorem_.operand_ids.size()),
            static_cast<std::uint32_t>(operands.size()),
            0,
            span};
  for (const ExprId operand : operands) {
    const bool continues_chain = expr.is_arithmetic_link() && operand == operands[0];
    expr.depth = std::max(expr.depth, theorem_[operand].depth + (continues_chain ? 0 : 1));
  }
  if (expr.depth > limits::nesting) {
    throw theorem_.source.error(span, fmt::format("this is nested more than {} deep", limits::nesting),
                                "give its parts names");
  }
  theorem_.exprs.push_back(expr);
  theorem_.operand_ids.insert(theorem_.operand_ids.end(), operands.begin(), operands.end());
  return static_cast<ExprId>(theorem_.exprs.size() - 1);
}

bool Typing::is_angle(ExprId id) const { return type(id) == Type::angle || type(id) == Type::directed_angle; }

InputError Typing::mismatch(ExprId id, std::string_view wanted) const {
  std::string hint;
  if (type(id) == Type::number && wanted == describe(Type::angle)) hint = "write degrees as in `60deg`";
  if (type(id) == Type::point && wanted == describe(Type::line)) hint = "a line is written `line(A, B)`";
  if (type(id) == Type::line && wanted == describe(Type::number)) hint = "a length is written `dist(A, B)`";
  if (wanted == describe(Type::formula))
    hint = "a formula is a comparison, `P on X`, or a predicate such as `collinear`";
  return theorem_.source.error(theorem_[id].span,
                               fmt::format("expected {}, but this is {}", wanted, describe(type(id))), hint);
}

void Typing::require(ExprId id, Type wanted) const {
  if (type(id) != wanted) throw mismatch(id, describe(wanted));
}

void Typing::require_curve(ExprId id) const {
  if (type(id) != Type::line && type(id) != Type::circle && type(id) != Type::conic) {
    throw mismatch(id, "a line, circle or conic");
  }
}

ExprId Typing::constant(Rational value, Type type, Span span) {
  theorem_.constants.push_back(std::move(value));
  return add(ExprKind::constant, type, static_cast<std::uint32_t>(theorem_.constants.size() - 1), {}, span);
}

ExprId Typing::degrees(ExprId number, Span span) {
  require(number, Type::number);
  const Rational* value = theorem_.constant_value(number);
  if (value == nullptr)
    throw theorem_.source.error(span, "only a rational constant can be a number of degrees");
  return constant(*value, Type::angle, span);
}

ExprId Typing::truth(bool value, Span span) {
  return add(ExprKind::truth, Type::formula, value ? 1 : 0, {}, span);
}

ExprId Typing::name(SymbolId symbol, Span span) {
  return add(ExprKind::name, theorem_.symbols[symbol].type, symbol, {}, span);
}

InputError Typing::no_overload(std::span<const Builtin> rows, std::span<const ExprId> arguments,
                               Span span) const {
  // Blame the first argument that no overload can take after the ones before it.
  const Builtin* best = nullptr;
  std::size_t best_position = 0;
  for (const Builtin& row : rows) {
    if (!row.accepts_count(arguments.size())) continue;
    std::size_t position = 0;
    while (row.accepts(position, type(arguments[position]))) ++position;
    if (best == nullptr || position > best_position) {
      best = &row;
      best_position = position;
    }
  }
  if (best == nullptr) {
    return theorem_.source.error(span,
                                 fmt::format("`{}` does not take {} argument{}", rows[0].name,
                                             arguments.size(), arguments.size() == 1 ? "" : "s"),
                                 usages(rows));
  }
  Diagnostic diagnostic =
      mismatch(arguments[best_position], describe(best->argument_type(best_position))).diagnostic();
  diagnostic.hint = usages(rows);
  return InputError(diagnostic);
}

ExprId Typing::call(Span name, std::span<const ExprId> arguments, Span span) {
  const std::string_view word = theorem_.source.slice(name);
  const std::span<const Builtin> rows = overloads(word);
  if (rows.empty()) {
    throw theorem_.source.error(name, fmt::format("unknown function `{}`", word), hint_for_function(word));
  }
  if (arguments.size() > limits::arguments) {
    throw theorem_.source.error(name, fmt::format("a call may have {} arguments at most", limits::arguments));
  }
  for (const Builtin& row : rows) {
    bool fits = row.accepts_count(arguments.size());
    for (std::size_t i = 0; fits && i < arguments.size(); ++i) fits = row.accepts(i, type(arguments[i]));
    if (!fits) continue;
    if (row.function == Function::is_new && theorem_[arguments[0]].kind != ExprKind::name) {
      throw theorem_.source.error(theorem_[arguments[0]].span, "`is_new` takes the name of a point");
    }
    if ((row.two_valued || row.function == Function::sqrt) && ++radicals_ > limits::radicals)
      throw theorem_.source.error(
          name, fmt::format("a theorem may have {} square roots at most", limits::radicals));
    return add(ExprKind::call, row.result, static_cast<std::uint32_t>(row.function), arguments, span);
  }
  const auto is_one_numeral = [this](ExprId whole, ExprId fraction) {
    return theorem_[whole].kind == ExprKind::constant && theorem_[fraction].kind == ExprKind::constant &&
           theorem_[whole].span.end + 1 == theorem_[fraction].span.begin;
  };
  Diagnostic fault = no_overload(rows, arguments, span).diagnostic();
  if (std::ranges::adjacent_find(arguments, is_one_numeral) != arguments.end())
    fault.hint = "decimals take a point, not a comma";
  throw InputError(fault);
}

ExprId Typing::coordinates(ExprId x, ExprId y, Span span) {
  require(x, Type::number);
  require(y, Type::number);
  return add(ExprKind::coordinates, Type::point, 0, {x, y}, span);
}

ExprId Typing::coordinate(ExprKind axis, ExprId point, Span span) {
  require(point, Type::point);
  return add(axis, Type::number, 0, {point}, span);
}

ExprId Typing::negate(ExprId operand, Span span) {
  if (!is_angle(operand)) require(operand, Type::number);
  if (const Rational* value = theorem_.constant_value(operand)) return constant(-*value, type(operand), span);
  return add(ExprKind::negate, type(operand), 0, {operand}, span);
}

void Typing::check_angle_scale(ExprKind kind, ExprId angle, ExprId scale) const {
  require(scale, Type::number);
  const Span span = theorem_[scale].span;
  const Rational* value = theorem_.constant_value(scale);
  if (value == nullptr)
    throw theorem_.source.error(span, "an angle can be scaled only by a rational constant");
  if (kind == ExprKind::divide && value->is_zero())
    throw theorem_.source.error(span, "an angle is divided by zero");
  if (!is_small(value->numerator()) || !is_small(value->denominator())) {
    throw theorem_.source.error(span, fmt::format("an angle can be scaled by {} at most", limits::exponent));
  }
  const Rational factor = kind == ExprKind::divide ? 1 / *value : *value;
  if (type(angle) == Type::directed_angle && !factor.is_integer()) {
    throw theorem_.source.error(span, "a directed angle cannot be divided, as it is known only modulo 180°",
                                "multiply the other side instead");
  }
}

Type Typing::arithmetic_type(ExprKind kind, ExprId left, ExprId right) const {
  if (kind == ExprKind::power) {
    require(left, Type::number);
    require(right, Type::number);
    const Rational* exponent = theorem_.constant_value(right);
    if (exponent == nullptr || !exponent->is_integer()) {
      throw theorem_.source.error(theorem_[right].span, "an exponent must be a constant integer",
                                  "a square root is written `sqrt(x)`");
    }
    if (!is_small(exponent->numerator())) {
      throw theorem_.source.error(theorem_[right].span,
                                  fmt::format("an exponent may be {} at most", limits::exponent));
    }
    return Type::number;
  }
  if (!is_angle(left) && !is_angle(right)) {
    require(left, Type::number);
    require(right, Type::number);
    return Type::number;
  }
  if (kind == ExprKind::add || kind == ExprKind::subtract) {
    if (!is_angle(left) || !is_angle(right))
      throw mismatch(is_angle(left) ? right : left, describe(Type::angle));
    return type(left) == type(right) ? type(left) : Type::directed_angle;
  }
  if (!is_angle(left) && kind == ExprKind::divide) throw mismatch(right, describe(Type::number));
  if (!is_angle(left)) std::swap(left, right);
  check_angle_scale(kind, left, right);
  return type(left);
}

std::optional<Rational> Typing::fold(ExprKind kind, ExprId left, ExprId right) const {
  // Longer constants stay unevaluated: the prover needs only their residues.
  constexpr std::int64_t longest_folded = 1 << 16;
  const Rational* a = theorem_.constant_value(left);
  const Rational* b = theorem_.constant_value(right);
  if (a == nullptr || b == nullptr || a->bits() + b->bits() > longest_folded) return std::nullopt;
  switch (kind) {
    case ExprKind::add: return *a + *b;
    case ExprKind::subtract: return *a - *b;
    case ExprKind::multiply: return *a * *b;
    case ExprKind::divide: return b->is_zero() ? std::nullopt : std::optional(*a / *b);
    default: break;
  }
  const std::int64_t exponent = b->numerator().small().value();
  if ((exponent < 0 && a->is_zero()) || a->bits() * std::abs(exponent) > longest_folded) return std::nullopt;
  return a->pow(exponent);
}

ExprId Typing::arithmetic(ExprKind kind, ExprId left, ExprId right) {
  const Type result = arithmetic_type(kind, left, right);
  if (auto value = fold(kind, left, right)) return constant(std::move(*value), result, join(left, right));
  return add(kind, result, 0, {left, right}, join(left, right));
}

ExprId Typing::comparison(Relation relation, ExprId left, ExprId right) {
  // Zero is zero in any unit.
  const auto zero_as_angle = [this](ExprId& id) {
    const Rational* value = theorem_.constant_value(id);
    if (type(id) == Type::number && value != nullptr && value->is_zero()) id = degrees(id, theorem_[id].span);
  };
  if (is_angle(left)) zero_as_angle(right);
  if (is_angle(right)) zero_as_angle(left);

  const auto is_conic = [this](ExprId id) { return type(id) == Type::conic || type(id) == Type::circle; };
  if (type(left) == Type::formula) {
    throw theorem_.source.error(theorem_[left].span, "formulas cannot be compared",
                                "write `iff` for equivalence");
  }
  if (is_angle(left) != is_angle(right) && (type(left) == Type::number || type(right) == Type::number)) {
    throw mismatch(is_angle(left) ? right : left, describe(Type::angle));
  }
  if (!(is_angle(left) && is_angle(right)) && !(is_conic(left) && is_conic(right)))
    require(right, type(left));
  if (relation != Relation::equal && relation != Relation::unequal) {
    for (const ExprId side : {left, right}) {
      if (type(side) == Type::number || type(side) == Type::angle) continue;
      throw theorem_.source.error(
          theorem_[side].span, fmt::format("{} has no order; only `=` and `!=` apply", describe(type(side))),
          type(side) == Type::directed_angle ? "`angle(A, B, C)` is a real number and can be compared" : "");
    }
  }
  return add(ExprKind::comparison, Type::formula, static_cast<std::uint32_t>(relation), {left, right},
             join(left, right));
}

ExprId Typing::incidence(ExprId point, ExprId carrier) {
  require(point, Type::point);
  require_curve(carrier);
  return add(ExprKind::incidence, Type::formula, 0, {point, carrier}, join(point, carrier));
}

ExprId Typing::logic(ExprKind kind, std::span<const ExprId> operands, Span span) {
  const bool quantifier = kind == ExprKind::for_all || kind == ExprKind::exists;
  for (const ExprId operand : quantifier ? operands.last(1) : operands) require(operand, Type::formula);
  return add(kind, Type::formula, 0, operands, span);
}

}  // namespace porism::lang
