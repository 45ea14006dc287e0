// The prover's solver and figure search, for commands that need a figure and no verdict.
#pragma once

#include "lang/theorem.hpp"
#include "porism/result.hpp"

namespace porism::prover {

/// A generic figure that meets the hypotheses above the statement with this index. Empty if none is found.
std::vector<NamedValue> any_figure(const lang::Theorem& theorem, std::size_t statement,
                                   const Options& options);

}  // namespace porism::prover
