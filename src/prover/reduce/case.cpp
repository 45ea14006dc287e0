// Back-substitution. Nothing is lost: each step has just the values given here where its leading coefficient
// is not zero, and the decomposition has other sets for the rest.
#include "prover/reduce/case.hpp"

#include "arith/renaming.hpp"
#include "prover/zero/random_proof.hpp"
#include "slp/expansion.hpp"
#include "slp/substitute.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
using slp::Scalar;
using Kind = Unknown::Kind;
using Role = slp::Premise::Role;

/// With the equations as solved, and with the conditions that belong to this alternative alone.
slp::Problem finished(slp::Substitution& change, const slp::Problem& problem,
                      const Alternative& alternative) {
  for (const Alternative::Equation& equation : alternative.equations) change.set_node(equation.node, 0);
  std::vector<slp::Premise> chosen;
  for (const Alternative::Condition& condition : alternative.conditions) {
    if (condition.is_chosen)
      chosen.emplace_back(problem.premises[condition.premise]).formula = condition.formula;
  }
  return change.finish(chosen);
}

void fix_charts(slp::Substitution& change, const slp::Problem& problem) {
  for (std::uint32_t index = 0; index < problem.parameters.size(); ++index) {
    if (problem.parameters[index].kind == slp::Parameter::Kind::chart) change.set_parameter(index, 1);
  }
}

class BackSubstitution {
 public:
  BackSubstitution(System& system, const TriangularSet& set)
      : system_(system),
        set_(set),
        unknowns_(system.unknowns.value()),
        change_(unknowns_.problem()),
        values_(unknowns_.size()) {}

  slp::Problem run(Session& session) {
    fix_charts(change_, unknowns_.problem());
    if (system_.scale && !unknowns_.of_parameter(*system_.scale)) change_.set_parameter(*system_.scale, 1);
    add_free_values();
    // What stands for a constant comes first, as the other constants are built on it.
    for (const Variable variable : real::members(set_.introduced)) {
      const Unknown& unknown = unknowns_.variable(variable);
      if (unknown.kind == Kind::auxiliary && !unknown.square)
        replace_constant(unknown.source, value(variable));
    }
    for (Variable variable = 0; variable < values_.size(); ++variable) {
      const Unknown& unknown = unknowns_.variable(variable);
      if (unknown.kind == Kind::constant) value(variable);
      const bool is_algebraic = algebraic_ && algebraic_->index == unknown.source;
      if (unknown.kind == Kind::parameter && step_for(variable) != nullptr && !is_algebraic)
        change_.set_parameter(unknown.source, value(variable));
      if (unknown.kind == Kind::radical && set_.introduced[variable]) {
        const Scalar root = value(variable);
        if (!unknown.choice) change_.require(is_nonnegative(root));
      }
    }
    for (const auto& [node, root] : set_.piece->roots) change_.set_node(node, scalar(root));
    for (const Polynomial& divisor : set_.divisors) change_.require(is_nonzero(scalar(divisor)));
    check_solution(session);
    for (const auto& [product, allowed] : set_.piece->assumptions)
      change_.require(has_sign(scalar(product), allowed));
    slp::Problem problem = finished(change_, unknowns_.problem(), system_.alternative);
    problem.unknowns = std::move(values_);
    return problem;
  }

 private:
  slp::Program& program() { return *change_.result().program; }

  [[nodiscard]] const Step* step_for(Variable variable) const {
    const auto found = std::ranges::find(set_.chain, variable, &Step::variable);
    return found == set_.chain.end() ? nullptr : &*found;
  }

  /// The free variables and the algebraic one are parameters of the case.
  void add_free_values() {
    const Step* last = set_.chain.empty() ? nullptr : &set_.chain.back();
    const bool has_surface = last != nullptr && last->polynomial.degree(last->variable) > 2;
    std::vector<Variable> sources(change_.result().parameters.size(), real::max_variables);
    for (Variable variable = 0; variable < values_.size(); ++variable) {
      const Unknown& unknown = unknowns_.variable(variable);
      if (step_for(variable) != nullptr && !(has_surface && variable == last->variable)) continue;
      if (unknown.kind == Kind::parameter) {
        const bool is_unit =
            unknown.source == system_.scale && !(has_surface && last->polynomial.degree(variable) > 0);
        if (is_unit) change_.set_parameter(unknown.source, 1);
        values_[variable] =
            is_unit || unknowns_.is_chart(variable) ? 1 : change_.result().parameter(unknown.source);
        sources[unknown.source] = variable;
      } else if (set_.introduced[variable]) {
        values_[variable] = change_.add_parameter({slp::Parameter::Kind::number,
                                                   unknown.kind == Kind::radical && !unknown.choice,
                                                   static_cast<lang::SymbolId>(unknown.owner)});
        sources.push_back(variable);
      }
    }
    if (!has_surface) return;
    const auto index =
        static_cast<std::uint32_t>(std::ranges::find(sources, last->variable) - sources.begin());
    algebraic_ = {index, 0, renamed(last->polynomial, Polynomial::Ring(sources.size()), sources)};
    if (program().algebraic && std::ranges::none_of(real::members(set_.introduced), [&](Variable variable) {
          return unknowns_.variable(variable).kind == Kind::auxiliary;
        }))
      throw std::logic_error("a case has two algebraic parameters");
    program().algebraic = algebraic_;
  }

