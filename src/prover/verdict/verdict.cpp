#include "prover/verdict/verdict.hpp"

#include <fmt/format.h>

#include <cmath>

#include "check/counterexample_checker.hpp"
#include "check/rejection.hpp"
#include "prover/verdict/counterexample.hpp"

namespace porism::prover {
namespace {

using Kind = slp::Standing::Kind;
using Rigor = Configuration::Rigor;

void insist(bool holds, const char* invariant) {
  if (!holds) throw std::logic_error(invariant);
}

/// The sum over every randomized test so far, whether the verdict needs it or not, rounded up to a tenth of a
/// bit.
std::optional<double> error_bound(const Session& session) {
  const std::optional<double> total = session.errors.total_log2();
  return total ? std::optional(std::ceil(*total * 10) / 10) : std::nullopt;
}

/// Whether the figures around the sampler's meet the premises and not the goal, without trust in any test.
bool is_surely_generic(Case& form, slp::FormulaId goal, Session& session) {
  constexpr double work_to_expand = 1e7;
  std::optional<slp::FactoredValues> expansion;
  return form.sampler.figure().surely_breaks(goal, [&](slp::NodeId id) {
    if (!expansion)
      expansion.emplace(*form.problem.program, form.problem.parameters.size(), session.budget,
                        work_to_expand);
    try {
      return expansion->is_zero(id);
    } catch (const arith::TooLarge&) {
      return false;
    }
  });
}

enum class Check : std::uint8_t { accepted, rejected, undecided };

Check check_figure(Case& form, std::size_t claim, Session& session, Result& result) {
  Configuration& figure = form.sampler.figure();
  result.counterexample_root = root_text(*form.problem.theorem, form.problem, figure);
  result.counterexample = named_values(form.problem, figure, session.budget);
  const arith::Budget budget(session.budget.remaining_seconds() / 2, session.budget.megabytes());
  try {
    check::check_counterexample(*form.problem.theorem, claim, result.counterexample,
                                result.counterexample_root, budget);
    return Check::accepted;
  } catch (const check::Rejection& rejection) {
    result.reason = {std::string("the checker rejected a counterexample: ") + rejection.what()};
    return Check::rejected;
  } catch (const arith::TooLarge& limit) {
    result.reason.marked = limit.what();
  } catch (const arith::LimitReached& limit) {
    result.reason.marked = limit.what();
  }
  return figure.assess(Rigor::exact).kind == Kind::fails ? Check::undecided : Check::rejected;
}

}  // namespace

void conclude_proved(const Cover& cover, Case& witnessed, Session& session, Result& result) {
  insist(cover.is_complete(), "a proof leaves out figures");
  insist(witnessed.witness != nullptr && !witnessed.emptiness, "a proof has no figure");
  bool is_certain = cover.is_certain;
  for (const auto& part : cover.cases()) {
    insist(part->proof.has_value(), "a proof leaves a case open");
    is_certain = is_certain && part->proof->is_certain;
  }
  if (is_certain && session.errors.total_log2()) {
    witnessed.witness->sampler.figure().set(witnessed.witness_inputs);
    is_certain =
        witnessed.is_witness_certain || is_surely_generic(*witnessed.witness, slp::Logic::never, session);
  }
  result.error_log2 = is_certain ? std::nullopt : error_bound(session);
  result.verdict = Verdict::proved;
}

void conclude_vacuous(const Cover& cover, const Session& session, Sentence reason, Result& result) {
  insist(cover.is_complete() && !cover.doubts_frame() && !cover.skips_boundaries,
         "`vacuous` leaves out figures");
  bool is_certain = cover.is_certain;
  for (const auto& part : cover.cases()) {
    insist(part->emptiness.has_value(), "`vacuous` leaves a case open");
    is_certain = is_certain && part->emptiness->is_certain;
  }
  result.error_log2 = is_certain ? std::nullopt : error_bound(session);
  result.reason = std::move(reason);
  result.verdict = Verdict::vacuous;
}

bool conclude_refuted(const Cover& cover, Case& form, std::size_t claim, const std::function<bool()>& counts,
                      Session& session, Result& result) {
  Configuration& figure = form.sampler.figure();
  const slp::Inputs found = figure.inputs();
  const slp::Standing fails{Kind::fails, form.problem.premises.size()};
  form.sampler.simplify(cover.has_equations());
  Check check =
      form.sampler.confirm(fails) && counts() ? check_figure(form, claim, session, result) : Check::rejected;
  if (check == Check::rejected) {
    figure.set(found);
    check = check_figure(form, claim, session, result);
  }
  if (check == Check::rejected) {
    result.counterexample.clear();
    result.counterexample_root.clear();
    return false;
  }
  const bool is_certain = !session.errors.total_log2() ||
                          (cover.is_certain && (check == Check::accepted || !figure.trusted_identity()) &&
                           is_surely_generic(form, form.problem.claim, session));
  result.error_log2 = is_certain ? std::nullopt : error_bound(session);
  std::string reason = "the claim is false in the figure shown";
  if (!result.counterexample_root.empty())
    reason += fmt::format(", where `{} = {}`", root_name(*form.problem.theorem), result.counterexample_root);
  if (check == Check::undecided) reason += "; the checker could not confirm that, as " + result.reason.marked;
  result.reason = {reason};
  result.verdict = Verdict::refuted;
  return true;
}

}  // namespace porism::prover
