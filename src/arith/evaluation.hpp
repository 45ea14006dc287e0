// Polynomials at rational points, exactly, and at real points, in balls.
#pragma once

#include <span>
#include <vector>

#include "arith/ball.hpp"
#include "arith/polynomial.hpp"

namespace porism::arith {

/// The polynomial with `value` for the variable, times a positive number that makes it primitive.
Polynomial specialise(const Polynomial& polynomial, std::size_t variable, const Rational& value);

/// The value at one fixed point of integers. That of a factor divides it.
Integer value_at_fixed_point(const Polynomial& polynomial);

/// The ball of each variable that occurs, by index.
using BallPoint = std::span<const Ball* const>;

Ball enclose(const Polynomial& polynomial, BallPoint point, std::int64_t precision);

/// The coefficients of the powers of `variable`, lowest first.
std::vector<Ball> enclose_coefficients(const Polynomial& polynomial, std::size_t variable, BallPoint point,
                                       std::int64_t precision);

}  // namespace porism::arith
