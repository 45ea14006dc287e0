#include "slp/turns.hpp"

#include <limits>
#include <numeric>

#include "slp/step.hpp"

namespace porism::slp {
namespace {

using arith::Integer;
using arith::Rational;

constexpr std::int64_t finest_halving = 1 << 20;
constexpr std::int64_t finest_odd_order = 1'000'000'000;
constexpr std::int64_t most_odd_parts = 999;
constexpr lang::SymbolId no_owner = std::numeric_limits<lang::SymbolId>::max();

Integer odd_part(const Integer& value) { return value / gcd(value, finest_halving); }

Rational modulo(const Rational& value, std::int64_t period) {
  return value - Rational((value / period).floor() * period);
}

/// 2 cos(`multiple` × 90°/odd_order).
Scalar twice_cosine(std::int64_t multiple, Workshop& workshop) {
  Trigonometry& known = workshop.trigonometry;
  const std::int64_t right = known.odd_order;
  multiple = std::abs(multiple) % (4 * right);
  if (multiple > 2 * right) multiple = 4 * right - multiple;
  if (multiple > right) return -twice_cosine(2 * right - multiple, workshop);
  if (multiple == 0 || multiple == right) return multiple == 0 ? 2 : 0;
  if (3 * multiple == 2 * right) return 1;
  if (const auto found = known.twice_cosines.find(multiple); found != known.twice_cosines.end())
    return found->second;
  if (multiple == 1) {
    Problem& problem = workshop.problem;
    problem.program->algebraic = {static_cast<std::uint32_t>(problem.parameters.size()), 4 * right};
    return known.twice_cosines[1] = problem.add_parameter({Parameter::Kind::constant, true, no_owner});
  }
  const Scalar lower = twice_cosine(multiple / 2, workshop);
  const Scalar upper = twice_cosine(multiple - multiple / 2, workshop);
  return known.twice_cosines[multiple] = lower * upper - twice_cosine(multiple % 2, workshop);
}

/// Of a multiple of 3°.
Vec whole_turn(const Integer& degrees, bool unit, Program& program) {
  const auto root = [&](const Scalar& value) { return value.sqrt(program); };
  // 3° is 4 × 72° + 120° + 7 × 45°, modulo a whole turn.
  const std::uint64_t count = (degrees / 3).residue(120);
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

Vec constructible_turn(const Rational& degrees, bool unit, Program& program) {
  if (degrees.is_integer()) return whole_turn(degrees.numerator(), unit, program);
  const Rational acute = modulo(degrees + 90, 180) - 90;
  const Vec twice = constructible_turn(2 * acute, true, program);
  Vec turn{1 + twice.x, twice.y};
  if (unit) turn = turn / (2 * turn.x).known_nonnegative().sqrt(program);
  return modulo(degrees - acute, 360).is_zero() ? turn : -turn;
}

/// The tangent of one of an odd number of equal parts of an angle from 0° to 180°.
Scalar tangent_of_part(const Vec& turn, std::int64_t parts, Workshop& workshop) {
  auto& tangents = workshop.trigonometry.tangents;
  if (const auto known = tangents.find({turn, parts}); known != tangents.end()) return known->second;
  const Scalar tangent = workshop.bounded_parameter(Parameter::Kind::unknown, no_owner, signs::nonnegative);
  // Each part adds less than a right angle, so the sum cannot pass 180° unseen.
  Vec sum{1, tangent};
  std::vector<Formula> bounds;
  for (std::int64_t part = 1; part < parts; ++part) {
    sum = complex_product(sum, {1, tangent});
    bounds.push_back(is_nonnegative(sum.y));
  }
  bounds.push_back(is_positive(dot(sum, turn)));
  workshop.require(is_zero(cross(sum, turn)) && all_of(bounds).tested(), Premise::Role::hypothesis,
                   workshop.latest, "{*} has its value");
  return tangents[{turn, parts}] = tangent;
}

}  // namespace

bool is_constructible(const Rational& degrees) { return odd_part((degrees / 3).denominator()) == 1; }

Vec complex_power(const Vec& base, const Integer& exponent) {
  if (exponent.sign() < 0) return complex_power(complex_conjugate(base), -exponent);
  if (exponent <= 1) return exponent.is_zero() ? Vec{1, 0} : base;
  const Vec half = complex_power(base, exponent / 2);
  const Vec square = complex_product(half, half);
  return exponent.residue(2) == 0 ? square : complex_product(square, base);
}

Scalar size_of(const Angle::Term& term, Program& program) {
  return term.first_squared.sqrt(program) * term.second_squared.sqrt(program);
}

// A fraction of a turn is one with an odd denominator plus one that halvings reach. Once there is a cosine it
// gives √3 and √5 too, which as radicals would depend on it.
Vec constant_turn(const Rational& degrees, bool unit, Workshop& workshop) {
  Program& program = *workshop.problem.program;
  const std::int64_t order = workshop.trigonometry.odd_order;
  const Rational turns = modulo(degrees, 360) / 360;
  const Integer odd = odd_part(turns.denominator());
  if (odd == 1 || (order == 1 && is_constructible(degrees)))
    return constructible_turn(degrees, unit, program);
  const Integer needed = odd * order / gcd(odd, order);
  if (!workshop.trigonometry.allows_parameters || needed > finest_odd_order || odd.residue(2) == 0) {
    throw Unsupported("an angle of " + degrees.to_decimal().value_or(degrees.to_string()) +
                      "° is not supported here");
  }
  if (needed != order) throw FinerAngle(needed.small().value());
  const Integer steps = turns.numerator() * (turns.denominator() / odd).inverse_mod(odd) % odd;
  const std::int64_t multiple = (4 * steps * order / odd).small().value();
  const Vec turn = Vec{twice_cosine(multiple, workshop), twice_cosine(order - multiple, workshop)} / 2;
  return complex_product(turn, constructible_turn(degrees - Rational(360 * steps, odd), unit, program));
}

Vec fractional_turn(const Angle::Term& term, Workshop& workshop) {
  Program& program = *workshop.problem.program;
  if (const Integer odd = odd_part(term.multiple.denominator()); odd != 1) {
    if (odd > most_odd_parts || odd.residue(2) == 0 || !workshop.trigonometry.allows_parameters ||
        workshop.first_local_parameter) {
      throw Unsupported("dividing an angle by " + term.multiple.denominator().to_string() +
                        " is not supported here");
    }
    const Vec slope{1, tangent_of_part(term.turn, odd.small().value(), workshop)};
    const Angle::Term part{slope, 1, length_squared(slope), false, term.multiple * odd};
    if (!part.multiple.is_integer()) return fractional_turn(part, workshop);
    return complex_power(slope / size_of(part, program), part.multiple.numerator());
  }
  const Scalar cosine = term.turn.x / size_of(term, program);
  Vec turn{((1 + cosine) / 2).sqrt(program), ((1 - cosine) / 2).sqrt(program)};
  // From here on the cosine is positive, and one new radical is enough.
  for (Integer parts = 2; parts < term.multiple.denominator(); parts = parts * 2) {
    turn = Vec{1 + turn.x, turn.y} / (2 + 2 * turn.x).sqrt(program);
  }
  return complex_power(turn, term.multiple.numerator());
}

}  // namespace porism::slp
