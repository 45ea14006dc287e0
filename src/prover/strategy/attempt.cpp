#include "prover/strategy/attempt.hpp"

#include <fmt/format.h>

#include <cmath>

#include "arith/meter.hpp"
#include "prover/explain/obstacles.hpp"
#include "prover/explain/partial_truth.hpp"
#include "prover/reduce/formula_shapes.hpp"
#include "prover/verdict/verdict.hpp"

namespace porism::prover {
namespace {

using arith::Truth;
using Means = Evidence::Means;

constexpr int finished = std::numeric_limits<int>::max();

double allowance_in(int round) { return first_allowance * std::pow(growth, round); }

bool has_many_roots(const slp::Problem& problem) {
  constexpr std::ptrdiff_t many = 4;
  slp::Program& program = *problem.program;
  std::vector<slp::NodeId> nodes;
  for (const std::optional<slp::Scalar>& value : problem.unknowns) {
    if (value) nodes.push_back(value->fraction(program).numerator);
  }
  return std::ranges::count_if(program.cone(nodes, slp::Program::Signs::ignored), [&](slp::NodeId id) {
           return program[id].op == slp::Op::root && program[id].left != slp::Program::one;
         }) >= many;
}

std::string_view outcome_of(const std::optional<Finding>& finding, bool wants_any_figure) {
  if (!finding) return "out of work";
  if (finding->evidence)
    return wants_any_figure                              ? "no figure"
           : finding->evidence->means == Means::left_out ? "left out"
                                                         : "holds";
  if (finding->figure != nullptr) return wants_any_figure ? "a figure" : "a counterexample";
  return finding->was_too_large ? "too large" : "nothing";
}

}  // namespace

Attempt::Attempt(const lang::Theorem& theorem, std::size_t claim, Setup setup, const Options& options,
                 Session& session, Result& result)
    : theorem_(theorem),
      claim_(claim),
      setup_(setup),
      options_(options),
      session_(session),
      result_(result),
      cover_(theorem, claim, setup, options, session),
      allows_zero_test_(options.method != Method::expand && options.method != Method::cad),
      wants_certainty_(!allows_zero_test_ || (options.method == Method::automatic &&
                                              has_order(theorem, theorem.statements[claim].expr.value()))) {
  if (result.conditions.empty()) result.conditions = std::move(cover_.conditions);
}

void Attempt::note(const std::function<std::string()>& line) {
  if (options_.trace) result_.trace.push_back(line());
}

std::optional<Finding> Attempt::apply(const Row& row, Case& part, Goal goal, int round) {
  const bool is_certain =
      goal == Goal::figure ? !allows_zero_test_ : wants_certainty_ && row.chance != Row::Chance::used;
  const bool is_barred = row.chance == Row::Chance::used ? !allows_zero_test_ || goal == Goal::certainty
                                                         : row.chance == Row::Chance::avoided && !is_certain;
  if (is_barred || (row.needs_real_algebra && !allows_real_algebra(options_.method)) ||
      (row.method == nullptr && !part.family))
    return std::nullopt;
  int& last = rounds_.try_emplace({&part, &row, goal}, -1).first->second;
  if (last == finished) return std::nullopt;
  if (last >= round || round < row.first_round || (row.method == nullptr && !cover_.is_exhausted())) {
    has_more_ = true;
    return std::nullopt;
  }
  last = round;
  const double before = arith::work_so_far();
  std::optional<Finding> finding;
  try {
    arith::within(
        row.share * allowance_in(round) * (goal == Goal::claim && row.share <= 1 ? portion_ : 1), [&] {
          finding =
              row.method == nullptr
                  ? leave_out(part)
                  : row.method({part, goal == Goal::figure, is_certain, options_, session_, result_.size});
        });
  } catch (const arith::TooLarge&) {
    finding = Finding{.was_too_large = true};
  }
  // A neighbour may yet show that it has a figure or none.
  const bool is_pending =
      row.method == nullptr && finding && finding->was_too_large && round < rounds_for_a_neighbour + 2;
  if (finding && !is_pending) last = finished;
  has_more_ = has_more_ || last != finished;
  was_too_large_ = was_too_large_ || (finding && finding->was_too_large);
  note([&] {
    const auto number =
        std::ranges::find(cover_.cases(), &part, &std::unique_ptr<Case>::get) - cover_.cases().begin() + 1;
    return fmt::format("{}case {}, {}{}: {} (work {:.2g})",
                       cover_.has_equations() ? std::string(turn_) + ", " : "", number,
                       goal == Goal::figure ? "any figure, " : "", row.name,
                       outcome_of(finding, goal == Goal::figure), arith::work_so_far() - before);
  });
  if (finding && finding->figure != nullptr && goal == Goal::figure)
    part.is_witness_certain = finding->is_by_real_algebra && is_certain;
  return finding;
}

void Attempt::seek_figure(Case& part, const Row& row, int round) {
  if (part.witness != nullptr || part.emptiness) return;
  const std::optional<Finding> finding = apply(row, part, Goal::figure, round);
  if (!finding) return;
  part.emptiness = finding->evidence;
  if (!part.proof) part.proof = part.emptiness;
  part.witness = finding->figure;
  if (part.witness != nullptr) part.witness_inputs = part.witness->sampler.figure().inputs();
}

Truth Attempt::has_figure(Case& part) {
  for (int round = 0; round < rounds_for_a_neighbour; ++round) {
    for (const Row& row : rows_for_figures()) seek_figure(part, row, round);
  }
  return part.witness != nullptr ? Truth::yes : part.emptiness ? Truth::no : Truth::open;
}

Truth Attempt::counts(Case& part, Where where) {
  if (cover_.is_on_mirror(part)) {
    Setup changed = setup_;
    changed.has_mirror = false;
    throw StartAgain(changed);
  }
  // The neighbours may ask about this case, and move its figure.
  const slp::Inputs figure = part.sampler.figure().inputs();
  return cover_.counts(part, where, [&](Case& other) {
    const Truth truth = has_figure(other);
    if (&other == &part) part.sampler.figure().set(figure);
    return truth;
  });
}

Finding Attempt::leave_out(Case& part) {
  const Truth truth = counts(part, Where::generically);
  return truth == Truth::no ? Finding{Evidence{Means::left_out, true}}
                            : Finding{.was_too_large = truth == Truth::open};
}

bool Attempt::refute(Case& part, const Finding& finding) {
  Case& form = *finding.figure;
  const slp::Inputs found = form.sampler.figure().inputs();
  if (part.witness == nullptr) std::tie(part.witness, part.witness_inputs) = std::pair(&form, found);
  const Truth in_general = counts(part, Where::generically);
  const auto counts_here = [&] {
    return in_general == Truth::yes ||
           (in_general == Truth::open && counts(form, Where::at_figure) == Truth::yes);
  };
  form.sampler.figure().set(found);
  if (!counts_here()) {
    part.is_in_doubt = true;
    doubts_.insert_or_assign(&part, Doubt{finding, found});
    if (in_general == Truth::no) part.proof = Evidence{Means::left_out, true};
    note([&] { return in_general == Truth::no ? "that family is left out" : "that family may not count"; });
    return false;
  }
  if (part.family && has_many_roots(form.problem)) {
    const std::optional<Finding> plainer = apply(row_for_a_plainer_figure(), part, Goal::claim, 0);
    if (plainer && plainer->figure != nullptr && refute(part, *plainer)) return true;
    form.sampler.figure().set(found);
  }
  if (!conclude_refuted(cover_, form, claim_, counts_here, session_, result_)) {
    rejection_ = std::exchange(result_.reason, {}).marked;
    note([&] { return rejection_; });
    return false;
  }
  result_.branches = cover_.branches;
  if (finding.is_by_real_algebra) result_.method = Method::cad;
  try {
    if (is_equational(theorem_, theorem_.statements[claim_].expr.value())) add_partial_truth(part, form);
  } catch (const arith::LimitReached& limit) {
    result_.reason.marked += fmt::format("; {} before it was known whether it holds in part", limit.what());
  }
  return true;
}

void Attempt::add_partial_truth(Case& part, Case& failing) {
  std::optional<Sentence> reason = partial_truth(failing, options_, session_);
  const auto look_further = [&] {
    for (std::size_t index = 0; !reason && (index < cover_.cases().size() || cover_.next() != nullptr);
         ++index) {
      Case& other = *cover_.cases()[index];
      if (&other != &part && !other.emptiness && holds_somewhere(other, session_) &&
          (cover_.is_on_mirror(other) || counts(other, Where::generically) != Truth::no))
        reason.emplace(describe_other_solution(part, other, session_));
    }
  };
  if (!reason && cover_.has_equations())
    arith::within(share_for_partial_truth * first_allowance + arith::work_so_far(), look_further);
  if (!reason) return;
  result_.holds_in_part = true;
  result_.reason = *std::move(reason);
  if (!result_.counterexample_root.empty())
    result_.reason.marked += "; the figure has `" + result_.counterexample_root + "` for its variable";
}

bool Attempt::run(const Row& row, Case& part, int round) {
  if (part.proof || (part.is_in_doubt && row.method != nullptr)) return false;
  const std::optional<Finding> finding = apply(row, part, Goal::claim, round);
  if (!finding) return false;
  if (finding->evidence) part.proof = finding->evidence;
  return finding->figure != nullptr && refute(part, *finding);
}

bool Attempt::reconsider(Case& part) {
  const auto doubt = doubts_.find(&part);
  if (doubt == doubts_.end() || part.proof) return false;
  doubt->second.finding.figure->sampler.figure().set(doubt->second.inputs);
  return refute(part, Finding(doubt->second.finding));
}

bool Attempt::solve(int round, const Turn& turn, double pace) {
  double left = pace * turn.share * allowance_in(round);
  while (!cover_.is_exhausted()) {
    const double before = arith::work_so_far();
    Case* part = nullptr;
    const bool has_ended = arith::within(left, [&] { part = cover_.next(); });
    left -= arith::work_so_far() - before;
    note([&] {
      const std::string outcome = !has_ended             ? "out of work"
                                  : part != nullptr      ? fmt::format("case {}", cover_.cases().size())
                                  : cover_.gap().empty() ? "complete"
                                                         : cover_.gap();
      return fmt::format("{}, solving: {} after {} branches (work {:.2g})", turn.name, outcome,
                         cover_.branch_count(), arith::work_so_far() - before);
    });
    has_more_ = has_more_ || !has_ended;
    if (part == nullptr) break;
    for (const Row& row : rows_for_claims()) {
      if (row.share >= quick_share && run(row, *part, round)) return true;
    }
  }
  return false;
}

bool Attempt::advance(int round, const Turn& turn, double pace) {
  turn_ = turn.name;
  has_more_ = false;
  if (solve(round, turn, pace)) return true;
  const auto& cases = cover_.cases();
  for (std::size_t index = 0; index < cases.size(); ++index) {
    if (reconsider(*cases[index])) return true;
  }
  for (const Row& row : rows_for_claims()) {
    // The open cases share the work. While some are missing, it could only find a counterexample.
    const auto open = std::ranges::count_if(cases, [](const auto& part) { return !part->proof; });
    portion_ = (cover_.is_complete() ? 1 : pace * share_while_solving) /
               std::sqrt(std::max(static_cast<double>(open), 1.0));
    for (std::size_t index = 0; index < cases.size(); ++index) {
      if (run(row, *cases[index], round)) return true;
    }
  }
  const bool is_closed = std::ranges::all_of(cases, [](const auto& part) { return part->proof.has_value(); });
  if (is_closed && cover_.is_complete()) {
    has_more_ = false;
    if (finish(round)) return true;
  } else if (!allows_real_algebra(options_.method) && !has_more_ && cover_.is_complete()) {
    // Real algebra would have shown by now that there is no figure.
    if (std::ranges::none_of(cases, [](const auto& part) { return part->sampler.admitted() > 0; }) &&
        finish(round))
      return true;
  }
  is_spent_ = !has_more_;
  return false;
}

bool Attempt::finish(int round) {
  std::vector<std::pair<Case*, Truth>> candidates;
  for (const Row& row : rows_for_figures()) {
    for (std::size_t index = 0; index < cover_.cases().size(); ++index) {
      Case& part = *cover_.cases()[index];
      if (index == candidates.size()) candidates.emplace_back(&part, cover_.can_witness(part));
      if (candidates[index].second == Truth::no) continue;
      seek_figure(part, row, round);
      if (part.witness == nullptr || candidates[index].second != Truth::yes) continue;
      if (std::ranges::any_of(cover_.cases(), [](const auto& other) { return !other->proof; })) return false;
      accept_proof(part);
      return true;
    }
  }
  if (std::ranges::any_of(candidates,
                          [](const auto& one) { return one.second != Truth::no && !one.first->emptiness; }))
    return false;
  if (cover_.doubts_frame() || cover_.skips_boundaries) {
    Setup changed = setup_;
    changed.has_frame = !cover_.doubts_frame() && setup_.has_frame;
    changed.follows_boundaries = cover_.skips_boundaries || setup_.follows_boundaries;
    throw StartAgain(changed);
  }
  for (const auto& [part, can_witness] : candidates) {
    if (can_witness == Truth::no) part->emptiness = Evidence{Means::left_out, true};
  }
  accept_vacuity();
  return true;
}

void Attempt::seek_certainty() {
  try {
    for (int round = 0; round < rounds_for_certainty; ++round) {
      for (const Row& row : rows_for_claims()) {
        if (row.chance != Row::Chance::avoided && !row.needs_real_algebra && row.method != every_figure)
          continue;
        for (const auto& part : cover_.cases()) {
          const auto finding =
              part->proof.value().is_certain ? std::nullopt : apply(row, *part, Goal::certainty, round);
          if (finding && finding->evidence) part->proof = finding->evidence;
        }
      }
    }
  } catch (const arith::LimitReached& limit) {
    note([&] { return limit.what(); });
  }
}

void Attempt::accept_proof(Case& witnessed) {
  if (wants_certainty_ && cover_.is_certain && session_.errors.total_log2()) seek_certainty();
  conclude_proved(cover_, witnessed, session_, result_);
  const auto is_used = [&](Means means) {
    return std::ranges::any_of(cover_.cases(), [&](const auto& part) { return part->proof->means == means; });
  };
  if (options_.method == Method::automatic && !result_.error_log2 &&
      (is_used(Means::signs) || is_used(Means::figures)))
    result_.method = Method::expand;
  if (is_used(Means::real_algebra) || (cover_.had_quantifiers && !result_.error_log2))
    result_.method = Method::cad;
  result_.reason = {};
  if (is_used(Means::signs) || is_used(Means::real_algebra))
    result_.reason = {"the proof goes by cases on signs"};
  result_.branches = cover_.branches;
  if (!cover_.has_equations() && !cover_.assumes_quantifier) return;
  for (Sentence& omission : omissions(cover_, witnessed, session_))
    result_.conditions.push_back(std::move(omission));
}

void Attempt::accept_vacuity() {
  conclude_vacuous(cover_, session_, {"there is no generic figure in which " + obstacle(theorem_, cover_)},
                   result_);
  result_.branches = cover_.branches;
  if (std::ranges::any_of(cover_.cases(),
                          [](const auto& part) { return part->emptiness->means == Means::real_algebra; }))
    result_.method = Method::cad;
}

void Attempt::give_up(const std::string& limit) {
  int figures = 0;
  bool is_in_doubt = !rejection_.empty();
  for (const auto& part : cover_.cases()) {
    if (!part->proof && part->sampler.admitted() == 0 && limit.empty()) has_figure(*part);
    // Without parameters, all samples are the same few figures.
    const int sampled = part->problem.parameters.empty() ? 0 : part->sampler.admitted();
    figures += std::max(sampled, part->witness != nullptr ? 1 : 0);
    is_in_doubt = is_in_doubt || (part->is_in_doubt && !part->proof);
  }
  const std::string cause = !limit.empty() ? limit : !cover_.gap().empty() ? cover_.gap() : rejection_;
  const bool is_closed =
      std::ranges::all_of(cover_.cases(), [](const auto& part) { return part->proof.has_value(); });
  const bool is_likely = !is_closed && figures > 0 && !is_in_doubt && cover_.is_complete();
  std::string reason;
  if (cover_.is_complete() && is_closed) {
    reason = "the claim may be vacuous: " + (cause.empty() ? "" : cause + ", and ") +
             "no figure was found in which " + obstacle(theorem_, cover_);
  } else if (is_likely) {
    reason = fmt::format("the claim holds in all {} figures sampled, but {}", figures,
                         !limit.empty() ? limit + " before a region where it may fail was ruled out"
                         : was_too_large_ || allows_real_algebra(options_.method)
                             ? "it is too large for a proof by cases on signs"
                             : "a region where it may fail could not be ruled out by reasoning on signs");
  } else if (figures == 0 && !cause.empty() && !cover_.has_equations() &&
             cover_.cases()[0]->problem.parameters.empty()) {
    reason = cause;
  } else {
    reason = fmt::format("{}{} sampled", cause.empty() ? "" : cause + ", with ",
                         figures == 1 ? "1 figure" : fmt::format("{} figures", figures));
  }
  if (is_likely) result_.verdict = Verdict::likely;
  result_.reason = {reason};
  result_.branches = cover_.branches;
  // Last, as a limit may cut it short.
  if (cover_.has_equations() && !(cover_.is_complete() && is_closed))
    result_.reason.marked += "; " + progress(cover_, session_);
}

}  // namespace porism::prover
