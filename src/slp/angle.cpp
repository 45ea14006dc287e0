#include "slp/angle.hpp"

#include <algorithm>
#include <map>

#include "slp/problem.hpp"
#include "slp/step.hpp"
#include "slp/turns.hpp"

namespace porism::slp {
namespace {

using arith::Integer;
using arith::Rational;

/// Of the sum of the multiples in a comparison of real angles, after clearing denominators.
constexpr std::int64_t max_windings = 400;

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

Winding winding_of(const Angle& angle, Workshop& workshop) {
  Winding total{constant_turn(angle.degrees, false, workshop), {}};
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
Angle cleared(const Angle& angle, const Workshop& workshop, bool is_to_be_solved) {
  Integer denominator = 1;
  Integer numerator = 0;
  for (const Angle::Term& term : angle.terms) {
    denominator = denominator * term.multiple.denominator() / gcd(denominator, term.multiple.denominator());
    numerator = gcd(numerator, term.multiple.numerator());
  }
  const Rational scale(denominator, numerator);
  if (is_constructible(scale * angle.degrees)) return scale * angle;
  const Integer further = (scale * angle.degrees / 3).denominator();
  const Trigonometry& trigonometry = workshop.trigonometry;
  const bool keeps_constant = trigonometry.keeps_constants && !workshop.first_local_parameter &&
                              (is_to_be_solved || further > 3 || trigonometry.odd_order > 1);
  return (keeps_constant ? scale : scale * further) * angle;
}

}  // namespace

Angle operator+(Angle a, const Angle& b) {
  a.degrees = a.degrees + b.degrees;
  for (const Angle::Term& term : b.terms) {
    const auto same = std::ranges::find_if(a.terms, [&](const Angle::Term& known) {
      return known.directed == term.directed && known.turn == term.turn && known.step == term.step;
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

Vec direction_of(const Angle& angle, Workshop& workshop) {
  Vec direction = constant_turn(angle.degrees, false, workshop);
  for (const Angle::Term& term : angle.terms) {
    direction = complex_product(direction, term.multiple.is_integer()
                                               ? complex_power(term.turn, term.multiple.numerator())
                                               : fractional_turn(term, workshop));
  }
  return direction;
}

Vec unit_of(const Angle& angle, Workshop& workshop,
            const std::function<Scalar(const Angle::Term&)>& half_turn) {
  Vec unit = constant_turn(angle.degrees, true, workshop);
  for (const Angle::Term& term : angle.terms) {
    if (!term.multiple.is_integer()) {
      unit = complex_product(unit, fractional_turn(term, workshop));
      continue;
    }
    const Integer& times = term.multiple.numerator();
    if (term.directed && times.residue(2) == 1) unit = half_turn(term) * unit;
    unit = complex_product(unit, complex_power(term.turn / size_of(term, *workshop.problem.program), times));
  }
  return unit;
}

Formula is_multiple_of_half_turn(const Angle& angle, Workshop& workshop) {
  if (angle.terms.empty()) return Formula((angle.degrees / 180).is_integer());
  return is_zero(direction_of(angle, workshop).y);
}

Formula has_sign(const Angle& angle, SignSet allowed, Workshop& workshop, bool is_to_be_solved) {
  if (angle.terms.empty()) return Formula((allowed & signs::of(angle.degrees.sign())) != 0);
  const Angle whole = cleared(angle, workshop, is_to_be_solved);
  Rational lowest = whole.degrees;
  Rational highest = whole.degrees;
  for (const Angle::Term& term : whole.terms) {
    Rational& end = term.multiple.sign() > 0 ? highest : lowest;
    end = end + 180 * term.multiple;
  }
  if (lowest.sign() == highest.sign()) return Formula((allowed & signs::of(lowest.sign())) != 0);
  if (highest - lowest > 180 * max_windings)
    throw Unsupported("the multiples of the angles are too large to compare");
  if (lowest > -180 && highest < 180) return has_sign(direction_of(whole, workshop).y, allowed);

  const bool equality = signs::mirrored(allowed) == allowed;
  if (equality && lowest > -360 && highest < 360) {
    const Vec direction = direction_of(whole, workshop);
    const Formula zero = is_zero(direction.y) && is_positive(direction.x).tested();
    return allowed == signs::zero ? zero : !zero;
  }
  const Winding winding = winding_of(whole, workshop);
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
