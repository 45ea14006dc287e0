// The interpreter runs each atom on symbolic numbers. Wherever it asks for the sign of one, the run
// is repeated for each answer; the tree of these runs is a formula for real/.
#include "check/quantifiers.hpp"

#include <algorithm>
#include <set>

#include "real/solver.hpp"

namespace porism::check {
namespace {

using arith::Polynomial;
using lang::ExprId;
using lang::ExprKind;
using real::Formula;
using real::Formulas;
using Operation = Numbers::Operation;
namespace signs = arith::signs;

constexpr std::size_t most_variables = 48;
constexpr int most_runs = 20'000;
constexpr int deepest_number = 2000;
constexpr double most_work = 5e9;

class Translation {
 public:
  explicit Translation(Interpreter& interpreter)
      : interpreter_(interpreter), theorem_(interpreter.theorem()), numbers_(interpreter.one().numbers()) {}
  Translation(const Translation&) = delete;
  Translation& operator=(const Translation&) = delete;
  ~Translation() { numbers_.assumed_signs.clear(); }

  bool decide(ExprId id) {
    const Formula quantified = formula(id);
    return holds(real::Solver(formulas_).eliminate(quantified, real::Solver::Finish::rough));
  }

 private:
  struct Fraction {
    Polynomial top;
    Polynomial bottom;
  };

  Formula formula(ExprId id) {
    const lang::Expr& expr = theorem_[id];
    if (expr.kind == ExprKind::for_all || expr.kind == ExprKind::exists) return quantified(id);
    if (expr.is_call_of(lang::Function::already)) return formula(theorem_.operands(id)[0]);
    if (expr.kind < ExprKind::negation) return atom(id);
    std::vector<Formula> parts;
    for (const ExprId operand : theorem_.operands(id)) parts.push_back(formula(operand));
    switch (expr.kind) {
      case ExprKind::negation: return formulas_.negation(parts[0]);
      case ExprKind::conjunction: return formulas_.all(parts);
      case ExprKind::disjunction: return formulas_.any(parts);
      case ExprKind::implication: return formulas_.any({formulas_.negation(parts[0]), parts[1]});
      default: return formulas_.choice(parts[0], parts[1], formulas_.negation(parts[1]));
    }
  }

  Formula quantified(ExprId id) {
    const auto operands = theorem_.operands(id);
    std::vector<real::Variable> bound;
    for (const ExprId name : operands.first(operands.size() - 1)) {
      Numbers::Node* node = numbers_.variable();
      interpreter_.names[theorem_[name].detail] = Real(&numbers_, node);
      bound_names_.insert(theorem_[name].detail);
      bound.push_back(variable_of(node));
    }
    const auto kind = theorem_[id].kind == ExprKind::exists ? real::Kind::exists : real::Kind::forall;
    return formulas_.quantified(kind, bound, formula(operands.back()));
  }

  Formula atom(ExprId id) {
    std::vector<ExprId> parts{id};
    for (std::size_t i = 0; i < parts.size(); ++i)
      std::ranges::copy(theorem_.operands(parts[i]), std::back_inserter(parts));
    std::set<ExprId> dependent;
    for (; !parts.empty(); parts.pop_back()) {
      const lang::Expr& expr = theorem_[parts.back()];
      const auto operands = theorem_.operands(parts.back());
      const auto depends = [&dependent](ExprId operand) { return dependent.contains(operand); };
      const bool is_bound = expr.kind == ExprKind::name && bound_names_.contains(expr.detail);
      if (!is_bound && std::ranges::none_of(operands, depends)) continue;
      dependent.insert(parts.back());
      if (expr.kind == ExprKind::call &&
          (lang::builtin(expr.function()).two_valued || expr.type == lang::Type::directed_angle))
        throw arith::TooLarge("a step with two values depends on a quantified number");
      // The other steps belong to the construction, and must be defined.
      for (const ExprId operand : operands) {
        if (!depends(operand)) interpreter_.value(operand);
      }
    }
    return dependent.empty() ? Formulas::constant(interpreter_.truth(id)) : runs_of(id);
  }

  Formula runs_of(ExprId id) {
    if (++runs_ > most_runs) throw arith::TooLarge("a quantified formula has too many cases");
    try {
      return Formulas::constant(interpreter_.truth(id));
    } catch (const Undefined&) {
      return Formulas::never;
    } catch (const Numbers::OpenSign& open) {
      return cases_of(id, open.node);
    }
  }

