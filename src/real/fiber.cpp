#include "real/fiber.hpp"

#include <algorithm>

#include "arith/evaluation.hpp"
#include "arith/meter.hpp"
#include "arith/subresultants.hpp"

namespace porism::real {
namespace {

/// Whether the polynomial vanishes at the point whatever values the variables in `open` take.
bool vanishes_identically(Point& point, const Polynomial& polynomial, const Variables& open) {
  for (const Variable variable : polynomial.variables()) {
    if (!open[variable]) continue;
    return std::ranges::all_of(polynomial.coefficients(variable), [&](const Polynomial& coefficient) {
      return vanishes_identically(point, coefficient, open);
    });
  }
  return point.sign(polynomial) == 0;
}

/// Lazard's evaluation divides out each x − a in turn as often as it can. Differentiating as often
/// leaves a multiple of the same value, and needs no arithmetic with the algebraic number a.
Polynomial lazard_residue(Point& point, FactorId factor) {
  Polynomial residue = point.pool()[factor].polynomial;
  Variables open = point.pool()[factor].mask;
  for (const Variable variable : point.order()) {
    if (!open[variable]) continue;
    open.reset(variable);
    while (vanishes_identically(point, residue, open)) residue = residue.derivative(variable);
  }
  return residue;
}

/// `skipped` members at the end of the chain are known to vanish.
Polynomial divisor_from_chain(Point& point, const std::vector<Polynomial>& chain, std::size_t skipped,
                              const Polynomial& lower, Variable variable) {
  for (std::size_t i = chain.size() - skipped; i-- > 0;) {
    if (point.sign(chain[i].leading_coefficient(variable)) != 0) return chain[i];
  }
  return lower;
}

const Polynomial& of_lower_degree(const Polynomial& a, const Polynomial& b, Variable variable) {
  return a.degree(variable) < b.degree(variable) ? a : b;
}

bool append_roots(Point& point, const Carrier& carrier, std::int64_t precision, std::vector<Number>& roots) {
  std::optional<std::vector<arith::RootBracket>> brackets =
      arith::isolate_roots(point.enclose_coefficients(carrier.polynomial, carrier.variable, precision),
                           std::max<std::int64_t>(precision, 64));
  if (!brackets) return false;
  if (brackets->empty()) return true;
  const auto shared = std::make_shared<const Carrier>(carrier);
  for (std::size_t i = 0; i < brackets->size(); ++i) roots.emplace_back(shared, i, std::move((*brackets)[i]));
  return true;
}

void append_simple_roots(Point& point, const Carrier& carrier, std::vector<Number>& roots) {
  std::int64_t precision = Point::first_precision;
  while (!append_roots(point, carrier, precision, roots)) precision *= 2;
}

struct Roots {
  std::vector<Number> numbers;
  bool are_simple = true;

