// Joins the prover, the layout and the formats.
#pragma once

#include <optional>

#include "lang/theorem.hpp"

namespace porism {

/// For a claim, counted from 0, or for the construction alone.
Figure draw(const lang::Theorem& theorem, std::optional<std::size_t> claim, FigureFormat format,
            const Options& options);

/// Adds the figure under Options::illustrate, if one is found.
Result prove_and_illustrate(const lang::Theorem& theorem, std::size_t claim, const Options& options);

}  // namespace porism
