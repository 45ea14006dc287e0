#pragma once

#include "lang/theorem.hpp"
#include "porism/result.hpp"

namespace porism::prover {

/// An `unknown` without a reason, for the statement with this index.
Result heading(const lang::Theorem& theorem, std::size_t claim, const Options& options);

/// Decides the claim with this index in `theorem.claims`. Throws InputError if the figure shows
/// the input to be wrong, as when the point given to `other` is not on both curves.
Result prove(const lang::Theorem& theorem, std::size_t claim, const Options& options);

}  // namespace porism::prover
