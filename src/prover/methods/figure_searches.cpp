#include <fmt/format.h>

#include "prover/methods/methods.hpp"

namespace porism::prover {
namespace {

using Kind = slp::Standing::Kind;
using Spread = Sampler::Spread;

constexpr int few_tries = 48;
constexpr int many_tries = 2000;

Finding search(const Task& task, int tries, Spread spread) {
  Sampler& sampler = task.part.sampler;
  if (task.wants_any_figure) return {.figure = sampler.find_witness(tries, spread) ? &task.part : nullptr};
  const std::optional<slp::Standing> found = sampler.find(Kind::fails, tries, spread);
  if (found) insist_on_duties(task.part.problem, *found);
  return {.figure = found ? &task.part : nullptr};
}

/// The choices that the signs depend on; absent unless the algebraic parameter is the only other input.
std::optional<std::vector<std::uint32_t>> choices_of_rigid(const slp::Problem& problem) {
  const slp::Program& program = *problem.program;
  const auto& algebraic = program.algebraic;
  if (algebraic && algebraic->surface && algebraic->surface->variables().size() > 1) return std::nullopt;
  std::vector<std::uint32_t> choices;
  for (const slp::NodeId id :
       program.cone(program.logic().nodes_under(problem.formulas()), slp::Program::Signs::followed)) {
    const slp::Node& node = program[id];
    if (node.op == slp::Op::parameter && !(algebraic && node.left == algebraic->index)) return std::nullopt;
    if (node.op == slp::Op::choice && problem.choices[node.left].fixed_sign == 0)
      choices.push_back(node.left);
  }
  return choices;
}

}  // namespace

void insist_on_duties(const slp::Problem& problem, const slp::Standing& standing) {
  if (standing.kind != Kind::breaks_duty) return;
  const slp::Premise& duty = problem.premises[standing.premise];
  if (duty.role == slp::Premise::Role::shortcut) throw slp::ShortcutFails(problem, duty);
  const lang::Theorem& theorem = *problem.theorem;
  const lang::Builtin& row = lang::builtin(theorem[duty.expr].function());
  throw theorem.source.error(
      theorem[duty.expr].span,
      fmt::format("`{}` needs that {}, which is not so", row.name, problem.describe(duty).plain()),
      row.name == "other" ? "`meet` gives the common points when none is known" : "");
}

Finding first_figures(const Task& task) { return search(task, 2, Spread::ordinary); }
Finding short_search(const Task& task) { return search(task, few_tries, Spread::ordinary); }
Finding long_search(const Task& task) { return search(task, many_tries, Spread::ordinary); }
Finding wide_search(const Task& task) { return search(task, many_tries, Spread::wide); }

Finding plainer_figure(const Task& task) {
  Case* form = in_rational_radicals(task);
  return form == nullptr ? Finding{}
                         : search({*form, false, task.is_certain, task.options, task.session, task.size},
                                  many_tries, Spread::ordinary);
}

Finding every_figure(const Task& task) {
  constexpr std::size_t most_choices = 12;
  const slp::Problem& problem = task.part.problem;
  const std::optional<std::vector<std::uint32_t>> choices = choices_of_rigid(problem);
  if (!choices || choices->size() > most_choices) return {};
  Configuration& figure = task.part.sampler.figure();
  task.part.sampler.draw(Spread::ordinary);
  const auto rigor = task.is_certain ? Configuration::Rigor::exact : Configuration::Rigor::identities_trusted;
  bool is_certain = task.is_certain;
  for (std::size_t rank = 0; rank < figure.root_count(); ++rank) {
    figure.set_root_rank(rank);
    for (std::uint32_t signs = 0; signs < 1U << choices->size(); ++signs) {
      for (std::size_t i = 0; i < choices->size(); ++i)
        figure.set_choice((*choices)[i], (signs >> i & 1) != 0 ? -1 : 1);
      const slp::Standing standing =
          task.wants_any_figure ? figure.assess_premises(rigor) : figure.assess(rigor);
      insist_on_duties(problem, standing);
      if (standing.kind == Kind::undecided) return {.was_too_large = true};
      if (standing.kind == (task.wants_any_figure ? Kind::holds : Kind::fails)) return {.figure = &task.part};
      is_certain = is_certain && !figure.trusted_identity();
    }
  }
  if (task.is_certain && !is_certain) return {.was_too_large = true};
  return {Evidence{Evidence::Means::figures, is_certain}};
}

}  // namespace porism::prover
