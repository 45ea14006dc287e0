#include "arith/real_roots.hpp"

#include <algorithm>
#include <limits>

#include "arith/flint.hpp"
#include "arith/meter.hpp"

namespace porism::arith {
namespace {

arb_ptr raw(Ball& ball) { return RawBall::of(ball); }
arb_srcptr raw(const Ball& ball) { return RawBall::of(ball); }

Ball halved(Ball ball, slong times = 1) {
  arb_mul_2exp_si(raw(ball), raw(ball), -times);
  return ball;
}

Ball midway(const Ball& low, const Ball& high) {
  Ball middle;
  arf_add(arb_midref(raw(middle)), arb_midref(raw(low)), arb_midref(raw(high)), ARF_PREC_EXACT, ARF_RND_DOWN);
  return halved(std::move(middle));
}

Ball discriminant(std::span<const Ball> quadratic) {
  return quadratic[1] * quadratic[1] - halved(quadratic[0] * quadratic[2], -2);
}

/// An e such that every root is below 2^e in size (Fujiwara's bound).
slong root_bound(std::span<const Ball> coefficients) {
  const auto degree = static_cast<slong>(coefficients.size()) - 1;
  Ball size;
  arb_get_abs_lbound_arf(arb_midref(raw(size)), raw(coefficients.back()), 30);
  const slong lead = arf_abs_bound_lt_2exp_si(arb_midref(raw(size))) - 1;
  slong bound = std::numeric_limits<int>::min();
  for (slong i = 0; i < degree; ++i) {
    if (arb_is_zero(raw(coefficients[i])) != 0) continue;
    arb_get_abs_ubound_arf(arb_midref(raw(size)), raw(coefficients[i]), 30);
    const slong excess = arf_abs_bound_lt_2exp_si(arb_midref(raw(size))) - lead;
    bound = std::max(bound, (excess > 0 ? excess + degree - i - 1 : excess) / (degree - i));
  }
  return bound + 1;
}

/// The sign changes of a sequence; 2 if there are more, or if a sign is unknown.
int sign_changes(std::span<const Ball> sequence) {
  int changes = 0;
  int last = 0;
  for (const Ball& entry : sequence) {
    const std::optional<int> sign = entry.sign();
    if (!sign || (*sign * last < 0 && ++changes == 2)) return 2;
    if (*sign != 0) last = *sign;
  }
  return changes;
}

/// The polynomial on an interval, in the Bernstein basis, where Descartes' rule counts its roots.
struct Piece {
  Ball low;
  Ball high;
  std::vector<Ball> weights;
};

Piece on_interval(std::vector<Ball> coefficients, const Ball& end, slong precision) {
  const std::size_t degree = coefficients.size() - 1;
  Ball scale(1, precision);
  for (std::size_t i = 1; i <= degree; ++i) {
    arb_mul(raw(scale), raw(scale), raw(end), precision);
    arb_mul_ui(raw(scale), raw(scale), i, precision);
    arb_div_ui(raw(scale), raw(scale), degree + 1 - i, precision);
    arb_mul(raw(coefficients[i]), raw(coefficients[i]), raw(scale), precision);
  }
  for (std::size_t round = 1; round <= degree; ++round) {
    for (std::size_t i = degree; i >= round; --i) {
      arb_add(raw(coefficients[i]), raw(coefficients[i]), raw(coefficients[i - 1]), precision);
    }
  }
  return {Ball(), end, std::move(coefficients)};
}

/// De Casteljau's algorithm: `piece` becomes its upper half, and the lower one is returned.
Piece split(Piece& piece, slong precision) {
  std::vector<Ball>& weights = piece.weights;
  const auto degree = static_cast<slong>(weights.size()) - 1;
  Piece lower{piece.low, midway(piece.low, piece.high), {}};
  lower.weights.reserve(weights.size());
  lower.weights.push_back(weights[0]);
  for (slong round = 1; round <= degree; ++round) {
    for (slong i = 0; i + round <= degree; ++i) {
      arb_add(raw(weights[i]), raw(weights[i]), raw(weights[i + 1]), precision);
    }
    lower.weights.push_back(halved(weights[0], round));
  }
  for (slong i = 0; i < degree; ++i) arb_mul_2exp_si(raw(weights[i]), raw(weights[i]), i - degree);
  piece.low = lower.high;
  return lower;
}

bool isolate_positive(std::vector<Ball> coefficients, slong precision, std::vector<RootBracket>& roots) {
  const int changes = sign_changes(coefficients);
  if (changes == 0) return true;
  // Intervals end at multiples of an odd number that varies with the precision, so no root is an
  // end for ever.
  Ball end;
  arb_set_si(raw(end), 4099 + 2 * precision);
  end = halved(std::move(end), 12 - root_bound(coefficients));
  if (changes == 1) {
    roots.push_back({Ball(), end, coefficients[0].sign().value_or(0)});
    return true;
  }
  const auto count = static_cast<double>(coefficients.size());
  std::vector<Piece> pending;
  pending.push_back(on_interval(std::move(coefficients), end, precision));
  while (!pending.empty()) {
    Piece& piece = pending.back();
    const int sign_below = piece.weights.front().sign().value_or(0);
    if (sign_below == 0 || piece.weights.back().sign().value_or(0) == 0) return false;
    const int possible = sign_changes(piece.weights);
    if (possible > 1) {
      charge(count * (count + 8) * (20 + static_cast<double>(precision) / 32));
      Piece lower = split(piece, precision);
      pending.push_back(std::move(lower));
      continue;
    }
    if (possible == 1) roots.push_back({std::move(piece.low), std::move(piece.high), sign_below});
    pending.pop_back();
  }
  return true;
}

/// Newton's method, with bisection where that is slow. Only certain signs move the bracket.
class Narrowing {
 public:
  Narrowing(std::span<const Ball> coefficients, RootBracket& bracket, slong precision)
      : coefficients_(coefficients), bracket_(bracket), precision_(precision) {}

