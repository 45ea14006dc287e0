// Sums of products of brackets and pairings, with no relation but their symmetries.
#pragma once

#include <array>
#include <compare>
#include <functional>
#include <map>
#include <optional>
#include <string_view>

#include "arith/rational.hpp"

namespace porism::check {

/// A point or a conic.
struct Object {
  int index;
  bool is_conic;
  auto operator<=>(const Object&) const = default;
};

/// [a b c] with a < b < c; the pairing <a b; c> with a ≤ b; a wedge of three lines in rising order,
/// each one number; or a sum in parentheses, by its number.
struct Atom {
  enum class Kind : std::uint8_t { bracket, pairing, wedge, sum };
  Kind kind;
  std::array<int, 3> objects;
  auto operator<=>(const Atom&) const = default;

  [[nodiscard]] bool is_pairing() const { return kind == Kind::pairing; }
  /// The points of a wedge.
  [[nodiscard]] std::array<int, 6> ends() const;
  /// How often the object stands in it. Not of a sum.
  [[nodiscard]] int degree_of(Object object) const;
};

/// Exponents may be negative, and are not zero.
using Monomial = std::map<Atom, int>;

class Sum {
 public:
  Sum() = default;
  Sum(const arith::Rational& coefficient, const Monomial& monomial) { add(monomial, coefficient); }
  static Sum bracket(int a, int b, int c);
  static Sum pairing(int a, int b, int conic);
  /// The determinant of the lines through each two.
  static Sum wedge(const std::array<int, 6>& ends);

  [[nodiscard]] const std::map<Monomial, arith::Rational>& terms() const { return terms_; }
  [[nodiscard]] bool is_zero() const { return terms_.empty(); }
  /// Of a single term.
  [[nodiscard]] Sum pow(int exponent) const;
  /// What leaves coprime integers, and no common or negative power. Not of zero.
  [[nodiscard]] Sum common_factor() const;
  /// The least term that makes it a polynomial over the integers. Not of zero.
  [[nodiscard]] Sum denominator() const;
  /// The single term q with this = q × `divisor`, if there is one.
  [[nodiscard]] std::optional<Sum> single_quotient(const Sum& divisor) const;

  friend Sum operator+(Sum a, const Sum& b);
  friend Sum operator-(const Sum& a, const Sum& b) { return a + Sum(-1, {}) * b; }
  friend Sum operator*(const Sum& a, const Sum& b);
  bool operator==(const Sum&) const = default;

 private:
  void add(const Monomial& monomial, const arith::Rational& coefficient);
  std::map<Monomial, arith::Rational> terms_;
};

/// Throws Rejection unless it is one atom, or the negative of one.
Atom sole_atom(const Sum& sum);

struct Reading {
  Sum value;
  /// In any one sum as written, at any depth of parentheses.
  int max_terms = 0;
  /// The atoms written with a negative exponent.
  Monomial divisors;
};

/// Whether a × b − c × d is a polynomial multiple of `divisor`, and not zero. No exponent may be negative.
bool difference_is_multiple(const std::array<const Sum*, 4>& factors, const Sum& divisor);

/// Reads a line such as "2[A B C]^2(<A B; k> - [A B D]){A B, C D, E F}". `find` gives the point or conic of a
/// name, and `enclose` what a sum in parentheses stands for. Throws Rejection.
Reading read_sum(std::string_view text, const std::function<int(std::string_view name, bool is_conic)>& find,
                 const std::function<Sum(const Sum&)>& enclose);

}  // namespace porism::check
