// Polynomials under a change of variables.
#pragma once

#include <span>

#include "arith/polynomial.hpp"

namespace porism::arith {

/// In a ring with more variables, or with fewer if the last ones do not occur.
Polynomial in_ring(const Polynomial& polynomial, const Polynomial::Ring& ring);

/// In a ring whose i-th variable stands for `sources[i]`, if there is such a one. No other variable may
/// occur.
Polynomial renamed(const Polynomial& polynomial, const Polynomial::Ring& ring,
                   std::span<const std::size_t> sources);

Polynomial substituted(const Polynomial& polynomial, std::size_t variable, const Polynomial& value);

}  // namespace porism::arith
