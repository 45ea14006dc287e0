#pragma once

#include "arith/polynomial.hpp"

namespace porism::arith {

/// True only if a primitive polynomial without a monomial factor is irreducible over Q.
bool is_evidently_irreducible(const Polynomial& polynomial);

}  // namespace porism::arith
