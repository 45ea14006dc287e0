#include "real/steps.hpp"

#include <algorithm>

#include "arith/subresultants.hpp"
#include "real/knowledge.hpp"
#include "real/substitution.hpp"

namespace porism::real {
namespace {

struct Equation {
  Formula atom;
  Polynomial polynomial;
  Variable variable;
  std::int64_t degree;
  bool has_safe_lead;
  /// How much of the body a substitution would touch.
  std::int64_t load;
};

/// Where the atom becomes true as the variable moves towards `side` × ∞.
struct Crossing {
  FactorId factor;
  /// The signs that the factor's slope may have there.
  SignSet slopes;
  bool is_strict;

  auto operator<=>(const Crossing&) const = default;
};

class StepSearch {
 public:
  StepSearch(Formulas& formulas, Formula body, const Variables& variables, Formula context,
             const StepOptions& options)
      : formulas_(formulas),
        pool_(formulas.pool()),
        body_(body),
        conjuncts_(formulas.parts(Kind::all, body)),
        atoms_(formulas.atoms(body)),
        variables_(variables),
        options_(options),
        knowledge_(pool_) {
    knowledge_.learn_conjuncts(formulas, context);
    knowledge_.learn_conjuncts(formulas, body);
  }

  std::optional<Step> run() {
    const std::vector<Equation> found = equations();
    const bool has_linear = !found.empty() && found[0].degree == 1;
    if (has_linear && found[0].has_safe_lead) return solve(found[0]);
    if (options_.reach == Reach::plain) return std::nullopt;
    if (has_linear) return solve(found[0]);
    if (std::optional<Step> step = cases_of_equations()) return step;
    for (auto divisor = found.begin(); divisor != found.end() && options_.allows_remainder; ++divisor) {
      const auto dividend = std::find_if(found.begin(), found.end(), [&](const Equation& other) {
        return other.variable == divisor->variable && other.atom != divisor->atom &&
               other.degree >= divisor->degree;
      });
      if (dividend != found.end()) return remainder(*dividend, *divisor);
    }
    if (std::optional<Step> step = test_points(1)) return step;
    if (options_.reach == Reach::linear) return std::nullopt;
    for (const Equation& equation : found) {
      if (equation.degree == 2 && !is_quantified(equation.variable)) return solve(equation);
    }
    return test_points(2);
  }

 private:
  [[nodiscard]] bool is_quantified(Variable variable) const {
    return formulas_[body_].under_quantifiers[variable];
  }

  SignSet signs_of(const Polynomial& polynomial) {
    const Product& product = pool_.factor(polynomial);
    SignSet result = signs::of(product.sign);
    for (const auto& [factor, exponent] : product.powers) {
      const SignSet sign = knowledge_.signs_of(factor);
      const auto square = static_cast<SignSet>((sign & signs::zero) | signs::positive);
      result = signs::product(result, exponent % 2 == 1 ? sign : square);
    }
    return result;
  }

  /// The highest degree of the variable, and its sum of degrees weighted by length.
  [[nodiscard]] std::pair<std::int64_t, std::int64_t> presence(Variable variable) const {
    std::int64_t highest = 0;
    std::int64_t load = 0;
    for (const Formula atom : atoms_) {
      if (!formulas_[atom].free[variable]) continue;
      for (const FactorId factor : formulas_[atom].parts) {
        const std::int64_t degree = pool_.degree(factor, variable);
        highest = std::max(highest, degree);
        load += degree * static_cast<std::int64_t>(pool_[factor].polynomial.term_count());
      }
    }
    return {highest, load};
  }

