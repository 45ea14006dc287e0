#include "check/parentheses.hpp"

#include <algorithm>

#include "check/rejection.hpp"

namespace porism::check {

Sum Parentheses::enclose(const Sum& sum) {
  if (sum.terms().size() < 2) return sum;
  const Sum common = sum.common_factor();
  const Sum rest = sum * common.pow(-1);
  Sum flat;
  for (const auto& [monomial, coefficient] : rest.terms()) {
    const bool is_bare = monomial.size() == 1 && monomial.begin()->first.kind == Atom::Kind::sum &&
                         monomial.begin()->second == 1;
    flat = std::move(flat) + (is_bare ? Sum(coefficient, {}) * contents_.at(static_cast<std::size_t>(
                                                                   monomial.begin()->first.objects[0]))
                                      : Sum(coefficient, monomial));
  }
  if (flat != rest) return common * enclose(flat);
  const Sum sign(rest.terms().begin()->second.sign(), {});
  const auto index = std::ranges::find(contents_, sign * rest) - contents_.begin();
  if (index == std::ssize(contents_)) contents_.push_back(sign * rest);
  return sign * common * Sum(1, {{{Atom::Kind::sum, {static_cast<int>(index), 0, 0}}, 1}});
}

Sum Parentheses::substitute(const Sum& sum, const std::map<Atom, Sum>& values) {
  Sum result;
  for (const auto& [monomial, coefficient] : sum.terms()) {
    Sum product(coefficient, {});
    for (const auto& [atom, exponent] : monomial) {
      Sum base(1, {{atom, 1}});
      if (values.contains(atom)) {
        require(exponent > 0, "a formula replaces a divisor");
        base = values.at(atom);
      } else if (atom.kind == Atom::Kind::sum) {
        base = enclose(substitute(Sum(contents_.at(static_cast<std::size_t>(atom.objects[0]))), values));
      }
      product = base.is_zero() ? Sum() : product * base.pow(exponent);
    }
    result = std::move(result) + product;
  }
  return result;
}

}  // namespace porism::check
