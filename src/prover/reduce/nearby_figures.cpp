#include "prover/reduce/nearby_figures.hpp"

#include <cmath>

namespace porism::prover {
namespace {

using arith::Rational;

constexpr int special_figures = 6;
constexpr int tries = 2000;
constexpr double largest_value = 1e6;

/// A parameter, as a point of the projective line.
struct Place {
  Rational value;
  Rational divisor = 1;
};

std::optional<Rational> rounded_value(Case& part, Variable variable) {
  constexpr std::int64_t grid = 1'000'000'000'000;
  const double value = part.sampler.figure().estimate(part.problem.unknowns[variable].value());
  return std::abs(value) < largest_value ? std::optional(Rational(std::llround(value * grid), grid))
                                         : std::nullopt;
}

/// The parameters of the objects up to `owner` in the sampler's figure, by their indices.
std::optional<std::map<std::size_t, Place>> places_in(Case& part, std::int64_t owner) {
  Unknowns& unknowns = part.family.value().system->unknowns.value();
  const std::vector<slp::Parameter>& parameters = unknowns.problem().parameters;
  std::map<std::size_t, Place> places;
  for (std::uint32_t index = 0; index < parameters.size(); ++index) {
    if (parameters[index].owner > owner) continue;
    const std::optional<Variable> variable = unknowns.of_parameter(index);
    const auto value =
        variable ? rounded_value(part, *variable) : part.sampler.figure().inputs().parameters[index];
    const auto divisor =
        variable && unknowns.chart_of(*variable) ? rounded_value(part, *variable + 1) : Rational(1);
    if (!value || !divisor) return std::nullopt;
    places[index] = {*value, *divisor};
  }
  return places;
}

bool has_figure_near(Case& part, const std::map<std::size_t, Place>& places) {
  const Rational step(1, 100'000'000);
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

bool is_identically_zero(Case& part, const slp::Scalar& value) {
  return value.is_zero() ||
         (!value.factors().empty() && part.vanishing(value.zero_node()) == Vanishing::Extent::everywhere);
}

bool coincide(Case& part, std::size_t first, std::size_t second) {
  const std::vector<slp::Object>& objects = part.problem.objects;
  return objects[first].is_point && objects[second].is_point &&
         is_identically_zero(part, objects[first].value.x - objects[second].value.x) &&
         is_identically_zero(part, objects[first].value.y - objects[second].value.y);
}

}  // namespace

bool makes_points_coincide(Case& special, Case& general, std::int64_t owner) {
  const std::vector<slp::Object>& objects = special.problem.objects;
  for (std::size_t second = 0; second < objects.size() && objects[second].symbol <= owner; ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      if (coincide(special, first, second) && !coincide(general, first, second)) return true;
    }
  }
  return false;
}

bool seems_to_approach(Case& general, Case& special, std::int64_t owner) {
  const slp::Inputs general_figure = general.sampler.figure().inputs();
  const slp::Inputs special_figure = special.sampler.figure().inputs();
  const auto is_approached = [&] {
    const auto places = places_in(special, owner);
    return places && has_figure_near(general, *places);
  };
  // Where the claim fails in the special family, its witness is such a figure.
  if (special.witness == &special) special.sampler.figure().set(special.witness_inputs);
  bool is_near = special.witness != &special || is_approached();
  for (int count = 0; is_near && count < special_figures; ++count)
    is_near = special.sampler.find_witness(tries, Sampler::Spread::ordinary) && is_approached();
  general.sampler.figure().set(general_figure);
  special.sampler.figure().set(special_figure);
  return is_near;
}

}  // namespace porism::prover
