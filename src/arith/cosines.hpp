// Enclosures of the cosines that square roots do not reach.
#pragma once

#include "arith/ball.hpp"

namespace porism::arith {

/// cos(360° / parts).
Ball cosine_of_divided_turn(const Integer& parts, std::int64_t precision);
/// cos(α / parts), for the α from 0° to 180° with this cosine. Infinite if the ball reaches beyond ±1.
Ball cosine_of_divided_angle(const Ball& cosine, const Integer& parts, std::int64_t precision);

}  // namespace porism::arith
