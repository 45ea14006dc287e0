// Curves that do not belong are sorted out afterwards, so any system serves whose solutions do not
// cover the plane. Neither the loose form nor the strict one with few exclusions is always the cheaper.
#include "locus/generic.hpp"

#include <algorithm>

#include "arith/meter.hpp"
#include "arith/renaming.hpp"

namespace porism::locus {
namespace {

constexpr double first_turn = 5e7;

bool is_thin(const System& system, const Values& values) {
  return !Figures(system, values).with_tracer().eliminants({x, y}).empty();
}

Polynomials eliminants_of(const System& system, const Values& values) {
  Variables base{x, y};
  for (const auto& entry : values) base.push_back(entry.first);
  Ideal ideal = Figures(system, {}).with_tracer();
  if (Polynomials eliminants = ideal.eliminants(base); !eliminants.empty()) return eliminants;
  remove_dominant(ideal, base);
  return ideal.eliminants(base);
}

System with_few_exclusions(System system, const Values& values) {
  for (std::size_t i = system.exclusions.size(); i-- > 0;) {
    System leaner = system;
    leaner.exclusions.erase(leaner.exclusions.begin() + static_cast<std::ptrdiff_t>(i));
    if (is_thin(leaner, values)) system = std::move(leaner);
  }
  return system;
}

std::optional<Polynomials> from_loose_form(const System& strict, const System& loose, const Values& values) {
  // The parameters may have other numbers there.
  Variables sources(strict.ring.variable_count(), loose.ring.variable_count());
  sources[x] = x;
  sources[y] = y;
  Values renumbered;
  for (const auto& [variable, value] : values) {
    sources[variable] = static_cast<std::size_t>(std::ranges::find(loose.names, strict.names[variable]) -
                                                 loose.names.begin());
    renumbered.emplace(sources[variable], value);
  }
  if (!is_thin(loose, renumbered)) return std::nullopt;
  Polynomials eliminants = eliminants_of(loose, renumbered);
  for (Polynomial& eliminant : eliminants) eliminant = renamed(eliminant, strict.ring, sources);
  return eliminants;
}

}  // namespace

Polynomials generic_eliminants(const System& strict, const std::optional<System>& loose, const Values& values,
                               bool has_curve) {
  if (!has_curve) return eliminants_of(strict, values);
  const System lean = with_few_exclusions(strict, values);
  std::optional<Polynomials> found;
  for (double work = first_turn; loose; work *= 3) {
    if (arith::within(work, [&] { found = eliminants_of(lean, values); })) break;
    if (arith::within(work, [&] { found = from_loose_form(strict, *loose, values); })) break;
  }
  return found ? *found : eliminants_of(lean, values);
}

std::optional<std::vector<Component>> generic_components(const Polynomials& eliminants, const Values& values,
                                                         const std::vector<Component>& components) {
  std::int64_t missing_degree = 0;
  for (const Component& one : components) missing_degree += one.is_curve() ? one.top[0].total_degree() : 0;
  if (missing_degree == 0) return {{Component{{components.at(0).kind, eliminants}}}};
  std::vector<Component> generic;
  for (const Polynomial& curve : irreducible_factors(common_factor(eliminants))) {
    if (curve.variables()[0] > y) continue;
    const Polynomial instance = arith::in_ring(specialised({curve}, values)[0], plane());
    if (instance.total_degree() != degree_in_plane(curve)) return std::nullopt;
    const auto part = std::ranges::find_if(
        components, [&](const Component& one) { return one.is_curve() && instance.divided_by(one.top[0]); });
    if (part == components.end()) continue;
    generic.push_back({{part->kind, {curve}}});
    missing_degree -= instance.total_degree();
  }
  return missing_degree == 0 ? std::optional(generic) : std::nullopt;
}

}  // namespace porism::locus
