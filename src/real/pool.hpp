// The irreducible polynomials of one problem, each stored once with what was computed from it.
#pragma once

#include <bitset>
#include <deque>
#include <map>
#include <tuple>
#include <vector>

#include "arith/polynomial.hpp"
#include "arith/rational.hpp"
#include "arith/signs.hpp"

namespace porism::real {

using arith::Integer;
using arith::Polynomial;
using arith::Rational;
using arith::SignSet;
using arith::Truth;
namespace signs = arith::signs;

inline constexpr std::size_t max_variables = 256;

using Variable = std::size_t;
using Variables = std::bitset<max_variables>;
using FactorId = std::uint32_t;

std::vector<Variable> members(const Variables& set);

/// An irreducible polynomial with a positive leading coefficient.
struct Factor {
  Polynomial polynomial;
  std::vector<Variable> variables;
  Variables mask;
  std::int64_t total_degree;
  /// The factor is a positive multiple of base − threshold, where the base has no constant term.
  std::uint32_t base;
  Rational threshold;

  /// Whether the base is a variable.
  [[nodiscard]] bool is_bound() const { return total_degree == 1 && variables.size() == 1; }
};

/// A polynomial, up to a positive constant.
struct Product {
  struct Power {
    FactorId factor;
    std::int64_t exponent;
  };
  /// 0 for the zero polynomial.
  int sign = 1;
  std::vector<Power> powers;

  void multiply(const Product& other);
};

/// Returns its argument, or throws TooLarge if the degree is beyond all hope.
Polynomial bounded(Polynomial polynomial);

class Pool {
 public:
  /// Throws TooLarge beyond max_variables.
  explicit Pool(Polynomial::Ring ring);

  [[nodiscard]] const Polynomial::Ring& ring() const { return ring_; }
  [[nodiscard]] std::size_t size() const { return factors_.size(); }
  const Factor& operator[](FactorId id) const { return factors_[id]; }
  [[nodiscard]] std::int64_t degree(FactorId id, Variable variable) const {
    return factors_[id].polynomial.degree(variable);
  }
  /// Orders factors from the easiest to read to the hardest.
  [[nodiscard]] bool is_simpler(FactorId a, FactorId b) const;

  const Product& factor(const Polynomial& polynomial);

  /// The subresultants of two factors, or of one and its derivative if they are the same.
  const std::vector<Polynomial>& chain(FactorId a, FactorId b, Variable variable);
  /// The discriminant if the factors are the same. Both are known only up to sign.
  const Product& resultant(FactorId a, FactorId b, Variable variable);
  /// Null unless `resultant` has computed it.
  [[nodiscard]] const Product* known_resultant(FactorId a, FactorId b, Variable variable) const;

 private:
  using Pair = std::tuple<FactorId, FactorId, Variable>;
  FactorId intern(const Polynomial& irreducible);

  Polynomial::Ring ring_;
  std::deque<Factor> factors_;
  std::map<Polynomial, FactorId> ids_;
  std::map<Polynomial, std::uint32_t> bases_;
  std::map<Polynomial, Product> products_;
  std::map<Pair, std::vector<Polynomial>> chains_;
  std::map<Pair, Product> resultants_;
};

}  // namespace porism::real