  /// Each with each of its variables, the most promising first.
  std::vector<Equation> equations() {
    std::vector<Equation> found;
    for (const Formula part : conjuncts_) {
      if (!formulas_[part].is_equation()) continue;
      const Factor& factor = pool_[formulas_[part].parts[0]];
      for (const Variable variable : members(factor.mask & variables_)) {
        const bool is_safe = (signs_of(factor.polynomial.leading_coefficient(variable)) & signs::zero) == 0;
        found.push_back({part, factor.polynomial, variable, factor.polynomial.degree(variable), is_safe,
                         presence(variable).second});
      }
    }
    std::ranges::stable_sort(found, {}, [](const Equation& equation) {
      return std::tuple(equation.degree, !equation.has_safe_lead, equation.polynomial.total_degree(),
                        equation.polynomial.term_count(), equation.load);
    });
    return found;
  }

  Formula replacing(Formula conjunct, std::vector<Formula> replacement) {
    std::ranges::remove_copy(conjuncts_, std::back_inserter(replacement), conjunct);
    return formulas_.all(std::move(replacement));
  }

  Formula lead_is(const Equation& equation, SignSet allowed) {
    return formulas_.atom(equation.polynomial.leading_coefficient(equation.variable), allowed);
  }

  void add_case_of_vanishing_lead(const Equation& equation, Step& step) {
    if (equation.has_safe_lead) return;
    const Formula lower = formulas_.atom(equation.polynomial.reductum(equation.variable), signs::zero);
    step.remaining.push_back(replacing(equation.atom, {lead_is(equation, signs::zero), lower}));
  }

  /// The conjuncts in which the variable occurs.
  Formula conjuncts_with(Variable variable) {
    std::vector<Formula> parts = conjuncts_;
    std::erase_if(parts, [&](Formula part) { return !formulas_[part].free[variable]; });
    return formulas_.all(std::move(parts));
  }

  Step solve(const Equation& equation) {
    const Variable variable = equation.variable;
    Step step{.variable = variable,
              .locator = equation.degree == 1 ? equation.atom : conjuncts_with(variable)};
    const Formula rest = replacing(equation.atom, {});
    const auto add = [&](const TestPoint& root) {
      const Formula is_real =
          root.radicand ? formulas_.atom(*root.radicand, signs::nonnegative) : Formulas::always;
      step.without.push_back(formulas_.all(
          {lead_is(equation, signs::nonzero), is_real, substitute(formulas_, rest, variable, root)}));
    };
    if (equation.degree == 1) {
      add(linear_root(equation.polynomial, variable));
    } else {
      for (const int slope : {1, -1}) add(quadratic_root(equation.polynomial, variable, slope));
    }
    add_case_of_vanishing_lead(equation, step);
    return step;
  }

  Step remainder(const Equation& dividend, const Equation& divisor) {
    const Polynomial rest =
        arith::pseudo_divide(dividend.polynomial, divisor.polynomial, divisor.variable).remainder;
    Step step{.variable = divisor.variable, .is_remainder = true};
    step.remaining.push_back(
        replacing(dividend.atom, {lead_is(divisor, signs::nonzero), formulas_.atom(rest, signs::zero)}));
    add_case_of_vanishing_lead(divisor, step);
    return step;
  }

  [[nodiscard]] bool implies_equation(Formula formula) const {
    const Node& node = formulas_[formula];
    const auto recurse = [&](Formula part) { return implies_equation(part); };
    if (node.kind == Kind::all) return std::ranges::any_of(node.parts, recurse);
    if (node.kind == Kind::any) return std::ranges::all_of(node.parts, recurse);
    return node.is_equation() && (node.free & variables_).any();
  }

  std::optional<Step> cases_of_equations() {
    for (const Formula part : conjuncts_) {
      if (formulas_[part].kind != Kind::any || !implies_equation(part)) continue;
      Step step{};
      for (const Formula alternative : formulas_[part].parts)
        step.remaining.push_back(replacing(part, {alternative}));
      return step;
    }
    return std::nullopt;
  }

