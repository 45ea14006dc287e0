// Chooses the next move on a branch. The choice decides the cost, and never what is covered.
#pragma once

#include "prover/system/decomposition.hpp"

namespace porism::prover {

/// Nothing if the equations form a tower; they have then become the last steps of the branch.
std::optional<Branches> next_move(Branch& branch, Unknowns& unknowns, Order order);

}  // namespace porism::prover
