#include "check/tower.hpp"

#include <limits>

#include "arith/budget.hpp"

namespace porism::check {
namespace {

using arith::Ball;
using Element = Tower::Element;

bool is_empty(const Element& a) { return a.level == 0 && a.base.degree() < 0; }
bool excludes_zero(const Ball& ball) { return ball.sign().value_or(0) != 0; }

Element element_of(Tower::Polynomial terms, std::size_t level) {
  while (!terms.empty() && is_empty(terms.back())) terms.pop_back();
  if (terms.size() <= 1) return terms.empty() ? Element() : std::move(terms[0]);
  return {level, {}, std::move(terms)};
}

void increase(Element& sum, Element term) { sum = Tower::add(std::move(sum), std::move(term)); }

}  // namespace

double Tower::Element::bits() const {
  auto sum = static_cast<double>((base.degree() + 1) * base.bits());
  for (const Element& term : terms) sum += term.bits();
  return sum;
}

Element Tower::negate(Element a) {
  if (a.level == 0) a.base.negate();
  for (Element& term : a.terms) term = negate(std::move(term));
  return a;
}

Element Tower::add(Element a, Element b) {
  if (is_empty(a)) return b;
  if (is_empty(b)) return a;
  if (a.level < b.level) return add(std::move(b), std::move(a));
  if (a.level == 0) return {0, a.base + b.base};
  if (a.level > b.level) {
    increase(a.terms[0], std::move(b));
    return a;
  }
  if (a.terms.size() < b.terms.size()) a.terms.swap(b.terms);
  for (std::size_t i = 0; i < b.terms.size(); ++i) increase(a.terms[i], std::move(b.terms[i]));
  return element_of(std::move(a.terms), a.level);
}

Element Tower::multiply(const Element& a, const Element& b) const {
  if (is_empty(a) || is_empty(b)) return {};
  if (a.is_one() || b.is_one()) return a.is_one() ? b : a;
  if (a.level < b.level) return multiply(b, a);
  if (a.level == 0) {
    arith::DensePolynomial product = a.base * b.base;
    if (product.degree() > 0 && product.degree() >= base_polynomial_.degree())
      product = product % base_polynomial_;
    return {0, std::move(product)};
  }
  const std::span<const Element> others = a.level == b.level ? std::span(b.terms) : std::span(&b, 1);
  Polynomial product(a.terms.size() + others.size() - 1);
  for (std::size_t i = 0; i < a.terms.size(); ++i) {
    for (std::size_t j = 0; j < others.size(); ++j) increase(product[i + j], multiply(a.terms[i], others[j]));
  }
  return remainder(std::move(product), a.level);
}

Element Tower::remainder(Polynomial terms, std::size_t level) const {
  const Polynomial& modulus = generators_[level].polynomial;
  while (terms.size() >= modulus.size()) {
    const Element share = negate(std::move(terms.back()));
    const std::size_t shift = terms.size() - modulus.size();
    terms.pop_back();
    for (std::size_t i = 0; i + 1 < modulus.size(); ++i)
      increase(terms[shift + i], multiply(share, modulus[i]));
  }
  return element_of(std::move(terms), level);
}

Element Tower::reduced(const Element& a) const {
  if (a.level == 0) return a;
  Polynomial terms;
  for (const Element& term : a.terms) terms.push_back(reduced(term));
  return remainder(std::move(terms), a.level);
}

Element Tower::set_base(arith::DensePolynomial polynomial, Enclosure enclosure) {
  base_polynomial_ = std::move(polynomial);
  generators_[0].enclosure = std::move(enclosure);
  return {0, arith::DensePolynomial(std::array<arith::Integer, 2>{0, 1})};
}

Element Tower::adjoin(Polynomial polynomial, Enclosure enclosure) {
  // The operations recurse once for each level.
  if (generators_.size() > 500) throw arith::TooLarge("the exact numbers have too many roots");
  generators_.push_back({std::move(polynomial), std::move(enclosure)});
  return {generators_.size() - 1, {}, {from(0), from(1)}};
}

const Ball& Tower::generator_ball(std::size_t level, std::int64_t precision) {
  Generator& generator = generators_[level];
  if (generator.precision < precision && generator.enclosure) {
    generator.ball = generator.enclosure(precision);
    generator.precision = precision;
  }
  return generator.ball;
}

Ball Tower::enclose(const Element& a, std::int64_t precision) {
  if (a.level == 0) return a.base.at(generator_ball(0, precision), precision);
  Ball sum = enclose(a.terms.back(), precision);
  for (std::size_t i = a.terms.size() - 1; i-- > 0;)
    sum = sum * generator_ball(a.level, precision) + enclose(a.terms[i], precision);
  return sum;
}

Tower::Division Tower::divide(Polynomial dividend, const Polynomial& divisor) const {
  Polynomial quotient(dividend.size() + 1 - divisor.size());
  for (std::size_t shift = quotient.size(); shift-- > 0;) {
    const Element share = std::move(dividend.back());
    dividend.pop_back();
    if (!divisor.back().is_one()) {
      for (Element& term : dividend) term = multiply(term, divisor.back());
      for (Element& term : quotient) term = multiply(term, divisor.back());
    }
    quotient[shift] = share;
    for (std::size_t i = 0; i + 1 < divisor.size(); ++i)
      increase(dividend[shift + i], negate(multiply(share, divisor[i])));
  }
  return {std::move(quotient), std::move(dividend)};
}

void Tower::drop_leading_zeros(Polynomial& terms) {
  while (!terms.empty() && is_zero(terms.back())) terms.pop_back();
}

bool Tower::make_monic(Polynomial& terms) {
  const auto scale = inverse(terms.back(), 0x1p24, std::numeric_limits<double>::infinity());
  if (!scale) return false;
  terms.pop_back();
  for (Element& term : terms) term = reduced(multiply(term, *scale));
  terms.push_back(from(1));
  return true;
}

Tower::Polynomial Tower::common_divisor(Polynomial a, Polynomial b) {
  for (drop_leading_zeros(b); b.size() > 1; drop_leading_zeros(b)) {
    if (b.size() > 2) make_monic(b);
    Polynomial rest = divide(std::move(a), b).remainder;
    a = std::exchange(b, std::move(rest));
  }
  return b.empty() ? a : b;
}

void Tower::learn(std::size_t level, Polynomial factor) {
  if (!make_monic(factor)) return;
  generators_[level].polynomial = std::move(factor);
  ++version_;
  for (std::size_t above = level + 1; above < generators_.size(); ++above) {
    for (Element& term : generators_[above].polynomial) term = reduced(term);
  }
}

bool Tower::is_zero(const Element& number) {
  if (number.level == 0) return is_empty(number);
  if (excludes_zero(enclose(number, 256))) return false;
  const Element a = reduced(number);
  if (a.level == 0) return is_empty(a);
  const Polynomial modulus = generators_[a.level].polynomial;
  const Polynomial common = common_divisor(modulus, a.terms);
  if (common.size() == 1 || common.size() == modulus.size()) return common.size() > 1;
  // y is a simple root of the product of these two, so exactly one of them is not zero.
  const Polynomial rest = divide(modulus, common).quotient;
  for (std::int64_t precision = 256;; precision *= 4) {
    const bool vanishes = excludes_zero(enclose(element_of(rest, a.level), precision));
    if (!vanishes && !excludes_zero(enclose(element_of(common, a.level), precision))) continue;
    learn(a.level, vanishes ? common : rest);
    return vanishes;
  }
}

void Tower::mark_generators(const Element& a, std::vector<bool>& used) const {
  if (a.is_rational()) return;
  for (const Element& term : a.terms) mark_generators(term, used);
  if (used[a.level]) return;
  used[a.level] = true;
  for (const Element& term : generators_[a.level].polynomial) mark_generators(term, used);
}

std::optional<Element> Tower::inverse(const Element& a, double longest, double most_growth) {
  if (a.is_rational()) return invert(a);
  std::vector<bool> used(generators_.size());
  mark_generators(a, used);
  double growth = used[0] ? static_cast<double>(base_polynomial_.degree()) : 1;
  for (std::size_t level = 1; level < used.size(); ++level) {
    // Each round of `invert` lowers the degree by one, and multiplies the length.
    for (std::size_t degree = 2; used[level] && degree < generators_[level].polynomial.size(); ++degree)
      growth *= static_cast<double>(degree);
  }
  return growth > most_growth || growth * a.bits() > longest ? std::nullopt : invert(a);
}

// From quotient × a + remainder = 0, the inverse is −quotient / remainder.
std::optional<Element> Tower::invert(const Element& number) {
  Element a = reduced(number);
  if (a.level == 0) return Element{0, a.base.inverse_modulo(base_polynomial_)};
  drop_leading_zeros(a.terms);
  if (a.terms.size() == 1) return invert(a.terms[0]);
  Division division = divide(generators_[a.level].polynomial, a.terms);
  const Element quotient = element_of(std::move(division.quotient), a.level);
  const Element rest = element_of(std::move(division.remainder), a.level);
  if (const std::size_t before = version_; is_zero(rest)) {
    // Then the quotient is zero too, and its test finds a factor.
    return is_zero(quotient) && version_ != before ? invert(a) : std::nullopt;
  }
  const auto scale = invert(rest);
  return scale ? std::optional(negate(multiply(quotient, *scale))) : std::nullopt;
}

}  // namespace porism::check
