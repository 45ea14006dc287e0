// Which free values of a figure move, and which are its symbolic parameters.
#pragma once

#include "locus/system.hpp"

namespace porism::locus {

/// By variable.
using Values = std::map<std::size_t, arith::Rational>;

Polynomials specialised(Polynomials polynomials, const Values& values);
/// Values without any relation that a figure is likely to depend on; others for another `attempt`.
Values general_values(const Variables& variables, std::uint64_t attempt);

/// The dimension of the figures with these values; −1 if there are none.
int degrees_of_freedom(const System& system, const Values& values);

/// The free values that are to stay symbolic, by the rule in docs/loci.md.
std::vector<FreeValue> parameters_of(const lang::Theorem& theorem, std::size_t statement,
                                     const System& system);
Variables variables_of(const std::vector<FreeValue>& values);

}  // namespace porism::locus
