#include "check/value_reader.hpp"

#include <charconv>

#include "arith/polynomial.hpp"
#include "arith/real_roots.hpp"
#include "check/angles.hpp"
#include "check/rejection.hpp"
#include "lang/limits.hpp"

namespace porism::check {
namespace {

using arith::Ball;
using arith::Integer;
using arith::Rational;

constexpr const char* unreadable = "a value cannot be read";

bool is_digit(char c) { return c >= '0' && c <= '9'; }

Integer integer_of(std::string_view digits) {
  std::int64_t value = 0;
  if (std::from_chars(digits.begin(), digits.end(), value).ec == std::errc()) return value;
  return Integer::from_digits(std::string(digits));
}

std::int64_t as_exponent(const Rational& value) {
  require(value.is_integer(), unreadable);
  if (abs(value.numerator()) > lang::limits::exponent) throw arith::TooLarge("an exponent is too large");
  return value.numerator().small().value();
}

bool is_irreducible(const std::vector<Integer>& coefficients) {
  std::vector<arith::Polynomial::Term> terms;
  for (std::size_t i = coefficients.size(); i-- > 0;) {
    if (!coefficients[i].is_zero()) terms.push_back({coefficients[i], {i}});
  }
  const auto powers = arith::Polynomial::Ring(1).from_terms(terms).factor().powers;
  return powers.size() == 1 && powers[0].exponent == 1;
}

std::vector<Ball> balls_of(const std::vector<Integer>& coefficients, std::int64_t precision) {
  std::vector<Ball> balls;
  balls.reserve(coefficients.size());
  for (const Integer& coefficient : coefficients) balls.emplace_back(coefficient, precision);
  return balls;
}

/// `index` counts from 1.
Real real_root(Numbers& numbers, const std::vector<Integer>& coefficients, std::int64_t index) {
  constexpr const char* missing = "the polynomial has no such real root";
  require(coefficients.size() > 1 && is_irreducible(coefficients),
          "the root's polynomial is not irreducible");
  if (coefficients.size() == 2) {
    require(index == 1, missing);
    return {numbers, Rational(-coefficients[0], coefficients[1])};
  }
  for (std::int64_t guard = 64; guard < 1 << 22; guard *= 4) {
    const auto roots = arith::isolate_roots(balls_of(coefficients, guard), guard);
    if (!roots) continue;
    require(index >= 1 && index <= std::ssize(*roots), missing);
    const auto enclosure = [coefficients, guard, bracket = (*roots)[static_cast<std::size_t>(index - 1)]](
                               std::int64_t precision) mutable {
      return enclose_root(balls_of(coefficients, precision + guard), bracket, precision + guard);
    };
    return {&numbers, numbers.set_root(arith::DensePolynomial(coefficients), enclosure)};
  }
  throw arith::TooLarge("the roots are too close to tell apart");
}

}  // namespace

ValueReader::ValueReader(Numbers& numbers, std::string root) : one_(numbers, 1), root_text_(std::move(root)) {
  if (root_text_.empty()) return;
  rest_ = root_text_;
  expect("root");
  expect("(");
  const std::vector<Integer> coefficients = polynomial();
  expect(",");
  const std::int64_t index = small_integer();
  expect(")");
  require(rest_.empty(), unreadable);
  root_ = real_root(numbers, coefficients, index);
}

Real ValueReader::read(std::string_view text) {
  if (root_ && text == root_text_) return *root_;
  rest_ = text;
  depth_ = 0;
  const Real value = sum();
  skip_spaces();
  require(rest_.empty(), unreadable);
  return value;
}

void ValueReader::skip_spaces() {
  while (rest_.starts_with(' ')) rest_.remove_prefix(1);
}

bool ValueReader::accept(std::string_view token) {
  skip_spaces();
  if (!rest_.starts_with(token)) return false;
  rest_.remove_prefix(token.size());
  return true;
}

void ValueReader::expect(std::string_view token) { require(accept(token), unreadable); }

/// Empty if a numeral or a sign comes next.
std::string_view ValueReader::word() {
  skip_spaces();
  if (rest_.empty() || is_digit(rest_[0])) return {};
  const std::string_view found = rest_.substr(0, rest_.find_first_of(" +-*/^(),"));
  rest_.remove_prefix(found.size());
  return found;
}

std::string_view ValueReader::digits() {
  std::size_t length = 0;
  while (length < rest_.size() && is_digit(rest_[length])) ++length;
  require(length > 0, unreadable);
  return std::exchange(rest_, rest_.substr(length)).substr(0, length);
}

std::int64_t ValueReader::small_integer() {
  const bool is_negative = !accept("+") && accept("-");
  const std::int64_t size = as_exponent(integer_of(digits()));
  return is_negative ? -size : size;
}

Rational ValueReader::numeral() {
  skip_spaces();
  std::string all(digits());
  const auto whole = std::ssize(all);
  if (accept(".")) all += digits();
  const std::int64_t shift = whole - std::ssize(all) + (accept("e") || accept("E") ? small_integer() : 0);
  const Integer scale = Integer(10).pow(static_cast<std::uint64_t>(std::abs(shift)));
  return shift < 0 ? Rational(integer_of(all), scale) : Rational(integer_of(all) * scale);
}

/// An exponent, or a number of degrees.
Rational ValueReader::rational() {
  const Real value = power();
  require(value.numbers().proves_rational(value.node()), unreadable);
  return value.node()->value;
}

/// A sum of terms such as 3*t^2.
std::vector<Integer> ValueReader::polynomial() {
  std::vector<Integer> coefficients;
  for (bool is_negative = accept("-");;) {
    std::string_view name = word();
    const Integer size = name.empty() ? integer_of(digits()) : 1;
    if (name.empty() && accept("*")) require(!(name = word()).empty(), unreadable);
    if (variable_.empty()) variable_ = name;
    const std::int64_t degree = name.empty() ? 0 : accept("^") ? small_integer() : 1;
    require(degree >= 0 && (name.empty() || name == variable_), unreadable);
    if (degree > 10'000) throw arith::TooLarge("the degree of the root is too high");
    const auto position = static_cast<std::size_t>(degree);
    coefficients.resize(std::max(coefficients.size(), position + 1));
    coefficients[position] = coefficients[position] + (is_negative ? -size : size);
    is_negative = accept("-");
    if (!is_negative && !accept("+")) break;
  }
  while (!coefficients.empty() && coefficients.back().is_zero()) coefficients.pop_back();
  return coefficients;
}

Real ValueReader::sum() {
  for (Real total = product();;) {
    const bool is_negative = accept("-");
    if (!is_negative && !accept("+")) return total;
    total = is_negative ? total - product() : total + product();
  }
}

Real ValueReader::product() {
  for (Real total = power();;) {
    const bool divides = accept("/");
    if (!divides && !accept("*")) return total;
    total = divides ? total / power() : total * power();
  }
}

Real ValueReader::power() {
  if (++depth_ > lang::limits::nesting) throw arith::TooLarge("a value is nested too deeply");
  const bool is_negative = accept("-");
  Real value = is_negative ? -power() : primary();
  if (!is_negative && accept("^")) value = value.pow(as_exponent(rational()));
  --depth_;
  return value;
}

Real ValueReader::primary() {
  const std::string_view name = word();
  if (!accept("(")) {
    if (name.empty()) return one_.constant(numeral());
    require(root_ && name == variable_, unreadable);
    return *root_;
  }
  if (name == "cos" || name == "sin") {
    const Point unit = Angle{{}, rational()}.unit(one_);
    if (!accept("°")) expect("deg");
    expect(")");
    return name == "cos" ? unit.x : unit.y;
  }
  require(name.empty() || name == "sqrt", unreadable);
  const Real inner = sum();
  expect(")");
  return name.empty() ? inner : inner.sqrt();
}

}  // namespace porism::check
