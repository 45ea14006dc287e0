#include "arith/renaming.hpp"

#include <algorithm>
#include <numeric>

namespace porism::arith {

Polynomial in_ring(const Polynomial& polynomial, const Polynomial::Ring& ring) {
  std::vector<std::size_t> sources(std::min(ring.variable_count(), polynomial.ring().variable_count()));
  std::iota(sources.begin(), sources.end(), 0);
  return renamed(polynomial, ring, sources);
}

Polynomial renamed(const Polynomial& polynomial, const Polynomial::Ring& ring,
                   std::span<const std::size_t> sources) {
  std::vector<Polynomial::Term> terms;
  terms.reserve(polynomial.term_count());
  for (std::size_t i = 0; i < polynomial.term_count(); ++i) {
    Polynomial::Term term = polynomial.term(i);
    std::vector<std::uint64_t> exponents(ring.variable_count());
    for (std::size_t k = 0; k < sources.size(); ++k)
      exponents[k] = sources[k] < term.exponents.size() ? term.exponents[sources[k]] : 0;
    terms.push_back({std::move(term.coefficient), std::move(exponents)});
  }
  return ring.from_terms(terms);
}

Polynomial substituted(const Polynomial& polynomial, std::size_t variable, const Polynomial& value) {
  const std::vector<Polynomial> coefficients = polynomial.coefficients(variable);
  Polynomial result = polynomial.ring().constant(0);
  for (auto next = coefficients.rbegin(); next != coefficients.rend(); ++next)
    result = result * value + *next;
  return result;
}

}  // namespace porism::arith
