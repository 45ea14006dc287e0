#include <cmath>

#include "arith/budget.hpp"
#include "arith/irreducibility.hpp"
#include "arith/meter.hpp"
#include "arith/polynomial_data.hpp"
#include "arith/renaming.hpp"

namespace porism::arith {
namespace {

class RawFactors {
 public:
  explicit RawFactors(const fmpz_mpoly_ctx_struct* context) : context_(context) {
    fmpz_mpoly_factor_init(&raw_, context_);
  }
  RawFactors(const RawFactors&) = delete;
  RawFactors& operator=(const RawFactors&) = delete;
  ~RawFactors() { fmpz_mpoly_factor_clear(&raw_, context_); }

  fmpz_mpoly_factor_struct* get() { return &raw_; }

 private:
  const fmpz_mpoly_ctx_struct* context_;
  fmpz_mpoly_factor_struct raw_{};
};

class DensePolynomial {
 public:
  DensePolynomial(const Polynomial& polynomial, std::size_t variable) {
    fmpz_poly_init(&raw_);
    fmpz_poly_factor_init(&factors_);
    const fmpz_mpoly_struct* sparse = RawPolynomial::of(polynomial);
    for (slong i = 0; i < sparse->length; ++i) {
      const slong power = fmpz_mpoly_get_term_var_exp_si(sparse, i, static_cast<slong>(variable),
                                                         RawPolynomial::context(polynomial));
      fmpz_poly_set_coeff_fmpz(&raw_, power, sparse->coeffs + i);
    }
  }
  DensePolynomial(const DensePolynomial&) = delete;
  DensePolynomial& operator=(const DensePolynomial&) = delete;
  ~DensePolynomial() {
    fmpz_poly_factor_clear(&factors_);
    fmpz_poly_clear(&raw_);
  }

  const fmpz_poly_factor_struct& factor() {
    fmpz_poly_factor(&factors_, &raw_);
    return factors_;
  }

