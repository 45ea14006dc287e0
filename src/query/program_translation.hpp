// The logic of a compiled problem as a formula of real algebra, and back.
#pragma once

#include <map>
#include <memory>

#include "real/formulas.hpp"
#include "slp/formula.hpp"
#include "slp/problem.hpp"

namespace porism::query {

class ProgramTranslation {
 public:
  /// What becomes of a square root that depends on no quantified number, and on none of the `unknowns`.
  enum class FreeRoots : bool { substituted, kept_as_variables };

  /// The variables are the parameters under `gates` and `wanted`, in order, and then the roots.
  ProgramTranslation(const slp::Problem& problem, std::span<const slp::FormulaId> gates,
                     std::span<const std::uint32_t> wanted, FreeRoots free_roots, bool keeps_quantifiers,
                     std::span<const std::uint32_t> unknowns = {});

  [[nodiscard]] const std::vector<std::uint32_t>& parameters() const { return parameters_; }
  real::Formulas& formulas() { return *formulas_; }
  std::unique_ptr<real::Formulas> release() { return std::move(formulas_); }

  /// The radicand, and the polynomial that gives the sign.
  std::optional<std::pair<arith::Polynomial, arith::Polynomial>> operands_of_kept_root(
      real::Variable variable);

  /// Of a node under the gates, with a variable for each root.
  const arith::Polynomial& polynomial(slp::NodeId node);

  /// Throws slp::Unsupported if a two-valued step is in the way.
  real::Formula translate(slp::FormulaId gate);
  /// Of a formula without quantifiers. An inequality shows the equation of its boundary, so that
  /// the solver of equations can take that as a case.
  slp::Formula compile(real::Formula formula);

 private:
  void find_variables(std::span<const slp::FormulaId> gates, std::span<const std::uint32_t> wanted,
                      FreeRoots free_roots, std::span<const std::uint32_t> unknowns);
  real::Formula atom(slp::NodeId node, arith::SignSet allowed);
  real::Formula without_roots(real::Formula formula);
  slp::Scalar compile(const arith::Polynomial& polynomial);

  const slp::Problem& problem_;
  slp::Program& program_;
  bool keeps_quantifiers_;
  std::vector<std::uint32_t> parameters_;
  /// By variable.
  std::vector<slp::NodeId> nodes_;
  real::Variables substituted_roots_;
  std::unique_ptr<real::Formulas> formulas_;
  std::map<slp::NodeId, arith::Polynomial> polynomials_;
  std::map<slp::FormulaId, real::Formula> gates_;
};

/// A formula without quantifiers for the last quantifier of the problem.
slp::Formula eliminate_last_quantifier(const slp::Problem& problem, bool shows_equations);

}  // namespace porism::query
