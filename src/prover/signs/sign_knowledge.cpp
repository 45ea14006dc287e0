#include "prover/signs/sign_knowledge.hpp"

#include <algorithm>

#include "arith/evaluation.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;

/// The sign that all terms share, if they do; 0 for the zero polynomial.
std::optional<int> sign_by_terms(const Polynomial& polynomial, const std::vector<int>& variable_signs) {
  int shared = 0;
  for (std::size_t index = 0; index < polynomial.term_count(); ++index) {
    const Polynomial::Term term = polynomial.term(index);
    int sign = term.coefficient.sign();
    for (std::size_t variable = 0; variable < term.exponents.size(); ++variable) {
      if (term.exponents[variable] % 2 == 1) sign *= variable_signs[variable];
    }
    if (sign == 0 || sign == -shared) return std::nullopt;
    shared = sign;
  }
  return shared;
}

Polynomial positive_form(const SignedPolynomial& assumed) {
  return assumed.sign > 0 ? assumed.polynomial : -assumed.polynomial;
}

/// Whether some positive combination of two positive polynomials is evidently not positive.
bool cancel_to_nonpositive(const Polynomial& a, const Polynomial& b, const std::vector<int>& variable_signs) {
  constexpr std::size_t max_pairs = 400;
  if (a.term_count() * b.term_count() > max_pairs) return false;
  for (std::size_t i = 0; i < a.term_count(); ++i) {
    const Polynomial::Term first = a.term(i);
    for (std::size_t j = 0; j < b.term_count(); ++j) {
      const Polynomial::Term second = b.term(j);
      if (first.exponents != second.exponents || first.coefficient.sign() == second.coefficient.sign())
        continue;
      const Polynomial sum =
          a.ring().constant(abs(second.coefficient)) * a + a.ring().constant(abs(first.coefficient)) * b;
      if (sign_by_terms(sum, variable_signs).value_or(1) <= 0) return true;
    }
  }
  return false;
}

}  // namespace

SignKnowledge::SignKnowledge(const slp::Problem& problem, slp::Expansion& expansion)
    : expansion_(expansion), algebraic_(problem.program->algebraic) {
  for (const slp::Parameter& parameter : problem.parameters)
    declared_.push_back(parameter.nonnegative ? 1 : 0);
}

// A polynomial of one sign has that of its leading coefficient, which factoring makes positive.
void SignKnowledge::note_nonnegative(const arith::Factorization& factors) {
  for (const auto& [base, exponent] : factors.powers) {
    if (exponent % 2 == 1) semidefinite_[base] = true;
  }
}

std::optional<int> SignKnowledge::fixed_sign(const Polynomial& polynomial) {
  if (const auto sign = sign_by_terms(polynomial, declared_)) return sign;
  const arith::Factorization& factors = expansion_.factor(polynomial);
  const bool keeps_sign = std::ranges::all_of(factors.powers, [this](const auto& power) {
    return power.exponent % 2 == 0 || is_semidefinite(power.base);
  });
  return keeps_sign ? std::optional(factors.constant.sign()) : std::nullopt;
}

bool SignKnowledge::is_semidefinite(const Polynomial& irreducible) {
  constexpr std::size_t max_terms = 100;
  if (const auto known = semidefinite_.find(irreducible); known != semidefinite_.end()) return known->second;
  bool result = sign_by_terms(irreducible, declared_).has_value();
  // A quadratic in one variable keeps its sign if its discriminant is negative.
  bool tried_free_variable = false;
  for (std::size_t variable = declared_.size(); variable-- > 0 && !result && !tried_free_variable;) {
    if (irreducible.degree(variable) != 2 || irreducible.term_count() > max_terms) continue;
    const Polynomial leading = irreducible.coefficient(variable, 2);
    const Polynomial middle = irreducible.coefficient(variable, 1);
    const Polynomial four = irreducible.ring().constant(4);
    result = fixed_sign(leading) == 1 &&
             fixed_sign(middle * middle - four * leading * irreducible.coefficient(variable, 0)) == -1;
    tried_free_variable = declared_[variable] == 0;
  }
  return semidefinite_[irreducible] = result;
}

SignKnowledge::VariableSigns SignKnowledge::variable_signs(
    const std::vector<SignedPolynomial>& assumed) const {
  VariableSigns signs = declared_;
  for (const auto& [polynomial, sign] : assumed) {
    // An irreducible monomial is a variable.
    if (polynomial.term_count() != 1) continue;
    const std::vector<std::uint64_t> exponents = polynomial.term(0).exponents;
    signs[static_cast<std::size_t>(std::ranges::find(exponents, 1) - exponents.begin())] = sign;
  }
  return signs;
}

std::optional<int> SignKnowledge::sign_of(const Polynomial& irreducible,
                                          const std::vector<SignedPolynomial>& assumed) {
  for (const auto& [polynomial, sign] : assumed) {
    if (polynomial == irreducible) return sign;
  }
  if (algebraic_ && !algebraic_->surface &&
      irreducible.variables() == std::vector<std::size_t>{algebraic_->index}) {
    const std::int64_t precision = 256 + 2 * irreducible.coefficient_bits();
    const arith::Ball cosine = arith::RealRoot::twice_cosine(algebraic_->order).enclose(precision);
    if (const auto sign =
            arith::enclose(irreducible, std::vector(declared_.size(), &cosine), precision).sign())
      return sign;
  }
  if (is_semidefinite(irreducible)) return 1;
  return sign_by_terms(irreducible, variable_signs(assumed));
}

bool SignKnowledge::contradict(const std::vector<SignedPolynomial>& assumed) {
  const VariableSigns signs = variable_signs(assumed);
  for (std::size_t i = 0; i < assumed.size(); ++i) {
    const Polynomial positive = positive_form(assumed[i]);
    if (sign_by_terms(positive, signs) == -1 ||
        (assumed[i].sign < 0 && is_semidefinite(assumed[i].polynomial)))
      return true;
    for (std::size_t j = 0; j < i; ++j) {
      if (cancel_to_nonpositive(positive, positive_form(assumed[j]), signs)) return true;
    }
  }
  return false;
}

}  // namespace porism::prover
