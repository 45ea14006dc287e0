#include "prover/obstacles.hpp"

#include <fmt/core.h>

namespace porism::prover {

std::string obstacle(const lang::Theorem& theorem, const Cases& cases) {
  const Case* hardest = nullptr;
  for (const Case* part : cases.where([](const Case& one) { return !one.problem.premises.empty(); })) {
    if (hardest == nullptr || !part->surface) hardest = part;
  }
  if (hardest != nullptr && hardest->surface) return "the hypotheses hold together";
  if (hardest == nullptr) return "the equations of the hypotheses hold with the earlier values left free";
  const slp::Premise& premise = hardest->problem.premises[hardest->sampler.hardest_premise()];
  if (premise.role == slp::Premise::Role::range)
    return "the solution of the equations lies within its bounds";
  std::string text = hardest->problem.describe(premise).marked;
  if (premise.role != slp::Premise::Role::hypothesis && theorem[premise.expr].type != lang::Type::formula) {
    text += fmt::format(", as `{}` needs", theorem.source.excerpt(theorem[premise.expr].span));
  }
  if (!theorem.source.translated)
    text += fmt::format(" (line {})", theorem.source.line_of(theorem[premise.expr].span));
  return text;
}

void report_duty(const slp::Problem& problem, const slp::Premise& duty) {
  const lang::Theorem& theorem = *problem.theorem;
  const lang::Span span = theorem[duty.expr].span;
  if (duty.role == slp::Premise::Role::shortcut) throw slp::ShortcutFails(problem, duty);
  const lang::Builtin& row = lang::builtin(theorem[duty.expr].function());
  throw theorem.source.error(
      span, fmt::format("`{}` needs that {}, which is not so", row.name, problem.describe(duty).plain()),
      row.name == "other" ? "`meet` gives the common points when none is known" : "");
}

}  // namespace porism::prover
