// Angles as formal sums. They turn into algebra only when compared or used to rotate, so
// α/3 + β/3 + γ/3 = 60° needs no cube root.
#pragma once

#include <exception>
#include <functional>
#include <map>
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
    /// For a directed one: the step that chooses between its two real values.
    std::uint32_t step = 0;
  };

  std::vector<Term> terms;
  arith::Rational degrees;
};

Angle operator+(Angle a, const Angle& b);
Angle operator*(const arith::Rational& scale, Angle a);

struct Workshop;

/// What angles beyond square roots need. All constant ones are polynomials in one cosine, and the n-th part
/// of a measured one is an unknown with an equation.
struct Trigonometry {
  /// The cosine is that of a right angle over this odd number; 1 if there is none.
  std::int64_t odd_order = 1;
  bool allows_parameters = true;
  /// See CompileOptions::keeps_constant_angles.
  bool keeps_constants = false;
  /// Twice the cosines of the multiples of that angle.
  std::map<std::int64_t, Scalar> twice_cosines;
  /// By the turn of an angle and a number of parts: the tangent of a part.
  std::map<std::pair<Vec, std::int64_t>, Scalar> tangents;
};

/// The theorem is to be compiled again, with this `odd_order`.
struct FinerAngle : std::exception {
  explicit FinerAngle(std::int64_t order) : odd_order(order) {}
  std::int64_t odd_order;
};

// These throw FinerAngle, and Unsupported.

/// (cosine, sine) times a positive number; times any non-zero number if a term is directed.
Vec direction_of(const Angle& angle, Workshop& workshop);
/// (cosine, sine). `half_turn` gives the sign ±1 that settles a directed term.
Vec unit_of(const Angle& angle, Workshop& workshop,
            const std::function<Scalar(const Angle::Term&)>& half_turn);
/// Of an angle without directed terms, as a real number. An equation that `is_to_be_solved` keeps its
/// constant: a multiple of the angle would have a higher degree.
Formula has_sign(const Angle& angle, SignSet allowed, Workshop& workshop, bool is_to_be_solved);
Formula is_multiple_of_half_turn(const Angle& angle, Workshop& workshop);

}  // namespace porism::slp
