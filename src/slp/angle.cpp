#include "slp/angle.hpp"

#include <algorithm>
#include <map>

#include "slp/problem.hpp"

namespace porism::slp {
namespace {

using arith::Integer;
using arith::Rational;

constexpr std::int64_t finest_halving = 64;
/// Of the sum of the multiples in a comparison of real angles, after clearing denominators.
constexpr std::int64_t max_windings = 400;

bool is_power_of_two(const Integer& value) {
  return value <= finest_halving && finest_halving % value.small().value() == 0;
}
bool is_constructible(const Rational& degrees) { return is_power_of_two((degrees / 3).denominator()); }
Rational modulo(const Rational& value, std::int64_t period) {
  return value - Rational((value / period).floor() * period);
}

Vec complex_power(const Vec& base, const Integer& exponent) {
  if (exponent.sign() < 0) return complex_power(complex_conjugate(base), -exponent);
  if (exponent <= 1) return exponent.is_zero() ? Vec{1, 0} : base;
  const Vec half = complex_power(base, exponent / 2);
  const Vec square = complex_product(half, half);
  return exponent.residue(2) == 0 ? square : complex_product(square, base);
}

Vec constant_turn(const Rational& degrees, bool unit, Program& program) {
  if (!is_constructible(degrees)) {
    const std::int64_t ninths = is_constructible(degrees - 20) ? 1 : -1;
    if (!is_constructible(degrees - 20 * ninths) || !program.cotangent_of_ten_degrees) {
      throw Unsupported("an angle of " + degrees.to_decimal().value_or(degrees.to_string()) +
                        "° is not supported here");
    }
    const Scalar u(program, program.cotangent_of_ten_degrees());
    const Vec twenty{u.squared() - 1, static_cast<int>(2 * ninths) * u};
    return complex_product(unit ? twenty / (u.squared() + 1) : twenty,
                           constant_turn(degrees - 20 * ninths, unit, program));
  }
  const auto root = [&](const Scalar& value) { return value.sqrt(program); };
  if (!degrees.is_integer()) {
    const Rational acute = modulo(degrees + 90, 180) - 90;
    const Vec twice = constant_turn(2 * acute, true, program);
    Vec turn{1 + twice.x, twice.y};
    if (unit) turn = turn / root((2 * turn.x).known_nonnegative());
    return modulo(degrees - acute, 360).is_zero() ? turn : -turn;
  }
  // 3° is 4 × 72° + 120° + 7 × 45°, modulo a whole turn.
  const std::uint64_t count = (degrees.numerator() / 3).residue(120);
  const auto fifths = static_cast<std::int64_t>(count * 4 % 5);
  const std::uint64_t thirds = count % 3;
  const std::uint64_t eighths = count * 7 % 8;

  Vec turn{1, 0};
  if (eighths % 2 == 1) turn = unit ? Vec{root(2) / 2, root(2) / 2} : Vec{1, 1};
  for (std::uint64_t quarter = 0; quarter < eighths / 2; ++quarter) turn = turned(turn);
  if (thirds != 0) turn = complex_product(turn, Vec{-1, thirds == 1 ? root(3) : -root(3)} / 2);
  if (fifths != 0) {
    const Vec fifth = Vec{root(5) - 1, root(10 + 2 * root(5))} / 4;
    turn = complex_product(turn, complex_power(fifth, fifths > 2 ? fifths - 5 : fifths));
  }
  return turn;
}

Scalar size_of(const Angle::Term& term, Program& program) {
  return term.first_squared.sqrt(program) * term.second_squared.sqrt(program);
}

/// The unit vector of a term whose multiple is not an integer.
Vec fractional_turn(const Angle::Term& term, Program& program) {
  if (!is_power_of_two(term.multiple.denominator())) {
    throw Unsupported("dividing an angle by " + term.multiple.denominator().to_string() +
                      " takes more than square roots");
  }
  const Scalar cosine = term.turn.x / size_of(term, program);
  Vec turn{((1 + cosine) / 2).sqrt(program), ((1 - cosine) / 2).sqrt(program)};
  // From here on the cosine is positive, and one new radical is enough.
  for (Integer parts = 2; parts < term.multiple.denominator(); parts = parts * 2) {
    turn = Vec{1 + turn.x, turn.y} / (2 + 2 * turn.x).sqrt(program);
  }
  return complex_power(turn, term.multiple.numerator());
}

/// A real angle as its direction and, case by case, its number of whole half turns.
struct Winding {
  Vec direction;
  std::map<std::int64_t, Formula> half_turns;
};

/// From 0° up to, and not including, 180°.
Formula points_up(const Vec& direction) {
  return is_positive(direction.y) || (is_zero(direction.y) && is_positive(direction.x));
}

// The half turns of a sum are those of its terms, or one more, and the direction tells the parity.
Winding operator+(const Winding& a, const Winding& b) {
  Winding sum{complex_product(a.direction, b.direction), {}};
  std::map<std::int64_t, std::vector<Formula>> ways;
  for (const auto& [first, first_case] : a.half_turns) {
    for (const auto& [second, second_case] : b.half_turns) {
      const Formula both = first_case && second_case;
      ways[first + second].push_back(both);
      ways[first + second + 1].push_back(both);
    }
  }
  const Formula up = points_up(sum.direction);
  for (const auto& [count, cases] : ways)
    sum.half_turns.emplace(count, (count % 2 == 0 ? up : !up) && any_of(cases));
  return sum;
}

Winding repeated(const Winding& once, std::int64_t times) {
  if (times == 1) return once;
  const Winding half = repeated(once, times / 2);
  return times % 2 == 0 ? half + half : half + half + once;
}

Winding winding_of(const Angle& angle, Program& program) {
  Winding total{constant_turn(angle.degrees, false, program), {}};
  total.half_turns.emplace((angle.degrees / 180).floor().small().value(), Formula(true));
  for (const Angle::Term& term : angle.terms) {
    const int sign = term.multiple.sign();
    Winding once{sign > 0 ? term.turn : complex_conjugate(term.turn), {}};
    once.half_turns = {{0, points_up(once.direction)}, {sign, !points_up(once.direction)}};
    total = total + repeated(once, abs(term.multiple.numerator()).small().value());
  }
  return total;
}

/// A positive multiple of the angle that needs no radical beyond those of its constant.
Angle cleared(const Angle& angle, bool keeps_whole_degrees) {
  Integer denominator = 1;
  Integer numerator = 0;
  for (const Angle::Term& term : angle.terms) {
    denominator = denominator * term.multiple.denominator() / gcd(denominator, term.multiple.denominator());
    numerator = gcd(numerator, term.multiple.numerator());
  }
  Rational scale(denominator, numerator);
  if (keeps_whole_degrees && (scale * angle.degrees).is_integer()) return scale * angle;
  if (!is_constructible(scale * angle.degrees)) scale = scale * (scale * angle.degrees / 3).denominator();
  return scale * angle;
}

}  // namespace

Angle operator+(Angle a, const Angle& b) {
  a.degrees = a.degrees + b.degrees;
  for (const Angle::Term& term : b.terms) {
    const auto same = std::ranges::find_if(a.terms, [&](const Angle::Term& known) {
      return known.directed == term.directed && known.turn == term.turn;
    });
    if (same == a.terms.end()) {
      a.terms.push_back(term);
    } else if ((same->multiple = same->multiple + term.multiple).is_zero()) {
      a.terms.erase(same);
    }
  }
  return a;
}

Angle operator*(const Rational& scale, Angle a) {
  constexpr std::int64_t longest_multiple = 1024;
  if (scale.is_zero()) return {};
  a.degrees = scale * a.degrees;
  for (Angle::Term& term : a.terms) {
    term.multiple = scale * term.multiple;
    if (term.multiple.bits() > longest_multiple) throw Unsupported("an angle is multiplied too often");
  }
  return a;
}

Vec direction_of(const Angle& angle, Program& program) {
  Vec direction = constant_turn(angle.degrees, false, program);
  for (const Angle::Term& term : angle.terms) {
    direction = complex_product(direction, term.multiple.is_integer()
                                               ? complex_power(term.turn, term.multiple.numerator())
                                               : fractional_turn(term, program));
  }
  return direction;
}

Vec unit_of(const Angle& angle, Program& program,
            const std::function<Scalar(const Angle::Term&)>& half_turn) {
  Vec unit = constant_turn(angle.degrees, true, program);
  for (const Angle::Term& term : angle.terms) {
    if (!term.multiple.is_integer()) {
      unit = complex_product(unit, fractional_turn(term, program));
      continue;
    }
    const Integer& times = term.multiple.numerator();
    if (term.directed && times.residue(2) == 1) unit = half_turn(term) * unit;
    unit = complex_product(unit, complex_power(term.turn / size_of(term, program), times));
  }
  return unit;
}

Formula is_multiple_of_half_turn(const Angle& angle, Program& program) {
  if (angle.terms.empty()) return Formula(modulo(angle.degrees, 180).is_zero());
  return is_zero(direction_of(angle, program).y);
}

Formula has_sign(const Angle& angle, SignSet allowed, Program& program, bool is_to_be_solved) {
  if (angle.terms.empty()) return Formula((allowed & signs::of(angle.degrees.sign())) != 0);
  const Angle whole = cleared(angle, is_to_be_solved && program.cotangent_of_ten_degrees);
  Rational lowest = whole.degrees;
  Rational highest = whole.degrees;
  for (const Angle::Term& term : whole.terms) {
    Rational& end = term.multiple.sign() > 0 ? highest : lowest;
    end = end + 180 * term.multiple;
  }
  if (lowest.sign() == highest.sign()) return Formula((allowed & signs::of(lowest.sign())) != 0);
  if (highest - lowest > 180 * max_windings)
    throw Unsupported("the multiples of the angles are too large to compare");
  if (lowest > -180 && highest < 180) return has_sign(direction_of(whole, program).y, allowed);

  const bool equality = signs::mirrored(allowed) == allowed;
  if (equality && lowest > -360 && highest < 360) {
    const Vec direction = direction_of(whole, program);
    const Formula zero = is_zero(direction.y) && is_positive(direction.x).tested();
    return allowed == signs::zero ? zero : !zero;
  }
  const Winding winding = winding_of(whole, program);
  std::vector<Formula> below;
  Formula zero(false);
  for (const auto& [count, condition] : winding.half_turns) {
    if (count < 0) below.push_back(condition);
    if (count == 0) zero = is_zero(winding.direction.y) && condition.tested();
  }
  if (equality) return allowed == signs::zero ? zero : !zero;
  const Formula negative =
      (allowed == signs::positive || allowed == signs::nonpositive) ? any_of(below) || zero : any_of(below);
  return ((allowed & signs::negative) != 0 ? negative : !negative).tested();
}

}  // namespace porism::slp
