#include "real/fiber.hpp"

#include <algorithm>

#include "arith/evaluation.hpp"
#include "arith/meter.hpp"
#include "arith/subresultants.hpp"

namespace porism::real {
namespace {

/// The most that is factored for the sake of neat numbers, where nothing is lifted over them.
constexpr std::int64_t highest_degree_to_tidy = 4;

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

/// The index of a number that is known to be among the roots.
std::size_t index_among(Point& point, const std::vector<Root>& roots, const Number& number) {
  for (std::int64_t accuracy = Point::first_precision; roots.size() > 1; accuracy *= 2) {
    const Ball& wanted = point.enclose(number, accuracy);
    std::vector<std::size_t> candidates;
    for (std::size_t i = 0; i < roots.size(); ++i) {
      const Ball& ball = point.enclose(roots[i].number, accuracy);
      if (!ball.is_below(wanted) && !wanted.is_below(ball)) candidates.push_back(i);
    }
    if (candidates.size() <= 1) return candidates.at(0);
  }
  return 0;
}

class RootFinder {
 public:
  RootFinder(Point& point, Variable variable) : point_(point), variable_(variable) {}

  /// Of a trimmed, specialised polynomial.
  std::vector<Root> roots_of(const Polynomial& polynomial) {
    if (polynomial.degree(variable_) > 0 && polynomial.variables().size() == 1)
      return by_factoring(polynomial);
    return by_balls(polynomial, Truth::open, [&] {
      return common_divisor(point_, polynomial, polynomial.derivative(variable_), variable_);
    });
  }

  void add_irreducible(const Polynomial& piece, std::int64_t multiplicity, std::vector<Root>& roots) {
    if (piece.degree(variable_) == 1) {
      return insert({Number(Rational(-piece.constant_term(), piece.term(0).coefficient)), multiplicity},
                    roots);
    }
    for (Root& root : isolate({piece, variable_, true}))
      insert({std::move(root.number), multiplicity}, roots);
  }

  std::vector<Root> by_factoring(const Polynomial& polynomial) {
    std::vector<Root> roots;
    if (polynomial.degree(variable_) == 1) {
      add_irreducible(polynomial, 1, roots);
    } else {
      for (const auto& [base, exponent] : polynomial.factor().powers) add_irreducible(base, exponent, roots);
    }
    return roots;
  }

  /// `repeated_part` gives the gcd with the derivative; it is asked only if balls cannot do without.
  std::vector<Root> by_balls(const Polynomial& polynomial, Truth has_repeated_part,
                             const std::function<Polynomial()>& repeated_part) {
    const std::int64_t degree = polynomial.degree(variable_);
    if (degree <= 0) return {};
    if (has_repeated_part != Truth::yes) {
      if (auto roots = try_to_isolate({polynomial, variable_, false}, Point::first_precision))
        return *std::move(roots);
    }
    std::uint64_t zeros = 0;
    while (point_.sign(polynomial.coefficient(variable_, zeros)) == 0) ++zeros;
    const Polynomial rest = shifted_down(polynomial, zeros);
    std::vector<Root> roots;
    if (zeros > 0 && rest.variables() == std::vector{variable_}) {
      roots = by_factoring(rest);
    } else if (has_repeated_part == Truth::no || rest.degree(variable_) == 1) {
      if (rest.degree(variable_) > 0) roots = isolate({rest, variable_, false});
    } else if (rest.degree(variable_) > 0) {
      roots = with_repeated_part(rest, shifted_down(repeated_part(), std::max<std::uint64_t>(zeros, 1) - 1));
    }
    if (zeros > 0) insert({Number(0), static_cast<std::int64_t>(zeros)}, roots);
    return roots;
  }

 private:
  /// Divided by a power of the variable; the lower terms vanish at the point.
  [[nodiscard]] Polynomial shifted_down(const Polynomial& polynomial, std::uint64_t count) const {
    if (count == 0) return polynomial;
    const std::vector<Polynomial> coefficients = polynomial.coefficients(variable_);
    return polynomial.ring().from_coefficients(std::span(coefficients).subspan(count), variable_);
  }

  /// A multiple root is a root of the repeated part, which then carries it.
  std::vector<Root> with_repeated_part(const Polynomial& polynomial, const Polynomial& repeated) {
    if (repeated.degree(variable_) == 0) return isolate({polynomial, variable_, false});
    std::vector<Root> multiple = roots_of(repeated);
    std::int64_t explained = 0;
    for (Root& root : multiple) explained += ++root.multiplicity;
    if (explained == polynomial.degree(variable_)) return multiple;
    std::vector<Root> roots = isolate({polynomial, variable_, false, repeated});
    for (Root& root : multiple) {
      const std::size_t index = index_among(point_, roots, root.number);
      roots.at(index) = std::move(root);
    }
    return roots;
  }

