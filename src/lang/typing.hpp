#pragma once

#include <initializer_list>
#include <span>

#include "lang/theorem.hpp"

namespace porism::lang {

/// Adds expressions to a theorem, and refuses with an InputError those that are ill-typed.
/// Arithmetic on constants is done here, so that exponents and multiples of angles are known.
class Typing {
 public:
  explicit Typing(Theorem& theorem) : theorem_(theorem) {}

  ExprId constant(arith::Rational value, Type type, Span span);
  ExprId degrees(ExprId number, Span span);
  ExprId truth(bool value, Span span);
  ExprId name(SymbolId symbol, Span span);
  ExprId call(Span name, std::span<const ExprId> arguments, Span span);
  ExprId coordinates(ExprId x, ExprId y, Span span);
  ExprId coordinate(ExprKind axis, ExprId point, Span span);
  ExprId negate(ExprId operand, Span span);
  /// `kind` is one of add, subtract, multiply, divide and power.
  ExprId arithmetic(ExprKind kind, ExprId left, ExprId right);
  ExprId comparison(Relation relation, ExprId left, ExprId right);
  ExprId incidence(ExprId point, ExprId carrier);
  /// A connective or a quantifier.
  ExprId logic(ExprKind kind, std::span<const ExprId> operands, Span span);

  void require(ExprId id, Type wanted) const;
  /// A line, circle or conic.
  void require_curve(ExprId id) const;
  [[nodiscard]] Span join(ExprId first, ExprId last) const {
    return {theorem_[first].span.begin, theorem_[last].span.end};
  }

 private:
  ExprId add(ExprKind kind, Type type, std::uint32_t detail, std::span<const ExprId> operands, Span span);
  ExprId add(ExprKind kind, Type type, std::uint32_t detail, std::initializer_list<ExprId> operands,
             Span span) {
    return add(kind, type, detail, std::span(operands.begin(), operands.size()), span);
  }
  [[nodiscard]] Type type(ExprId id) const { return theorem_[id].type; }
  [[nodiscard]] bool is_angle(ExprId id) const;
  [[nodiscard]] InputError mismatch(ExprId id, std::string_view wanted) const;
  [[nodiscard]] InputError no_overload(std::span<const Builtin> rows, std::span<const ExprId> arguments,
                                       Span span) const;
  [[nodiscard]] Type arithmetic_type(ExprKind kind, ExprId left, ExprId right) const;
  void check_angle_scale(ExprKind kind, ExprId angle, ExprId scale) const;
  [[nodiscard]] std::optional<arith::Rational> fold(ExprKind kind, ExprId left, ExprId right) const;

  Theorem& theorem_;
  std::size_t radicals_ = 0;
};

}  // namespace porism::lang
