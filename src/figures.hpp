// Joins the prover, the layout and the formats.
#pragma once

#include <optional>

#include "lang/theorem.hpp"
#include "porism/locus.hpp"

namespace porism {

/// For a claim, counted from 0, or for the construction alone.
Figure draw(const lang::Theorem& theorem, std::optional<std::size_t> claim, FigureFormat format,
            const Options& options);

/// For the `locus` line at this index of the statements.
Figure draw_locus(const lang::Theorem& theorem, std::size_t statement, FigureFormat format,
                  const Options& options);

/// These add the figure under Options::illustrate, if one is found.
Result prove_and_illustrate(const lang::Theorem& theorem, std::size_t claim, const Options& options);
Locus find_and_illustrate(const lang::Theorem& theorem, std::size_t statement, const Options& options);

}  // namespace porism
