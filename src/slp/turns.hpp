// The (cosine, sine) of a constant angle, and of a fraction of a measured one.
#pragma once

#include "slp/angle.hpp"

namespace porism::slp {

/// Whether square roots reach the angle from 3°.
bool is_constructible(const arith::Rational& degrees);
Vec complex_power(const Vec& base, const arith::Integer& exponent);
/// The length of the term's `turn`.
Scalar size_of(const Angle::Term& term, Program& program);

// These throw FinerAngle, and Unsupported.

/// Times a positive number, unless `unit`.
Vec constant_turn(const arith::Rational& degrees, bool unit, Workshop& workshop);
/// The unit vector of a term whose multiple is not an integer.
Vec fractional_turn(const Angle::Term& term, Workshop& workshop);

}  // namespace porism::slp
