// Angles as formal sums. They turn into algebra only when compared or used to rotate, so
// α/3 + β/3 + γ/3 = 60° needs no cube root.
#pragma once

#include <optional>
#include <vector>

#include "arith/rational.hpp"
#include "slp/plane.hpp"

namespace porism::slp {

struct Angle {
  /// A multiple of the angle between two vectors.
  struct Term {
    /// (cosine, sine) times the lengths of both vectors.
    Vec turn;
    Scalar first_squared;
    Scalar second_squared;
    /// Modulo 180°; otherwise from 0° to 180°.
    bool directed;
    arith::Rational multiple = 1;
  };

  std::vector<Term> terms;
  arith::Rational degrees;
};

Angle operator+(Angle a, const Angle& b);
Angle operator*(const arith::Rational& scale, Angle a);

// These throw Unsupported for an angle that square roots cannot reach.

/// (cosine, sine) times a positive number; times any non-zero number if a term is directed.
Vec direction_of(const Angle& angle, Program& program);
/// (cosine, sine). `half_turn` gives the sign ±1 that settles a directed term.
Vec unit_of(const Angle& angle, Program& program, const std::function<Scalar(const Angle::Term&)>& half_turn);
/// Of an angle without directed terms, as a real number. For an equation that `is_to_be_solved`, a
/// whole number of degrees stays as it is: tripling the angle would make the equation cubic.
Formula has_sign(const Angle& angle, SignSet allowed, Program& program, bool is_to_be_solved = false);
Formula is_multiple_of_half_turn(const Angle& angle, Program& program);

}  // namespace porism::slp
