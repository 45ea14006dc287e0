#include <cmath>

#include "arith/budget.hpp"
#include "arith/meter.hpp"
#include "arith/polynomial_data.hpp"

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

Factorization factor_here(const Polynomial& polynomial) {
  const std::vector<std::size_t> variables = polynomial.variables();
  Factorization result =
      variables.size() == 1 ? factor_univariate(polynomial, variables[0]) : factor_multivariate(polynomial);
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
