#pragma once

#include <span>
#include <vector>

#include "prover/zero/session.hpp"
#include "slp/program.hpp"

namespace porism::prover {

/// For each node of a cone, by id: how deeply radicals other than signs are nested in it.
std::vector<std::uint32_t> nesting_depths(const slp::Program& program, std::span<const slp::NodeId> cone);

/// Root nodes of a cone that certainly generate a field of degree 2^count, with every root in
/// their radicands among them. All choices of their signs are then conjugate, and one stands
/// for all. Roots that are left out may be independent too.
std::vector<slp::NodeId> independent_roots(const slp::Program& program, std::span<const slp::NodeId> cone,
                                           Session& session);

}  // namespace porism::prover
