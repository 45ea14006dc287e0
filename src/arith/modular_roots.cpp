#include "arith/modular_roots.hpp"

#include "arith/flint.hpp"
#include "arith/meter.hpp"

namespace porism::arith {
namespace {

class ModularPolynomial {
 public:
  ModularPolynomial(std::span<const Integer> coefficients, const Integer& prime) {
    fmpz_mod_ctx_init(&context_, Raw::of(prime));
    fmpz_mod_poly_init(&raw_, &context_);
    fmpz_mod_poly_factor_init(&roots_, &context_);
    slong power = 0;
    for (const Integer& coefficient : coefficients)
      fmpz_mod_poly_set_coeff_fmpz(&raw_, power++, Raw::of(coefficient), &context_);
  }
  ModularPolynomial(const ModularPolynomial&) = delete;
  ModularPolynomial& operator=(const ModularPolynomial&) = delete;
  ~ModularPolynomial() {
    fmpz_mod_poly_factor_clear(&roots_, &context_);
    fmpz_mod_poly_clear(&raw_, &context_);
    fmpz_mod_ctx_clear(&context_);
  }

  /// The least, since FLINT's order depends on its own random choices.
  std::optional<Integer> negated_root() {
    if (raw_.length <= 1) return std::nullopt;
    fmpz_mod_poly_roots(&roots_, &raw_, 0, &context_);
    std::optional<Integer> least;
    for (slong i = 0; i < roots_.num; ++i) {
      Integer constant;
      fmpz_set(Raw::of(constant), roots_.poly[i].coeffs);
      if (!least || constant < *least) least = constant;
    }
    return least;
  }

 private:
  fmpz_mod_ctx_struct context_{};
  fmpz_mod_poly_struct raw_{};
  fmpz_mod_poly_factor_struct roots_{};
};

}  // namespace

std::optional<Integer> root_modulo(const Polynomial& polynomial, std::size_t variable,
                                   std::span<const Integer> point, const Integer& prime) {
  std::vector<Integer> coefficients(static_cast<std::size_t>(polynomial.degree(variable)) + 1);
  const auto degree = static_cast<double>(coefficients.size());
  charge(1000 * static_cast<double>(polynomial.term_count()) +
         30 * degree * degree * static_cast<double>(prime.bits()));
  for (std::size_t i = 0; i < polynomial.term_count(); ++i) {
    auto [value, exponents] = polynomial.term(i);
    for (std::size_t other = 0; other < exponents.size(); ++other) {
      if (other == variable || exponents[other] == 0) continue;
      value = value * point[other].pow_mod(static_cast<std::int64_t>(exponents[other]), prime) % prime;
    }
    Integer& sum = coefficients[exponents[variable]];
    sum = (sum + value) % prime;
  }
  const std::optional<Integer> negated = ModularPolynomial(coefficients, prime).negated_root();
  return negated ? std::optional(-*negated % prime) : std::nullopt;
}

Integer twice_cosine_modulo(std::int64_t order, const Integer& prime, Random& random) {
  n_factor_t factors;
  n_factor_init(&factors);
  n_factor(&factors, static_cast<ulong>(order), 1);
  for (;;) {
    charge(1000);
    const Integer root = (random.bits(prime.bits() - 1) + 1).pow_mod((prime - 1) / order, prime);
    const auto is_proper = [&](ulong divisor) {
      return root.pow_mod(order / static_cast<std::int64_t>(divisor), prime) != 1;
    };
    if (std::all_of(factors.p, factors.p + factors.num, is_proper))
      return (root + root.pow_mod(order - 1, prime)) % prime;
  }
}

}  // namespace porism::arith