  std::vector<Crossing> crossings(Variable variable, int side) {
    std::map<std::pair<FactorId, bool>, SignSet> slopes;
    for (const Formula atom : atoms_) {
      const Node& node = formulas_[atom];
      for (const FactorId factor : node.parts) {
        if (!pool_[factor].mask[variable]) continue;
        auto allowed = static_cast<SignSet>(node.signs & signs::nonzero);
        if (allowed == 0 || node.parts.size() > 1) allowed = signs::nonzero;
        if (side < 0) allowed = signs::mirrored(allowed);
        const Polynomial& polynomial = pool_[factor].polynomial;
        if (polynomial.degree(variable) == 1) allowed &= signs_of(polynomial.coefficient(variable, 1));
        if (allowed != 0) slopes[{factor, (node.signs & signs::zero) == 0}] |= allowed;
      }
    }
    std::vector<Crossing> found;
    found.reserve(slopes.size());
    for (const auto& [key, allowed] : slopes) found.push_back({key.first, allowed, key.second});
    return found;
  }

  void add_test_points(const Crossing& crossing, int side, Step& step) {
    const auto add = [&](TestPoint point, Formula guard) {
      if (guard == Formulas::never) return;
      point.nudge = crossing.is_strict ? side : 0;
      step.without.push_back(
          formulas_.all({guard, substitute(formulas_, body_, step.variable, point, options_.is_generic)}));
    };
    Polynomial polynomial = pool_[crossing.factor].polynomial;
    Formula is_linear = Formulas::always;
    if (polynomial.degree(step.variable) == 2) {
      const Polynomial lead = polynomial.coefficient(step.variable, 2);
      for (const int slope : {1, -1}) {
        if ((crossing.slopes & signs::of(slope)) == 0) continue;
        const TestPoint root = quadratic_root(polynomial, step.variable, slope);
        add(root, formulas_.all({formulas_.atom(lead, signs::nonzero),
                                 formulas_.atom(root.radicand.value_or(lead), signs::nonnegative)}));
      }
      if (options_.is_generic || (signs_of(lead) & signs::zero) == 0) return;
      is_linear = formulas_.atom(lead, signs::zero);
      polynomial = polynomial.reductum(step.variable);
    }
    add(linear_root(polynomial, step.variable),
        formulas_.all(
            {is_linear, formulas_.atom(polynomial.coefficient(step.variable, 1), crossing.slopes)}));
  }

  /// Every interval of solutions begins at infinity or at a crossing.
  std::optional<Step> test_points(std::int64_t max_degree) {
    std::optional<std::tuple<std::int64_t, Variable, int>> best;
    for (const Variable variable : members(variables_)) {
      const auto [degree, load] = presence(variable);
      if (degree > max_degree || is_quantified(variable)) continue;
      for (const int side : {1, -1}) {
        std::int64_t cost = 0;
        for (const Crossing& crossing : crossings(variable, side)) {
          cost += load * (pool_.degree(crossing.factor, variable) == 1 ? 1 : 4);
        }
        if (!best || cost < std::get<0>(*best)) best = {cost, variable, side};
      }
    }
    if (!best) return std::nullopt;
    const auto [cost, variable, side] = *best;
    Step step{.variable = variable, .locator = conjuncts_with(variable)};
    step.without.push_back(substitute_infinity(formulas_, body_, variable, -side));
    for (const Crossing& crossing : crossings(variable, side)) add_test_points(crossing, side, step);
    return step;
  }

  Formulas& formulas_;
  Pool& pool_;
  Formula body_;
  std::vector<Formula> conjuncts_;
  std::vector<Formula> atoms_;
  Variables variables_;
  StepOptions options_;
  /// Holds wherever the body does. A case is left out on its word only if the body is false there.
  Knowledge knowledge_;
};

}  // namespace

std::optional<Step> next_step(Formulas& formulas, Formula body, const Variables& variables, Formula context,
                              const StepOptions& options) {
  return StepSearch(formulas, body, variables, context, options).run();
}

}  // namespace porism::real
