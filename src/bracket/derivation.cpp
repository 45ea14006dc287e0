#include "bracket/derivation.hpp"

#include <algorithm>

#include "arith/budget.hpp"

namespace porism::bracket {

Derivation::Derivation(Expressions& in, const Terms& claim, std::vector<Index> six) : in_(&in) {
  Step first{nullptr, {"claim", std::move(six)}, std::nullopt, 0, claim};
  first.line = in.sum(claim);
  first.width = static_cast<int>(claim.size());
  last_ = std::make_shared<const Step>(std::move(first));
}

Derivation Derivation::then(Step step, const Term& whole) const {
  for (const auto& [symbol, exponent] : whole.symbols) {
    const Term candidate{1, {{symbol, 1}}};
    if (in_->vanishes(symbol) && (step.line.is_zero() || in_->size(candidate) < in_->size(step.line)))
      step.line = candidate;
  }
  if (step.line.is_zero() != whole.is_zero()) throw arith::TooLarge("a line does not vanish in the figure");
  step.factor = whole.is_zero() ? Term{1, {}} : whole / step.line;
  // A lone sign stays in the line.
  if (step.factor.coefficient.sign() < 0)
    std::tie(step.factor, step.line) = std::pair(-step.factor, -step.line);
  step.before = last_;
  step.length = length() + 1;
  step.width = std::max({step.width, width(), in_->width(whole)});
  step.cost += cost() + line_room + in_->size(whole);
  Derivation longer = *this;
  longer.last_ = std::make_shared<const Step>(std::move(step));
  return longer;
}

Derivation Derivation::eliminated(Elimination elimination) const {
  const Term whole = in_->substitute(line(), elimination.substitution());
  Step step{nullptr, {"elimination", {elimination.object}}};
  for (const Formula& formula : elimination.formulas) {
    step.width = std::max(step.width, in_->width(formula.value));
    step.cost += 1 + in_->size(formula.value);
  }
  step.elimination = std::move(elimination);
  return then(std::move(step), whole);
}

Derivation Derivation::rewritten(Reason reason, Symbol sum, Terms value) const {
  std::erase_if(value, [](const Term& term) { return term.is_zero(); });
  const Term whole = in_->substitute(line(), {{sum, in_->sum(value)}});
  Step step{nullptr, std::move(reason), std::nullopt, sum, std::move(value)};
  step.width = static_cast<int>(step.value.size());
  return then(std::move(step), whole);
}

Derivation Derivation::collected(const Term& whole) const { return then({nullptr, {"collect", {}}}, whole); }

ProofStep Derivation::written(const Step& step) const {
  const Figure& figure = in_->figure();
  ProofStep text{std::string(step.reason.rule), figure.names(step.reason.arguments)};
  text.result = step.before ? in_->line_text(step.line) : in_->text(step.value);
  if (!step.before) return text;
  const Term divisor =
      Term{1, {}} / Term{{1, step.factor.coefficient.denominator()}, negative_part(step.factor.symbols)};
  const auto unless_one = [this](const Term& term) { return term == Term{1, {}} ? "" : in_->text(term); };
  text.factor = unless_one(step.factor * divisor);
  text.divisor = unless_one(divisor);
  if (step.elimination) {
    const Elimination& elimination = *step.elimination;
    std::ranges::copy(words_of(elimination.reference, figure), std::back_inserter(text.arguments));
    for (const Formula& formula : elimination.formulas) {
      text.formulas.push_back({in_->symbols().text(formula.symbol), in_->line_text(formula.value),
                               words_of(formula.representation, figure), in_->symbols().text(formula.pivot)});
    }
  } else if (step.sum != 0) {
    text.formulas.push_back({in_->text(in_->terms(step.sum)), in_->text(step.value)});
  }
  return text;
}

std::vector<ProofStep> Derivation::steps() const {
  std::vector<ProofStep> found;
  for (const Step* step = last_.get(); step != nullptr; step = step->before.get())
    found.push_back(written(*step));
  std::ranges::reverse(found);
  return found;
}

}  // namespace porism::bracket
