// Whether strict signs of polynomials in the parameters can hold together, by real algebra.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "arith/random.hpp"
#include "prover/signs/sign_knowledge.hpp"
#include "real/solver.hpp"
#include "slp/real_values.hpp"

namespace porism::prover {

class Regions {
 public:
  /// The sign at the point that was found last.
  int sign_at_point(const arith::Polynomial& polynomial) { return point_.sign(polynomial); }

  /// With an algebraic parameter, only the smooth zeros of its polynomial count.
  Regions(std::vector<slp::Parameter> parameters, const arith::Polynomial::Ring& ring,
          const std::optional<slp::AlgebraicParameter>& algebraic, arith::Random& random);

  /// A point with all these signs at which none of `avoided` vanishes; or else the indices of a
  /// few signs that contradict each other.
  struct Finding {
    /// Without choices, and with the rank of the root alone.
    std::optional<slp::Inputs> point;
    std::vector<std::size_t> core;
  };
  Finding examine(std::span<const SignedPolynomial> signs, std::span<const arith::Polynomial> avoided);

 private:
  /// Leaves a solution in `point_`, if there is one.
  bool solve(const std::vector<SignedPolynomial>& signs);
  /// The same by a random walk, whose point is checked exactly. To fail proves nothing.
  bool guess(const std::vector<SignedPolynomial>& signs);
  void push_cosine();
  bool satisfy(real::Formula formula);
  /// A parameter that may be taken to be ±1, since scaling it with others changes no sign.
  [[nodiscard]] std::optional<std::size_t> scale_of(const std::vector<arith::Polynomial>& polynomials) const;
  /// Moves the point a little, at random, keeping the signs.
  void shake(const std::vector<SignedPolynomial>& signs, std::span<const arith::Polynomial> avoided);
  bool holds(const SignedPolynomial& sign) { return point_.sign(sign.polynomial) == sign.sign; }
  slp::Inputs present_point();

  std::vector<slp::Parameter> parameters_;
  std::optional<arith::Polynomial> surface_;
  /// The variable that the surface determines.
  real::Variable dependent_ = 0;
  bool is_cosine_;
  std::optional<real::Number> cosine_;
  std::size_t root_rank_ = 0;
  arith::Random& random_;
  real::Formulas formulas_;
  real::Solver solver_;
  real::Point point_;
};

}  // namespace porism::prover
