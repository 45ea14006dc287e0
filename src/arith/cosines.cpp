#include "arith/cosines.hpp"

#include "arith/flint.hpp"
#include "arith/meter.hpp"

namespace porism::arith {

Ball cosine_of_divided_turn(const Integer& parts, std::int64_t precision) {
  charge(30 * ball_work(precision));
  Ball result(0, precision);
  const Rational half_turns(2, parts);
  arb_cos_pi_fmpq(RawBall::of(result), Raw::of(half_turns), precision);
  return result;
}

Ball cosine_of_divided_angle(const Ball& cosine, const Integer& parts, std::int64_t precision) {
  charge(100 * ball_work(precision));
  Ball result(0, precision);
  arb_ptr raw = RawBall::of(result);
  arb_acos(raw, RawBall::of(cosine), precision);
  arb_div_fmpz(raw, raw, Raw::of(parts), precision);
  arb_cos(raw, raw, precision);
  return result;
}

}  // namespace porism::arith
