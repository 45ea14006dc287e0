// Polynomials in the form that F4 takes, and the way back.
#pragma once

#include <vector>

#include "arith/polynomial.hpp"
#include "groebner/f4.hpp"

namespace porism::groebner {

using arith::Polynomial;
using Polynomials = std::vector<Polynomial>;
/// In ascending order.
using Variables = std::vector<std::size_t>;
/// By variable of the ring.
using Exponents = std::vector<std::uint64_t>;

Variables variables_of(const Polynomials& polynomials);
bool divides(const Exponents& divisor, const Exponents& monomial);

class Workspace {
 public:
  /// For the graded order, in which later variables are greater.
  Workspace(Polynomial::Ring ring, const Variables& variables);
  /// For a block order. The polynomials are made homogeneous by one more variable, the least.
  Workspace(Polynomial::Ring ring, const Variables& eliminated, const Variables& kept);

  /// Leaves out zeros, and makes leading coefficients positive.
  std::vector<Index> add(const Polynomials& polynomials);
  [[nodiscard]] Exponents exponents(Monomial monomial) const;
  [[nodiscard]] Exponents lead(Index index) const { return exponents(supports[index][0]); }
  [[nodiscard]] Polynomial polynomial(Index index, const std::vector<arith::Integer>& coefficients) const;

  Monomials monomials;
  std::vector<Support> supports;
  IntegerCoefficients integers;

 private:
  Polynomial::Ring ring_;
  /// Greatest first.
  std::vector<std::size_t> order_;
  bool is_homogeneous_;
};

}  // namespace porism::groebner
