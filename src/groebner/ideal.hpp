// Polynomial ideals over Q. Zeros are complex, and every answer but `modular_dimension` is certain.
#pragma once

#include "groebner/workspace.hpp"

namespace porism::groebner {

/// A member of a basis for a block order, seen as a polynomial in the eliminated variables.
struct BlockElement {
  Polynomial polynomial;
  Exponents monomial;
  /// Of that monomial: a polynomial in the kept variables.
  Polynomial coefficient;

  [[nodiscard]] bool is_eliminant() const;
};

class Ideal {
 public:
  Ideal(Polynomial::Ring ring, const Polynomials& generators);

  [[nodiscard]] const Polynomial::Ring& ring() const { return ring_; }
  /// Reduced, for the graded order.
  [[nodiscard]] const Polynomials& basis() const { return basis_; }
  [[nodiscard]] bool has_no_zero() const { return !basis_.empty() && basis_[0].is_constant(); }
  /// Of the zeros in the space of `variables`, which include all that occur; −1 if there are none.
  [[nodiscard]] int dimension(const Variables& variables) const;
  [[nodiscard]] bool contains(const Polynomials& polynomials) const;
  /// Up to a constant factor.
  [[nodiscard]] Polynomial remainder(const Polynomial& polynomial) const;

  [[nodiscard]] Ideal with(Polynomials generators) const;
  /// Its zeros are the closure of those at which not all of `excluded` vanish.
  [[nodiscard]] Ideal saturated(const Polynomials& excluded) const;
  [[nodiscard]] bool vanishes_on_zeros(const Polynomial& polynomial) const;

  /// A minimal basis, in ascending order, for an order in which only the `kept` variables are small.
  [[nodiscard]] std::vector<BlockElement> block_basis(const Variables& kept) const {
    return lifted(kept, false);
  }
  /// Generators of the part of the ideal in the `kept` variables.
  [[nodiscard]] Polynomials eliminants(const Variables& kept) const;

 private:
  [[nodiscard]] Polynomials remainders(const Polynomials& polynomials) const;
  [[nodiscard]] Ideal with_inverse(const Polynomials& polynomials) const;
  [[nodiscard]] std::vector<BlockElement> lifted(const Variables& kept, bool only_eliminants) const;

  Polynomial::Ring ring_;
  Polynomials basis_;
  std::vector<Exponents> leads_;
};

/// The dimension of the zeros modulo one fixed prime. Alone it proves nothing about Q.
int modular_dimension(const Polynomial::Ring& ring, const Polynomials& generators,
                      const Variables& variables);

}  // namespace porism::groebner
