// Whether strict signs of polynomials in the parameters can hold together, by real algebra.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "arith/random.hpp"
#include "prover/sign_knowledge.hpp"
#include "real/solver.hpp"

namespace porism::prover {

/// Values for all parameters.
struct ParameterPoint {
  /// One of them is a root of a polynomial, and `values` has a close lower bound for it.
  struct Root {
    std::uint32_t parameter;
    arith::Polynomial polynomial;
    /// Among the real roots, from 0.
    std::size_t index;
    arith::Rational upper_bound;
  };
  std::vector<arith::Rational> values;
  std::optional<Root> root;
};

class Regions {
 public:
  /// With a `surface`, an irreducible polynomial, only its smooth zeros count.
  Regions(const slp::Problem& problem, const arith::Polynomial::Ring& ring,
          std::optional<arith::Polynomial> surface, arith::Random& random);

  /// A point with all these signs at which none of `avoided` vanishes; or else the indices of a
  /// few signs that contradict each other.
  struct Finding {
    std::optional<ParameterPoint> point;
    std::vector<std::size_t> core;
  };
  Finding examine(std::span<const SignedPolynomial> signs, std::span<const arith::Polynomial> avoided);

 private:
  /// Leaves a solution in `point_`, if there is one.
  bool solve(const std::vector<SignedPolynomial>& signs);
  bool satisfy(real::Formula formula);
  /// A parameter that may be taken to be ±1, since scaling it with others changes no sign.
  [[nodiscard]] std::optional<std::size_t> scale_of(const std::vector<arith::Polynomial>& polynomials) const;
  /// Moves the point a little, at random, keeping the signs.
  void shake(const std::vector<SignedPolynomial>& signs, std::span<const arith::Polynomial> avoided);
  bool holds(const SignedPolynomial& sign) { return point_.sign(sign.polynomial) == sign.sign; }
  ParameterPoint present_point();

  const slp::Problem& problem_;
  std::optional<arith::Polynomial> surface_;
  /// The variable that the surface determines.
  real::Variable dependent_ = 0;
  arith::Random& random_;
  real::Formulas formulas_;
  real::Solver solver_;
  real::Point point_;
};

}  // namespace porism::prover
