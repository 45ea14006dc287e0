#pragma once

#include "lang/theorem.hpp"
#include "porism/solution.hpp"

namespace porism::constraint {

/// For the hypotheses above the last claim. `at` gives values to all parameters, or is empty.
/// Throws InputError for a fault in it.
Solution solve(const lang::Theorem& theorem, const std::vector<Definition>& at, const Options& options);

}  // namespace porism::constraint
