// Whether equations can ask for special values of the points before their own.
#pragma once

#include <span>

#include "arith/budget.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

/// The parameters under the nodes that belong to their latest point or number, charts aside.
std::vector<std::uint32_t> latest_parameters(const slp::Problem& problem, std::span<const slp::NodeId> nodes);

/// True only if each equation takes a degree of freedom from their common latest point or number, for all
/// real values of the earlier ones that the premises admit, the special ones included. Then no family of
/// solutions over special values is as large as the generic one.
bool are_rigid(slp::Problem& problem, std::span<const slp::NodeId> equations, const arith::Budget& budget);

}  // namespace porism::prover
