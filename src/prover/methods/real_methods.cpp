#include "prover/methods/regions.hpp"
#include "prover/methods/sign_cases.hpp"
#include "prover/reduce/lowest_terms.hpp"
#include "prover/reduce/rational_radicals.hpp"
#include "slp/triangle_parameters.hpp"

namespace porism::prover {
namespace {

/// How many products of terms a proof by cases may take.
double case_work_limit(Method method) {
  if (method == Method::expand) return 1e11;
  return method == Method::random ? 1e6 : 1e8;
}

Finding search_form(const Task& task, Case& form) {
  constexpr int most_tries = 8;
  for (int tries = 0; tries < most_tries; ++tries) {
    const RealOutcome outcome = search_real_cases(form.problem, task.goal(form), task.session,
                                                  task.is_certain ? nullptr : &form.vanishing,
                                                  task.part.family ? &form.vanishing : nullptr);
    if (outcome.kind == CaseOutcome::all_closed)
      return {Evidence{Evidence::Means::real_algebra, task.is_certain}};
    if (!outcome.open) break;
    const slp::Standing& standing = outcome.open->standing;
    form.sampler.figure().set(outcome.open->inputs);
    const bool with_claim = !task.wants_any_figure || standing.kind == slp::Standing::Kind::breaks_duty;
    // A figure that is not confirmed is special by accident, and the next will be another.
    if (!form.sampler.confirm(
            with_claim ? standing : slp::Standing{slp::Standing::Kind::holds, standing.premise}, with_claim))
      continue;
    insist_on_duties(form.problem, standing);
    return {.figure = &form, .is_by_real_algebra = true};
  }
  return {.was_too_large = true};
}

}  // namespace

Case* reparametrized(const Task& task, std::string_view name,
                     const std::function<std::optional<slp::Problem>()>& change) {
  auto& forms = task.part.reparametrized;
  if (!forms.contains(name)) {
    std::optional<slp::Problem> changed = change();
    forms[name] = changed ? std::make_unique<Case>(*std::move(changed), task.session) : nullptr;
    if (forms[name]) forms[name]->family = task.part.family;
  }
  return forms[name].get();
}

Case& tidied(const Task& task) {
  return !task.part.family ? task.part : *reparametrized(task, "lowest terms", [&] {
    return in_lowest_terms(task.part.problem, task.session.budget);
  });
}

Finding search_regions(const Task& task, Case* form) {
  return form != nullptr ? search_form(task, *form) : Finding{};
}

Finding cases_on_signs(const Task& task) {
  // Guided by real figures, the search for regions does the same work in fewer cases.
  if (task.part.family && task.options.method == Method::automatic) return {};
  Case& part = tidied(task);
  const Method method = task.options.method;
  const double limit = case_work_limit(method);
  slp::FactoredValues expansion(*part.problem.program, part.problem.parameters.size(), task.session.budget,
                                limit);
  Vanishing by_expansion(*part.problem.program, task.session, &expansion);
  Vanishing* vanishing = !task.is_certain                                    ? &part.vanishing
                         : method == Method::expand || method == Method::cad ? &by_expansion
                                                                             : nullptr;
  const CaseOutcome outcome = prove_by_cases(part.problem, task.goal(part), task.session, vanishing, limit);
  if (outcome == CaseOutcome::all_closed) return {Evidence{Evidence::Means::signs, task.is_certain}};
  return {.was_too_large = outcome == CaseOutcome::too_large};
}

Finding regions(const Task& task) { return search_form(task, tidied(task)); }

Finding regions_with_rational_sides(const Task& task) {
  const slp::Problem& problem = tidied(task).problem;
  return search_regions(task,
                        reparametrized(task, "rational sides", [&] { return with_rational_sides(problem); }));
}

Case* in_rational_radicals(const Task& task) {
  const slp::Problem& problem = tidied(task).problem;
  return reparametrized(task, "rational radicals", [&] {
    const std::optional<slp::Problem> changed = with_rational_radicals(problem, task.session.budget);
    return changed ? std::optional(in_lowest_terms(*changed, task.session.budget)) : std::nullopt;
  });
}

Finding regions_with_rational_radicals(const Task& task) {
  return search_regions(task, in_rational_radicals(task));
}

}  // namespace porism::prover
