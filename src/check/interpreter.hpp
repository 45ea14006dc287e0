#pragma once

#include <map>

#include "check/meanings.hpp"
#include "lang/theorem.hpp"

namespace porism::check {

/// A step with two values.
struct Fork {
  /// A call with two values; or a directed angle under `sin`, `cos` or `rotate`, as its Angle::Step.
  std::uint64_t step;
  bool is_angle;
  auto operator<=>(const Fork&) const = default;
};

/// Evaluates the expressions of one theorem. Throws Undefined.
class Interpreter {
 public:
  /// `choose` gives +1 or −1, and the same whenever it is asked about the same fork.
  Interpreter(const lang::Theorem& theorem, const Real& one, std::function<int(Fork)> choose);

  /// By symbol.
  std::vector<Value> names;

  [[nodiscard]] const lang::Theorem& theorem() const { return theorem_; }
  [[nodiscard]] const Real& one() const { return one_; }
  Value value(lang::ExprId id);
  /// Of the second name in `X, Y = ...`.
  Value second_value(lang::ExprId id);
  bool truth(lang::ExprId id) { return std::get<bool>(value(id)); }

 private:
  Value operate(lang::ExprId id, std::span<const Value> in);
  Value call(lang::ExprId id, std::span<const Value> in);
  Angle::Step step_of(lang::ExprId id);
  [[nodiscard]] bool is_new(lang::SymbolId point) const;
  [[nodiscard]] Real arithmetic(lang::ExprId id, std::span<const Value> in) const;
  [[nodiscard]] Angle angle_arithmetic(lang::ExprId id, std::span<const Value> in) const;
  [[nodiscard]] bool compare(lang::ExprId id, const Value& left, const Value& right) const;

  const lang::Theorem& theorem_;
  Real one_;
  std::function<int(Fork)> choose_;
  /// The definition whose second value is wanted.
  std::optional<lang::ExprId> second_of_;
  /// The first call of `directed_angle` with these names as arguments.
  std::map<std::vector<lang::SymbolId>, lang::ExprId> directed_angles_;
};

}  // namespace porism::check
