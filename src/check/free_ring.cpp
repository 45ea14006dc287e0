#include "check/free_ring.hpp"

#include <algorithm>
#include <string>

#include "arith/polynomial.hpp"
#include "check/rejection.hpp"

namespace porism::check {
namespace {

using arith::Rational;

class SumReader {
 public:
  SumReader(std::string_view text, const std::function<int(std::string_view, bool)>& find,
            const std::function<Sum(const Sum&)>& enclose)
      : text_(text), find_(find), enclose_(enclose) {}

  Reading run() {
    reading_.value = sum(0);
    require(text_.empty(), "a line has text after its end");
    return reading_;
  }

 private:
  bool accept(char sign) {
    while (text_.starts_with(' ')) text_.remove_prefix(1);
    if (!text_.starts_with(sign)) return false;
    text_.remove_prefix(1);
    return true;
  }

  std::string_view take(std::size_t length) {
    const std::string_view taken = text_.substr(0, length);
    text_.remove_prefix(taken.size());
    return taken;
  }

  std::optional<int> number() {
    accept(' ');
    const std::string_view digits = take(text_.find_first_not_of("0123456789"));
    require(digits.size() < 10, "a number in a line is too large");
    return digits.empty() ? std::nullopt : std::optional(std::stoi(std::string(digits)));
  }

  int name(bool is_conic) {
    accept(' ');
    return find_(take(text_.find_first_of(" ;]>,}")), is_conic);
  }

  Sum sum(int depth) {
    require(depth < 32, "a line is nested too deeply");
    Sum total = accept('-') ? Sum() - term(depth) : term(depth);
    int count = 1;
    for (bool plus = accept('+'); plus || accept('-'); plus = accept('+'), ++count) {
      total = std::move(total) + Sum(plus ? 1 : -1, {}) * term(depth);
    }
    reading_.max_terms = std::max(reading_.max_terms, count);
    return total;
  }

  Sum term(int depth) {
    const std::optional<int> numerator = number();
    const int denominator = numerator && accept('/') ? number().value_or(0) : 1;
    require(denominator != 0, "a coefficient divides by zero");
    Sum product(Rational(numerator.value_or(1), denominator), {});
    bool is_empty = !numerator;
    for (std::optional<Sum> next = factor(depth); next; next = factor(depth), is_empty = false)
      product = product * *next;
    require(!is_empty, "a line lacks a term");
    return product;
  }

  Sum repeated(const Sum& base) {
    const int exponent = accept('^') ? number().value_or(0) : 1;
    require(exponent > 0 && exponent < 64, "a power is not allowed");
    Sum power = base;
    for (int count = 1; count < exponent; ++count) power = power * base;
    return power;
  }

  Sum wedge() {
    std::array<int, 6> ends{};
    for (std::size_t i = 0; i < ends.size(); ++i) {
      ends.at(i) = name(false);
      require(i % 2 == 0 || accept(i == 5 ? '}' : ','), "a wedge is not three lines");
    }
    return Sum::wedge(ends);
  }

  std::optional<Sum> factor(int depth) {
    if (accept('(')) {
      const Sum inner = sum(depth + 1);
      require(accept(')'), "a parenthesis is not closed");
      return repeated(enclose_(inner));
    }
    if (accept('{')) return repeated(wedge());
    const bool is_pairing = accept('<');
    if (!is_pairing && !accept('[')) return std::nullopt;
    const int a = name(false);
    const int b = name(false);
    require(!is_pairing || accept(';'), "a pairing lacks its conic");
    const int c = name(is_pairing);
    require(accept(is_pairing ? '>' : ']'), "a bracket is not closed");
    const Sum atom = is_pairing ? Sum::pairing(a, b, c) : Sum::bracket(a, b, c);
    if (!accept('^')) return atom;
    const int sign = accept('-') ? -1 : 1;
    const int exponent = number().value_or(0);
    require(exponent > 0 && exponent < 1000 && !atom.is_zero(), "a power is not allowed");
    if (sign < 0) reading_.divisors[atom.terms().begin()->first.begin()->first] = -1;
    return atom.pow(sign * exponent);
  }

