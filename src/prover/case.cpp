#include "prover/case.hpp"

#include <algorithm>
#include <unordered_set>

#include "prover/equations.hpp"
#include "query/program_translation.hpp"
#include "slp/compiler.hpp"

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
  for (const auto& [problem, surface] : problems) most = std::max(most, problem.choices.size());
  std::string signs = mode == "random" ? "" : mode.substr(0, most);
  while (mode == "random" && signs.size() < most) signs += random.sign() > 0 ? '+' : '-';
  for (auto& [problem, surface] : problems) {
    for (std::size_t index = 0; index < std::min(signs.size(), problem.choices.size()); ++index) {
      problem.choices[index].fixed_sign = signs[index] == '+' ? 1 : -1;
    }
  }
  return signs.empty() ? "all" : signs;
}

}  // namespace

Cases prepare_cases(const lang::Theorem& theorem, std::size_t claim, bool cautious, const Options& options,
                    Session& session) {
  slp::CompileOptions settings{
      .cautious = cautious,
      .guess_vanishing =
          [&session](const slp::Program& program, std::span<const slp::NodeId> nodes) {
            return guess_vanishing(program, nodes, session);
          },
      .eliminate_quantifier = query::eliminate_last_quantifier};
  slp::Problem problem = compile(theorem, claim, settings);
  Cases cases;
  cases.conditions = conditions_of(problem);
  cases.had_quantifiers = !problem.quantifiers.empty();
  SolvedCases solved;
  if (has_equations(problem)) {
    settings.charts = true;
    // The frame keeps its two points apart, and a hypothesis may join them.
    settings.fix_frame = !problem.equates_objects;
    solved = solve_equations(compile(theorem, claim, settings), allows_real_algebra(options.method), session);
  } else {
    solved.problems.push_back({std::move(problem), std::nullopt});
  }
  cases.gap = solved.gap;
  cases.branches = fix_branches(solved.problems, options.branches, session.random);
  for (auto& [part, surface] : solved.problems) {
    (surface ? cases.curved : cases.all)
        .emplace_back(std::make_unique<Case>(std::move(part), session))
        ->surface = surface;
  }
  return cases;
}

}  // namespace porism::prover
