#include "arith/surds.hpp"

#include <bit>

namespace porism::arith {
namespace {

const Rational* rational_of(const Rational& value) { return &value; }
const Rational* rational_of(const Algebraic& value) { return value.rational(); }
Ball ball_of(const Rational& value, std::int64_t precision) { return {value, precision}; }
Ball ball_of(const Algebraic& value, std::int64_t precision) { return value.enclose(precision); }
Rational inverse_of(const Rational& value) { return 1 / value; }
Algebraic inverse_of(const Algebraic& value) { return value.inverse(); }

}  // namespace

template <class Coefficient>
SurdsOver<Coefficient>::SurdsOver(const Budget& budget, double work_limit)
    : tower_([this, &budget, work_limit](const Coefficient& a, const Coefficient& b) {
        const auto bits = static_cast<double>(a.bits() + b.bits());
        work_ += bits + 64;
        if (work_ > work_limit) throw TooLarge("the exact numbers are too long");
        if (bits < 4096) return;
        budget.check_time();
        budget.check_memory(work_ / 8);
      }) {}

template <class Coefficient>
auto SurdsOver<Coefficient>::sqrt_of_rational(const Rational& a) -> Number {
  const auto [root, rest] = split_square(a.numerator() * a.denominator());
  const Rational scale(root, a.denominator());
  if (rest == 1) return Tower::from(scale);
  for (std::size_t radical = 0; radical < tower_.size(); ++radical) {
    const Number& known = tower_.radicand(radical);
    const Rational* radicand = Tower::has_radicals(known) ? nullptr : rational_of(known[0].coefficient);
    if (radicand == nullptr) continue;
    const Integer& other = radicand->numerator();
    if (const auto mean = (rest * other).exact_sqrt()) {
      return Tower::from(scale * Rational(*mean, other), std::uint64_t{1} << radical);
    }
  }
  return Tower::from(scale, tower_.add_radical(Tower::from(Rational(rest))));
}

template <class Coefficient>
auto SurdsOver<Coefficient>::sqrt(const Number& a) -> Number {
  if (sign(a) <= 0) return {};
  if (const Rational* plain = Tower::has_radicals(a) ? nullptr : rational_of(a[0].coefficient))
    return sqrt_of_rational(*plain);
  return Tower::from(Rational(1), tower_.share_radical(a));
}

template <class Coefficient>
Ball SurdsOver<Coefficient>::enclose(const Number& a, std::int64_t precision) {
  if (precision > precision_) {
    precision_ = precision;
    enclosures_.clear();
  }
  const std::size_t needed = a.empty() ? 0 : std::bit_width(a.back().radicals);
  while (enclosures_.size() < needed) {
    enclosures_.push_back(enclose(tower_.radicand(enclosures_.size()), precision_).sqrt());
  }
  Ball sum;
  for (const auto& [radicals, coefficient] : a) {
    Ball term = ball_of(coefficient, precision_);
    for (std::uint64_t rest = radicals; rest != 0; rest &= rest - 1) {
      term = term * enclosures_[static_cast<std::size_t>(std::countr_zero(rest))];
    }
    sum = sum + term;
  }
  return sum;
}

template <class Coefficient>
int SurdsOver<Coefficient>::sign(const Number& a) {
  if (a.empty()) return 0;
  if (a.size() == 1) return a[0].coefficient.sign();
  if (const auto filtered = enclose(a, 256).sign()) return *filtered;
  const auto parts = Tower::split(a);
  const int low = sign(parts.low);
  const int high = sign(parts.high);
  if (low == 0) return high;
  if (high == 0 || high == low) return low;
  return low * sign(tower_.norm(parts));
}

template <class Coefficient>
auto SurdsOver<Coefficient>::divide(Number dividend, Number divisor) -> Number {
  while (Tower::has_radicals(divisor)) {
    const auto parts = Tower::split(divisor);
    const Number twice_low = Tower::add(parts.low, parts.low);
    const Number conjugate = Tower::subtract(twice_low, divisor);
    if (sign(conjugate) == 0) {
      divisor = twice_low;
    } else {
      dividend = multiply(dividend, conjugate);
      divisor = tower_.norm(parts);
    }
  }
  return multiply(dividend, Tower::from(inverse_of(divisor.at(0).coefficient)));
}

template <class Coefficient>
std::string SurdsOver<Coefficient>::to_string(const Number& a, std::size_t longest) const {
  if (a.empty()) return "0";
  std::string text;
  for (const auto& [radicals, coefficient] : a) {
    const bool negative = coefficient.sign() < 0;
    if (text.empty()) {
      text = negative ? "-" : "";
    } else {
      text += negative ? " - " : " + ";
    }
    const Coefficient size = negative ? -coefficient : coefficient;
    std::string product = size == Rational(1) && radicals != 0 ? "" : size.to_string();
    for (std::uint64_t rest = radicals; rest != 0; rest &= rest - 1) {
      if (!product.empty()) product += "*";
      product += "sqrt(" +
                 to_string(tower_.radicand(static_cast<std::size_t>(std::countr_zero(rest))), longest) + ")";
    }
    text += product;
    if (text.size() > longest) throw TooLarge("the exact value is too long to write");
  }
  return text;
}

template class SurdsOver<Rational>;
template class SurdsOver<Algebraic>;

}  // namespace porism::arith