  void sort(Point& point) {
    for (std::size_t i = 1; i < numbers.size(); ++i) {
      for (std::size_t j = i; j > 0 && is_less(point, numbers[j], numbers[j - 1]); --j) {
        std::swap(numbers[j], numbers[j - 1]);
      }
    }
  }
};

Roots univariate_roots(Point& point, const Polynomial& polynomial, Variable variable, bool is_irreducible) {
  Roots roots;
  const auto add = [&](const Polynomial& piece) {
    if (piece.degree(variable) > 1) {
      append_simple_roots(point, {piece, variable, true}, roots.numbers);
    } else {
      roots.numbers.emplace_back(Rational(-piece.constant_term(), piece.term(0).coefficient));
    }
  };
  if (is_irreducible || polynomial.degree(variable) == 1) {
    add(polynomial);
    return roots;
  }
  const arith::Factorization pieces = polynomial.factor();
  for (const auto& [base, exponent] : pieces.powers) {
    roots.are_simple &= exponent == 1;
    add(base);
  }
  if (pieces.powers.size() > 1) roots.sort(point);
  return roots;
}

/// `repeated_part` gives the gcd with the derivative; it is asked only if balls cannot do without.
Roots find_roots(Point& point, Polynomial polynomial, Variable variable, Truth has_repeated_part,
                 const std::function<Polynomial()>& repeated_part) {
  if (polynomial.degree(variable) <= 0) return {};
  if (polynomial.variables().size() == 1) return univariate_roots(point, polynomial, variable, false);
  Roots roots;
  if (has_repeated_part != Truth::yes &&
      append_roots(point, {polynomial, variable, false}, Point::first_precision, roots.numbers)) {
    return roots;
  }
  if (has_repeated_part != Truth::no && polynomial.degree(variable) > 1) {
    const Polynomial divisor = repeated_part();
    if (divisor.degree(variable) > 0) {
      roots.are_simple = false;
      polynomial = point.reduced(arith::pseudo_divide(polynomial, divisor, variable).quotient, variable);
    }
  }
  const bool has_zero = point.sign(polynomial.coefficient(variable, 0)) == 0;
  if (has_zero) {
    const std::vector<Polynomial> coefficients = polynomial.coefficients(variable);
    polynomial = polynomial.ring().from_coefficients(std::span(coefficients).subspan(1), variable);
  }
  if (polynomial.degree(variable) > 0 && polynomial.variables().size() == 1) {
    roots.numbers = univariate_roots(point, polynomial, variable, false).numbers;
  } else if (polynomial.degree(variable) > 0) {
    append_simple_roots(point, {polynomial, variable, false}, roots.numbers);
  }
  if (has_zero) {
    roots.numbers.emplace_back(0);
    roots.sort(point);
  }
  return roots;
}

/// For two roots of univariate polynomials.
bool is_same(const Number& a, const Number& b) {
  if (a.is_rational() || b.is_rational()) return a.is_rational() && b.is_rational() && a.value() == b.value();
  return a.index() == b.index() && a.carrier().polynomial == b.carrier().polynomial;
}

}  // namespace

Polynomial trimmed(Point& point, Polynomial polynomial, Variable variable) {
  while (!polynomial.is_zero() && point.sign(polynomial.leading_coefficient(variable)) == 0) {
    polynomial = polynomial.reductum(variable);
  }
  return polynomial;
}

Polynomial common_divisor(Point& point, const Polynomial& a, const Polynomial& b, Variable variable) {
  return point.reduced(divisor_from_chain(point, arith::subresultants(a, b, variable), 0,
                                          of_lower_degree(a, b, variable), variable),
                       variable);
}

bool is_less(Point& point, const Number& a, const Number& b) {
  if (a.is_rational() && b.is_rational()) return a.value() < b.value();
  for (std::int64_t accuracy = Point::first_precision;; accuracy *= 2) {
    const Ball& first = point.enclose(a, accuracy);
    const Ball& second = point.enclose(b, accuracy);
    if (first.is_below(second)) return true;
    if (second.is_below(first)) return false;
  }
}

Rational sample_between(Point& point, const Number* low, const Number* high) {
  arith::charge(800);
  for (std::int64_t accuracy = Point::first_precision;; accuracy *= 2) {
    const auto bound = [&](const Number* number, int side) -> std::optional<Rational> {
      if (number == nullptr) return std::nullopt;
      return number->is_rational() ? number->value() : point.enclose(*number, accuracy).bound(side);
    };
    const std::optional<Rational> lower = bound(low, 1);
    const std::optional<Rational> upper = bound(high, -1);
    if (!lower || !upper || *lower < *upper) return arith::simplest_between(lower, upper);
  }
}

Fiber::Fiber(Point& point, FactorId factor, Variable variable)
    : point_(&point),
      factor_(factor),
      variable_(variable),
      polynomial_(trimmed(point, point.specialised(factor), variable)),
      is_intact_(polynomial_.degree(variable) == point.pool().degree(factor, variable)) {
  arith::charge(1500);
  if (polynomial_.is_zero()) {
    residue_ = lazard_residue(point, factor);
    polynomial_ = trimmed(point, point.specialised(*residue_), variable);
  }
  is_univariate_ = polynomial_.variables().size() == 1;
  Roots found;
  if (point.pool()[factor].variables.size() == 1) {
    found = univariate_roots(point, polynomial_, variable, true);
  } else {
    const Truth is_repeated = is_univariate_ ? Truth::open : resultant_vanishes(*this);
    found = find_roots(point, polynomial_, variable, is_repeated,
                       [&] { return divisor_with(*this, is_repeated == Truth::yes); });
  }
  roots_ = std::move(found.numbers);
  if (!residue_) find_signs(found.are_simple);
}

void Fiber::find_signs(bool has_simple_roots) {
  gap_signs_.resize(roots_.size() + 1);
  gap_signs_.back() = point_->sign(polynomial_.leading_coefficient(variable_));
  for (std::size_t gap = roots_.size(); gap-- > 0;) {
    if (has_simple_roots) {
      gap_signs_[gap] = -gap_signs_[gap + 1];
    } else if (gap == 0) {
      gap_signs_[gap] = polynomial_.degree(variable_) % 2 == 0 ? gap_signs_.back() : -gap_signs_.back();
    } else {
      const Rational sample = sample_between(*point_, &roots_[gap - 1], &roots_[gap]);
      gap_signs_[gap] = point_->sign(arith::specialise(polynomial_, variable_, sample));
    }
  }
}

Truth Fiber::resultant_vanishes(const Fiber& other) const {
  if (!is_intact_ || !other.is_intact_) return Truth::open;
  const Product* resultant = point_->pool().known_resultant(factor_, other.factor_, variable_);
  if (resultant == nullptr) return Truth::open;
  return point_->vanishes(*resultant) ? Truth::yes : Truth::no;
}

Polynomial Fiber::divisor_with(const Fiber& other, bool surely_shares) const {
  const Polynomial second = &other == this ? polynomial_.derivative(variable_) : other.polynomial_;
  const Polynomial& lower = of_lower_degree(polynomial_, second, variable_);
  if (!surely_shares) return common_divisor(*point_, polynomial_, second, variable_);
  if (lower.degree(variable_) == 1) return lower;
  Pool& pool = point_->pool();
  const bool is_generic =
      polynomial_ == pool[factor_].polynomial && other.polynomial_ == pool[other.factor_].polynomial;
  const std::vector<Polynomial> chain = is_generic ? pool.chain(factor_, other.factor_, variable_)
                                                   : arith::subresultants(polynomial_, second, variable_);
  const std::size_t skipped = !chain.empty() && chain.back().degree(variable_) == 0 ? 1 : 0;
  return divisor_from_chain(*point_, chain, skipped, lower, variable_);
}

std::size_t Fiber::index_of(const Number& root) const {
  for (std::int64_t accuracy = Point::first_precision;; accuracy *= 2) {
    const Ball& wanted = point_->enclose(root, accuracy);
    std::vector<std::size_t> candidates;
    for (std::size_t i = 0; i < roots_.size(); ++i) {
      const Ball& ball = point_->enclose(roots_[i], accuracy);
      if (!ball.is_below(wanted) && !wanted.is_below(ball)) candidates.push_back(i);
    }
    if (candidates.size() <= 1) return candidates.at(0);
  }
}

std::vector<std::pair<std::size_t, std::size_t>> Fiber::shared_roots(const Fiber& other) const {
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  if (is_univariate_ && other.is_univariate_) {
    for (std::size_t i = 0; i < roots_.size(); ++i) {
      for (std::size_t j = 0; j < other.roots_.size(); ++j) {
        if (is_same(roots_[i], other.roots_[j])) pairs.emplace_back(i, j);
      }
    }
    return pairs;
  }
  const Truth shares = resultant_vanishes(other);
  if (shares == Truth::no) return pairs;
  const Polynomial divisor = divisor_with(other, shares == Truth::yes);
  const Roots common = find_roots(*point_, divisor, variable_, Truth::open, [&] {
    return common_divisor(*point_, divisor, divisor.derivative(variable_), variable_);
  });
  for (const Number& root : common.numbers) pairs.emplace_back(index_of(root), other.index_of(root));
  return pairs;
}

}  // namespace porism::real