  std::string_view text_;
  const std::function<int(std::string_view, bool)>& find_;
  const std::function<Sum(const Sum&)>& enclose_;
  Reading reading_;
};

/// More than there are points, so that two fit in one number.
constexpr int line_base = 1024;

/// Nested powers would otherwise make a short line cost without bound.
constexpr std::int64_t max_coefficient_bits = 4096;

}  // namespace

std::array<int, 6> Atom::ends() const {
  const auto [a, b, c] = objects;
  return {a / line_base, a % line_base, b / line_base, b % line_base, c / line_base, c % line_base};
}

int Atom::degree_of(Object object) const {
  if (object.is_conic) return is_pairing() && objects[2] == object.index ? 1 : 0;
  if (kind == Kind::wedge) return static_cast<int>(std::ranges::count(ends(), object.index));
  return static_cast<int>(std::count(objects.begin(), objects.end() - (is_pairing() ? 1 : 0), object.index));
}

Sum Sum::wedge(const std::array<int, 6>& ends) {
  Rational sign = 1;
  std::array<int, 3> lines{};
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const int a = ends.at(2 * i);
    const int b = ends.at(2 * i + 1);
    if (a >= b) sign = a == b ? 0 : -sign;
    lines.at(i) = std::min(a, b) * line_base + std::max(a, b);
  }
  const Sum sorted = bracket(lines[0], lines[1], lines[2]);
  if (sorted.is_zero()) return {};
  const auto& [monomial, parity] = *sorted.terms_.begin();
  return {sign * parity, {{{Atom::Kind::wedge, monomial.begin()->first.objects}, 1}}};
}

Sum Sum::common_factor() const {
  Monomial least;
  arith::Integer numerator = 0;
  arith::Integer denominator = 1;
  for (const auto& [monomial, coefficient] : terms_) {
    least.insert(monomial.begin(), monomial.end());
    numerator = gcd(numerator, coefficient.numerator());
    denominator = denominator / gcd(denominator, coefficient.denominator()) * coefficient.denominator();
  }
  for (auto& [atom, exponent] : least) {
    for (const auto& term : terms_)
      exponent = std::min(exponent, term.first.contains(atom) ? term.first.at(atom) : 0);
  }
  std::erase_if(least, [](const auto& power) { return power.second == 0; });
  return {{numerator, denominator}, least};
}

Sum Sum::denominator() const {
  auto [monomial, coefficient] = *common_factor().terms_.begin();
  Monomial below = monomial;
  std::erase_if(below, [](const auto& power) { return power.second > 0; });
  return Sum({1, coefficient.denominator()}, below).pow(-1);
}

Atom sole_atom(const Sum& sum) {
  require(sum.terms().size() == 1 && sum.terms().begin()->first.size() == 1,
          "a formula is not for one symbol or sum");
  const Atom atom = sum.terms().begin()->first.begin()->first;
  require(sum == Sum(1, {{atom, 1}}) || sum == Sum(-1, {{atom, 1}}),
          "a formula is not for one symbol or sum");
  return atom;
}

Sum Sum::bracket(int a, int b, int c) {
  if (a == b || b == c || a == c) return {};
  const int inversions = (a > b ? 1 : 0) + (a > c ? 1 : 0) + (b > c ? 1 : 0);
  std::array sorted{a, b, c};
  std::ranges::sort(sorted);
  return {inversions % 2 == 0 ? 1 : -1, {{{Atom::Kind::bracket, sorted}, 1}}};
}

Sum Sum::pairing(int a, int b, int conic) {
  return {1, {{{Atom::Kind::pairing, {std::min(a, b), std::max(a, b), conic}}, 1}}};
}