 private:
  fmpz_poly_struct raw_{};
  fmpz_poly_factor_struct factors_{};
};

Factorization factor_univariate(const Polynomial& polynomial, std::size_t variable) {
  DensePolynomial dense(polynomial, variable);
  const fmpz_poly_factor_struct& found = dense.factor();
  Factorization result;
  fmpz_set(Raw::of(result.constant), &found.c);
  for (slong i = 0; i < found.num; ++i) {
    const Polynomial base = RawPolynomial::blank(polynomial.ring());
    fmpz_mpoly_set_fmpz_poly(RawPolynomial::of(base), found.p + i, static_cast<slong>(variable),
                             RawPolynomial::context(base));
    result.powers.push_back({base, found.exp[i]});
  }
  return result;
}

Factorization factor_multivariate(const Polynomial& polynomial) {
  // FLINT pays for each variable of the ring, used or not.
  if (const std::vector<std::size_t> used = polynomial.variables();
      used.size() + 8 < polynomial.ring().variable_count()) {
    Factorization result = factor_multivariate(renamed(polynomial, Polynomial::Ring(used.size()), used));
    std::vector<std::size_t> places(polynomial.ring().variable_count(), used.size());
    for (std::size_t index = 0; index < used.size(); ++index) places[used[index]] = index;
    for (Factorization::Power& power : result.powers)
      power.base = renamed(power.base, polynomial.ring(), places);
    return result;
  }
  const fmpz_mpoly_ctx_struct* context = RawPolynomial::context(polynomial);
  RawFactors found(context);
  fmpz_mpoly_factor_struct* raw = found.get();
  if (fmpz_mpoly_factor(raw, RawPolynomial::of(polynomial), context) == 0) throw TooLarge("factoring failed");
  Factorization result;
  fmpz_set(Raw::of(result.constant), raw->constant);
  for (slong i = 0; i < raw->num; ++i) {
    const Polynomial base = RawPolynomial::blank(polynomial.ring());
    fmpz_mpoly_swap(RawPolynomial::of(base), raw->poly + i, context);
    result.powers.push_back({base, fmpz_get_si(raw->exp + i)});
  }
  return result;
}

/// FLINT takes long to see that a small polynomial is irreducible, and most are once their contents are out.
Factorization factor_in_parts(const Polynomial& polynomial) {
  Factorization result{polynomial.content(), {}};
  const auto add = [&](const Polynomial& base, std::int64_t exponent) {
    const auto known = std::ranges::find(result.powers, base, &Factorization::Power::base);
    if (known == result.powers.end()) return result.powers.push_back({base, exponent});
    known->exponent += exponent;
  };
  const fmpz_mpoly_ctx_struct* context = RawPolynomial::context(polynomial);
  const Polynomial monomial = RawPolynomial::blank(polynomial.ring());
  const Polynomial rest = RawPolynomial::blank(polynomial.ring());
  fmpz_mpoly_term_content(RawPolynomial::of(monomial), RawPolynomial::of(polynomial), context);
  fmpz_mpoly_divides(RawPolynomial::of(rest), RawPolynomial::of(polynomial), RawPolynomial::of(monomial),
                     context);
  for (const std::size_t variable : monomial.variables())
    add(polynomial.ring().variable(variable), monomial.degree(variable));
  if (rest.is_constant()) {
    result.constant = result.constant * rest.constant_term();
  } else if (is_evidently_irreducible(rest)) {
    add(rest, 1);
  } else {
    const Factorization others = factor_multivariate(rest);
    result.constant = result.constant * others.constant;
    for (const auto& [base, exponent] : others.powers) add(base, exponent);
  }
  return result;
}

Factorization factor_here(const Polynomial& polynomial) {
  const std::vector<std::size_t> variables = polynomial.variables();
  Factorization result =
      variables.size() == 1 ? factor_univariate(polynomial, variables[0]) : factor_in_parts(polynomial);
  for (auto& [base, exponent] : result.powers) {
    if (base.leading_sign() > 0) continue;
    base = -base;
    if (exponent % 2 == 1) result.constant = -result.constant;
  }
  // FLINT's order depends on its own random choices.
  std::sort(result.powers.begin(), result.powers.end(),
            [](const auto& a, const auto& b) { return a.base < b.base; });
  return result;
}

Factorization factor_watched(const Polynomial& polynomial) {
  const Polynomial::Ring& ring = polynomial.ring();
  const std::vector<Polynomial> parts = call_watched(ring, [&] {
    const Factorization found = factor_here(polynomial);
    std::vector<Polynomial> flat{ring.constant(found.constant)};
    for (const auto& [base, exponent] : found.powers)
      flat.insert(flat.end(), {base, ring.constant(exponent)});
    return flat;
  });
  Factorization result{parts[0].constant_term(), {}};
  for (std::size_t i = 1; i < parts.size(); i += 2) {
    result.powers.push_back({parts[i], parts[i + 1].constant_term().small().value_or(0)});
  }
  return result;
}

}  // namespace

Factorization Polynomial::factor() const {
  const auto degree = static_cast<double>(total_degree());
  const auto terms = static_cast<double>(term_count());
  const double usual_work = 1000 + 150 * (terms + degree) * degree * std::sqrt(words(*this));
  charge(usual_work);
  // The worst cases are far above the usual one.
  return needs_watchdog(100 * usual_work) ? factor_watched(*this) : factor_here(*this);
}

Polynomial Polynomial::common_divisor(const Polynomial& other) const {
  const auto call = [&] {
    Polynomial result(ring());
    if (fmpz_mpoly_gcd(&result.data_->raw, &data_->raw, &other.data_->raw, data_->context) == 0) {
      throw TooLarge("a greatest common divisor could not be found");
    }
    return std::vector{result};
  };
  const double usual_work = 50 * static_cast<double>(term_count() + other.term_count()) *
                            static_cast<double>(std::max({total_degree(), other.total_degree(), 1L}));
  charge(usual_work);
  return (needs_watchdog(100 * usual_work) ? call_watched(ring(), call) : call())[0];
}

}  // namespace porism::arith
