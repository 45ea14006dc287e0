// The numerical half of F4: row reduction, over the integers or modulo a prime. It knows no monomials.
#pragma once

#include <cstdint>
#include <vector>

#include "arith/integer.hpp"

namespace porism::groebner {

using Columns = std::vector<std::uint32_t>;

struct Matrix {
  /// So many products of residues fit in a sum of 128 bits.
  static constexpr std::size_t most_columns = 1 << 20;

  enum class Goal : std::uint8_t {
    echelon,     ///< the targets also reduce each other
    tails,       ///< each target keeps its first entry
    remainders,  ///< each target is reduced on its own
  };
  /// The coefficients of a polynomial, in these ascending columns.
  struct Row {
    std::uint32_t polynomial;
    Columns columns;
  };

  Goal goal;
  std::size_t width = 0;
  /// No two start in one column.
  std::vector<Row> reducers;
  std::vector<Row> targets;
};

/// What is left of a target that does not vanish.
struct Remainder {
  std::size_t target;
  Columns columns;
};

/// The coefficients of numbered polynomials.
class Coefficients {
 public:
  Coefficients() = default;
  Coefficients(const Coefficients&) = delete;
  Coefficients& operator=(const Coefficients&) = delete;
  virtual ~Coefficients() = default;

  /// The remainders become the next polynomials, primitive or monic.
  virtual std::vector<Remainder> reduce(const Matrix& matrix) = 0;
};

class IntegerCoefficients final : public Coefficients {
 public:
  std::vector<Remainder> reduce(const Matrix& matrix) override;

  std::vector<std::vector<arith::Integer>> rows;
};

class ResidueCoefficients final : public Coefficients {
 public:
  /// Primes lie between this and its double.
  static constexpr std::uint64_t least_prime = std::uint64_t{1} << 53;

  ResidueCoefficients(const IntegerCoefficients& integers, std::uint64_t prime);
  std::vector<Remainder> reduce(const Matrix& matrix) override;

  std::vector<std::vector<std::uint64_t>> rows;

 private:
  std::uint64_t prime_;
};

}  // namespace porism::groebner
