#include "arith/evaluation.hpp"

#include "arith/budget.hpp"
#include "arith/meter.hpp"
#include "arith/polynomial_data.hpp"
#include "arith/random.hpp"

namespace porism::arith {

Polynomial specialise(const Polynomial& polynomial, std::size_t variable, const Rational& value) {
  const std::int64_t degree = polynomial.degree(variable);
  if (degree <= 0) return polynomial;
  const fmpz_mpoly_struct* source = RawPolynomial::of(polynomial);
  const fmpz_mpoly_ctx_struct* context = RawPolynomial::context(polynomial);
  charge(300 + static_cast<double>(source->length + degree) *
                   (80 + static_cast<double>(degree * value.bits()) / 8 * words(polynomial)));

  // weights[k] is numerator^k × denominator^(degree − k).
  std::vector<Integer> weights(static_cast<std::size_t>(degree) + 1, 1);
  for (std::size_t k = 1; k < weights.size(); ++k) weights[k] = weights[k - 1] * value.numerator();
  if (!value.is_integer()) {
    Integer power = 1;
    for (std::size_t k = weights.size() - 1; k-- > 0;) {
      power = power * value.denominator();
      weights[k] = weights[k] * power;
    }
  }

  const Polynomial result = RawPolynomial::blank(polynomial.ring());
  fmpz_mpoly_struct* target = RawPolynomial::of(result);
  fmpz_mpoly_fit_length_reset_bits(target, source->length, source->bits, context);
  std::vector<ulong> exponents(polynomial.ring().variable_count());
  Integer coefficient;
  for (slong i = 0; i < source->length; ++i) {
    fmpz_mpoly_get_term_exp_ui(exponents.data(), source, i, context);
    const Integer& weight = weights[std::exchange(exponents[variable], 0)];
    if (weight.is_zero()) continue;
    fmpz_mul(Raw::of(coefficient), source->coeffs + i, Raw::of(weight));
    fmpz_mpoly_push_term_fmpz_ui(target, Raw::of(coefficient), exponents.data(), context);
  }
  fmpz_mpoly_sort_terms(target, context);
  fmpz_mpoly_combine_like_terms(target, context);
  return result.primitive();
}

Integer value_at_fixed_point(const Polynomial& polynomial) {
  charge(200 + 100 * static_cast<double>(polynomial.term_count()));
  Random fixed(0);
  std::vector<Integer> point(std::max<std::size_t>(polynomial.ring().variable_count(), 1));
  std::vector<fmpz*> places;
  places.reserve(point.size());
  for (Integer& value : point) places.push_back(Raw::of(value = fixed.between(1000, 9999)));
  Integer value;
  if (fmpz_mpoly_evaluate_all_fmpz(Raw::of(value), RawPolynomial::of(polynomial), places.data(),
                                   RawPolynomial::context(polynomial)) == 0)
    throw TooLarge("a value is too long");
  return value;
}

std::vector<Ball> enclose_coefficients(const Polynomial& polynomial, std::size_t variable, BallPoint point,
                                       std::int64_t precision) {
  const fmpz_mpoly_struct* source = RawPolynomial::of(polynomial);
  const std::size_t count = polynomial.ring().variable_count();
  charge(200 + static_cast<double>(source->length) * 2 * ball_work(precision));
  std::vector<Ball> sums(1);
  std::vector<ulong> exponents(std::max<std::size_t>(count, 1));
  std::vector<std::vector<Ball>> powers(count);
  const auto power = [&](std::size_t index, ulong exponent) {
    if (exponent == 1) return RawBall::of(*point[index]);
    std::vector<Ball>& known = powers[index];
    if (known.empty()) known.push_back(*point[index]);
    while (known.size() < exponent) {
      Ball next;
      arb_mul(RawBall::of(next), RawBall::of(known.back()), RawBall::of(*point[index]), precision);
      known.push_back(std::move(next));
    }
    return RawBall::of(std::as_const(known[exponent - 1]));
  };
  Ball term;
  for (slong i = 0; i < source->length; ++i) {
    fmpz_mpoly_get_term_exp_ui(exponents.data(), source, i, RawPolynomial::context(polynomial));
    arb_set_round_fmpz(RawBall::of(term), source->coeffs + i, precision);
    for (std::size_t index = 0; index < count; ++index) {
      if (index == variable || exponents[index] == 0) continue;
      arb_mul(RawBall::of(term), RawBall::of(term), power(index, exponents[index]), precision);
    }
    const std::size_t place = variable < count ? exponents[variable] : 0;
    if (place >= sums.size()) sums.resize(place + 1);
    arb_add(RawBall::of(sums[place]), RawBall::of(sums[place]), RawBall::of(term), precision);
  }
  for (Ball& sum : sums) RawBall::set_precision(sum, precision);
  return sums;
}

Ball enclose(const Polynomial& polynomial, BallPoint point, std::int64_t precision) {
  return std::move(enclose_coefficients(polynomial, polynomial.ring().variable_count(), point, precision)[0]);
}

}  // namespace porism::arith
