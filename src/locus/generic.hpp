// The curves of a locus whose parameters stay symbolic.
#pragma once

#include <optional>

#include "locus/analysis.hpp"

namespace porism::locus {

/// Polynomials in x, y and the parameters that vanish on the locus, and perhaps on other curves.
/// `values` are general ones for the parameters. `loose` is the other form of the system, if it may serve.
Polynomials generic_eliminants(const System& strict, const std::optional<System>& loose, const Values& values,
                               bool has_curve);

/// The factors of the eliminants that give the `components` at these values, with their kinds.
/// Nothing if the values are not general: then the degrees do not add up.
std::optional<std::vector<Component>> generic_components(const Polynomials& eliminants, const Values& values,
                                                         const std::vector<Component>& components);

}  // namespace porism::locus
