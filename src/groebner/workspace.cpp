#include "groebner/workspace.hpp"

#include <algorithm>
#include <set>

#include "arith/meter.hpp"

namespace porism::groebner {

Variables variables_of(const Polynomials& polynomials) {
  std::set<std::size_t> all;
  for (const Polynomial& polynomial : polynomials) {
    for (const std::size_t variable : polynomial.variables()) all.insert(variable);
  }
  return {all.begin(), all.end()};
}

bool divides(const Exponents& divisor, const Exponents& monomial) {
  return std::ranges::equal(divisor, monomial, std::less_equal());
}

Workspace::Workspace(Polynomial::Ring ring, const Variables& variables)
    : monomials(variables.size(), 0),
      ring_(std::move(ring)),
      order_(variables.rbegin(), variables.rend()),
      is_homogeneous_(false) {}

Workspace::Workspace(Polynomial::Ring ring, const Variables& eliminated, const Variables& kept)
    : monomials(eliminated.size() + kept.size() + 1, eliminated.size()),
      ring_(std::move(ring)),
      order_(eliminated.rbegin(), eliminated.rend()),
      is_homogeneous_(true) {
  order_.insert(order_.end(), kept.rbegin(), kept.rend());
}

std::vector<Index> Workspace::add(const Polynomials& polynomials) {
  std::vector<Index> indices;
  std::vector<Exponent> powers(order_.size() + (is_homogeneous_ ? 1 : 0));
  for (const Polynomial& polynomial : polynomials) {
    if (polynomial.is_zero()) continue;
    const std::int64_t degree = polynomial.total_degree();
    if (degree > Monomials::highest_degree) throw arith::TooLarge("the degree of a polynomial is too high");
    arith::charge(300 * static_cast<double>(polynomial.term_count()));
    std::vector<std::pair<Monomial, arith::Integer>> terms;
    for (std::size_t i = 0; i < polynomial.term_count(); ++i) {
      Polynomial::Term term = polynomial.term(i);
      auto missing = static_cast<Exponent>(degree);
      for (std::size_t k = 0; k < order_.size(); ++k) {
        powers[k] = static_cast<Exponent>(term.exponents[order_[k]]);
        missing -= powers[k];
      }
      if (is_homogeneous_) powers.back() = missing;
      terms.emplace_back(monomials.from(powers), std::move(term.coefficient));
    }
    std::ranges::sort(terms,
                      [&](const auto& a, const auto& b) { return monomials.is_greater(a.first, b.first); });
    indices.push_back(static_cast<Index>(supports.size()));
    Support& support = supports.emplace_back();
    std::vector<arith::Integer>& row = integers.rows.emplace_back();
    const bool is_negative = terms[0].second.sign() < 0;
    for (auto& [monomial, coefficient] : terms) {
      support.push_back(monomial);
      row.push_back(is_negative ? -coefficient : std::move(coefficient));
    }
  }
  return indices;
}

Exponents Workspace::exponents(Monomial monomial) const {
  Exponents result(ring_.variable_count());
  for (std::size_t k = 0; k < order_.size(); ++k) result[order_[k]] = monomials.exponents(monomial)[k];
  return result;
}

Polynomial Workspace::polynomial(Index index, const std::vector<arith::Integer>& coefficients) const {
  std::vector<Polynomial::Term> terms;
  terms.reserve(coefficients.size());
  for (std::size_t i = 0; i < coefficients.size(); ++i)
    terms.push_back({coefficients[i], exponents(supports[index][i])});
  return ring_.from_terms(terms);
}

}  // namespace porism::groebner
