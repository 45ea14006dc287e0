// Simplification by Grassmann-Plücker relations. Each function gives the longer derivation, or
// nothing if it does not apply.
#pragma once

#include "bracket/derivation.hpp"

namespace porism::bracket {

/// The sum with terms `first` and `second` replaced by the rest of an identity, if they are a
/// multiple of two of its terms.
std::optional<Terms> exchanged(const Terms& sum, std::size_t first, std::size_t second,
                               const Terms& identity);

/// Makes two terms one, as long as that can be done.
Derivation contract(Derivation from);
/// Exchanges two terms for two others, if the line then contracts or loses a factor.
std::optional<Derivation> level_contraction(const Derivation& from);
/// Splits one term in two, if the pieces then contract with other terms.
std::optional<Derivation> strong_contraction(const Derivation& from);
/// Removes the parentheses within one sum, and factors it in the ring of symbols.
std::optional<Derivation> multiply_out(const Derivation& from, int most_terms);
std::optional<Derivation> factor_polynomial(const Derivation& from);

}  // namespace porism::bracket
