#include "arith/ball.hpp"

#include <algorithm>

#include "arith/flint.hpp"

namespace porism::arith {

Ball::Ball() { arb_init(RawBall::of(*this)); }

Ball::Ball(const Rational& value, std::int64_t precision) : Ball() {
  precision_ = precision;
  arb_set_fmpq(RawBall::of(*this), Raw::of(value), precision);
}

Ball::Ball(const Ball& other) : Ball() {
  precision_ = other.precision_;
  arb_set(RawBall::of(*this), RawBall::of(other));
}

Ball::Ball(Ball&& other) noexcept : Ball() {
  precision_ = other.precision_;
  arb_swap(RawBall::of(*this), RawBall::of(other));
}

Ball& Ball::operator=(Ball other) noexcept {
  precision_ = other.precision_;
  arb_swap(RawBall::of(*this), RawBall::of(other));
  return *this;
}

Ball::~Ball() { arb_clear(RawBall::of(*this)); }

std::optional<int> Ball::sign() const {
  if (arb_is_positive(RawBall::of(*this)) != 0) return 1;
  if (arb_is_negative(RawBall::of(*this)) != 0) return -1;
  if (arb_is_zero(RawBall::of(*this)) != 0) return 0;
  return std::nullopt;
}

bool Ball::is_below(const Ball& other) const {
  // The order of the midpoints spares most failing comparisons the exact sum of ends.
  return arf_cmp(arb_midref(RawBall::of(*this)), arb_midref(RawBall::of(other))) < 0 &&
         arb_lt(RawBall::of(*this), RawBall::of(other)) != 0;
}

Rational Ball::bound(int side) const {
  Ball end;
  arf_ptr value = arb_midref(RawBall::of(end));
  (side < 0 ? arb_get_lbound_arf : arb_get_ubound_arf)(value, RawBall::of(*this), precision_);
  Rational result;
  arf_get_fmpq(Raw::of(result), value);
  return result;
}

double Ball::to_double() const { return arf_get_d(arb_midref(RawBall::of(*this)), ARF_RND_NEAR); }

Ball Ball::sqrt() const {
  Ball result = *this;
  arb_sqrtpos(RawBall::of(result), RawBall::of(*this), precision_);
  return result;
}

Ball Ball::either_sign() const { return RawBall::apply(arb_union, *this, -*this); }

Ball Ball::degrees_towards(const Ball& y) const {
  const Ball radians = RawBall::apply(arb_atan2, y, *this);
  Ball pi = radians;
  arb_const_pi(RawBall::of(pi), pi.precision_);
  return radians / pi * Ball(180, 64);
}

std::int64_t Ball::accurate_bits() const { return arb_rel_accuracy_bits(RawBall::of(*this)); }

std::string Ball::to_decimal(int digits) const {
  return adopt_string(arb_get_str(RawBall::of(*this), digits, ARB_STR_NO_RADIUS));
}

Ball Ball::operator-() const {
  Ball result = *this;
  arb_neg(RawBall::of(result), RawBall::of(result));
  return result;
}

Ball operator+(const Ball& a, const Ball& b) { return RawBall::apply(arb_add, a, b); }
Ball operator-(const Ball& a, const Ball& b) { return RawBall::apply(arb_sub, a, b); }
Ball operator*(const Ball& a, const Ball& b) { return RawBall::apply(arb_mul, a, b); }
Ball operator/(const Ball& a, const Ball& b) { return RawBall::apply(arb_div, a, b); }

}  // namespace porism::arith
