#include "prover/reduce/nearby_figures.hpp"

#include <cmath>

namespace porism::prover {
namespace {

using arith::Rational;

constexpr int special_figures = 3;
constexpr int tries = 2000;
constexpr double largest_value = 1e9;

/// A parameter, as a point of the projective line.
struct Place {
  Rational value;
  Rational divisor = 1;
};

Rational rounded_value(Case& part, Variable variable) {
  constexpr std::int64_t grid = 1'000'000'000;
  const double value = part.sampler.figure().estimate(part.problem.unknowns[variable].value());
  return {std::abs(value) < largest_value ? std::llround(value * grid) : 0, grid};
}

/// The parameters of the objects up to `owner` in the sampler's figure, by their indices.
std::map<std::size_t, Place> places_in(Case& part, std::int64_t owner) {
  Unknowns& unknowns = part.family.value().system->unknowns.value();
  const std::vector<slp::Parameter>& parameters = unknowns.problem().parameters;
  std::map<std::size_t, Place> places;
  for (std::uint32_t index = 0; index < parameters.size(); ++index) {
    if (parameters[index].owner > owner) continue;
    const std::optional<Variable> variable = unknowns.of_parameter(index);
    Place& place = places[index];
    place.value =
        variable ? rounded_value(part, *variable) : part.sampler.figure().inputs().parameters[index];
    if (variable && unknowns.chart_of(*variable)) place.divisor = rounded_value(part, *variable + 1);
  }
  return places;
}

bool has_figure_near(Case& part, const std::map<std::size_t, Place>& places) {
  const Rational step(1, 100'000);
  Configuration& figure = part.sampler.figure();
  for (int count = 0; count < tries; ++count) {
    part.sampler.draw(Sampler::Spread::ordinary);
    for (const auto& [index, place] : places) {
      const Rational shift = figure.inputs().parameters[index] * step;
      figure.set_parameter(index, place.divisor.is_zero() ? 1 / shift : place.value / place.divisor + shift);
    }
    if (figure.root_count() > 0 &&
        figure.assess_premises(Configuration::Rigor::presumed).kind == slp::Standing::Kind::holds)
      return true;
  }
  return false;
}

}  // namespace

bool seems_to_approach(Case& general, Case& special, std::int64_t owner) {
  const slp::Inputs general_figure = general.sampler.figure().inputs();
  const slp::Inputs special_figure = special.sampler.figure().inputs();
  bool is_near = true;
  for (int count = 0; is_near && count < special_figures; ++count) {
    is_near = special.sampler.find_witness(tries, Sampler::Spread::ordinary) &&
              has_figure_near(general, places_in(special, owner));
  }
  general.sampler.figure().set(general_figure);
  special.sampler.figure().set(special_figure);
  return is_near;
}

}  // namespace porism::prover
