#include "real/substitution.hpp"

#include <functional>

namespace porism::real {
namespace {

/// The condition for a polynomial to have one of these signs: negative, zero or positive.
using SignCondition = std::function<Formula(const Polynomial& polynomial, SignSet sign)>;

Formula substitute_in_atom(Formulas& formulas, const Node& atom, Variable variable,
                           const SignCondition& condition) {
  const bool is_single = (atom.signs & (atom.signs - 1)) == 0;
  const SignSet sign = is_single ? atom.signs : signs::complement(atom.signs);
  const Pool& pool = formulas.pool();
  Product fixed;
  std::vector<FactorId> varying;
  for (const FactorId factor : atom.parts) {
    if (pool[factor].mask[variable]) {
      varying.push_back(factor);
    } else {
      fixed.powers.push_back({factor, 1});
    }
  }
  // The condition for the product of the fixed factors and the first `count` of the others.
  std::map<std::pair<std::size_t, SignSet>, Formula> known;
  const std::function<Formula(std::size_t, SignSet)> product = [&](std::size_t count, SignSet wanted) {
    if (count == 0) return formulas.atom(fixed, wanted);
    if (known.contains({count, wanted})) return known[{count, wanted}];
    std::vector<Formula> cases;
    for (const SignSet rest : {signs::positive, signs::negative}) {
      const Formula before = product(count - 1, rest);
      if (before == Formulas::never) continue;
      cases.push_back(formulas.all(
          {before, condition(pool[varying[count - 1]].polynomial, signs::product(wanted, rest))}));
    }
    return known[{count, wanted}] = formulas.any(std::move(cases));
  };
  // An equation has a single factor, so `product` is right for it too.
  const Formula result = product(varying.size(), sign);
  return is_single ? result : formulas.negation(result);
}

Formula substitute_in(Formulas& formulas, Formula formula, Variable variable,
                      const SignCondition& condition) {
  return formulas.map_atoms(formula, Variables().set(variable), [&](const Node& atom) {
    return substitute_in_atom(formulas, atom, variable, condition);
  });
}

Formula vanishes_everywhere(Formulas& formulas, const Polynomial& polynomial, Variable variable) {
  std::vector<Formula> equations;
  for (const Polynomial& coefficient : polynomial.coefficients(variable)) {
    equations.push_back(formulas.atom(coefficient, signs::zero));
  }
  return formulas.all(std::move(equations));
}

class Substitution {
 public:
  Substitution(Formulas& formulas, Variable variable, const TestPoint& point, bool is_generic)
      : formulas_(formulas), variable_(variable), point_(point), is_generic_(is_generic) {}

  /// For a rational point that is not nudged, where an atom stays one atom.
  Formula atom_at_quotient(const Node& atom) {
    Product product;
    std::int64_t degree = 0;
    for (const FactorId factor : atom.parts) {
      const Polynomial& polynomial = formulas_.pool()[factor].polynomial;
      product.multiply(formulas_.pool().factor(value_of(polynomial).rational));
      degree += polynomial.degree(variable_);
    }
    return with_denominator(std::move(product), degree, atom.signs);
  }

  Formula has_sign(const Polynomial& polynomial, SignSet sign) {
    if (point_.nudge == 0 || polynomial.degree(variable_) <= 0) return has_sign_at_root(polynomial, sign);
    if (sign == signs::zero) return vanishes_everywhere(formulas_, polynomial, variable_);
    const Formula at_root = has_sign_at_root(polynomial, sign);
    const Formula vanishes = has_sign_at_root(polynomial, signs::zero);
    if (vanishes == Formulas::never || (is_generic_ && formulas_[vanishes].is_equation())) return at_root;
    const SignSet slope = point_.nudge > 0 ? sign : signs::mirrored(sign);
    return formulas_.any(
        {at_root, formulas_.all({vanishes, has_sign(polynomial.derivative(variable_), slope)})});
  }

 private:
  /// rational + irrational × √radicand is the value times denominator^degree.
  struct Value {
    Polynomial rational;
    Polynomial irrational;
  };

