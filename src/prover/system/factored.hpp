// Polynomials in the unknowns as products, and their square roots.
#pragma once

#include "prover/system/sign_facts.hpp"

namespace porism::prover {

/// An integer times powers of irreducible polynomials.
struct Factored {
  arith::Integer constant;
  std::map<FactorId, std::int64_t> powers;

  static Factored of(const arith::Polynomial& polynomial, Unknowns& unknowns);
  [[nodiscard]] arith::Polynomial expanded(const Unknowns& unknowns) const;
  [[nodiscard]] Product product() const;
  Factored& operator*=(const Factored& other);
};

/// A value as outer² times the squares of radicals.
struct SquareRoot {
  Factored outer;
  /// Times the root of a positive constant.
  Factored radicals;
  std::vector<Variable> variables;
};

/// Each factor that is known not to be negative gets a radical of its own, and so can share it.
SquareRoot square_root(const Factored& value, const SignFacts& facts, Unknowns& unknowns);

/// Adds what follows from the radical being real.
void note_radical(Variable radical, SignFacts& facts, Unknowns& unknowns);

}  // namespace porism::prover
