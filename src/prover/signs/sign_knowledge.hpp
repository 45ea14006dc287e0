#pragma once

#include <map>
#include <optional>
#include <vector>

#include "slp/expansion.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

/// A polynomial and the strict sign that it is taken to have.
struct SignedPolynomial {
  arith::Polynomial polynomial;
  int sign;

  bool operator==(const SignedPolynomial&) const = default;
};

/// Cheap and incomplete reasoning on the generic signs of polynomials in the parameters.
class SignKnowledge {
 public:
  SignKnowledge(const slp::Problem& problem, slp::Expansion& expansion);

  /// Learns from a polynomial that is nowhere negative: its factors of odd multiplicity
  /// cannot change sign.
  void note_nonnegative(const arith::Factorization& factors);
  /// The sign of an irreducible polynomial, if it follows from its form or from `assumed`.
  std::optional<int> sign_of(const arith::Polynomial& irreducible,
                             const std::vector<SignedPolynomial>& assumed);
  /// True only if no open set of parameters has all these signs.
  bool contradict(const std::vector<SignedPolynomial>& assumed);

 private:
  /// By variable; 0 where unknown.
  using VariableSigns = std::vector<int>;
  [[nodiscard]] VariableSigns variable_signs(const std::vector<SignedPolynomial>& assumed) const;
  bool is_semidefinite(const arith::Polynomial& irreducible);
  std::optional<int> fixed_sign(const arith::Polynomial& polynomial);

  slp::Expansion& expansion_;
  const std::optional<slp::AlgebraicParameter>& algebraic_;
  VariableSigns declared_;
  std::map<arith::Polynomial, bool> semidefinite_;
};

}  // namespace porism::prover
