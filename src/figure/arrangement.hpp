// Finds a figure that meets the hypotheses and is easy to read.
#pragma once

#include <optional>
#include <vector>

#include "figure/scene.hpp"
#include "figure/state.hpp"
#include "porism/result.hpp"

namespace porism::figure {

struct Arrangement {
  Inputs inputs;
  /// The equations of the hypotheses that hold here.
  std::vector<slp::NodeId> equations;
  /// The parameters that they determine.
  std::vector<std::uint32_t> dependents;
  /// Those, and the other parameters of the same points.
  std::vector<std::uint32_t> movable;
  /// Those that the user may not change.
  std::vector<std::uint32_t> held;
};

std::optional<Arrangement> arrange(const Scene& scene, std::size_t statement, std::uint64_t seed);

/// The figure with these values, in which the claim fails.
Arrangement arrange_like(const Scene& scene, const std::vector<NamedValue>& counterexample);

}  // namespace porism::figure
