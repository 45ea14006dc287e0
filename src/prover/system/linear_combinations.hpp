#pragma once

#include "prover/system/branch.hpp"

namespace porism::prover {

/// Replaces an equation by a linear combination with others, where that speaks of fewer points. So AB = BC =
/// CD becomes BC = AB and CD = AB, however it was written. The solutions stay the same.
void combine_linearly(Branch& branch, Unknowns& unknowns);

}  // namespace porism::prover
