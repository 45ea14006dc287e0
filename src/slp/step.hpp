#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "slp/angle.hpp"
#include "slp/problem.hpp"

namespace porism::slp {

using Value = std::variant<Vec, Line, Circle, Conic, Scalar, Angle, Formula>;

/// A circle or a conic, as a conic.
Conic conic_of(const Value& value);

/// What the formulas of the constructions share while one claim is compiled.
struct Workshop {
  Problem problem;
  /// Use formulas that are right everywhere, at some cost, in place of shortcuts.
  bool cautious = false;
  /// The steps that do so in any case.
  std::span<const lang::ExprId> cautious_steps;
  /// Whether a step may bring in unknowns in place of a formula.
  bool is_implicit = false;
  std::size_t statement = 0;
  /// Which gates are premises already.
  std::vector<bool> required;
  /// A condition on a parameter from this index on is no premise, but waits in `captured`.
  std::optional<std::uint32_t> first_local_parameter;
  std::vector<Formula> captured;
  /// So does a condition of one of these expressions, which mention a quantified number.
  std::vector<bool> is_local;
  /// The innermost expression that is being compiled.
  lang::ExprId latest = 0;
  Trigonometry trigonometry;

  [[nodiscard]] bool is_cautious_at(lang::ExprId expr) const {
    return cautious || std::ranges::count(cautious_steps, expr) > 0;
  }

  void require(const Formula& formula, Premise::Role role, lang::ExprId expr, std::string_view pattern);
  Scalar new_parameter(Parameter parameter) { return problem.add_parameter(parameter); }
  /// A parameter whose sign the formulas may count on.
  Scalar bounded_parameter(Parameter::Kind kind, lang::SymbolId owner, SignSet allowed);
  NodeId new_choice(lang::ExprId expr);
};

/// One call of a built-in: its arguments, and the ways to state what it needs.
/// A `condition` is an index into the conditions of its row of the table.
class Step {
 public:
  Step(Workshop& workshop, lang::ExprId call, std::span<const Value> arguments)
      : workshop_(workshop), call_(call), arguments_(arguments) {}

  [[nodiscard]] lang::Function function() const { return (*workshop_.problem.theorem)[call_].function(); }
  [[nodiscard]] Program& program() const { return *workshop_.problem.program; }
  [[nodiscard]] bool cautious() const { return workshop_.is_cautious_at(call_); }

  [[nodiscard]] std::size_t count() const { return arguments_.size(); }
  [[nodiscard]] const Value& operator[](std::size_t i) const { return arguments_[i]; }
  [[nodiscard]] const Vec& point(std::size_t i) const { return std::get<Vec>(arguments_[i]); }
  [[nodiscard]] const Line& line(std::size_t i) const { return std::get<Line>(arguments_[i]); }
  [[nodiscard]] const Circle& circle(std::size_t i) const { return std::get<Circle>(arguments_[i]); }
  [[nodiscard]] const Scalar& number(std::size_t i) const { return std::get<Scalar>(arguments_[i]); }
  [[nodiscard]] const Angle& angle(std::size_t i) const { return std::get<Angle>(arguments_[i]); }
  [[nodiscard]] Conic conic(std::size_t i) const { return conic_of(arguments_[i]); }

  void need(std::size_t condition, const Formula& formula) {
    require(condition, formula, Premise::Role::nondegeneracy);
  }
  void need_real(std::size_t condition, const Formula& formula) {
    require(condition, formula, Premise::Role::reality);
  }
  void need_incidence(std::size_t condition, const Formula& formula) {
    require(condition, formula, Premise::Role::incidence);
  }
  /// `sufficient` implies the formula, and is more likely to stand among the hypotheses.
  void rely_on(const Formula& formula, const std::optional<Formula>& sufficient = std::nullopt);
  /// A point about which nothing is known until `impose` says it.
  Vec unknown_point();
  void impose(const Formula& formula) { workshop_.require(formula, Premise::Role::hypothesis, call_, {}); }
  /// That a point of the whole line `line(i)` lies within its bounds.
  void need_within(std::size_t i, const Vec& point);

  /// Returns `divisor`, and needs it to be non-zero.
  Scalar nonzero(std::size_t condition, const Scalar& divisor);
  /// Returns `vector`, and needs it to be non-zero.
  Vec nonzero(std::size_t condition, const Vec& vector);
  /// The non-negative root of a value that is not negative.
  Scalar length(const Scalar& squared);
  /// Either root of a value that must not be negative.
  Scalar either_root(std::size_t condition, const Scalar& radicand);
  /// A direction from two parallel vectors that never vanish together.
  Vec direction_from(const Vec& usual, const Vec& spare,
                     const std::optional<Formula>& usual_suffices = std::nullopt);
  /// A choice that this call makes; for a directed angle, which is known only up to a half turn.
  NodeId new_choice() { return workshop_.new_choice(call_); }

  /// Set to repeat a two-valued call for its second value.
  std::optional<NodeId> choice;
  bool takes_second_value = false;

 private:
  void require(std::size_t condition, const Formula& formula, Premise::Role role);

  Workshop& workshop_;
  lang::ExprId call_;
  std::span<const Value> arguments_;
};

}  // namespace porism::slp
