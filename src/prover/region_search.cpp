#include "prover/region_search.hpp"

#include <algorithm>

#include "arith/meter.hpp"
#include "slp/triangle_parameters.hpp"

namespace porism::prover {

RegionSearch::RegionSearch(const std::vector<Case*>& parts, Goal goal, bool is_certain, Session& session)
    : goal_(goal), is_certain_(is_certain), session_(session) {
  for (Case* part : parts) {
    Task& task = tasks_.emplace_back(Task{{part}, part});
    if (part->surface) continue;
    if (std::optional<slp::Problem> other = with_rational_sides(part->problem)) {
      task.forms.push_back(own_forms_.emplace_back(std::make_unique<Case>(*std::move(other), session)).get());
    }
  }
}

bool RegionSearch::has_cleared(const Case& part) const {
  return std::ranges::any_of(tasks_,
                             [&](const Task& task) { return task.original == &part && task.is_cleared; });
}

bool RegionSearch::has_cleared_all() const { return std::ranges::all_of(tasks_, &Task::is_cleared); }

bool RegionSearch::confirm(Case& part, const OpenCase& open) {
  part.sampler.figure().set({open.point.values, open.choices});
  if (open.point.root) return true;
  if (goal_ == Goal::counterexample || open.standing.kind == slp::Standing::Kind::breaks_duty) {
    return part.sampler.confirm(open.standing);
  }
  return part.sampler.confirm({slp::Standing::Kind::holds, open.standing.premise}, false);
}

std::optional<RegionSearch::Sighting> RegionSearch::run(double most) {
  const auto is_pending = [](const Task& task) { return !task.is_cleared && !task.forms.empty(); };
  for (; allowance_ <= most && std::ranges::any_of(tasks_, is_pending); allowance_ *= 4) {
    for (Task& task : tasks_) {
      for (std::size_t i = 0; i < task.forms.size() && !task.is_cleared; ++i) {
        Case& part = *task.forms[i];
        const slp::FormulaId goal = goal_ == Goal::counterexample ? part.problem.claim : slp::Logic::never;
        Vanishing* vanishing = is_certain_ || part.surface ? nullptr : &part.vanishing;
        RealOutcome outcome;
        if (!arith::within(allowance_, [&] {
              outcome = search_real_cases(part.problem, part.surface, goal, session_, vanishing);
            })) {
          continue;
        }
        task.is_cleared = outcome.kind == CaseOutcome::all_closed;
        if (outcome.open && confirm(part, *outcome.open)) return Sighting{&part, *std::move(outcome.open)};
        // A figure that was not confirmed is special by accident, and the next will be another.
        if (outcome.kind == CaseOutcome::too_large || allowance_ > 1e15) {
          task.forms.erase(task.forms.begin() + static_cast<std::ptrdiff_t>(i--));
        }
      }
    }
  }
  return std::nullopt;
}

}  // namespace porism::prover
