#include "check/angles.hpp"

#include <algorithm>

namespace porism::check {
namespace {

using arith::Ball;
using arith::Integer;
using arith::Rational;

constexpr std::int64_t finest_angles = 1 << 17;
constexpr const char* too_close = "two angles are too close to compare";

Point power(const Point& base, const Integer& exponent) {
  if (exponent.sign() < 0) return power({base.x, -base.y}, -exponent);
  if (exponent.bits() > 4096) throw arith::TooLarge("an angle has too many digits");
  if (exponent.is_zero()) return {base.x.constant(1), base.x.constant(0)};
  const Point half = power(base, exponent / 2);
  return exponent.residue(2) == 0 ? half * half : half * half * base;
}

/// Ascending and with repeats. They are primes, except perhaps the last.
std::vector<Integer> factors_of(Integer value) {
  if (value.bits() > 4096) throw arith::TooLarge("an angle has too many digits");
  std::vector<Integer> factors;
  for (std::int64_t prime = 2; prime < 1000 && value != 1; ++prime) {
    for (; value.residue(static_cast<std::uint64_t>(prime)) == 0; value = value / prime)
      factors.emplace_back(prime);
  }
  if (value != 1) factors.push_back(value);
  return factors;
}

/// Of an angle from 0° to 180°.
Point unit_with(const Real& cosine) { return {cosine, (cosine.constant(1) - cosine * cosine).sqrt()}; }

/// The unit vector of 360° / base^count.
Point unit_of_divided_turn(const Integer& base, std::int64_t count, const Real& one) {
  if (base == 2 && count == 1) return {-one, one * 0};
  Real cosine = one * (base == 2 ? Rational(0) : Rational(-1, 2));
  if (base > 3) {
    Numbers::Node* parts = one.constant(base).node();
    cosine = {&one.numbers(), one.numbers().apply(Numbers::Operation::divided_turn, parts, parts)};
  }
  for (std::int64_t done = base == 2 ? 2 : 1; done < count; ++done) cosine = cosine.cosine_of_part(base);
  return unit_with(cosine);
}

// By partial fractions, so that all angles share a few roots of low degree.
Point unit_of_degrees(const Rational& degrees, const Real& one) {
  const Rational turns = degrees / 360;
  const std::vector<Integer> factors = factors_of(turns.denominator());
  Point product{one, one * 0};
  for (auto factor = factors.begin(); factor != factors.end();) {
    const std::int64_t count = std::count(factor, factors.end(), *factor);
    const Integer parts = factor->pow(static_cast<std::uint64_t>(count));
    const Integer share =
        turns.numerator() * (turns.denominator() / parts % parts).inverse_mod(parts) % parts;
    product = product * power(unit_of_divided_turn(*factor, count, one), share);
    factor += count;
  }
  return product;
}

Point unit_of(const Angle::Term& term, const Real& one) {
  if (term.multiple.is_integer()) return power(term.turn.unit(), term.multiple.numerator());
  if (term.turn.y.sign() == 0)
    return unit_of_degrees(term.multiple * (term.turn.x.sign() > 0 ? 0 : 180), one);
  Real cosine = term.turn.unit().x;
  for (const Integer& parts : factors_of(term.multiple.denominator())) cosine = cosine.cosine_of_part(parts);
  return power(unit_with(cosine), term.multiple.numerator());
}

Ball degrees_of(const Angle& angle, std::int64_t precision) {
  Ball sum(angle.degrees, precision);
  for (const Angle::Term& term : angle.terms) {
    // From a right angle, which keeps clear of the cut of the arc tangent.
    const Ball size =
        Ball(90, 64) - term.turn.y.enclose(precision).degrees_towards(term.turn.x.enclose(precision));
    sum = sum + size * Ball(term.multiple, precision);
  }
  return sum;
}

bool is_within_a_degree(const Ball& degrees) { return (degrees * degrees).is_below(Ball(1, 64)); }

}  // namespace

Angle Angle::scaled(const Rational& scale) const {
  Angle result{terms, degrees * scale};
  for (Term& term : result.terms) term.multiple = term.multiple * scale;
  return result;
}

Angle Angle::plus(const Angle& other) const {
  Angle result{terms, degrees + other.degrees};
  for (const Term& term : other.terms) {
    const auto same = std::ranges::find_if(result.terms, [&term](const Term& known) {
      return known.step == term.step && known.turn.x.node() == term.turn.x.node() &&
             known.turn.y.node() == term.turn.y.node();
    });
    if (same == result.terms.end()) {
      result.terms.push_back(term);
    } else {
      same->multiple = same->multiple + term.multiple;
    }
  }
  return result;
}

Point Angle::unit(const Real& one) const {
  Point product = unit_of_degrees(degrees, one);
  for (const Term& term : terms) product = product * unit_of(term, one);
  return product;
}

Point Angle::direction(const Real& one) const {
  const Rational eighths = degrees / 45;
  Point product =
      eighths.is_integer() ? power({one, one}, eighths.numerator() % 8) : unit_of_degrees(degrees, one);
  for (const Term& term : terms)
    product = product *
              (term.multiple.is_integer() ? power(term.turn, term.multiple.numerator()) : unit_of(term, one));
  return product;
}

int Angle::sign(const Real& one) const {
  if (terms.empty()) return degrees.sign();
  for (std::int64_t precision = 128; precision <= finest_angles; precision *= 4) {
    const Ball sum = degrees_of(*this, precision);
    if (const auto found = sum.sign()) return *found;
    // This multiple needs no roots. So near zero, it is zero if it is a whole number of half turns.
    Integer times = (degrees / 45).denominator();
    for (const Term& term : terms) times = times * (term.multiple * times).denominator();
    if (is_within_a_degree(sum * Ball(times, precision))) return scaled(times).direction(one).y.sign();
  }
  throw arith::TooLarge(too_close);
}

bool Angle::is_straight(const Real& one) const {
  for (std::int64_t precision = 128; precision <= finest_angles; precision *= 4) {
    const Ball sum = degrees_of(*this, precision);
    // NOLINTNEXTLINE(misc-redundant-expression): the difference shows the width of the ball
    if (!is_within_a_degree(sum - sum)) continue;
    const Integer half_turns = (sum.bound(-1) / 180).rounded(1).numerator();
    return Angle{terms, degrees - half_turns * 180}.sign(one) == 0;
  }
  throw arith::TooLarge(too_close);
}

}  // namespace porism::check
