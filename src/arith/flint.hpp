// The one door to GMP and FLINT. Only source files of arith/ include it, so that
// FLINT's macros reach no other layer.
#pragma once

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>
#if __FLINT_VERSION >= 3
#include <flint/arb.h>
#else
#include <arb.h>
#endif

#include <algorithm>
#include <string>

#include "arith/ball.hpp"
#include "arith/integer.hpp"
#include "arith/rational.hpp"

namespace porism::arith {

/// Shows FLINT the storage of our value types.
struct Raw {
  static_assert(sizeof(Integer) == sizeof(fmpz) && sizeof(Rational) == sizeof(fmpq));

  static fmpz* of(Integer& value) { return &value.word_; }
  static const fmpz* of(const Integer& value) { return &value.word_; }
  static fmpq* of(Rational& value) { return reinterpret_cast<fmpq*>(&value); }
  static const fmpq* of(const Rational& value) { return reinterpret_cast<const fmpq*>(&value); }
};

struct RawBall {
  static_assert(sizeof(arb_struct) == sizeof(Ball::storage_));
  static arb_ptr of(Ball& ball) { return reinterpret_cast<arb_ptr>(ball.storage_.data()); }
  static arb_srcptr of(const Ball& ball) { return reinterpret_cast<arb_srcptr>(ball.storage_.data()); }
  static void set_precision(Ball& ball, std::int64_t precision) { ball.precision_ = precision; }

  static Ball apply(void (*operation)(arb_ptr, arb_srcptr, arb_srcptr, slong), const Ball& a, const Ball& b) {
    Ball result;
    result.precision_ = std::max(a.precision_, b.precision_);
    operation(of(result), of(a), of(b), result.precision_);
    return result;
  }
};

/// What the Meter is charged for one product of balls.
inline double ball_work(std::int64_t precision) {
  const double words = static_cast<double>(precision) / 64;
  return 60 + words * std::min(words, 30 + words / 16);
}

/// Takes over a string that FLINT allocated.
inline std::string adopt_string(char* text) {
  std::string copy(text);
  flint_free(text);
  return copy;
}

}  // namespace porism::arith
