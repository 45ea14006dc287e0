#include "real/point.hpp"

#include <algorithm>

#include "arith/evaluation.hpp"
#include "arith/meter.hpp"
#include "arith/subresultants.hpp"
#include "real/fiber.hpp"

namespace porism::real {

Point::Point(Pool& pool) : pool_(pool), coordinates_(pool.ring().variable_count()) {}

void Point::push(Variable variable, Number value, bool is_sector) {
  coordinates_[variable] = {std::move(value), ++clock_, is_sector};
  order_.push_back(variable);
  assigned_.set(variable);
}

bool Point::has_sector_from(std::size_t depth) const {
  return std::any_of(order_.begin() + static_cast<std::ptrdiff_t>(depth), order_.end(),
                     [&](Variable variable) { return coordinates_[variable].is_sector; });
}

void Point::truncate(std::size_t depth) {
  for (; order_.size() > depth; order_.pop_back()) assigned_.reset(order_.back());
}

std::uint64_t Point::stamp(const std::vector<Variable>& variables) const {
  std::uint64_t latest = 0;
  for (const Variable variable : variables) latest = std::max(latest, coordinates_[variable].stamp);
  return latest;
}

Point::Memo& Point::memo(FactorId factor) {
  if (factor >= memos_.size()) memos_.resize(pool_.size());
  return memos_[factor];
}

void Point::note(FactorId factor, int sign) {
  Memo& known = memo(factor);
  known.stamp = coordinates_[order_.back()].stamp;
  known.sign = sign;
}

int Point::sign(FactorId factor) {
  Memo& known = memo(factor);
  const std::uint64_t now = stamp(pool_[factor].variables);
  if (known.stamp != now) {
    known.sign = sign(specialised(factor));
    known.stamp = now;
  }
  return known.sign;
}

bool Point::vanishes(const Product& product) {
  return product.sign == 0 || std::ranges::any_of(product.powers, [&](const Product::Power& power) {
           return sign(power.factor) == 0;
         });
}

Polynomial Point::specialised(FactorId factor) {
  auto& stages = memo(factor).stages;
  const Polynomial* current = &pool_[factor].polynomial;
  std::size_t stage = 0;
  for (const Variable variable : order_) {
    const Coordinate& coordinate = coordinates_[variable];
    if (!pool_[factor].mask[variable] || !coordinate.number.is_rational()) continue;
    if (stage == stages.size() || stages[stage].first != coordinate.stamp) {
      Polynomial next = arith::specialise(*current, variable, coordinate.number.value());
      stages.erase(stages.begin() + static_cast<std::ptrdiff_t>(stage), stages.end());
      stages.emplace_back(coordinate.stamp, std::move(next));
    }
    current = &stages[stage++].second;
  }
  return *current;
}

Polynomial Point::specialised(Polynomial polynomial) const {
  for (const Variable variable : order_) {
    const Number& number = coordinates_[variable].number;
    if (number.is_rational()) polynomial = arith::specialise(polynomial, variable, number.value());
  }
  return polynomial;
}

Polynomial Point::reduced(Polynomial polynomial, Variable kept) const {
  for (const Variable variable : order_) {
    const Number& number = coordinates_[variable].number;
    if (variable == kept || number.is_rational() || !number.carrier().is_minimal) continue;
    const Polynomial& minimal = number.carrier().polynomial;
    if (minimal.degree(variable) > std::min(polynomial.degree(variable), highest_reducing_degree)) continue;
    polynomial = arith::pseudo_divide(polynomial, minimal, variable).remainder;
  }
  return polynomial.primitive();
}

const Ball& Point::enclose(const Number& number, std::int64_t accuracy) {
  if (number.accuracy_ >= accuracy) return number.ball_;
  if (number.is_rational()) {
    number.ball_ = Ball(number.value_, std::max<std::int64_t>(accuracy + 2, 64));
    number.accuracy_ = std::max<std::int64_t>(accuracy, 62);
    return number.ball_;
  }
  const Carrier& carrier = *number.carrier_;
  for (;; number.guard_bits_ *= 2) {
    const std::int64_t precision = accuracy + number.guard_bits_;
    Ball ball = arith::enclose_root(enclose_coefficients(carrier, precision), number.bracket_,
                                    std::max<std::int64_t>(precision, 64));
    if (ball.accurate_bits() < accuracy) continue;
    // An exact ball reports no end of correct bits, but its precision still governs later operations.
    number.accuracy_ = std::min(ball.accurate_bits(), std::max<std::int64_t>(precision, 64));
    return number.ball_ = std::move(ball);
  }
}

std::vector<Ball> Point::enclose_coefficients(const Polynomial& polynomial, Variable variable,
                                              std::int64_t precision) {
  std::vector<const Ball*> balls(coordinates_.size());
  for (const Variable lower : polynomial.variables()) {
    if (lower != variable) balls[lower] = &enclose(coordinates_[lower].number, precision);
  }
  return arith::enclose_coefficients(polynomial, variable, balls, std::max<std::int64_t>(precision, 64));
}

std::vector<Ball> Point::enclose_coefficients(const Carrier& carrier, std::int64_t precision) {
  std::vector<Ball> rest = enclose_coefficients(carrier.polynomial, carrier.variable, precision);
  if (!carrier.repeated_part) return rest;
  const std::vector<Ball> divisor = enclose_coefficients(*carrier.repeated_part, carrier.variable, precision);
  const std::size_t degree = divisor.size() - 1;
  for (std::size_t top = rest.size(); top-- > degree;) {
    rest[top] = rest[top] / divisor.back();
    for (std::size_t i = 1; i <= degree && top - i >= degree; ++i)
      rest[top - i] = rest[top - i] - rest[top] * divisor[degree - i];
  }
  rest.erase(rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(degree));
  return rest;
}

int Point::ball_sign(const Polynomial& polynomial, std::int64_t precision) {
  return enclose_coefficients(polynomial, coordinates_.size(), precision)[0].sign().value_or(0);
}

int Point::sign(const Polynomial& polynomial) {
  if (polynomial.is_constant()) return polynomial.leading_sign();
  for (const std::int64_t precision : {first_precision, 4 * first_precision}) {
    if (const int found = ball_sign(polynomial, precision)) return found;
  }
  const Polynomial exact = specialised(polynomial);
  if (exact.is_constant()) return exact.leading_sign();
  // In several variables the exact test costs far more than a few hundred bits.
  std::int64_t precision = 16 * first_precision;
  if (const int found = exact.variables().size() > 1 ? ball_sign(polynomial, precision) : 0) return found;
  if (is_zero(exact)) return 0;
  while (true) {
    precision *= 2;
    if (const int found = ball_sign(polynomial, precision)) return found;
  }
}

bool Point::is_zero(const Polynomial& polynomial) {
  const std::vector<Variable> variables = polynomial.variables();
  const Variable top = *std::ranges::max_element(
      variables, {}, [&](Variable variable) { return coordinates_[variable].stamp; });
  const Carrier& carrier = coordinates_[top].number.carrier();
  if (variables.size() == 1 && carrier.is_minimal)
    return polynomial.divided_by(carrier.polynomial).has_value();
  const Polynomial remainder = arith::pseudo_divide(polynomial, carrier.polynomial, top).remainder;
  Polynomial rest = reduced(remainder, top);
  trim(*this, rest, top);
  if (rest.degree(top) <= 0) return rest.is_zero();
  const Polynomial divisor = common_divisor(*this, carrier.polynomial, rest, top);
  if (divisor.degree(top) == 0) return false;
  // The coordinate is a simple root of the carrier, so it is a root of just one of these two.
  const Polynomial cofactor = arith::pseudo_divide(carrier.polynomial, divisor, top).quotient;
  for (std::int64_t precision = 4 * first_precision;; precision *= 2) {
    if (ball_sign(cofactor, precision) != 0) return true;
    if (ball_sign(divisor, precision) != 0) return false;
  }
}

}  // namespace porism::real
