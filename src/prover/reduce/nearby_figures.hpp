// Looks for figures of one family right beside those of another.
#pragma once

#include "prover/reduce/case.hpp"

namespace porism::prover {

/// Whether two of the points up to `owner` coincide in `special`, and not in `general`.
bool makes_points_coincide(Case& special, Case& general, std::int64_t owner);

/// Whether, for a few random figures of `special`, the family `general` has a figure whose objects up to
/// `owner` are nearly the same. This is evidence, and may only be used to withhold a verdict.
bool seems_to_approach(Case& general, Case& special, std::int64_t owner);

}  // namespace porism::prover
