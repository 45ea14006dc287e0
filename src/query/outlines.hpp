#pragma once

#include "porism/query.hpp"
#include "real/projection.hpp"

namespace porism::query {

/// Gives the cells of a decomposition of the plane their outlines, and chooses the window.
void draw_outlines(real::Pool& pool, const real::Block& block, Decomposition& decomposition);

}  // namespace porism::query
