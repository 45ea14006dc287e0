#include "slp/factored_values.hpp"

#include <algorithm>

namespace porism::slp {
namespace {

using arith::Polynomial;

/// A longer polynomial is only divided by the factors that are known.
constexpr std::size_t most_terms_to_factor = 400;
constexpr std::int64_t highest_degree_to_factor = 60;

}  // namespace

FactoredValues::FactoredValues(const Program& program, std::size_t parameter_count,
                               const arith::Budget& budget, double work_limit)
    : program_(program),
      work_(budget, work_limit),
      ring_(parameter_count),
      tower_([this](const Polynomial& a, const Polynomial& b) { work_.charge_for_product(a, b); }) {}

bool FactoredValues::is_zero(NodeId id) {
  evaluate_on_demand(program_, id, Program::Signs::ignored, *this);
  return values_.at(id).constant.is_zero();
}

arith::Factorization FactoredValues::factors_of(NodeId id) const {
  arith::Factorization found{values_.at(id).constant, {}};
  for (const auto& [factor, exponent] : values_.at(id).powers) {
    if (exponent > 0) found.powers.push_back({factors_[factor].at(0).coefficient, exponent});
  }
  return found;
}

// Each root gets a radical of its own, which stands for both signs.
void FactoredValues::root(NodeId id, NodeId radicand, NodeId /*sign*/) {
  const Product& value = values_.at(radicand);
  if (value.constant.is_zero()) return constant(id, 0);
  Product outer{1};
  Product inner{value.constant};
  for (const auto& [factor, exponent] : value.powers) {
    if (exponent > 1) outer.powers[factor] = exponent / 2;
    if (exponent % 2 == 1) inner.powers[factor] = 1;
  }
  const std::size_t radical = index_of(Tower::from(ring_.constant(1), tower_.add_radical(expanded(inner))));
  squares_.emplace(radical, std::move(inner));
  outer.powers[radical] = 1;
  values_[id] = std::move(outer);
}

FactoredValues::Product FactoredValues::product(Product a, const Product& b) const {
  constexpr std::int64_t highest_exponent = 1'000'000;
  constexpr std::int64_t most_bits = 1 << 24;
  if (a.constant.bits() + b.constant.bits() > most_bits) throw arith::TooLarge("the numbers are too long");
  a.constant = a.constant * b.constant;
  if (a.constant.is_zero()) return {};
  for (const auto& [factor, exponent] : b.powers) {
    if ((a.powers[factor] += exponent) > highest_exponent) throw arith::TooLarge("the degree is too high");
  }
  for (const auto& [radical, square] : squares_) {
    const auto power = a.powers.find(radical);
    if (power == a.powers.end() || power->second < 2) continue;
    if ((power->second -= 2) == 0) a.powers.erase(power);
    return product(std::move(a), square);
  }
  return a;
}

FactoredValues::Product FactoredValues::sum(Product a, Product b, int sign_of_b) {
  b.constant = b.constant * sign_of_b;
  if (a.constant.is_zero() || b.constant.is_zero()) return a.constant.is_zero() ? std::move(b) : std::move(a);
  Product shared{1};
  for (auto& [factor, exponent] : a.powers) {
    const auto other = b.powers.find(factor);
    if (other == b.powers.end()) continue;
    const std::int64_t common = shared.powers[factor] = std::min(exponent, other->second);
    exponent -= common;
    other->second -= common;
  }
  return product(split(Tower::add(expanded(a), expanded(b))), shared);
}

FactoredValues::Element FactoredValues::expanded(const Product& value) {
  Element result = Tower::from(ring_.constant(value.constant));
  for (const auto& [factor, exponent] : value.powers) {
    for (std::int64_t i = 0; i < exponent; ++i) result = tower_.multiply(result, factors_[factor]);
  }
  return result;
}

FactoredValues::Product FactoredValues::split(Element element) {
  if (element.empty()) return {};
  Product result{1};
  const Polynomial content = content_of(element, work_);
  if (element.size() > 1) {
    for (Tower::Term& term : element) term.coefficient = term.coefficient.divided_by(content).value();
    result.powers[index_of(std::move(element))] = 1;
  } else {
    for (std::uint64_t rest = element[0].radicals; rest != 0; rest &= rest - 1)
      result.powers[index_of(Tower::from(ring_.constant(1), rest & -rest))] = 1;
  }
  split(content, result);
  return result;
}

void FactoredValues::split(Polynomial polynomial, Product& result) {
  const auto is_large = [&] {
    return polynomial.term_count() > most_terms_to_factor ||
           polynomial.total_degree() > highest_degree_to_factor;
  };
  for (std::size_t index = 0; index < factors_.size() && is_large(); ++index) {
    if (Tower::has_radicals(factors_[index])) continue;
    work_.charge(10 * static_cast<double>(polynomial.term_count()));
    while (std::optional<Polynomial> quotient = polynomial.divided_by(factors_[index][0].coefficient)) {
      polynomial = *std::move(quotient);
      ++result.powers[index];
    }
  }
  arith::Factorization factors{polynomial.content() * polynomial.leading_sign()};
  if (is_large()) {
    factors.powers.push_back({polynomial.divided_by(ring_.constant(factors.constant)).value(), 1});
  } else if (!polynomial.is_constant()) {
    work_.charge_for_factoring(polynomial);
    factors = polynomial.factor();
  }
  result.constant = result.constant * factors.constant;
  for (const auto& [base, exponent] : factors.powers) result.powers[index_of(Tower::from(base))] += exponent;
}

std::size_t FactoredValues::index_of(Element factor) {
  const auto index = static_cast<std::size_t>(std::ranges::find(factors_, factor) - factors_.begin());
  if (index == factors_.size()) factors_.push_back(std::move(factor));
  return index;
}

}  // namespace porism::slp
