// What the syntax of a formula says about the means to use on it.
#pragma once

#include "lang/theorem.hpp"

namespace porism::prover {

bool has_quantifier(const lang::Theorem& theorem, lang::ExprId formula);
/// Whether a hypothesis above the claim has, outside all quantifiers, an `or`, `implies`, `iff` or negated
/// `and`.
bool has_alternatives(const lang::Theorem& theorem, std::size_t claim);
/// Whether it speaks of order, or has a quantifier.
bool has_order(const lang::Theorem& theorem, lang::ExprId formula);

}  // namespace porism::prover
