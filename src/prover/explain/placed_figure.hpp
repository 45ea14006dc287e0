#pragma once

#include <optional>

#include "prover/numeric/sampler.hpp"

namespace porism::prover {

/// Whether a `place` statement stands above the statement with index `claim`.
bool has_places(const lang::Theorem& theorem, std::size_t claim);

struct PlacedFigure {
  bool claim_holds;
  /// The sum of the distances from the points to their places.
  double misfit;
};

/// Judges the claim exactly, in the figure of the construction that is nearest to the places.
/// Points without a place are drawn at random.
std::optional<PlacedFigure> judge_placed_figure(const slp::Problem& problem, std::size_t claim,
                                                Sampler& sampler);

}  // namespace porism::prover
