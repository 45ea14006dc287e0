// Moves, mirrors and scales the figure into a standard position.
//
// Nothing is lost as long as the theorem cannot tell the moved figure from the original, which each function
// here checks, and as long as the two points of the frame differ. Figures in which they coincide are special
// in two ways at once; the Cover leaves them out only where the premises or the language do.
#pragma once

#include "slp/problem.hpp"

namespace porism::prover {

/// Up to three free points on which a hypothesis or the claim depends, earliest first; none if coordinates
/// matter.
std::vector<lang::SymbolId> frame_points(const lang::Theorem& theorem, std::size_t claim);

/// How many numbers it takes to give the objects that matter before the frame's second point, the origin
/// apart.
struct Forerunners {
  int count = 0;
  bool are_numbers = true;
};
Forerunners forerunners_of_frame(const slp::Problem& problem, std::size_t claim);

/// Whether the theorem may tell a figure from its mirror image.
bool knows_orientation(const lang::Theorem& theorem);

/// Whether one of the `trusted` premises fails wherever the frame's two points coincide.
bool keeps_frame_apart(const slp::Problem& problem, const std::vector<bool>& trusted);

/// Whether scaling the figure, and each parameter by some power of the same factor, changes no sign.
bool is_scale_free(const slp::Problem& problem);

}  // namespace porism::prover
