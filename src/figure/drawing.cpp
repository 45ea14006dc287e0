#include "figure/drawing.hpp"

namespace porism::figure {

Drawing draw(const lang::Theorem& theorem, std::size_t statement,
             const std::vector<NamedValue>& counterexample, std::uint64_t seed) {
  for (const bool cautious : {false, true}) {
    Scene scene = scene_of(theorem, statement, cautious);
    std::optional<Arrangement> arrangement =
        counterexample.empty() ? arrange(scene, statement, seed) : arrange_like(scene, counterexample);
    if (!arrangement) continue;
    State state(scene.problem);
    state.inputs = arrangement->inputs;
    state.update();
    Picture picture = picture_of(scene, state);
    return {std::move(scene), *std::move(arrangement), std::move(picture)};
  }
  throw slp::Unsupported("no figure was found that meets the hypotheses");
}

}  // namespace porism::figure
