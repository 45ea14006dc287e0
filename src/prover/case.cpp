#include "prover/case.hpp"

#include <algorithm>
#include <unordered_set>

#include "prover/formula_shapes.hpp"
#include "prover/region_search.hpp"
#include "query/program_translation.hpp"
#include "slp/compiler.hpp"
#include "slp/rational_cevians.hpp"
#include "slp/triangle_parameters.hpp"

namespace porism::prover {
namespace {

using Role = slp::Premise::Role;

std::vector<Sentence> conditions_of(const slp::Problem& problem) {
  std::vector<Sentence> conditions;
  // Reserved, so that the views into it stay valid.
  conditions.reserve(problem.premises.size());
  std::unordered_set<std::string_view> seen(problem.premises.size());
  for (const slp::Premise& premise : problem.premises) {
    if (premise.role != Role::nondegeneracy && premise.role != Role::reality) continue;
    conditions.push_back(problem.describe(premise));
    if (!seen.insert(conditions.back().marked).second) conditions.pop_back();
  }
  return conditions;
}

/// Returns the signs that were fixed, or "all" if there was none to fix.
std::string fix_branches(std::vector<SolvedCase>& problems, const std::string& mode, arith::Random& random) {
  if (mode == "all") return mode;
  std::size_t most = 0;
  for (const auto& [problem, surface, restriction] : problems) most = std::max(most, problem.choices.size());
  std::string signs = mode == "random" ? "" : mode.substr(0, most);
  while (mode == "random" && signs.size() < most) signs += random.sign() > 0 ? '+' : '-';
  for (auto& [problem, surface, restriction] : problems) {
    for (std::size_t index = 0; index < std::min(signs.size(), problem.choices.size()); ++index) {
      problem.choices[index].fixed_sign = signs[index] == '+' ? 1 : -1;
    }
  }
  return signs.empty() ? "all" : signs;
}

slp::CompileOptions settings_for(const Reading& reading, Session& session) {
  return {.cautious = reading.cautious,
          .keeps_whole_degrees = reading.form == Reading::Form::whole_degrees,
          .guess_vanishing =
              [&session](const slp::Program& program, std::span<const slp::NodeId> nodes) {
                return guess_vanishing(program, nodes, session);
              },
          .eliminate_quantifier =
              [&reading](const slp::Problem& problem) {
                return query::eliminate_last_quantifier(problem, reading.follows_boundaries);
              }};
}

std::optional<slp::Problem> in_form(slp::Problem problem, Reading::Form form, Session& session) {
  if (form != Reading::Form::rational_lengths) return problem;
  std::optional<slp::Problem> other = with_rational_sides(problem);
  return other ? std::optional(with_rational_cevians(*std::move(other), session.budget)) : std::nullopt;
}

bool has_figure(Case& part, Session& session) {
  constexpr int tries = 200;
  constexpr double work = 2e8;
  // An open case is a proof, whatever the check of its figure leaves to chance.
  const ErrorLedger before = session.errors;
  RegionSearch search({&part}, RegionSearch::Goal::any_figure, true, session);
  const bool has_open_case = search.run(work).has_value();
  session.errors = before;
  if (has_open_case || search.has_cleared_all() || part.surface) return has_open_case;
  return part.sampler.find_witness(tries, Sampler::Spread::ordinary);
}

// Elimination keeps every way in which a hypothesis can hold, such as A = B = C for C on the line AB.
// Those of lower dimension than one that has figures are not generic.
void drop_degenerate_cases(Cases& cases, Session& session) {
  const auto everything = [](const Case&) { return true; };
  std::vector<Restriction> generic;
  std::vector<Case*> parts = cases.where(everything);
  std::ranges::stable_sort(parts, {}, [](const Case* part) { return part->restriction.in_all; });
  const auto is_degenerate = [&](const Case& part) {
    return std::ranges::any_of(
        generic, [&](const Restriction& other) { return other.is_looser_than(part.restriction); });
  };
  for (Case* part : parts) {
    const bool may_drop_one = std::ranges::any_of(parts, [&](const Case* other) {
      return part->restriction.is_looser_than(other->restriction) && !is_degenerate(*other);
    });
    if (may_drop_one && has_figure(*part, session)) generic.push_back(part->restriction);
  }
  for (auto* list : {&cases.all, &cases.curved})
    std::erase_if(*list, [&](const auto& part) { return is_degenerate(*part); });
}

}  // namespace

std::vector<Case*> Cases::where(const std::function<bool(const Case&)>& is_wanted) const {
  std::vector<Case*> found;
  for (const auto* list : {&all, &curved}) {
    for (const auto& part : *list) {
      if (is_wanted(*part)) found.push_back(part.get());
    }
  }
  return found;
}

std::vector<Reading::Form> forms_of(const lang::Theorem& theorem, std::size_t claim, Session& session) {
  using Form = Reading::Form;
  const Reading reading;
  const slp::Problem problem = compile(theorem, claim, settings_for(reading, session));
  std::vector<Form> forms{Form::plain};
  if (!has_equations(problem) || problem.equates_objects) return forms;
  const Reading in_degrees{.form = Form::whole_degrees};
  if (compile(theorem, claim, settings_for(in_degrees, session)).parameters.size() >
      problem.parameters.size()) {
    return {Form::whole_degrees, Form::plain};
  }
  if (problem.angle_parts > 2) return {Form::divided_angles};
  if (with_rational_sides(problem)) forms.insert(forms.begin(), Form::rational_lengths);
  return forms;
}

Cases prepare_cases(const lang::Theorem& theorem, std::size_t claim, Reading reading, const Options& options,
                    Session& session) {
  slp::CompileOptions settings = settings_for(reading, session);
  slp::Problem problem = compile(theorem, claim, settings);
  Cases cases;
  cases.conditions = conditions_of(problem);
  cases.had_quantifiers = !problem.quantifiers.empty();
  SolvedCases solved;
  const bool assumes_quantifier =
      cases.had_quantifiers && std::ranges::any_of(problem.premises, [&](const slp::Premise& premise) {
        return premise.role == Role::hypothesis && has_quantifier(theorem, premise.expr);
      });
  if (has_equations(problem)) {
    // Where another equation holds, a quantified hypothesis may hold only on its boundary.
    reading.follows_boundaries = assumes_quantifier;
    settings.charts = true;
    if (reading.form == Reading::Form::divided_angles) settings.angle_parts = problem.angle_parts;
    // The frame keeps its two points apart, and a hypothesis may join them.
    settings.fix_frame = !problem.equates_objects;
    const SolverOptions how{.allows_surfaces = allows_real_algebra(options.method),
                            .prunes = reading.has_other_triangle()};
    std::optional<slp::Problem> posed = in_form(compile(theorem, claim, settings), reading.form, session);
    solved = posed ? solve_equations(*std::move(posed), how, session)
                   : SolvedCases{{}, Sentence{"the theorem has no such form"}};
    if (reading.has_other_triangle() && !solved.gap) {
      settings.angle_parts = 1;
      SolvedCases flat = solve_equations(compile(theorem, claim, settings), {true, true, true}, session);
      std::ranges::move(flat.problems, std::back_inserter(solved.problems));
      solved.gap = flat.gap;
    }
  } else {
    solved.problems.push_back({std::move(problem), std::nullopt});
  }
  cases.gap = solved.gap;
  cases.branches = fix_branches(solved.problems, options.branches, session.random);
  cases.skips_boundaries = assumes_quantifier && !reading.follows_boundaries;
  for (auto& [part, surface, restriction] : solved.problems) {
    Case& added =
        *(surface ? cases.curved : cases.all).emplace_back(std::make_unique<Case>(std::move(part), session));
    added.surface = surface;
    added.restriction = restriction;
  }
  if (assumes_quantifier) drop_degenerate_cases(cases, session);
  return cases;
}

}  // namespace porism::prover
