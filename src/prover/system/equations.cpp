#include "prover/system/equations.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace porism::prover {
namespace {

using slp::FormulaId;
using slp::Logic;
using Alternatives = std::vector<Alternative>;

void limit(const Alternatives& alternatives) {
  constexpr std::size_t most_alternatives = 512;
  if (alternatives.size() > most_alternatives)
    throw slp::Unsupported("the equations of the hypotheses have too many cases");
}

Alternatives either(Alternatives a, Alternatives b, bool is_stated) {
  for (Alternatives* side : {&a, &b}) {
    for (Alternative& alternative : is_stated ? std::span(*side) : std::span<Alternative>())
      alternative.path.push_back(side == &b);
  }
  a.insert(a.end(), b.begin(), b.end());
  limit(a);
  for (Alternative& alternative : a) {
    for (Alternative::Condition& condition : alternative.conditions) condition.is_chosen = true;
  }
  return a;
}

void join(Alternative& whole, const Alternative& part) {
  for (const Alternative::Equation& equation : part.equations) {
    const auto known = std::ranges::find(whole.equations, equation.node, &Alternative::Equation::node);
    if (known != whole.equations.end()) known->is_quantified = known->is_quantified && equation.is_quantified;
    if (known == whole.equations.end()) whole.equations.push_back(equation);
  }
  whole.path.insert(whole.path.end(), part.path.begin(), part.path.end());
  whole.conditions.insert(whole.conditions.end(), part.conditions.begin(), part.conditions.end());
}

Alternatives both(Alternatives a, const Alternatives& b) {
  if (b.size() == 1) {
    for (Alternative& first : a) join(first, b[0]);
    return a;
  }
  Alternatives product;
  for (const Alternative& first : a) {
    for (const Alternative& second : b) join(product.emplace_back(first), second);
    limit(product);
  }
  return product;
}

/// As it is written; `A != B` is an `or` only in coordinates.
bool is_written_with_or(const lang::Theorem& theorem, lang::ExprId id) {
  using Kind = lang::ExprKind;
  const Kind kind = theorem[id].kind;
  if (theorem[id].type != lang::Type::formula) return false;
  if (kind == Kind::disjunction || kind == Kind::implication || kind == Kind::equivalence) return true;
  return std::ranges::any_of(theorem.operands(id), [&](lang::ExprId part) {
    return (kind == Kind::negation && theorem[part].kind == Kind::conjunction) ||
           is_written_with_or(theorem, part);
  });
}

class Splitter {
 public:
  explicit Splitter(const slp::Problem& problem) : logic_(problem.program->logic()) {
    for (const FormulaId id : problem.eliminated) eliminated_.insert({id, logic_.negation(id)});
  }

  /// Whether an `or` without equations is split too.
  bool splits_inequalities = false;

  bool has_equation(FormulaId id, bool wanted) {
    const auto [kind, left, right] = logic_[id];
    if (kind == Logic::Kind::atom) return right == (wanted ? slp::signs::zero : slp::signs::nonzero);
    if (kind == Logic::Kind::constant || kind == Logic::Kind::tested) return false;
    if (kind == Logic::Kind::negation) return has_equation(left, !wanted);
    if (const auto known = known_.find({id, wanted}); known != known_.end()) return known->second;
    const bool found =
        has_equation(left, wanted) || has_equation(right, wanted) ||
        (kind == Logic::Kind::equivalence && (has_equation(left, !wanted) || has_equation(right, !wanted)));
    return known_[{id, wanted}] = found;
  }

  Alternatives split(FormulaId id, bool wanted, std::size_t premise, bool is_quantified = false) {
    is_quantified = is_quantified || eliminated_.contains(id);
    // Families are compared within one alternative, even if that has only inequalities.
    const bool is_split =
        has_equation(id, wanted) || (splits_inequalities && !is_quantified && has_stated_or(id, wanted));
    if (!is_split) return {{{}, {{wanted ? id : logic_.negation(id), premise}}}};
    const auto [kind, left, right] = logic_[id];
    const auto part = [&](FormulaId operand, bool truth) {
      return split(operand, truth, premise, is_quantified);
    };
    if (kind == Logic::Kind::atom) return {{{{left, premise, is_quantified}}, {}}};
    if (kind == Logic::Kind::negation) return part(left, !wanted);
    if (kind == Logic::Kind::equivalence)
      return either(both(part(left, true), part(right, wanted)),
                    both(part(left, false), part(right, !wanted)), !is_quantified);
    return wanted ? both(part(left, true), part(right, true))
                  : either(part(left, false), part(right, false), !is_quantified);
  }

 private:
  [[nodiscard]] bool has_stated_or(FormulaId id, bool wanted) const {
    const auto [kind, left, right] = logic_[id];
    if (eliminated_.contains(id)) return false;
    if (kind == Logic::Kind::negation) return has_stated_or(left, !wanted);
    if (kind != Logic::Kind::conjunction) return kind == Logic::Kind::equivalence;
    return !wanted || has_stated_or(left, true) || has_stated_or(right, true);
  }

  Logic& logic_;

  std::set<FormulaId> eliminated_;
  std::map<std::pair<FormulaId, bool>, bool> known_;
};

}  // namespace

bool has_equations(const slp::Problem& problem) {
  Splitter splitter(problem);
  return std::ranges::any_of(problem.premises, [&](const slp::Premise& premise) {
    return premise.role == slp::Premise::Role::hypothesis && splitter.has_equation(premise.formula, true);
  });
}

std::vector<Alternative> alternatives_of(const slp::Problem& problem) {
  Splitter splitter(problem);
  Alternatives all(1);
  for (std::size_t index = 0; index < problem.premises.size(); ++index) {
    const slp::Premise& premise = problem.premises[index];
    if (premise.role == slp::Premise::Role::hypothesis) {
      splitter.splits_inequalities = is_written_with_or(*problem.theorem, premise.expr);
      all = both(std::move(all), splitter.split(premise.formula, true, index));
    } else if (!premise.is_duty()) {
      all = both(std::move(all), {{{}, {{premise.formula, index}}}});
    }
  }
  return all;
}

std::vector<std::vector<slp::NodeId>> equations_of(const slp::Problem& problem, const slp::Premise& premise) {
  if (premise.role != slp::Premise::Role::hypothesis) return {{}};
  std::vector<std::vector<slp::NodeId>> systems;
  for (const Alternative& alternative : Splitter(problem).split(premise.formula, true, 0)) {
    std::vector<slp::NodeId> nodes;
    std::ranges::transform(alternative.equations, std::back_inserter(nodes), &Alternative::Equation::node);
    if (std::ranges::count(systems, nodes) == 0) systems.push_back(std::move(nodes));
  }
  return systems;
}

}  // namespace porism::prover
