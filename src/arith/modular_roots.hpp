// Roots of polynomials modulo a prime.
#pragma once

#include <optional>
#include <span>

#include "arith/polynomial.hpp"
#include "arith/random.hpp"

namespace porism::arith {

/// Some root in `variable`, where the other variables have the values of `point`.
std::optional<Integer> root_modulo(const Polynomial& polynomial, std::size_t variable,
                                   std::span<const Integer> point, const Integer& prime);

/// ζ + 1/ζ for a primitive root of unity ζ, whose order must divide `prime` − 1.
Integer twice_cosine_modulo(std::int64_t order, const Integer& prime, Random& random);

}  // namespace porism::arith
