#pragma once

#include <optional>
#include <vector>

#include "slp/problem.hpp"

namespace porism::slp {

/// The same generic figures, with the first three points given by the inradius r and the tangent
/// lengths x and y from the first two. All three sides are then rational. Nothing unless these
/// points are free and the program takes square roots.
std::optional<Problem> with_rational_sides(const Problem& problem);

/// The figures in which the first three points, if they are free, lie in a line. Other parameters
/// for a triangle do not reach these.
std::optional<Problem> with_flat_triangle(const Problem& problem, std::vector<NodeId>& equations);

}  // namespace porism::slp
