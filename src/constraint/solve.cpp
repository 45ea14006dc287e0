#include "constraint/solve.hpp"

#include <algorithm>

#include "arith/meter.hpp"
#include "constraint/radical_formulas.hpp"
#include "constraint/system.hpp"
#include "lang/parser.hpp"
#include "query/spelling.hpp"
#include "real/lifting.hpp"
#include "real/solver.hpp"
#include "slp/problem.hpp"

namespace porism::constraint {
namespace {

using arith::Polynomial;
using real::Formula;
using real::Formulas;
using real::Kind;
using real::Variable;
namespace signs = arith::signs;

constexpr std::size_t most_systems = 4096;
/// Of the time limit; the rest is for the triangular sets and the output.
constexpr double share_for_elimination = 0.7;

/// One choice of a formula for each link of a chain.
struct Branch {
  Chain chain;
  std::vector<Definition> definitions;
  /// The chain's equations, its leading coefficients, and the selectors.
  Formula formula = Formulas::always;
};

class Solver {
 public:
  Solver(System& system, const arith::Budget& budget, double seconds)
      : system_(system),
        formulas_(*system.question.formulas),
        spelling_(system.question),
        simplify_(formulas_),
        dependents_(real::set_of(system.dependents)),
        point_(formulas_.pool()),
        budget_(budget),
        deadline_(share_for_elimination * seconds) {}

  void run(const std::vector<Definition>& at, Solution& solution) {
    for (const Variable variable : system_.parameters)
      solution.parameters.push_back(spelling_.name(variable));
    solution.frame = system_.frame;
    define_radicals(solution);
    if (!at.empty()) go_to(at, solution);
    std::vector<Formula> on_parameters;
    std::vector<Formula> on_dependents;
    for (const Hypothesis& hypothesis : system_.hypotheses) {
      for (const Formula part : formulas_.parts(Kind::all, hypothesis.formula)) {
        ((formulas_[part].free & dependents_).any() ? on_dependents : on_parameters).push_back(part);
      }
    }
    context_ = simplify_(formulas_.all(on_parameters));
    solution.condition = spelling_.formula(context_);
    auto groups = formulas_.independent_groups(on_dependents, dependents_);
    std::ranges::sort(groups, {}, [&](const auto& group) {
      return real::members(formulas_[formulas_.all(group)].free & dependents_);
    });
    for (std::size_t i = 0; i < groups.size(); ++i) {
      const double now = budget_.elapsed_seconds();
      solution.blocks.push_back(solve_block(
          formulas_.all(groups[i]), now + (deadline_ - now) / static_cast<double>(groups.size() - i)));
    }
  }

 private:
  void define_radicals(Solution& solution) {
    for (const auto& [variable, radicand, sign] : system_.radicals) {
      const Polynomial root = formulas_.ring().variable(variable);
      radicals_.push_back({variable, root * root - radicand});
      const Formula is_positive = formulas_.atom(sign, signs::nonnegative);
      meanings_.push_back(
          formulas_.all({formulas_.atom(radicals_.back().polynomial, signs::zero),
                         formulas_.choice(is_positive, formulas_.atom(root, signs::nonnegative),
                                          formulas_.atom(root, signs::nonpositive))}));
      const std::string side = "if(" + spelling_.formula(is_positive) + ", 1, -1)";
      const std::string size = "sqrt(" + spelling_.polynomial(radicand) + ")";
      std::string text = size == "sqrt(1)" ? side : size;
      if (text == size && is_positive != Formulas::always) text.append("*").append(side);
      solution.radicals.push_back({spelling_.name(variable), std::move(text)});
    }
  }

  void go_to(const std::vector<Definition>& at, Solution& solution) {
    const auto fault = [&](const std::string& message) {
      std::string names;
      for (const std::string& name : solution.parameters) names += (names.empty() ? "" : ", ") + name;
      return InputError({.file = solution.file,
                         .theorem = solution.theorem,
                         .line = solution.line,
                         .message = message,
                         .hint = "the parameters are " + names});
    };
    for (const Definition& given : at) {
      if (std::ranges::count(solution.parameters, given.name) == 0)
        throw fault("`" + given.name + "` is not a parameter");
    }
    for (const Variable variable : system_.parameters) {
      const auto given = std::ranges::find(at, spelling_.name(variable), &Definition::name);
      if (given == at.end()) throw fault("`--at` gives no value for `" + spelling_.name(variable) + "`");
      const lang::Theorem text = lang::parse({.file = "--at", .text = "v = " + given->formula + "\n"});
      const arith::Rational* value = text.constant_value(text.symbols.at(0).definition.value_or(0));
      if (value == nullptr) throw fault("the value of `" + given->name + "` is not a rational number");
      point_.push(variable, real::Number(*value));
    }
    for (std::size_t i = 0; i < radicals_.size(); ++i) {
      const real::Plan plan(formulas_, meanings_[i], real::Variables().set(radicals_[i].variable),
                            {real::PlanOptions::Goal::point});
      if (!real::Lifter(formulas_, plan, point_).find_point())
        point_.push(radicals_[i].variable, real::Number(0));
    }
    solution.has_values = true;
  }

