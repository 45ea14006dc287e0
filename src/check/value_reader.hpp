// Reads the numbers of a counterexample. They are many, and may be long, so the parser of theorems
// is too slow for them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "check/real.hpp"

namespace porism::check {

/// Throws Rejection for what it cannot read, and Undefined for a number that does not exist.
class ValueReader {
 public:
  /// `root` is empty, or as "root(t^3 - 2, 1)".
  ValueReader(Numbers& numbers, std::string root);

  /// The root's text, or an expression in its variable: numerals, + − * / ^, `sqrt`, and `cos` and
  /// `sin` of a number of degrees.
  Real read(std::string_view text);

 private:
  void skip_spaces();
  bool accept(std::string_view token);
  void expect(std::string_view token);
  std::string_view word();
  std::string_view digits();
  std::int64_t small_integer();
  arith::Rational numeral();
  arith::Rational rational();
  std::vector<arith::Integer> polynomial();
  Real sum();
  Real product();
  Real power();
  Real primary();

  Real one_;
  std::string root_text_;
  std::string variable_;
  std::optional<Real> root_;
  std::string_view rest_;
  int depth_ = 0;
};

}  // namespace porism::check
