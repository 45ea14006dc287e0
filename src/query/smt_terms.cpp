#include "query/smt_terms.hpp"

#include "arith/budget.hpp"
#include "arith/meter.hpp"

namespace porism::query {

using arith::Polynomial;
using real::Formula;
using real::Formulas;
namespace signs = arith::signs;

Term Terms::constant(const arith::Rational& value) const {
  const Polynomial::Ring& ring = formulas_.ring();
  return {{Formulas::always, ring.constant(value.numerator()), ring.constant(value.denominator())}};
}

Term Terms::variable(real::Variable variable) const {
  return {{Formulas::always, formulas_.ring().variable(variable), formulas_.ring().constant(1)}};
}

void Terms::add_case(Term& term, TermCase next) {
  if (next.guard == Formulas::never) return;
  if (next.denominator != formulas_.ring().constant(1)) {
    const Polynomial common = gcd(next.numerator, next.denominator);
    next.numerator = next.numerator.divided_by(common).value_or(next.numerator);
    next.denominator = next.denominator.divided_by(common).value_or(next.denominator);
  }
  arith::charge(20 * static_cast<double>(term.size()));
  for (TermCase& known : term) {
    if (known.numerator != next.numerator || known.denominator != next.denominator) continue;
    known.guard = formulas_.any({known.guard, next.guard});
    return;
  }
  term.push_back(std::move(next));
}

Term Terms::negated(Term term) {
  for (TermCase& one : term) one.numerator = -one.numerator;
  return term;
}

Term Terms::sum(const Term& a, const Term& b) {
  Term result;
  for (const TermCase& x : a) {
    for (const TermCase& y : b) {
      const Formula guard = formulas_.all({x.guard, y.guard});
      if (x.denominator == y.denominator) {
        add_case(result, {guard, x.numerator + y.numerator, x.denominator});
      } else {
        add_case(result, {guard, x.numerator * y.denominator + y.numerator * x.denominator,
                          x.denominator * y.denominator});
      }
    }
  }
  return result;
}

Term Terms::product(const Term& a, const Term& b) {
  Term result;
  for (const TermCase& x : a) {
    for (const TermCase& y : b) {
      add_case(result, {formulas_.all({x.guard, y.guard}), real::bounded(x.numerator * y.numerator),
                        real::bounded(x.denominator * y.denominator)});
    }
  }
  return result;
}

Term Terms::quotient(const Term& a, const Term& b) {
  Term inverse;
  for (const TermCase& y : b) {
    const Formula is_zero = formulas_.atom(y.numerator, signs::zero);
    may_divide_by_zero_ |= is_zero != Formulas::never;
    add_case(inverse, {formulas_.all({y.guard, formulas_.negation(is_zero)}), y.denominator, y.numerator});
    add_case(inverse,
             {formulas_.all({y.guard, is_zero}), formulas_.ring().constant(0), formulas_.ring().constant(1)});
  }
  return product(a, inverse);
}

Term Terms::power(const Term& base, std::int64_t exponent) {
  if (exponent < 0) return quotient(constant(1), power(base, -exponent));
  Term result;
  for (const TermCase& x : base) {
    const auto times = static_cast<std::uint64_t>(exponent);
    add_case(result,
             {x.guard, real::bounded(x.numerator.pow(times)), real::bounded(x.denominator.pow(times))});
  }
  return result;
}

Term Terms::choice(Formula condition, const Term& then, const Term& otherwise) {
  Term result;
  for (const Term* side : {&then, &otherwise}) {
    for (const TermCase& x : *side) {
      add_case(result, {formulas_.all({condition, x.guard}), x.numerator, x.denominator});
    }
    condition = formulas_.negation(condition);
  }
  return result;
}

Formula Terms::comparison(const Term& a, arith::SignSet allowed, const Term& b) {
  std::vector<Formula> cases;
  for (const TermCase& x : sum(a, negated(b))) {
    real::Product value = formulas_.pool().factor(x.numerator);
    if (allowed != signs::mirrored(allowed)) value.multiply(formulas_.pool().factor(x.denominator));
    cases.push_back(formulas_.all({x.guard, formulas_.atom(value, allowed)}));
  }
  return formulas_.any(std::move(cases));
}

}  // namespace porism::query
