// Algebraic sets in the tracer's plane.
#pragma once

#include <functional>

#include "groebner/ideal.hpp"
#include "real/point.hpp"

namespace porism::locus {

using arith::Polynomial;
using groebner::Ideal;
using groebner::Polynomials;
using groebner::Variables;

/// In every ring of this layer the tracer's coordinates come first.
inline constexpr std::size_t x = 0;
inline constexpr std::size_t y = 1;

/// The ring of x and y alone.
const Polynomial::Ring& plane();
Polynomials in_ring(Polynomials polynomials, const Polynomial::Ring& ring);

/// In x and y together.
std::int64_t degree_in_plane(const Polynomial& polynomial);
/// Each once, and without the constant.
Polynomials irreducible_factors(const Polynomial& polynomial);
/// Of at least one polynomial.
Polynomial common_factor(const Polynomials& polynomials);

/// The prime ideals of finitely many common zeros, each as its reduced lexicographic basis: a
/// polynomial in y, and one in x and y.
std::vector<Polynomials> prime_points(const Polynomials& polynomials);

/// Calls `visit` with the point at each real zero of such a prime.
void for_each_real_point(const Polynomials& prime, const std::function<void(real::Point&)>& visit);

}  // namespace porism::locus
