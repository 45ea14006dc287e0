#include "slp/problem.hpp"

#include <algorithm>

namespace porism::slp {

Sentence Problem::describe(const Premise& premise) const {
  if (premise.pattern.empty()) return {"`" + theorem->label(premise.expr) + "`"};
  std::string text;
  std::string_view rest = premise.pattern;
  for (std::size_t at = rest.find('{'); at != std::string_view::npos; at = rest.find('{')) {
    text.append(rest.substr(0, at)).append("`");
    // {*} is the step itself.
    const char which = rest[at + 1];
    text += theorem->label(
        which == '*' ? premise.expr : theorem->operands(premise.expr)[static_cast<std::size_t>(which - '0')]);
    text += '`';
    rest.remove_prefix(at + 3);
  }
  return {text.append(rest)};
}

std::string Problem::words_for(const Premise& premise) const {
  const bool is_technical = premise.role == Premise::Role::range || premise.role == Premise::Role::shortcut;
  return is_technical ? "" : describe(premise).plain();
}

std::vector<FormulaId> Problem::formulas() const {
  std::vector<FormulaId> all{claim};
  for (const Premise& premise : premises) all.push_back(premise.formula);
  return all;
}

const Quantifier* Problem::quantifier_marked_by(NodeId node) const {
  const auto found = std::ranges::find(quantifiers, node, &Quantifier::marker);
  return found == quantifiers.end() ? nullptr : &*found;
}

ShortcutFails::ShortcutFails(const Problem& problem, const Premise& duty)
    : std::runtime_error(duty.pattern.empty()
                             ? problem.describe(duty).marked + " is degenerate in a way that is not supported"
                             : "the method needs that " + problem.describe(duty).marked) {}

Standing assess(const Problem& problem, FormulaId goal, Valuation& truth) {
  using Kind = Standing::Kind;
  const std::size_t count = problem.premises.size();
  for (std::size_t index = 0; index < count; ++index) {
    const Premise& premise = problem.premises[index];
    const Truth value = truth(premise.formula);
    if (value == Truth::open) return {Kind::undecided, index};
    if (value == Truth::no) return {premise.is_duty() ? Kind::breaks_duty : Kind::excluded, index};
  }
  const Truth value = truth(goal);
  if (value == Truth::open) return {Kind::undecided, count};
  return {value == Truth::yes ? Kind::holds : Kind::fails, count};
}

bool is_guaranteed(const Problem& problem, FormulaId goal, Valuation& truth) {
  // After a duty that may fail, values mean nothing, so later premises are no excuse.
  const auto end = std::ranges::find_if(problem.premises, [&](const Premise& premise) {
    return premise.is_duty() && truth(premise.formula) != Truth::yes;
  });
  if (end == problem.premises.end() && truth(goal) == Truth::yes) return true;
  return std::any_of(problem.premises.begin(), end, [&](const Premise& premise) {
    return !premise.is_duty() && truth(premise.formula) == Truth::no;
  });
}

}  // namespace porism::slp