  void run() {
    Ball guess = midway(bracket_.low, bracket_.high);
    Ball last_step = width();
    Ball step;
    Ball next;
    while (cut_at(guess, &slope_)) {
      arb_div(raw(step), raw(value_), raw(slope_), precision_);
      arb_get_mid_arb(raw(step), raw(step));
      if (slope_.sign() && is_smaller(step, guess, precision_)) break;
      arb_sub(raw(next), raw(guess), raw(step), precision_);
      arb_get_mid_arb(raw(next), raw(next));
      if (is_inside(next) && is_smaller(step, last_step, 1)) {
        std::swap(guess, next);
        std::swap(last_step, step);
        continue;
      }
      last_step = width();
      if (is_smaller(last_step, guess, precision_)) return;
      guess = midway(bracket_.low, bracket_.high);
    }
    close_around(guess);
  }

 private:
  /// Whether |a| < |b| / 2^bits, for the midpoints.
  static bool is_smaller(const Ball& a, const Ball& b, slong bits) {
    const Ball scaled = halved(b, bits);
    return arf_cmpabs(arb_midref(raw(a)), arb_midref(raw(scaled))) < 0;
  }

  [[nodiscard]] Ball width() const {
    Ball result;
    arb_sub(raw(result), raw(bracket_.high), raw(bracket_.low), 30);
    return result;
  }

  [[nodiscard]] bool is_inside(const Ball& x) const {
    return bracket_.low.is_below(x) && x.is_below(bracket_.high);
  }

  /// Returns false if the sign at `x` is not known to be non-zero.
  bool cut_at(const Ball& x, Ball* slope) {
    charge(static_cast<double>(coefficients_.size()) * 2 * ball_work(precision_));
    arb_set(raw(value_), raw(coefficients_.back()));
    if (slope != nullptr) arb_zero(raw(*slope));
    for (std::size_t i = coefficients_.size() - 1; i-- > 0;) {
      if (slope != nullptr) arb_fma(raw(*slope), raw(*slope), raw(x), raw(value_), precision_);
      arb_fma(raw(value_), raw(value_), raw(x), raw(coefficients_[i]), precision_);
    }
    const int sign = value_.sign().value_or(0);
    if (sign != 0) (sign == bracket_.sign_below ? bracket_.low : bracket_.high) = x;
    return sign != 0;
  }

  void close_around(const Ball& guess) {
    Ball reach;
    arb_div(raw(reach), raw(value_), raw(slope_), 30);
    if (arb_is_finite(raw(reach)) == 0) return;
    arb_get_abs_ubound_arf(arb_midref(raw(reach)), raw(reach), 30);
    arb_get_mid_arb(raw(reach), raw(reach));
    if (is_smaller(reach, guess, precision_)) reach = halved(guess, precision_);
    reach = halved(std::move(reach), -3);
    for (const Ball& offset : {reach, -reach}) {
      Ball x;
      arb_add(raw(x), raw(guess), raw(offset), precision_ + 8);
      arb_get_mid_arb(raw(x), raw(x));
      if (is_inside(x)) cut_at(x, nullptr);
    }
  }

  std::span<const Ball> coefficients_;
  RootBracket& bracket_;
  slong precision_;
  Ball value_;
  Ball slope_;
};

}  // namespace

std::optional<std::vector<RootBracket>> isolate_roots(std::span<const Ball> coefficients,
                                                      std::int64_t precision) {
  charge(static_cast<double>(coefficients.size()) * 2 * ball_work(precision));
  const int lead = coefficients.back().sign().value_or(0);
  if (lead == 0 || coefficients.front().sign().value_or(0) == 0) return std::nullopt;
  std::vector<RootBracket> roots;
  if (coefficients.size() == 2) roots.push_back({.sign_below = -lead});
  if (coefficients.size() == 3) {
    const int sign = discriminant(coefficients).sign().value_or(0);
    if (sign == 0) return std::nullopt;
    if (sign > 0) roots = {{.sign_below = lead}, {.sign_below = -lead}};
  }
  if (coefficients.size() <= 3) return roots;

  std::vector<Ball> mirrored(coefficients.begin(), coefficients.end());
  for (std::size_t i = 1; i < mirrored.size(); i += 2) mirrored[i] = -mirrored[i];
  if (!isolate_positive(std::move(mirrored), precision, roots)) return std::nullopt;
  std::reverse(roots.begin(), roots.end());
  for (RootBracket& root : roots) root = {-root.high, -root.low, -root.sign_below};
  if (!isolate_positive({coefficients.begin(), coefficients.end()}, precision, roots)) return std::nullopt;
  return roots;
}

Ball enclose_root(std::span<const Ball> coefficients, RootBracket& bracket, std::int64_t precision) {
  charge(8 * ball_work(precision));
  if (coefficients.size() == 2) return -coefficients[0] / coefficients[1];
  if (coefficients.size() == 3) {
    const Ball root = discriminant(coefficients).sqrt();
    const Ball slope = bracket.sign_below < 0 ? root : -root;
    // Of the two formulas, the one in which nothing cancels.
    if (coefficients[1].sign() == -bracket.sign_below) {
      return -halved(coefficients[0], -1) / (coefficients[1] + slope);
    }
    return halved((slope - coefficients[1]) / coefficients[2]);
  }
  Narrowing(coefficients, bracket, precision).run();
  Ball root;
  arb_union(raw(root), raw(bracket.low), raw(bracket.high), precision);
  RawBall::set_precision(root, precision);
  return root;
}

}  // namespace porism::arith
