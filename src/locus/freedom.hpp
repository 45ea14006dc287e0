// Which free values of a figure move, and which are its symbolic parameters.
#pragma once

#include "locus/solutions.hpp"

namespace porism::locus {

/// Values without any relation that a figure is likely to depend on; others for another `attempt`.
Values general_values(const Variables& variables, std::uint64_t attempt);

/// The free values that are to stay symbolic, by the rule in docs/loci.md.
std::vector<FreeValue> parameters_of(const lang::Theorem& theorem, std::size_t statement,
                                     const System& system);
Variables variables_of(const std::vector<FreeValue>& values);

}  // namespace porism::locus
