#include "figure/drawing.hpp"

#include "arith/meter.hpp"
#include "figure/shapeliness.hpp"
#include "locus/analysis.hpp"
#include "prover/any_figure.hpp"
#include "query/sweep.hpp"

namespace porism::figure {
namespace {

State state_of(const Drawing& drawing) {
  State state(drawing.scene.problem);
  state.inputs = drawing.arrangement.inputs;
  state.update();
  return state;
}

std::optional<Drawing> arranged(const lang::Theorem& theorem, std::size_t statement,
                                const std::vector<NamedValue>& counterexample, std::uint64_t seed) {
  for (const bool cautious : {false, true}) {
    Scene scene = scene_of(theorem, statement, cautious);
    std::optional<Arrangement> arrangement =
        counterexample.empty() ? arrange(scene, statement, seed) : arrange_like(scene, counterexample);
    if (arrangement) return Drawing{std::move(scene), *std::move(arrangement)};
  }
  return std::nullopt;
}

/// For figures too rare or too thin for the numerical search.
std::optional<Drawing> solved_exactly(const lang::Theorem& theorem, std::size_t statement,
                                      std::uint64_t seed) {
  Options options{.seed = seed};
  if (const arith::Budget* budget = arith::Meter::current_budget()) {
    options.timeout_seconds = budget->remaining_seconds() / 2;
    options.memory_megabytes = budget->megabytes();
  }
  const std::vector<NamedValue> values = prover::any_figure(theorem, statement, options);
  return values.empty() ? std::nullopt : arranged(theorem, statement, values, seed);
}

/// For a locus whose figures are not real, or were not found.
Drawing empty_drawing(const lang::Theorem& theorem, std::size_t statement) {
  Scene scene{scene_of(theorem, statement, true).problem, theorem.source.title};
  scene.problem.objects.clear();
  Arrangement arrangement{State(scene.problem).inputs};
  return {std::move(scene), std::move(arrangement)};
}

/// Their values in the figure, rounded by less than the eye sees.
locus::Values values_in(const Drawing& drawing, const locus::System& system,
                        const std::vector<locus::FreeValue>& parameters) {
  const State state = state_of(drawing);
  if (drawing.scene.problem.objects.empty())
    throw slp::Unsupported("no figure was found that meets the hypotheses");
  const double size = size_of(view_of(drawing.scene, state));
  locus::Values values;
  for (const locus::FreeValue& parameter : parameters) {
    for (const std::size_t variable : parameter.variables) {
      const std::vector<slp::Parameter>& all = drawing.scene.problem.parameters;
      const auto first = std::ranges::find(all, parameter.symbol, &slp::Parameter::owner);
      const double value = state.inputs.parameters.at(static_cast<std::size_t>(first - all.begin()) +
                                                      (system.names[variable].ends_with(".y") ? 1 : 0));
      const bool is_coordinate = first->kind == slp::Parameter::Kind::coordinate;
      const arith::Rational exact = query::nearly(value);
      const arith::Rational slack = query::nearly((is_coordinate ? size : std::abs(value) + 1e-9) / 4000);
      values.emplace(variable, arith::simplest_between(exact - slack, exact + slack));
    }
  }
  return values;
}

/// The plotted curve is right only while the parameters stand still.
void hold(const std::vector<locus::FreeValue>& parameters, Drawing& drawing) {
  if (parameters.empty()) return;
  Arrangement& arrangement = drawing.arrangement;
  const std::vector<slp::Parameter>& all = drawing.scene.problem.parameters;
  arrangement.movable.clear();
  for (std::uint32_t index = 0; index < all.size(); ++index) {
    const bool is_held = std::ranges::count(parameters, all[index].owner, &locus::FreeValue::symbol) > 0;
    (is_held ? arrangement.held : arrangement.movable).push_back(index);
  }
  arrangement.dependents = state_of(drawing).dependents(arrangement.equations, arrangement.held);
}

}  // namespace

Drawing draw(const lang::Theorem& theorem, std::size_t statement,
             const std::vector<NamedValue>& counterexample, std::uint64_t seed) {
  std::optional<Drawing> drawing = arranged(theorem, statement, counterexample, seed);
  if (!drawing) drawing = solved_exactly(theorem, statement, seed);
  if (!drawing) throw slp::Unsupported("no figure was found that meets the hypotheses");
  const State state = state_of(*drawing);
  drawing->picture = picture_of(drawing->scene, state, {view_of(drawing->scene, state)});
  return *std::move(drawing);
}

Drawing draw_locus(const lang::Theorem& theorem, std::size_t statement, std::uint64_t seed) {
  std::optional<Drawing> found = arranged(theorem, statement, {}, seed);
  Drawing drawing = found ? *std::move(found) : empty_drawing(theorem, statement);
  const locus::Analysis analysis = locus::analyse(
      theorem, statement, [&](const locus::System& system, const std::vector<locus::FreeValue>& parameters) {
        return values_in(drawing, system, parameters);
      });
  hold(analysis.parameters, drawing);
  const State state = state_of(drawing);
  drawing.plot = plot_of(analysis, drawing.scene.dots.empty() ? Box() : view_of(drawing.scene, state));
  drawing.picture = picture_of(drawing.scene, state, drawing.plot);
  if (analysis.fills_region) drawing.picture.remark = "The locus fills a region.";
  return drawing;
}

}  // namespace porism::figure
