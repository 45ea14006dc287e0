#include "groebner/ideal.hpp"

#include <algorithm>
#include <numeric>

#include "arith/meter.hpp"
#include "arith/renaming.hpp"
#include "arith/rows.hpp"

namespace porism::groebner {
namespace {

/// The fewest further variables that make every monomial vanish, or `enough` if that is no fewer.
std::size_t fewest_to_vanish(const std::vector<Variables>& monomials, std::vector<bool>& is_zero,
                             std::size_t enough) {
  arith::charge(10 * static_cast<double>(monomials.size()));
  const auto alive = std::ranges::find_if(monomials, [&](const Variables& variables) {
    return std::ranges::none_of(variables, [&](std::size_t variable) { return is_zero[variable]; });
  });
  if (alive == monomials.end()) return 0;
  for (const std::size_t variable : *alive) {
    if (enough <= 1) break;
    is_zero[variable] = true;
    enough = 1 + fewest_to_vanish(monomials, is_zero, enough - 1);
    is_zero[variable] = false;
  }
  return enough;
}

int dimension_of(const std::vector<Exponents>& leads, std::size_t variable_count) {
  std::vector<Variables> monomials;
  for (const Exponents& lead : leads) {
    Variables& variables = monomials.emplace_back();
    for (std::size_t variable = 0; variable < lead.size(); ++variable) {
      if (lead[variable] > 0) variables.push_back(variable);
    }
  }
  std::ranges::sort(monomials, {}, &Variables::size);
  std::vector<bool> is_zero(leads.empty() ? 0 : leads[0].size());
  return static_cast<int>(variable_count) -
         static_cast<int>(fewest_to_vanish(monomials, is_zero, variable_count + 1));
}

}  // namespace

bool BlockElement::is_eliminant() const { return std::ranges::count(monomial, 0) == std::ssize(monomial); }

Ideal::Ideal(Polynomial::Ring ring, const Polynomials& generators) : ring_(std::move(ring)) {
  Workspace space(ring_, variables_of(generators));
  space.add(generators);
  F4 f4(space.monomials, space.supports, space.integers);
  const std::vector<Index> minimal = f4.complete();
  for (const Index index : f4.divide(minimal, minimal, Matrix::Goal::tails)) {
    basis_.push_back(space.polynomial(index, space.integers.rows[index]));
    leads_.push_back(space.lead(index));
  }
}

int Ideal::dimension(const Variables& variables) const { return dimension_of(leads_, variables.size()); }

Polynomials Ideal::remainders(const Polynomials& polynomials) const {
  Polynomials all = basis_;
  all.insert(all.end(), polynomials.begin(), polynomials.end());
  Workspace space(ring_, variables_of(all));
  const std::vector<Index> divisors = space.add(basis_);
  const std::vector<Index> dividends = space.add(polynomials);
  F4 f4(space.monomials, space.supports, space.integers);
  Polynomials found;
  for (const Index index : f4.divide(dividends, divisors, Matrix::Goal::remainders))
    found.push_back(space.polynomial(index, space.integers.rows[index]));
  return found;
}

bool Ideal::contains(const Polynomials& polynomials) const { return remainders(polynomials).empty(); }

Polynomial Ideal::remainder(const Polynomial& polynomial) const {
  const Polynomials found = remainders({polynomial});
  return found.empty() ? ring_.constant(0) : found[0];
}

Ideal Ideal::with(Polynomials generators) const {
  generators.insert(generators.end(), basis_.begin(), basis_.end());
  return {ring_, generators};
}

/// Says, with new variables, that some combination of the polynomials is 1.
Ideal Ideal::with_inverse(const Polynomials& polynomials) const {
  const Polynomial::Ring wider(ring_.variable_count() + polynomials.size());
  Polynomials generators{wider.constant(-1)};
  for (std::size_t i = 0; i < polynomials.size(); ++i)
    generators[0] =
        generators[0] + wider.variable(ring_.variable_count() + i) * in_ring(polynomials[i], wider);
  for (const Polynomial& member : basis_) generators.push_back(in_ring(member, wider));
  return {wider, generators};
}

Ideal Ideal::saturated(const Polynomials& excluded) const {
  const Polynomials outside = remainders(excluded);
  if (std::ranges::any_of(outside, &Polynomial::is_constant)) return *this;
  Variables all(ring_.variable_count());
  std::iota(all.begin(), all.end(), 0);
  Polynomials generators = with_inverse(outside).eliminants(all);
  for (Polynomial& generator : generators) generator = in_ring(generator, ring_);
  return {ring_, generators};
}

bool Ideal::vanishes_on_zeros(const Polynomial& polynomial) const {
  const Polynomials outside = remainders({polynomial});
  return outside.empty() || with_inverse(outside).has_no_zero();
}

Polynomials Ideal::eliminants(const Variables& kept) const {
  if (std::ranges::includes(kept, variables_of(basis_))) return basis_;
  Polynomials found;
  for (const BlockElement& element : lifted(kept, true)) found.push_back(element.polynomial);
  return found;
}

int modular_dimension(const Polynomial::Ring& ring, const Polynomials& generators,
                      const Variables& variables) {
  static const std::uint64_t prime = arith::prime_after(ResidueCoefficients::least_prime);
  Workspace space(ring, variables_of(generators));
  space.add(generators);
  ResidueCoefficients residues(space.integers, prime);
  std::vector<Exponents> leads;
  for (const Index index : F4(space.monomials, space.supports, residues).complete())
    leads.push_back(space.lead(index));
  return dimension_of(leads, variables.size());
}

}  // namespace porism::groebner
