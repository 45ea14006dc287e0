#include "arith/rational.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "arith/flint.hpp"

namespace porism::arith {
namespace {

Rational apply(void (*operation)(fmpq*, const fmpq*, const fmpq*), const Rational& a, const Rational& b) {
  Rational result;
  operation(Raw::of(result), Raw::of(a), Raw::of(b));
  return result;
}

// FLINT aborts the process on a zero divisor.
void require_nonzero(bool is_zero) {
  if (is_zero) throw std::domain_error("division by zero");
}

}  // namespace

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  require_nonzero(denominator_.is_zero());
  fmpq_canonicalise(Raw::of(*this));
}

Rational Rational::pow(std::int64_t exponent) const {
  require_nonzero(exponent < 0 && is_zero());
  Rational result;
  fmpq_pow_si(Raw::of(result), Raw::of(*this), exponent);
  return result;
}

Rational Rational::rounded(const Integer& grid) const {
  return {(*this * Rational(grid) + Rational(1, 2)).floor(), grid};
}

std::string Rational::to_string() const {
  return is_integer() ? numerator_.to_string() : numerator_.to_string() + "/" + denominator_.to_string();
}

std::optional<std::string> Rational::to_decimal() const {
  if (is_integer()) return numerator_.to_string();
  Integer rest;
  const Integer two(2);
  const Integer five(5);
  const auto twos = fmpz_remove(Raw::of(rest), Raw::of(denominator_), Raw::of(two));
  const auto fives = fmpz_remove(Raw::of(rest), Raw::of(rest), Raw::of(five));
  if (rest != 1) return std::nullopt;
  const auto places = static_cast<std::size_t>(std::max(twos, fives));
  std::string digits = (abs(numerator_) * Integer(10).pow(places) / denominator_).to_string();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, ".");
  return sign() < 0 ? "-" + digits : digits;
}

Rational Rational::operator-() const {
  Rational result = *this;
  result.numerator_ = -numerator_;
  return result;
}

Rational operator+(const Rational& a, const Rational& b) { return apply(fmpq_add, a, b); }
Rational operator-(const Rational& a, const Rational& b) { return apply(fmpq_sub, a, b); }
Rational operator*(const Rational& a, const Rational& b) { return apply(fmpq_mul, a, b); }
Rational operator/(const Rational& a, const Rational& b) {
  require_nonzero(b.is_zero());
  return apply(fmpq_div, a, b);
}
std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  return fmpq_cmp(Raw::of(a), Raw::of(b)) <=> 0;
}

Rational simplest_between(const std::optional<Rational>& low, const std::optional<Rational>& high) {
  if (high && high->sign() <= 0) return -simplest_between(-*high, low ? std::optional(-*low) : std::nullopt);
  if (!low || low->sign() < 0) return 0;
  if (!high) return low->floor() + 1;
  // The common start of the two continued fractions, with its last two convergents.
  std::array<Integer, 2> lower{low->numerator(), low->denominator()};
  std::array<Integer, 2> upper{high->numerator(), high->denominator()};
  std::array<Integer, 2> last{1, 0};
  std::array<Integer, 2> before{0, 1};
  while (true) {
    const Integer whole = lower[0] / lower[1];
    const bool fits = (whole + 1) * upper[1] < upper[0];
    const Integer digit = fits ? whole + 1 : whole;
    before = std::exchange(last, {digit * last[0] + before[0], digit * last[1] + before[1]});
    if (fits) return {last[0], last[1]};
    const std::array<Integer, 2> next_lower{upper[1], upper[0] - whole * upper[1]};
    upper = {lower[1], lower[0] - whole * lower[1]};
    lower = next_lower;
  }
}

}  // namespace porism::arith