void Sum::add(const Monomial& monomial, const Rational& coefficient) {
  Rational& total = terms_[monomial];
  total = total + coefficient;
  if (total.is_zero()) terms_.erase(monomial);
}

Sum Sum::pow(int exponent) const {
  Monomial monomial = terms_.begin()->first;
  for (auto& entry : monomial) {
    require(std::abs(std::int64_t{entry.second} * exponent) < 1'000'000, "an exponent is too large");
    entry.second *= exponent;
  }
  const Rational& coefficient = terms_.begin()->second;
  require((coefficient.bits() - 2) * std::abs(exponent) < max_coefficient_bits, "a coefficient is too large");
  return {coefficient.pow(exponent), monomial};
}

Sum operator+(Sum a, const Sum& b) {
  for (const auto& [monomial, coefficient] : b.terms_) a.add(monomial, coefficient);
  return a;
}

Sum operator*(const Sum& a, const Sum& b) {
  require(a.terms_.size() * b.terms_.size() < 100'000, "a line is too long when multiplied out");
  Sum product;
  for (const auto& [first, first_coefficient] : a.terms_) {
    for (const auto& [second, second_coefficient] : b.terms_) {
      Monomial monomial = first;
      for (const auto& [atom, exponent] : second) {
        require(std::abs(monomial[atom] += exponent) < 1'000'000, "an exponent is too large");
        if (monomial[atom] == 0) monomial.erase(atom);
      }
      require(first_coefficient.bits() + second_coefficient.bits() < max_coefficient_bits,
              "a coefficient is too large");
      product.add(monomial, first_coefficient * second_coefficient);
    }
  }
  return product;
}

std::optional<Sum> Sum::single_quotient(const Sum& divisor) const {
  if (is_zero() || terms_.size() != divisor.terms_.size()) return std::nullopt;
  const Sum first(terms_.begin()->second, terms_.begin()->first);
  for (const auto& [monomial, coefficient] : divisor.terms_) {
    Sum quotient = first * Sum(coefficient, monomial).pow(-1);
    if (quotient * divisor == *this) return quotient;
  }
  return std::nullopt;
}

bool difference_is_multiple(const std::array<const Sum*, 4>& factors, const Sum& divisor) {
  std::map<Atom, std::size_t> variables;
  for (const Sum* sum : {factors[0], factors[1], factors[2], factors[3], &divisor}) {
    for (const auto& [monomial, coefficient] : sum->terms()) {
      if (!coefficient.is_integer() ||
          std::ranges::any_of(monomial, [](const auto& power) { return power.second < 0; }))
        return false;
      for (const auto& power : monomial) variables.emplace(power.first, variables.size());
    }
  }
  const arith::Polynomial::Ring ring(variables.size());
  const auto polynomial = [&](const Sum& sum) {
    std::vector<arith::Polynomial::Term> terms;
    for (const auto& [monomial, coefficient] : sum.terms()) {
      terms.push_back({coefficient.numerator(), std::vector<std::uint64_t>(variables.size())});
      for (const auto& [atom, exponent] : monomial)
        terms.back().exponents[variables.at(atom)] = static_cast<std::uint64_t>(exponent);
    }
    return ring.from_terms(terms);
  };
  const auto product = [&](std::size_t i) {
    require(factors.at(i)->terms().size() * factors.at(i + 1)->terms().size() < 50'000'000,
            "a line is too long when multiplied out");
    return polynomial(*factors.at(i)) * polynomial(*factors.at(i + 1));
  };
  const arith::Polynomial difference = product(0) - product(2);
  return !difference.is_zero() && difference.divided_by(polynomial(divisor)).has_value();
}

Reading read_sum(std::string_view text, const std::function<int(std::string_view, bool)>& find,
                 const std::function<Sum(const Sum&)>& enclose) {
  return SumReader(text, find, enclose).run();
}

}  // namespace porism::check
