#include "locus/plane.hpp"

#include <algorithm>

#include "arith/renaming.hpp"
#include "arith/subresultants.hpp"
#include "real/fiber.hpp"

namespace porism::locus {
namespace {

Polynomial normalised(const Polynomial& polynomial) {
  return (polynomial.leading_sign() < 0 ? -polynomial : polynomial).primitive();
}

/// The ideal holds an irreducible polynomial in y, so over that field it has one generator.
Polynomials lexicographic_basis(const Ideal& ideal) {
  const std::vector<groebner::BlockElement> basis = ideal.block_basis({y});
  const Polynomial lower = normalised(basis.at(0).polynomial);
  return {lower, normalised(pseudo_divide(basis.at(1).polynomial, lower, y).remainder)};
}

/// Trager's method: once x + ky tells the points apart, the factors of its eliminant are the primes.
void split(const Ideal& ideal, std::vector<Polynomials>& primes) {
  Polynomials basis = lexicographic_basis(ideal);
  if (basis[1].degree(x) == 1) return primes.push_back(std::move(basis));
  Polynomial square_free = plane().constant(1);
  for (const Polynomial& factor : irreducible_factors(ideal.eliminants({x}).at(0)))
    square_free = square_free * factor;
  const Ideal radical = ideal.with({square_free});
  basis = lexicographic_basis(radical);
  for (std::int64_t k = 0;; ++k) {
    const Polynomial shear = plane().constant(k) * plane().variable(y);
    const Ideal sheared(plane(), {basis[0], substituted(basis[1], x, plane().variable(x) - shear)});
    const Polynomial eliminant = sheared.eliminants({x}).at(0);
    if (eliminant.degree(x) < basis[0].degree(y) * basis[1].degree(x)) continue;
    for (const Polynomial& factor : irreducible_factors(eliminant))
      primes.push_back(
          lexicographic_basis(radical.with({substituted(factor, x, plane().variable(x) + shear)})));
    return;
  }
}

void for_each_root(real::Point& point, const Polynomial& polynomial, std::size_t variable,
                   const std::function<void()>& visit) {
  const std::size_t depth = point.order().size();
  const real::Fiber fiber(point, point.pool().factor(polynomial).powers.at(0).factor, variable);
  for (const real::Root& root : fiber.roots()) {
    point.push(variable, root.number);
    visit();
    point.truncate(depth);
  }
}

}  // namespace

const Polynomial::Ring& plane() {
  static const Polynomial::Ring ring(2);
  return ring;
}

Polynomials in_ring(Polynomials polynomials, const Polynomial::Ring& ring) {
  for (Polynomial& polynomial : polynomials) polynomial = arith::in_ring(polynomial, ring);
  return polynomials;
}

std::int64_t degree_in_plane(const Polynomial& polynomial) {
  std::uint64_t degree = 0;
  for (std::size_t i = 0; i < polynomial.term_count(); ++i) {
    const Polynomial::Term term = polynomial.term(i);
    degree = std::max(degree, term.exponents[x] + term.exponents[y]);
  }
  return static_cast<std::int64_t>(degree);
}

Polynomials irreducible_factors(const Polynomial& polynomial) {
  if (polynomial.is_constant()) return {};
  if (polynomial.total_degree() == 1) return {normalised(polynomial)};
  Polynomials factors;
  for (const auto& power : polynomial.factor().powers) factors.push_back(power.base);
  return factors;
}

Polynomial common_factor(const Polynomials& polynomials) {
  Polynomial common = polynomials.at(0);
  for (std::size_t i = 1; i < polynomials.size() && !common.is_constant(); ++i)
    common = gcd(common, polynomials[i]);
  return common;
}

std::vector<Polynomials> prime_points(const Polynomials& polynomials) {
  const Ideal ideal(plane(), polynomials);
  std::vector<Polynomials> primes;
  if (ideal.has_no_zero()) return primes;
  for (const Polynomial& factor : irreducible_factors(ideal.eliminants({y}).at(0)))
    split(ideal.with({factor}), primes);
  return primes;
}

void for_each_real_point(const Polynomials& prime, const std::function<void(real::Point&)>& visit) {
  real::Pool pool(plane());
  real::Point point(pool);
  for_each_root(point, prime.at(0), y, [&] { for_each_root(point, prime.at(1), x, [&] { visit(point); }); });
}

}  // namespace porism::locus
