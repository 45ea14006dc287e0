#pragma once

#include "locus/system.hpp"

namespace porism::locus {

/// Adds to the tracer's equation that it is stationary at (x, y) as the figure moves: its gradient in
/// the figure's values is a combination of the constraints' gradients. Throws slp::Unsupported if
/// the figure is rigid.
void add_envelope_condition(System& system, const Variables& parameters);

}  // namespace porism::locus
