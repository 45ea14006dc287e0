// Gives a free point by the cotangents of two angles, in which equations between angles have a low degree.
//
// Nothing is lost. A point off the line UV is just where two lines from U and from V cross, so the change is
// one to one, and it is made only where a premise keeps the point off that line. In the same way a point on a
// line is where a line from U crosses it, if a premise keeps U off it.
#pragma once

#include "arith/budget.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

/// Nothing if no point gains by it. `trusted` is by premise, and is brought up to date. Throws TooLarge.
std::optional<slp::Problem> with_angle_coordinates(const slp::Problem& problem, std::size_t claim,
                                                   std::vector<bool>& trusted, const arith::Budget& budget);

}  // namespace porism::prover