  const Value& value_of(const Polynomial& polynomial) {
    if (const auto known = values_.find(polynomial); known != values_.end()) return known->second;
    const Polynomial::Ring& ring = formulas_.ring();
    const std::vector<Polynomial> coefficients = polynomial.coefficients(variable_);
    Value value{coefficients.empty() ? polynomial : coefficients.back(), ring.constant(0)};
    Polynomial scale = ring.constant(1);
    for (std::size_t next = coefficients.size(); next-- > 1;) {
      scale = scale * point_.denominator;
      Polynomial rational = value.rational * point_.numerator + coefficients[next - 1] * scale;
      if (point_.radicand) {
        const Polynomial sign = ring.constant(point_.root_sign);
        rational = rational + sign * value.irrational * *point_.radicand;
        value.irrational = value.irrational * point_.numerator + sign * value.rational;
      }
      value.rational = std::move(rational);
    }
    return values_.emplace(polynomial, std::move(value)).first->second;
  }

  /// The sign of product / denominator^degree.
  Formula with_denominator(Product product, std::int64_t degree, SignSet allowed) {
    const Product& denominator = formulas_.pool().factor(point_.denominator);
    if (degree % 2 == 1) product.multiply(denominator);
    for (const auto& nonzero : denominator.powers) {
      std::int64_t exponent = 0;
      std::erase_if(product.powers, [&](const Product::Power& power) {
        if (power.factor == nonzero.factor) exponent += power.exponent;
        return power.factor == nonzero.factor;
      });
      if (exponent % 2 == 1 && allowed != signs::mirrored(allowed))
        product.powers.push_back({nonzero.factor, 1});
    }
    return formulas_.atom(product, allowed);
  }

  Formula has_sign_at_root(const Polynomial& polynomial, SignSet sign) {
    Pool& pool = formulas_.pool();
    const Value& value = value_of(polynomial);
    const std::int64_t degree = std::max<std::int64_t>(polynomial.degree(variable_), 0);
    const Product& a = pool.factor(value.rational);
    if (!point_.radicand || value.irrational.is_zero()) return with_denominator(a, degree, sign);
    const Product& b = pool.factor(value.irrational);
    const Product& norm = pool.factor(value.rational.pow(2) - value.irrational.pow(2) * *point_.radicand);
    if (sign == signs::zero) {
      Product both = a;
      both.multiply(b);
      return formulas_.all(
          {with_denominator(norm, 0, signs::zero), with_denominator(both, 0, signs::nonpositive)});
    }
    const Formula a_has_it = with_denominator(a, degree, sign);
    return formulas_.any(
        {formulas_.all({a_has_it, with_denominator(norm, 0, signs::positive)}),
         formulas_.all({with_denominator(b, degree, sign),
                        formulas_.any({a_has_it, with_denominator(norm, 0, signs::negative)})})});
  }

  Formulas& formulas_;
  Variable variable_;
  const TestPoint& point_;
  bool is_generic_;
  std::map<Polynomial, Value> values_;
};

}  // namespace

TestPoint linear_root(const Polynomial& polynomial, Variable variable) {
  return {-polynomial.coefficient(variable, 0), polynomial.coefficient(variable, 1)};
}

TestPoint quadratic_root(const Polynomial& polynomial, Variable variable, int slope) {
  const std::vector<Polynomial> c = polynomial.coefficients(variable);
  const Polynomial twice_lead = c[2] + c[2];
  return {-c[1], twice_lead, c[1] * c[1] - twice_lead * (c[0] + c[0]), slope};
}

Formula substitute(Formulas& formulas, Formula formula, Variable variable, const TestPoint& point,
                   bool is_generic) {
  Substitution substitution(formulas, variable, point, is_generic);
  if (!point.radicand && point.nudge == 0) {
    return formulas.map_atoms(formula, Variables().set(variable),
                              [&](const Node& atom) { return substitution.atom_at_quotient(atom); });
  }
  return substitute_in(formulas, formula, variable, [&](const Polynomial& polynomial, SignSet sign) {
    return substitution.has_sign(polynomial, sign);
  });
}

Formula substitute_infinity(Formulas& formulas, Formula formula, Variable variable, int side) {
  return substitute_in(formulas, formula, variable, [&](const Polynomial& polynomial, SignSet sign) {
    if (sign == signs::zero) return vanishes_everywhere(formulas, polynomial, variable);
    Formula result = Formulas::never;
    for (const Polynomial& coefficient : polynomial.coefficients(variable)) {
      result = formulas.any({formulas.atom(coefficient, sign),
                             formulas.all({formulas.atom(coefficient, signs::zero), result})});
      if (side < 0) sign = signs::mirrored(sign);
    }
    return result;
  });
}

}  // namespace porism::real
