// The symbolic half of Faugère's F4, with Gebauer and Möller's criteria. It knows no coefficients.
#pragma once

#include <limits>
#include <span>

#include "groebner/matrix.hpp"
#include "groebner/monomials.hpp"

namespace porism::groebner {

/// The number of a polynomial, in `supports` and in the Coefficients.
using Index = std::uint32_t;

/// A matrix without the targets that vanished, to be reduced again modulo another prime.
struct Round {
  Matrix matrix;
  std::vector<Remainder> remainders;
};

class F4 {
 public:
  F4(Monomials& monomials, std::vector<Support>& supports, Coefficients& coefficients)
      : monomials_(monomials), supports_(supports), coefficients_(coefficients) {}

  /// A minimal Gröbner basis of all polynomials so far. It is reduced if they are homogeneous.
  std::vector<Index> complete(std::vector<Round>* rounds = nullptr);
  /// The remainders that are not zero. The leading coefficients of `basis` must be positive, or 1.
  std::vector<Index> divide(std::span<const Index> dividends, std::span<const Index> basis,
                            Matrix::Goal goal);

 private:
  static constexpr Index none = std::numeric_limits<Index>::max();
  /// With no `second`, a generator that waits for its degree.
  struct Pair {
    Monomial lcm;
    Index first;
    Index second;
  };

  [[nodiscard]] Monomial lead(Index index) const { return supports_[index][0]; }
  Matrix::Row multiple(Index index, Monomial wanted_lead);
  Matrix lowest_pairs();
  Support add_reducers(Matrix& matrix);
  std::vector<Index> reduce(Matrix matrix, std::vector<Round>* rounds);
  void insert(Index index);

  Monomials& monomials_;
  std::vector<Support>& supports_;
  Coefficients& coefficients_;
  /// Shortest first.
  std::vector<Index> basis_;
  std::vector<Pair> pairs_;
  /// By monomial; `none` outside of the matrix in hand.
  std::vector<std::uint32_t> column_of_;
};

}  // namespace porism::groebner
