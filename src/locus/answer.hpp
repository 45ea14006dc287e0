#pragma once

#include "lang/theorem.hpp"
#include "porism/locus.hpp"

namespace porism::locus {

/// Answers the `locus` statement with this index. A limit gives a `reason`; a fault throws InputError.
Locus answer(const lang::Theorem& theorem, std::size_t statement, const Options& options);

}  // namespace porism::locus
