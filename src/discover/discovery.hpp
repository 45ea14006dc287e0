#pragma once

#include "lang/theorem.hpp"
#include "porism/discovery.hpp"

namespace porism::discover {

/// The limits are for the whole theorem. Throws InputError as the prover does.
Discovery discover(const lang::Theorem& theorem, const Options& options);

}  // namespace porism::discover