  /// Lists of equations, of which one holds wherever the formula does, for generic parameters; each
  /// with the inequalities that come with it.
  using Systems = std::map<std::vector<Polynomial>, Formula>;
  Systems systems_of(Formula formula) {
    const real::Node& node = formulas_[formula];
    if (node.is_equation() && (node.free & dependents_).none()) return {};
    if (node.is_equation()) return {{{formulas_.pool()[node.parts[0]].polynomial}, Formulas::always}};
    if (node.kind == Kind::atom) return {{{}, formula}};
    Systems systems;
    const auto add = [&](const std::vector<Polynomial>& equations, Formula side) {
      if (side != Formulas::never) systems[equations] = formulas_.any({systems[equations], side});
    };
    if (node.kind == Kind::all) add({}, Formulas::always);
    for (const Formula part : node.parts) {
      const Systems more = systems_of(part);
      for (const auto& [first, first_side] :
           node.kind == Kind::any ? Systems{{{}, Formulas::always}} : std::exchange(systems, {})) {
        for (const auto& [second, second_side] : more) {
          std::vector<Polynomial> both;
          std::set_union(first.begin(), first.end(), second.begin(), second.end(), std::back_inserter(both));
          add(both, formulas_.all({first_side, second_side}));
        }
      }
      if (systems.size() > most_systems)
        throw slp::Unsupported("the equations of the hypotheses have too many cases");
    }
    return systems;
  }

  bool is_plainly_impossible(Formula formula) {
    constexpr double work = 1e8;
    bool is_possible = true;
    real::Point scratch(formulas_.pool());
    arith::within(work, [&] {
      is_possible = real::Solver(formulas_).satisfy(formulas_.all({context_, formula}), scratch);
    });
    return !is_possible;
  }

  std::vector<Branch> branches_of(const Chain& chain) {
    std::vector<Branch> branches{{chain}};
    std::string marks;
    for (const Link& link : chain) {
      const auto auxiliary = [&](std::string name) {
        name += marks;
        while (std::ranges::count(system_.question.unknowns, name, &query::Unknown::name) > 0) name += "_";
        return name;
      };
      const Naming naming{spelling_.name(link.variable), auxiliary,
                          [&](const Polynomial& polynomial) { return spelling_.polynomial(polynomial); }};
      const Formula is_root =
          formulas_.all({formulas_.atom(link.polynomial, signs::zero),
                         formulas_.atom(link.polynomial.leading_coefficient(link.variable), signs::nonzero)});
      const std::vector<RootFormula> roots = root_formulas(formulas_, link, naming);
      for (const Branch& earlier : std::exchange(branches, {})) {
        for (const RootFormula& root : roots) {
          Branch& branch = branches.emplace_back(earlier);
          branch.definitions.insert(branch.definitions.end(), root.definitions.begin(),
                                    root.definitions.end());
          branch.formula = formulas_.all({branch.formula, is_root, root.selector});
        }
      }
      if (roots.size() > 2) marks += "'";
    }
    return branches;
  }

  /// The condition on the parameters, if it is found in time.
  std::optional<Formula> eliminated(Formula formula, double deadline) {
    for (std::size_t i = radicals_.size(); i-- > 0;) {
      if (formulas_[formula].free[radicals_[i].variable]) formula = formulas_.all({formula, meanings_[i]});
    }
    const std::vector<Variable> bound =
        real::members(formulas_[formula].free & ~real::set_of(system_.parameters));
    const arith::Budget allowance(deadline - budget_.elapsed_seconds(), budget_.megabytes());
    try {
      const arith::Meter meter(allowance);
      allowance.check_time();
      return real::Solver(formulas_).eliminate(formulas_.quantified(Kind::exists, bound, formula));
    } catch (const arith::LimitReached&) {
      return std::nullopt;
    }
  }

  std::string words_for(Formula block, const Chain& chain) {
    std::vector<std::string> parts{"the values are real"};
    for (const Link& link : chain) {
      const Polynomial lead = link.polynomial.leading_coefficient(link.variable);
      if (!lead.is_constant()) parts.push_back(spelling_.polynomial(lead) + " != 0");
    }
    for (const auto& [formula, text, equations] : system_.hypotheses) {
      const bool is_in_block = (formulas_[formula].free & formulas_[block].free & dependents_).any();
      if (is_in_block && !text.empty() && std::ranges::count(parts, text) == 0) parts.push_back(text);
    }
    std::string words;
    for (const std::string& part : parts) words.append(words.empty() ? "" : "; ").append(part);
    return words;
  }

