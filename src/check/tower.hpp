// Exact arithmetic in Q(t)(y1)...(yr), a field of real numbers.
//
// The polynomial of t is irreducible. That of each y is only free of squares, so one number may have
// several forms. A zero test that comes upon a factor asks balls whether y is a root of it, and
// from then on uses the smaller polynomial: this is dynamic evaluation, along one branch.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "arith/dense_polynomial.hpp"

namespace porism::check {

/// Runs under an arith::Meter, and stays whole if that stops it.
class Tower {
 public:
  struct Element {
    /// The highest y that occurs, from 1.
    std::size_t level = 0;
    /// At level 0, a polynomial in t.
    arith::DensePolynomial base;
    /// Above it, two or more coefficients of that y, lowest first.
    std::vector<Element> terms;

    bool operator==(const Element&) const = default;
    [[nodiscard]] bool is_rational() const { return level == 0 && base.degree() <= 0; }
    [[nodiscard]] bool is_one() const { return level == 0 && base.is_one(); }
    /// About how long it is to write.
    [[nodiscard]] double bits() const;
  };
  /// Lowest first.
  using Polynomial = std::vector<Element>;
  /// Gives a ball around one number, at any precision.
  using Enclosure = std::function<arith::Ball(std::int64_t)>;

  static Element from(const arith::Rational& value) { return {0, arith::DensePolynomial(value)}; }
  static Element negate(Element a);
  static Element add(Element a, Element b);
  [[nodiscard]] Element multiply(const Element& a, const Element& b) const;

  /// Gives t, a root of an irreducible polynomial of degree 2 or more. There can be only one.
  Element set_base(arith::DensePolynomial polynomial, Enclosure enclosure);
  /// Gives a new y, a root of a monic polynomial without multiple roots.
  Element adjoin(Polynomial polynomial, Enclosure enclosure);

  bool is_zero(const Element& number);
  /// Of a number that is not zero. Fails if the result may have more than `longest` bits, or be
  /// more than `most_growth` times as long as the number.
  std::optional<Element> inverse(const Element& a, double longest, double most_growth);
  arith::Ball enclose(const Element& a, std::int64_t precision);

  /// Counts the factors found. Elements from before a change are right, but longer than `reduced` ones.
  [[nodiscard]] std::size_t version() const { return version_; }
  [[nodiscard]] Element reduced(const Element& a) const;

 private:
  struct Generator {
    Polynomial polynomial;
    Enclosure enclosure;
    arith::Ball ball;
    std::int64_t precision = 0;
  };
  /// quotient × divisor + remainder is the dividend, times a power of the divisor's leading term.
  struct Division {
    Polynomial quotient;
    Polynomial remainder;
  };

  [[nodiscard]] Element remainder(Polynomial terms, std::size_t level) const;
  [[nodiscard]] Division divide(Polynomial dividend, const Polynomial& divisor) const;
  void drop_leading_zeros(Polynomial& terms);
  bool make_monic(Polynomial& terms);
  Polynomial common_divisor(Polynomial a, Polynomial b);
  void learn(std::size_t level, Polynomial factor);
  void mark_generators(const Element& a, std::vector<bool>& used) const;
  std::optional<Element> invert(const Element& number);
  const arith::Ball& generator_ball(std::size_t level, std::int64_t precision);

  arith::DensePolynomial base_polynomial_;
  /// By level. The first is t.
  std::vector<Generator> generators_{1};
  std::size_t version_ = 0;
};

}  // namespace porism::check
