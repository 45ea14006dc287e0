#pragma once

#include <optional>
#include <vector>

#include "slp/problem.hpp"

namespace porism::slp {

/// The same generic figures, with the frame's three points given by the inradius r and the tangent
/// lengths x and y from the first two. All three sides are then rational. Nothing unless these
/// points are still free and the program takes square roots.
std::optional<Problem> with_rational_sides(const Problem& problem);

}  // namespace porism::slp
