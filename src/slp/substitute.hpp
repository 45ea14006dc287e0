// A problem with some of its parameters and nodes replaced.
#pragma once

#include <optional>
#include <vector>

#include "slp/problem.hpp"

namespace porism::slp {

/// Runs the old program in the Scalars of a new one, which clears the new denominators. Values are set before
/// they are first used, and are Scalars of the new program.
class Substitution {
 public:
  explicit Substitution(const Problem& from);

  /// So far, with the old parameters and choices.
  Problem& result() { return result_; }
  /// One that is declared non-negative is positive.
  Scalar add_parameter(Parameter parameter);
  void set_parameter(std::uint32_t index, const Scalar& value);
  void set_node(NodeId id, const Scalar& value) { values_[id] = value; }
  /// A premise that goes before the old ones.
  void require(const Formula& formula, Premise::Role role = Premise::Role::range, lang::ExprId expr = 0,
               std::string_view pattern = {});

  Scalar operator()(NodeId id);
  Scalar operator()(const Scalar& old);
  Vec operator()(const Vec& old) { return {(*this)(old.x), (*this)(old.y)}; }

  Formula formula(FormulaId id);

  /// A list by premise, for the result: without those that become `true`, and with `true` for the new ones.
  std::vector<bool> surviving(const std::vector<bool>& by_premise);
  /// The `further` premises are of the old program, and go after the others.
  Problem finish(std::span<const Premise> further = {});

  // For evaluate().
  [[nodiscard]] bool has(NodeId id) const { return values_[id].has_value(); }
  void constant(NodeId id, const arith::Integer& value);
  void parameter(NodeId id, std::uint32_t index);
  void choice(NodeId id, std::uint32_t /*index*/) { values_[id] = Scalar(); }
  void add(NodeId id, NodeId a, NodeId b) { values_[id] = *values_[a] + *values_[b]; }
  void subtract(NodeId id, NodeId a, NodeId b) { values_[id] = *values_[a] - *values_[b]; }
  void multiply(NodeId id, NodeId a, NodeId b);
  void root(NodeId id, NodeId radicand, NodeId sign);

 private:
  Formula atom(NodeId id, SignSet allowed);

  const Problem& from_;
  Problem result_;
  std::vector<std::optional<Scalar>> parameters_;
  std::vector<std::optional<Scalar>> values_;
  std::vector<std::optional<Formula>> formulas_;
};

}  // namespace porism::slp