  void replace_constant(slp::NodeId node, const Scalar& stand_in) {
    const slp::Program& old = *unknowns_.problem().program;
    if (old[node].op == slp::Op::root) {
      change_.set_node(node, stand_in);
      return change_.require(has_sign(stand_in, slp::signs::of(unknowns_.sign_of_node(node))));
    }
    program().algebraic = algebraic_;
    change_.set_parameter(old[node].left, stand_in);
    change_.require(is_positive(
        stand_in - Scalar(program(), arith::RealRoot::below_twice_cosine(old.algebraic.value().order))));
  }

  Scalar scalar(const Factored& product) {
    Scalar whole(program(), arith::Rational(product.constant));
    for (const auto& [factor, exponent] : product.powers)
      whole = whole * plain(unknowns_[factor].polynomial).pow(exponent);
    return whole;
  }

  Scalar scalar(const Product& product) {
    Factored whole{product.sign, {}};
    for (const auto [factor, exponent] : product.powers) whole.powers[factor] += exponent;
    return scalar(whole);
  }

  Scalar plain(const Polynomial& polynomial) {
    return to_scalar(polynomial, program(), [this](Variable variable) { return value(variable); });
  }

  /// In factors, which later cancel and leave radicands, unless those are costly to find.
  Scalar scalar(const Polynomial& polynomial) {
    constexpr std::size_t most_terms = 1000;
    return polynomial.term_count() > most_terms ? plain(polynomial)
                                                : scalar(Factored::of(polynomial, unknowns_));
  }

  Scalar value(Variable variable) {
    if (!values_[variable]) {
      const Unknown& unknown = unknowns_.variable(variable);
      values_[variable] =
          unknown.kind == Kind::constant ? change_(unknown.source) : root_of(*step_for(variable));
    }
    return *values_[variable];
  }

  Scalar root_of(const Step& step) {
    const std::vector<Polynomial> parts = step.polynomial.coefficients(step.variable);
    const Scalar leading = scalar(parts.back());
    change_.require(is_nonzero(leading));
    if (parts.size() == 2) return -scalar(parts[0]) / leading;

    const Unknown& unknown = unknowns_.variable(step.variable);
    const bool is_pure = parts[1].is_zero();
    const Scalar radicand =
        is_pure ? -scalar(parts[0]) / leading
                : scalar(parts[1] * parts[1] - unknowns_.ring().constant(4) * parts[2] * parts[0]);
    const lang::ExprId hypothesis = hypothesis_on(step.variable);
    change_.require(is_nonnegative(radicand), Role::reality, hypothesis, "{*} has a real solution");
    if (is_pure && unknown.kind == Kind::radical && !unknown.choice) return radicand.sqrt(program());
    std::vector<slp::Choice>& choices = change_.result().choices;
    if (!unknown.choice) choices.push_back({hypothesis, statement_of(hypothesis), 0, {}});
    const Scalar root =
        radicand.either_root(program(), program().choice(unknown.choice.value_or(choices.size() - 1)));
    return is_pure ? root : (root - scalar(parts[1])) / (2 * leading);
  }

  /// To name in a transcript.
  [[nodiscard]] lang::ExprId hypothesis_on(Variable variable) const {
    const auto& equations = set_.piece->equations;
    const auto found = std::find_if(equations.rbegin(), equations.rend(), [&](const auto& equation) {
      return std::ranges::any_of(equation.first.powers, [&](const Product::Power& power) {
        return unknowns_[power.factor].mask[variable];
      });
    });
    return unknowns_.problem()
        .premises[found == equations.rend() ? equations.back().second : found->second]
        .expr;
  }

  [[nodiscard]] std::size_t statement_of(lang::ExprId expr) const {
    const lang::Theorem& theorem = *unknowns_.problem().theorem;
    const auto holds_it = [&](const lang::Statement& statement) {
      return statement.span.end >= theorem[expr].span.end;
    };
    return static_cast<std::size_t>(std::ranges::find_if(theorem.statements, holds_it) -
                                    theorem.statements.begin());
  }

  /// The case will take its equations for granted, so they are tried once.
  void check_solution(Session& session) {
    // Terms were dropped that vanish for the real values of the constants, and perhaps for no others.
    const slp::Program& old = *unknowns_.problem().program;
    if (std::ranges::any_of(real::members(unknowns_.constants()), [&](Variable constant) {
          return old[unknowns_.variable(constant).source].has_root;
        }))
      return;
    std::vector<slp::Formula> solved;
    for (std::size_t index = 0; index < set_.piece->equations.size(); ++index) {
      // One that was squared holds only for the real roots, so its squared form is tried.
      const slp::NodeId node = system_.alternative.equations[index].node;
      solved.push_back(
          is_zero(old[node].has_root ? scalar(set_.piece->equations[index].first) : change_(node)));
    }
    if (fails_on_some_branch(change_.result(), all_of(solved).id(), session))
      throw std::logic_error("a solution does not meet its equations");
  }

  System& system_;
  const TriangularSet& set_;
  Unknowns& unknowns_;
  slp::Substitution change_;
  std::vector<std::optional<Scalar>> values_;
  std::optional<slp::AlgebraicParameter> algebraic_;
};

}  // namespace

std::unique_ptr<Case> case_of(System& system, TriangularSet set, Session& session) {
  auto part = std::make_unique<Case>(BackSubstitution(system, set).run(session), session);
  part->family = {&system, std::move(set)};
  return part;
}

std::unique_ptr<Case> case_of(const slp::Problem& problem, const Alternative& alternative, Session& session) {
  slp::Substitution change(problem);
  fix_charts(change, problem);
  return std::make_unique<Case>(finished(change, problem, alternative), session);
}

}  // namespace porism::prover