  std::optional<std::vector<Root>> try_to_isolate(const Carrier& carrier, std::int64_t precision) {
    std::optional<std::vector<arith::RootBracket>> brackets = arith::isolate_roots(
        point_.enclose_coefficients(carrier, precision), std::max<std::int64_t>(precision, 64));
    if (!brackets) return std::nullopt;
    std::vector<Root> roots;
    roots.reserve(brackets->size());
    const auto shared = brackets->empty() ? nullptr : std::make_shared<const Carrier>(carrier);
    for (arith::RootBracket& bracket : *brackets)
      roots.push_back({Number(shared, roots.size(), std::move(bracket)), 1});
    return roots;
  }

  std::vector<Root> isolate(const Carrier& carrier) {
    for (std::int64_t precision = Point::first_precision;; precision *= 2) {
      if (auto roots = try_to_isolate(carrier, precision)) return *std::move(roots);
    }
  }

  void insert(Root root, std::vector<Root>& roots) {
    auto place = roots.end();
    const auto precedes = [&](const Number& other) {
      const bool are_siblings =
          !other.is_rational() && !root.number.is_rational() && &other.carrier() == &root.number.carrier();
      return !are_siblings && is_less(point_, root.number, other);
    };
    while (place != roots.begin() && precedes((place - 1)->number)) --place;
    roots.insert(place, std::move(root));
  }

  Point& point_;
  Variable variable_;
};

/// For two roots of univariate polynomials.
bool is_same(const Number& a, const Number& b) {
  if (a.is_rational() || b.is_rational()) return a.is_rational() && b.is_rational() && a.value() == b.value();
  return a.index() == b.index() && a.carrier().polynomial == b.carrier().polynomial;
}

}  // namespace

int trim(Point& point, Polynomial& polynomial, Variable variable) {
  for (; !polynomial.is_zero(); polynomial = polynomial.reductum(variable)) {
    if (const int sign = point.sign(polynomial.leading_coefficient(variable))) return sign;
  }
  return 0;
}

Polynomial common_divisor(Point& point, const Polynomial& a, const Polynomial& b, Variable variable) {
  const std::vector<Polynomial> chain = arith::subresultants(a, b, variable);
  return point.reduced(divisor_from_chain(point, chain, 0, of_lower_degree(a, b, variable), variable),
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

Fiber::Fiber(Point& point, FactorId factor, Variable variable, Use use)
    : point_(&point), factor_(factor), variable_(variable), polynomial_(point.specialised(factor)) {
  arith::charge(1500);
  leading_sign_ = trim(point, polynomial_, variable);
  is_intact_ = polynomial_.degree(variable) == point.pool().degree(factor, variable);
  if (leading_sign_ == 0) {
    residue_ = lazard_residue(point, factor);
    polynomial_ = point.specialised(*residue_);
    trim(point, polynomial_, variable);
  }
  is_factored_ = polynomial_.variables() == std::vector{variable} &&
                 (use == Use::lifting || polynomial_.degree(variable) <= highest_degree_to_tidy ||
                  point.pool()[factor].variables.size() == 1);
  RootFinder finder(point, variable);
  if (point.pool()[factor].variables.size() == 1) {
    finder.add_irreducible(polynomial_, 1, roots_);
  } else if (is_factored_) {
    roots_ = finder.by_factoring(polynomial_);
  } else {
    const Truth is_repeated = resultant_vanishes(*this);
    roots_ = finder.by_balls(polynomial_, is_repeated,
                             [&] { return divisor_with(*this, is_repeated == Truth::yes); });
  }
}

int Fiber::sign_in_gap(std::size_t gap) const {
  int sign = residue_ ? 0 : leading_sign_;
  for (std::size_t i = gap; i < roots_.size(); ++i) sign *= roots_[i].multiplicity % 2 == 0 ? 1 : -1;
  return sign;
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

std::vector<std::pair<std::size_t, std::size_t>> Fiber::shared_roots(const Fiber& other) const {
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  if (is_factored_ && other.is_factored_) {
    for (std::size_t i = 0; i < roots_.size(); ++i) {
      for (std::size_t j = 0; j < other.roots_.size(); ++j) {
        if (is_same(roots_[i].number, other.roots_[j].number)) pairs.emplace_back(i, j);
      }
    }
    return pairs;
  }
  const Truth shares = resultant_vanishes(other);
  if (shares == Truth::no) return pairs;
  const Polynomial divisor = divisor_with(other, shares == Truth::yes);
  for (const Root& root : RootFinder(*point_, variable_).roots_of(divisor)) {
    pairs.emplace_back(index_among(*point_, roots_, root.number),
                       index_among(*point_, other.roots_, root.number));
  }
  return pairs;
}

}  // namespace porism::real