  Formula cases_of(ExprId id, Numbers::Node* node) {
    const Fraction number = fraction(node, 0);
    // Earlier cases have made sure that the denominator is not zero.
    const auto has_sign = [&](arith::SignSet allowed) {
      return formulas_.atom(number.top * number.bottom, allowed);
    };
    std::map<Formula, arith::SignSet> outcomes;
    for (const int sign : {-1, 0, 1}) {
      if (has_sign(signs::of(sign)) == Formulas::never) continue;
      numbers_.assumed_signs[node] = sign;
      const Formula outcome = runs_of(id);
      outcomes[sign > 0 ? with_root_of(node, outcome) : outcome] |= signs::of(sign);
      numbers_.assumed_signs.erase(node);
    }
    std::vector<Formula> cases;
    cases.reserve(outcomes.size());
    for (const auto& [outcome, allowed] : outcomes)
      cases.push_back(formulas_.all({has_sign(allowed), outcome}));
    return formulas_.any(cases);
  }

  /// A square root is taken only in the case that its radicand is positive, and is bound there.
  Formula with_root_of(Numbers::Node* radicand, Formula body) {
    const auto known = variables_.find(numbers_.apply(Operation::sqrt, radicand, radicand));
    if (known == variables_.end() || !formulas_[body].free[known->second]) return body;
    const Polynomial root = ring_.variable(known->second);
    const Fraction square = fraction(radicand, 0);
    return formulas_.quantified(
        real::Kind::exists, {known->second},
        formulas_.all({formulas_.atom(root * root * square.bottom - square.top, signs::zero),
                       formulas_.atom(root, signs::positive), body}));
  }

  real::Variable variable_of(Numbers::Node* node) {
    const auto [known, is_new] = variables_.try_emplace(node, variables_.size());
    if (known->second >= most_variables) throw arith::TooLarge("a quantified formula has too many numbers");
    if (is_new) nodes_.push_back(node);
    return known->second;
  }

  /// An irrational number of the figure is a free variable, until the quantifiers are gone.
  const Fraction& fraction(Numbers::Node* node, int depth) {
    if (const auto known = fractions_.find(node); known != fractions_.end()) return known->second;
    if (depth > deepest_number) throw arith::TooLarge("a quantified formula is too long");
    const auto result = [&](const Polynomial& top, const Polynomial& bottom) -> const Fraction& {
      const Polynomial common = gcd(real::bounded(top), real::bounded(bottom));
      return fractions_
          .emplace(node, Fraction{top.divided_by(common).value(), bottom.divided_by(common).value()})
          .first->second;
    };
    if (!node->is_symbolic && numbers_.proves_rational(node))
      return result(ring_.constant(node->value.numerator()), ring_.constant(node->value.denominator()));
    if (!node->is_symbolic || node->operation == Operation::variable || node->operation == Operation::sqrt)
      return result(ring_.variable(variable_of(node)), ring_.constant(1));
    const Fraction& a = fraction(node->left, depth + 1);
    const Fraction& b = fraction(node->right, depth + 1);
    switch (node->operation) {
      case Operation::add: return result(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
      case Operation::subtract: return result(a.top * b.bottom - b.top * a.bottom, a.bottom * b.bottom);
      case Operation::multiply: return result(a.top * b.top, a.bottom * b.bottom);
      case Operation::inverse: return result(a.bottom, a.top);
      default: throw arith::TooLarge("a divided angle depends on a quantified number");
    }
  }

  [[nodiscard]] Real value_of(const Polynomial& polynomial) const {
    Real sum(numbers_, 0);
    for (std::size_t index = 0; index < polynomial.term_count(); ++index) {
      const Polynomial::Term term = polynomial.term(index);
      Real product(numbers_, term.coefficient);
      for (std::size_t i = 0; i < nodes_.size(); ++i)
        product = product * Real(&numbers_, nodes_[i]).pow(static_cast<std::int64_t>(term.exponents[i]));
      sum = sum + product;
    }
    return sum;
  }

  [[nodiscard]] bool holds(Formula unquantified) const {
    const real::Node& node = formulas_[unquantified];
    const auto part_holds = [this](Formula part) { return holds(part); };
    if (node.kind == real::Kind::all) return std::ranges::all_of(node.parts, part_holds);
    if (node.kind == real::Kind::any) return std::ranges::any_of(node.parts, part_holds);
    int sign = 1;
    for (const real::FactorId factor : node.parts)
      sign *= value_of(formulas_.pool()[factor].polynomial).sign();
    return (node.signs & signs::of(sign)) != 0;
  }

  Interpreter& interpreter_;
  const lang::Theorem& theorem_;
  Numbers& numbers_;
  Polynomial::Ring ring_{most_variables};
  Formulas formulas_{ring_};
  std::set<lang::SymbolId> bound_names_;
  std::map<Numbers::Node*, real::Variable> variables_;
  /// By variable.
  std::vector<Numbers::Node*> nodes_;
  std::map<Numbers::Node*, Fraction> fractions_;
  int runs_ = 0;
};

}  // namespace

bool decide_quantified(Interpreter& interpreter, ExprId id) {
  bool truth = false;
  if (!arith::within(most_work, [&] { truth = Translation(interpreter).decide(id); }))
    throw arith::TooLarge("a quantifier is too hard for the checker");
  return truth;
}

}  // namespace porism::check
