#include "locus/projection.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "arith/renaming.hpp"

namespace porism::locus {
namespace {

using groebner::BlockElement;

/// The leading coefficients of each minimal monomial. Where no list vanishes wholly, the basis
/// stays a basis when the kept variables get values (Kalkbrener, 1997).
std::vector<Polynomials> minimal_coefficients(const std::vector<BlockElement>& basis) {
  std::map<groebner::Exponents, Polynomials> lists;
  for (const BlockElement& element : basis) {
    const auto is_below = [&](const BlockElement& other) {
      return !other.is_eliminant() && other.monomial != element.monomial &&
             groebner::divides(other.monomial, element.monomial);
    };
    if (!element.is_eliminant() && std::ranges::none_of(basis, is_below))
      lists[element.monomial].push_back(element.coefficient);
  }
  std::vector<Polynomials> found;
  found.reserve(lists.size());
  for (auto& entry : lists) found.push_back(std::move(entry.second));
  return found;
}

/// Without the components over which the basis does not specialise.
Ideal general_part(Ideal ideal, const Variables& base) {
  std::set<Polynomial> factors;
  for (const Polynomials& list : minimal_coefficients(ideal.block_basis(base))) {
    for (const Polynomial& factor : irreducible_factors(list[0])) factors.insert(factor);
  }
  for (const Polynomial& factor : factors) ideal = ideal.saturated({factor});
  return ideal;
}

Polynomials joined(Polynomials first, const Polynomials& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace

Ideal remove_dominant(Ideal& ideal, const Variables& base) {
  Ideal dominant = general_part(ideal, base);
  ideal = ideal.saturated(dominant.basis());
  return dominant;
}

Projection::Projection(Ideal ideal, Variables others) : ideal_(std::move(ideal)), others_(std::move(others)) {
  read_basis();
  if (!eliminants_.empty()) return;
  dominant_ = remove_dominant(ideal_, {x, y});
  read_basis();
}

void Projection::read_basis() {
  bounds_.assign(others_.size(), {});
  for (const BlockElement& element : ideal_.block_basis({x, y})) {
    const auto variables = std::ranges::count_if(element.monomial, [](auto power) { return power > 0; });
    if (variables > 1) continue;
    const auto variable =
        std::ranges::find_if(others_, [&](std::size_t one) { return element.monomial[one] > 0; });
    (variables == 0 ? eliminants_ : bounds_.at(static_cast<std::size_t>(variable - others_.begin())))
        .push_back(arith::in_ring(element.coefficient, plane()));
  }
}

bool Projection::has_finite_fibres(const Polynomial& curve) const {
  return std::ranges::all_of(bounds_, [&](const Polynomials& list) {
    return std::ranges::any_of(list, [&](const Polynomial& one) { return !one.divided_by(curve); });
  });
}

Projection::Fibre Projection::fibre_at(const Polynomials& prime) const {
  const Ideal point(plane(), prime);
  if (std::ranges::none_of(bounds_, [&](const Polynomials& list) { return point.contains(list); }))
    return Fibre::finite;
  Variables all{x, y};
  all.insert(all.end(), others_.begin(), others_.end());
  const int dimension = over(prime).dimension(all);
  return dimension < 0 ? Fibre::empty : dimension == 0 ? Fibre::finite : Fibre::infinite;
}

/// The only points of the curve whose fibres may differ from the others.
std::vector<Polynomials> Projection::suspects_on(const Polynomial& curve, bool is_finite) const {
  std::set<Polynomials> suspects;
  const std::vector<Polynomials> lists =
      is_finite ? bounds_ : minimal_coefficients(over({curve}).block_basis({x, y}));
  for (const Polynomials& list : std::set(lists.begin(), lists.end())) {
    if (std::ranges::any_of(list, &Polynomial::is_constant)) continue;
    for (Polynomials& prime : prime_points(joined({curve}, in_ring(list, plane()))))
      suspects.insert(std::move(prime));
  }
  return {suspects.begin(), suspects.end()};
}

std::vector<Piece> Projection::pieces() const {
  std::vector<Piece> pieces;
  std::map<Polynomials, Fibre> points;
  const auto fibre = [&](const Polynomials& prime) {
    if (!points.contains(prime)) points.emplace(prime, fibre_at(prime));
    return points.at(prime);
  };
  const Polynomial curves = common_factor(eliminants_);
  for (const Polynomial& curve : irreducible_factors(curves)) {
    const bool is_finite = has_finite_fibres(curve);
    Piece& piece = pieces.emplace_back(Piece{is_finite ? LocusKind::normal : LocusKind::degenerate, {curve}});
    for (const Polynomials& prime : suspects_on(curve, is_finite)) {
      if (fibre(prime) != (is_finite ? Fibre::finite : Fibre::infinite)) piece.holes.push_back(prime);
    }
  }
  Polynomials rest;
  for (const Polynomial& eliminant : eliminants_)
    rest.push_back(eliminant.divided_by(curves.primitive()).value());
  for (const Polynomials& prime : prime_points(rest)) fibre(prime);

  for (const auto& [prime, size] : points) {
    const Ideal point(plane(), prime);
    const LocusKind of_curves = size == Fibre::finite ? LocusKind::normal : LocusKind::degenerate;
    const bool is_covered = std::ranges::any_of(pieces, [&](const Piece& piece) {
      return piece.is_curve() && piece.kind == of_curves && point.contains(piece.top);
    });
    if (size != Fibre::empty && !is_covered)
      pieces.push_back({size == Fibre::finite ? LocusKind::normal : LocusKind::accumulation, prime});
  }
  return pieces;
}

Ideal Projection::solutions_over(const Polynomial& curve) const {
  return general_part(over({curve}), {x, y});
}

// A solution that stands still also solves the derivatives of the equations along the curve. Near
// a point where the projection is finite, Nakayama's lemma carries "no such solution" from one
// fibre modulo a prime to the general fibre over Q. So any prime and any line give a certain yes.
bool Projection::surely_moves_along(const Polynomial& curve) const {
  const Polynomial::Ring& ring = ideal_.ring();
  const Polynomial line =
      plane().variable(x) + plane().constant(1009) * plane().variable(y) - plane().constant(7919);
  const Polynomials cut{curve, line};
  const auto is_empty = [](const Polynomials& system) {
    return groebner::modular_dimension(system[0].ring(), system, groebner::variables_of(system)) < 0;
  };
  const auto is_finite_there = [&](const Polynomials& list) { return is_empty(joined(cut, list)); };
  if (is_empty(cut) || !std::ranges::all_of(bounds_, is_finite_there)) return false;
  Polynomials system = joined(in_ring(cut, ring), ideal_.basis());
  const Polynomial along_x = system[0].derivative(y);
  const Polynomial along_y = -system[0].derivative(x);
  for (const Polynomial& equation : ideal_.basis())
    system.push_back(along_x * equation.derivative(x) + along_y * equation.derivative(y));
  return is_empty(system);
}

}  // namespace porism::locus