  void find_values(const Chain& chain, std::size_t next, Formula formula,
                   std::vector<std::vector<Definition>>& found) {
    if (next == chain.size()) {
      const real::Plan plan(formulas_, formula, {}, {});
      if (real::Lifter(formulas_, plan, point_).evaluate(formula) != arith::Truth::yes) return;
      std::vector<Definition>& values = found.emplace_back();
      for (const Link& link : chain)
        values.push_back(
            {spelling_.name(link.variable), query::Spelling::decimal(point_, point_[link.variable])});
      return;
    }
    const real::FactorId factor = formulas_.pool().factor(chain[next].polynomial).powers[0].factor;
    real::Stack stack(point_, chain[next].variable, std::span(&factor, 1));
    for (std::size_t cell = 1; cell < stack.size(); cell += 2) {
      stack.go_to(cell);
      find_values(chain, next + 1, formula, found);
    }
  }

  SolutionBlock solve_block(Formula block, double deadline) {
    const std::vector<Variable> dependents = real::members(formulas_[block].free & dependents_);
    SolutionBlock result;
    for (const Variable variable : dependents) result.dependents.push_back(spelling_.name(variable));
    std::vector<Chain> chains;
    std::vector<Branch> branches;
    std::vector<Formula> to_solve;
    std::vector<Formula> to_test;
    for (const Hypothesis& hypothesis : system_.hypotheses) {
      const bool has_equations = hypothesis.equations != Formulas::always;
      for (const Formula part :
           formulas_.parts(Kind::all, has_equations ? hypothesis.equations : hypothesis.formula)) {
        if ((formulas_[part].free & real::set_of(dependents)).any())
          (has_equations ? to_solve : to_test).push_back(part);
      }
    }
    for (const auto& [equations, side] : systems_of(formulas_.all(to_solve))) {
      if (is_plainly_impossible(formulas_.all({side, formulas_.all(to_test)}))) continue;
      if (equations.size() < dependents.size())
        throw slp::Unsupported(
            "the hypotheses also hold without all their equations, which leaves a value free");
      for (const Chain& chain : triangular_sets(formulas_.pool(), equations, dependents, radicals_)) {
        if (std::ranges::count(chains, chain) > 0) continue;
        std::ranges::move(branches_of(chains.emplace_back(chain)), std::back_inserter(branches));
      }
    }
    for (std::size_t i = 0; i < branches.size(); ++i) {
      const Branch& branch = branches[i];
      const Formula whole = formulas_.all({context_, block, branch.formula});
      const double now = budget_.elapsed_seconds();
      // A branch may borrow from those after it, which are often quick to rule out.
      const std::optional<Formula> condition = eliminated(
          whole, now + (deadline - now) * std::min(1.0, 3.0 / static_cast<double>(branches.size() - i)));
      if (condition == Formulas::never) continue;
      Representation& representation = result.representations.emplace_back();
      for (const Link& link : branch.chain)
        representation.triangular_set.push_back(spelling_.polynomial(link.polynomial));
      representation.definitions = branch.definitions;
      representation.condition = condition ? spelling_.formula(*condition) : words_for(block, branch.chain);
      representation.is_condition_on_parameters = condition.has_value();
      if (!point_.order().empty()) find_values(branch.chain, 0, whole, representation.values);
    }
    // The dependents come from a numerical figure, so an empty answer may only mean that they were ill
    // chosen.
    if (result.representations.empty())
      throw slp::Unsupported("the equations have no isolated real solution for generic parameters");
    return result;
  }

  System& system_;
  Formulas& formulas_;
  query::Spelling spelling_;
  real::Simplifier simplify_;
  real::Variables dependents_;
  real::Point point_;
  const arith::Budget& budget_;
  double deadline_;
  Chain radicals_;
  /// What fixes each of the radicals.
  std::vector<Formula> meanings_;
  Formula context_ = Formulas::always;
};

}  // namespace

Solution solve(const lang::Theorem& theorem, const std::vector<Definition>& at, const Options& options) {
  const arith::Budget budget(options.timeout_seconds, options.memory_megabytes);
  const arith::Meter meter(budget);
  Solution solution{theorem.source.file, theorem.source.title, theorem.source.first_line};
  try {
    System system =
        system_of(theorem, theorem.claims.empty() ? theorem.statements.size() : theorem.claims.back(), true);
    Solver(system, budget, options.timeout_seconds).run(at, solution);
  } catch (const InputError&) {
    throw;
  } catch (const std::runtime_error& error) {
    solution.reason = error.what();
    solution.blocks.clear();
  }
  solution.seconds = budget.elapsed_seconds();
  return solution;
}

}  // namespace porism::constraint
