#include "arith/polynomial.hpp"

#include <algorithm>
#include <limits>

#include "arith/meter.hpp"
#include "arith/polynomial_data.hpp"

namespace porism::arith {
namespace {

double terms_of(const Polynomial& polynomial) { return static_cast<double>(polynomial.term_count()); }

/// For one product of coefficients of these lengths in words.
double term_work(double a, double b) { return a + b < 3 ? 4 : 20 + a * b; }

}  // namespace

Polynomial::Ring::Ring(std::size_t variable_count) : context_(std::make_shared<Context>(variable_count)) {}

std::size_t Polynomial::Ring::variable_count() const { return context_->variable_count; }

Polynomial Polynomial::Ring::constant(const Integer& value) const {
  Polynomial result(*this);
  fmpz_mpoly_set_fmpz(&result.data_->raw, Raw::of(value), &context_->raw);
  return result;
}

Polynomial Polynomial::Ring::variable(std::size_t index) const {
  Polynomial result(*this);
  fmpz_mpoly_gen(&result.data_->raw, static_cast<slong>(index), &context_->raw);
  return result;
}

Polynomial Polynomial::Ring::from_terms(std::span<const Term> terms) const {
  Polynomial result(*this);
  for (const Term& term : terms) {
    std::vector<std::uint64_t> exponents = term.exponents;
    exponents.resize(std::max<std::size_t>(variable_count(), 1));
    fmpz_mpoly_push_term_fmpz_ui(&result.data_->raw, Raw::of(term.coefficient), exponents.data(),
                                 &context_->raw);
  }
  fmpz_mpoly_sort_terms(&result.data_->raw, &context_->raw);
  fmpz_mpoly_combine_like_terms(&result.data_->raw, &context_->raw);
  return result;
}

Polynomial Polynomial::Ring::from_coefficients(std::span<const Polynomial> coefficients,
                                               std::size_t variable) const {
  if (coefficients.size() == 1) return coefficients[0];
  Polynomial result(*this);
  std::vector<ulong> exponents(variable_count());
  for (std::size_t power = coefficients.size(); power-- > 0;) {
    const fmpz_mpoly_struct& part = coefficients[power].data_->raw;
    charge(100 * static_cast<double>(part.length));
    for (slong i = 0; i < part.length; ++i) {
      fmpz_mpoly_get_term_exp_ui(exponents.data(), &part, i, &context_->raw);
      exponents[variable] = power;
      fmpz_mpoly_push_term_fmpz_ui(&result.data_->raw, part.coeffs + i, exponents.data(), &context_->raw);
    }
  }
  fmpz_mpoly_sort_terms(&result.data_->raw, &context_->raw);
  return result;
}

Polynomial::Polynomial(const Ring& ring) : data_(std::make_shared<Data>(ring)) {}

const Polynomial::Ring& Polynomial::ring() const { return data_->ring; }
bool Polynomial::is_constant() const { return fmpz_mpoly_is_fmpz(&data_->raw, data_->context) != 0; }
std::size_t Polynomial::term_count() const { return static_cast<std::size_t>(data_->raw.length); }

Polynomial::Term Polynomial::term(std::size_t index) const {
  const std::size_t variables = ring().variable_count();
  Term result{0, std::vector<std::uint64_t>(std::max<std::size_t>(variables, 1))};
  const auto position = static_cast<slong>(index);
  fmpz_mpoly_get_term_coeff_fmpz(Raw::of(result.coefficient), &data_->raw, position, data_->context);
  fmpz_mpoly_get_term_exp_ui(result.exponents.data(), &data_->raw, position, data_->context);
  result.exponents.resize(variables);
  return result;
}

std::int64_t Polynomial::degree(std::size_t variable) const {
  return fmpz_mpoly_degree_si(&data_->raw, static_cast<slong>(variable), data_->context);
}

std::int64_t Polynomial::total_degree() const {
  Integer degree;
  fmpz_mpoly_total_degree_fmpz(Raw::of(degree), &data_->raw, data_->context);
  return degree.small().value_or(std::numeric_limits<std::int64_t>::max());
}

std::int64_t Polynomial::coefficient_bits() const { return std::abs(fmpz_mpoly_max_bits(&data_->raw)); }

Polynomial Polynomial::coefficient(std::size_t variable, std::uint64_t power) const {
  Polynomial result(ring());
  auto index = static_cast<slong>(variable);
  fmpz_mpoly_get_coeff_vars_ui(&result.data_->raw, &data_->raw, &index, &power, 1, data_->context);
  return result;
}

std::vector<Polynomial> Polynomial::coefficients(std::size_t variable) const {
  const auto count = static_cast<std::size_t>(degree(variable) + 1);
  charge(100 * (static_cast<double>(count) + terms_of(*this)));
  std::vector<Polynomial> result;
  result.reserve(count);
  for (std::size_t power = 0; power < count; ++power) result.push_back(Polynomial(ring()));
  std::vector<ulong> exponents(ring().variable_count());
  for (slong i = 0; i < data_->raw.length; ++i) {
    fmpz_mpoly_get_term_exp_ui(exponents.data(), &data_->raw, i, data_->context);
    fmpz_mpoly_struct* target = &result[std::exchange(exponents[variable], 0)].data_->raw;
    fmpz_mpoly_push_term_fmpz_ui(target, data_->raw.coeffs + i, exponents.data(), data_->context);
  }
  return result;
}

Polynomial Polynomial::leading_coefficient(std::size_t variable) const {
  return is_zero() ? *this : coefficient(variable, static_cast<std::uint64_t>(degree(variable)));
}

Polynomial Polynomial::reductum(std::size_t variable) const {
  std::vector<Polynomial> lower = coefficients(variable);
  if (!lower.empty()) lower.pop_back();
  return ring().from_coefficients(lower, variable);
}

int Polynomial::leading_sign() const { return is_zero() ? 0 : fmpz_sgn(data_->raw.coeffs); }

Integer Polynomial::constant_term() const {
  Integer result;
  const std::vector<ulong> exponents(std::max<std::size_t>(ring().variable_count(), 1));
  fmpz_mpoly_get_coeff_fmpz_ui(Raw::of(result), &data_->raw, exponents.data(), data_->context);
  return result;
}

std::vector<std::size_t> Polynomial::variables() const {
  std::vector<int> used(std::max<std::size_t>(ring().variable_count(), 1));
  fmpz_mpoly_used_vars(used.data(), &data_->raw, data_->context);
  std::vector<std::size_t> result;
  for (std::size_t index = 0; index < used.size(); ++index) {
    if (used[index] != 0) result.push_back(index);
  }
  return result;
}

Integer Polynomial::content() const {
  Integer result;
  _fmpz_vec_content(Raw::of(result), data_->raw.coeffs, data_->raw.length);
  return result;
}

Polynomial Polynomial::primitive() const {
  const Integer divisor = content();
  if (divisor <= 1) return *this;
  Polynomial result(ring());
  fmpz_mpoly_scalar_divexact_fmpz(&result.data_->raw, &data_->raw, Raw::of(divisor), data_->context);
  return result;
}

Polynomial Polynomial::derivative(std::size_t variable) const {
  Polynomial result(ring());
  fmpz_mpoly_derivative(&result.data_->raw, &data_->raw, static_cast<slong>(variable), data_->context);
  return result;
}

Polynomial Polynomial::pow(std::uint64_t exponent) const {
  if (exponent <= 1) return exponent == 0 ? ring().constant(1) : *this;
  const Polynomial half = pow(exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * *this;
}

std::optional<Polynomial> Polynomial::divided_by(const Polynomial& divisor) const {
  if (divisor.is_zero()) return std::nullopt;
  const auto call = [&]() -> std::optional<Polynomial> {
    Polynomial quotient(ring());
    if (fmpz_mpoly_divides(&quotient.data_->raw, &data_->raw, &divisor.data_->raw, data_->context) == 0) {
      return std::nullopt;
    }
    return quotient;
  };
  // The quotient usually has a fraction of the dividend's terms.
  const double work =
      100 + terms_of(*this) * (3 + terms_of(divisor)) / 4 * term_work(words(*this), words(divisor));
  charge(work);
  if (!needs_watchdog(work)) return call();
  const std::vector<Polynomial> found = call_watched(ring(), [&] {
    const std::optional<Polynomial> quotient = call();
    return quotient ? std::vector{*quotient} : std::vector<Polynomial>();
  });
  return found.empty() ? std::nullopt : std::optional(found[0]);
}

Polynomial Polynomial::operator-() const {
  Polynomial result(ring());
  fmpz_mpoly_neg(&result.data_->raw, &data_->raw, data_->context);
  return result;
}

Polynomial Polynomial::plus(const Polynomial& other) const {
  charge(100 + 10 * (terms_of(*this) + terms_of(other)));
  Polynomial result(ring());
  fmpz_mpoly_add(&result.data_->raw, &data_->raw, &other.data_->raw, data_->context);
  return result;
}

Polynomial Polynomial::minus(const Polynomial& other) const {
  charge(100 + 10 * (terms_of(*this) + terms_of(other)));
  Polynomial result(ring());
  fmpz_mpoly_sub(&result.data_->raw, &data_->raw, &other.data_->raw, data_->context);
  return result;
}

Polynomial Polynomial::times(const Polynomial& other) const {
  const auto call = [&] {
    Polynomial result(ring());
    fmpz_mpoly_mul(&result.data_->raw, &data_->raw, &other.data_->raw, data_->context);
    return result;
  };
  const double work = 150 + terms_of(*this) * terms_of(other) * term_work(words(*this), words(other));
  charge(work);
  return needs_watchdog(work) ? call_watched(ring(), [&] { return std::vector{call()}; })[0] : call();
}

int Polynomial::compare(const Polynomial& other) const {
  return fmpz_mpoly_cmp(&data_->raw, &other.data_->raw, data_->context);
}

}  // namespace porism::arith
