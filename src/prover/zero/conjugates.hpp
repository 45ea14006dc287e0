#pragma once

#include <cstddef>

#include "prover/zero/branch_test.hpp"
#include "slp/real_values.hpp"

namespace porism::prover {

/// Whether `target` is identically zero on the branch of a real figure, given that it is so on
/// exactly `vanishing` of the branches of `test`. False if that cannot be told.
///
/// Those branches are zero at this figure too. So if enclosures show all the others, real or
/// complex, to be non-zero, the ones that are left are known without any exact arithmetic.
bool vanishes_on_real_branch(const slp::Program& program, slp::NodeId target, const BranchTest& test,
                             std::size_t vanishing, slp::Enclosures<arith::Ball>& real);

}  // namespace porism::prover
