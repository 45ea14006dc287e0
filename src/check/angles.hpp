#pragma once

#include "check/shapes.hpp"

namespace porism::check {

/// A sum of multiples of measured angles, and a number of degrees.
struct Angle {
  /// Tells which directed angles are one step, and so have the same of their two values.
  using Step = std::uint64_t;

  struct Term {
    /// The cosine and sine, times a positive number. The sine is not negative.
    Point turn;
    bool directed;
    arith::Rational multiple;
    Step step = 0;
  };
  std::vector<Term> terms;
  arith::Rational degrees;

  [[nodiscard]] Angle scaled(const arith::Rational& scale) const;
  [[nodiscard]] Angle plus(const Angle& other) const;
  /// (cosine, sine), with each directed term from 0° to 180°.
  [[nodiscard]] Point unit(const Real& one) const;
  /// A positive multiple of unit(), which needs fewer radicals.
  [[nodiscard]] Point direction(const Real& one) const;
  /// As a real number.
  [[nodiscard]] int sign(const Real& one) const;
  /// Whether it is zero modulo 180°.
  [[nodiscard]] bool is_straight(const Real& one) const;
};

}  // namespace porism::check
