// From the cheapest means to the dearest: the zero test, a short search for a counterexample,
// cases on signs, and a long search. A proof counts only with a real figure to go with it.
#include "prover/prover.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "arith/meter.hpp"
#include "prover/bracket_proof.hpp"
#include "prover/case.hpp"
#include "prover/counterexample.hpp"
#include "prover/partial_truth.hpp"
#include "prover/placed_figure.hpp"
#include "prover/random_proof.hpp"
#include "prover/sign_cases.hpp"

namespace porism::prover {
namespace {

using Kind = slp::Standing::Kind;
using Spread = Sampler::Spread;

constexpr int short_search = 48;
constexpr int long_search = 2000;

/// How many products of terms a proof by cases may take.
double case_work_limit(Method method) {
  if (method == Method::expand) return 1e11;
  return method == Method::random ? 1e6 : 1e8;
}

class Decision {
 public:
  Decision(const lang::Theorem& theorem, std::size_t claim, bool cautious, const Options& options,
           Session& session, Result& result)
      : theorem_(theorem),
        claim_(claim),
        cautious_(cautious),
        options_(options),
        session_(session),
        result_(result),
        cases_(prepare_cases(theorem, claim, cautious, options, session)) {}

  void run() {
    result_.conditions = std::move(cases_.conditions);
    result_.branches = cases_.branches;
    decide();
    if (has_places(theorem_, claim_)) judge_places();
  }

 private:
  void decide() {
    if (options_.method != Method::expand) {
      close_cases([this](Case& part) {
        return holds_on_all_branches(part.problem, part.problem.claim, session_, part.vanishing,
                                     result_.size);
      });
    }
    if (refute(2, Spread::ordinary)) return;
    if (options_.method != Method::expand) {
      close_cases([this](Case& part) {
        return holds_on_admitted_branches(part.problem, part.problem.claim, session_, result_.size);
      });
    }
    if (refute(short_search, Spread::ordinary)) return;
    close_cases([this](Case& part) { return by_cases(part, part.problem.claim); });
    if (refute(long_search, Spread::ordinary) || refute(long_search, Spread::wide)) return;

    if (cases_.gap) return conclude(Verdict::unknown, *cases_.gap);
    if (std::ranges::all_of(cases_.all, [](const auto& part) { return part->is_closed; }))
      return accept_proof();
    if (!cautious_) doubt_shortcuts();
    int figures = 0;
    for (const auto& part : cases_.all) figures += part->is_closed ? 0 : part->sampler.admitted();
    if (figures == 0 && !find_witness(short_search, Spread::ordinary)) return doubt_existence();
    conclude(Verdict::likely,
             {fmt::format("the claim holds in all {} figures sampled, but {}", std::max(figures, 1),
                          too_large_
                              ? "it is too large for a proof by cases on signs"
                              : "a region where it may fail could not be ruled out by reasoning on signs")});
  }

  /// A shortcut that fails on a branch, real or not, may be all that stands in the way.
  void doubt_shortcuts() {
    try {
      for (const auto& part : cases_.all) check_shortcuts(part->problem, session_);
    } catch (const arith::TooLarge&) {
      too_large_ = true;
    }
  }

  void conclude(Verdict verdict, Sentence reason = {}) {
    result_.verdict = verdict;
    result_.reason = std::move(reason);
  }

  void close_cases(const std::function<bool(Case&)>& prove) {
    for (const auto& part : cases_.all) part->is_closed = part->is_closed || prove(*part);
  }

  bool by_cases(Case& part, slp::FormulaId goal) {
    const bool certain = options_.method == Method::expand;
    const CaseOutcome outcome = prove_by_cases(
        part.problem, goal, session_, certain ? nullptr : &part.vanishing, case_work_limit(options_.method));
    too_large_ = too_large_ || outcome == CaseOutcome::too_large;
    used_cases_ = used_cases_ || outcome == CaseOutcome::all_closed;
    return outcome == CaseOutcome::all_closed;
  }

  /// The error bound so far, rounded up to a tenth of a bit.
  [[nodiscard]] std::optional<double> error_bound() const {
    const auto total = session_.errors.total_log2();
    if (!total) return std::nullopt;
    return std::min(std::ceil(*total * 10) / 10, -static_cast<double>(options_.confidence));
  }

  // Proved or vacuous

  bool find_witness(int tries, Spread spread) {
    return std::ranges::any_of(cases_.all,
                               [&](const auto& part) { return part->sampler.find_witness(tries, spread); });
  }

  void accept_proof() {
    const std::optional<double> error = options_.method == Method::expand ? std::nullopt : error_bound();
    const bool by_expansion = used_cases_ && !error;
    if (!find_witness(short_search, Spread::ordinary)) {
      if (is_vacuous()) return;
      if (!find_witness(long_search, Spread::ordinary) && !find_witness(long_search, Spread::wide))
        return doubt_existence();
    }
    result_.error_log2 = error;
    if (by_expansion && options_.method == Method::automatic) result_.method = Method::expand;
    conclude(Verdict::proved, used_cases_ ? Sentence{"the proof goes by cases on signs"} : Sentence{});
  }

  /// The premise that stopped the search for a figure, with its place.
  [[nodiscard]] std::string obstacle() const {
    const Case* hardest = nullptr;
    for (const auto& part : cases_.all) {
      if (!part->problem.premises.empty()) hardest = part.get();
    }
    if (hardest == nullptr) return "the equations of the hypotheses hold with the earlier values left free";
    const slp::Premise& premise = hardest->problem.premises[hardest->sampler.hardest_premise()];
    if (premise.role == slp::Premise::Role::range)
      return "the solution of the equations lies within its bounds";
    std::string text = hardest->problem.describe(premise).marked;
    if (premise.role != slp::Premise::Role::hypothesis &&
        theorem_[premise.expr].type != lang::Type::formula) {
      text += fmt::format(", as `{}` needs", theorem_.source.excerpt(theorem_[premise.expr].span));
    }
    if (!theorem_.source.translated)
      text += fmt::format(" (line {})", theorem_.source.line_of(theorem_[premise.expr].span));
    return text;
  }

  bool is_vacuous() {
    for (const auto& part : cases_.all) {
      const bool by_test =
          options_.method != Method::expand &&
          holds_on_admitted_branches(part->problem, slp::Logic::never, session_, result_.size);
      if (!by_test && !by_cases(*part, slp::Logic::never)) return false;
    }
    if (options_.method != Method::expand) result_.error_log2 = error_bound();
    conclude(Verdict::vacuous, {"there is no generic figure in which " + obstacle()});
    return true;
  }

  void doubt_existence() {
    if (!is_vacuous())
      conclude(Verdict::unknown, {"the claim may be vacuous: no figure was found in which " + obstacle()});
  }

  // Refuted

  bool refute(int tries, Spread spread) {
    for (const auto& part : cases_.all) {
      if (part->is_closed) continue;
      const auto found = part->sampler.find(Kind::fails, tries, spread);
      if (found && found->kind == Kind::breaks_duty)
        report_duty(part->problem, part->problem.premises[found->premise]);
      if (found && certify(*part)) return true;
    }
    return false;
  }

  [[noreturn]] void report_duty(const slp::Problem& problem, const slp::Premise& duty) const {
    const lang::Span span = theorem_[duty.expr].span;
    if (duty.role == slp::Premise::Role::shortcut) throw slp::ShortcutFails(problem, duty);
    const lang::Builtin& row = lang::builtin(theorem_[duty.expr].function());
    throw theorem_.source.error(
        span, fmt::format("`{}` needs that {}, which is not so", row.name, problem.describe(duty).plain()),
        row.name == "other" ? "`meet` gives the common points when none is known" : "");
  }

  bool certify(Case& part) {
    Configuration& figure = part.sampler.figure();
    const slp::Inputs found = figure.inputs();
    part.sampler.simplify();
    if (figure.assess(Configuration::Rigor::exact).kind != Kind::fails) {
      figure.set(found);
      if (figure.assess(Configuration::Rigor::exact).kind != Kind::fails) return false;
    }
    if (figure.trusted_identity()) result_.error_log2 = error_bound();
    result_.counterexample = named_values(part.problem, figure, session_.budget);
    conclude(Verdict::refuted, {"the claim is false in the figure shown"});
    try {
      if (is_equational(theorem_, theorem_.statements[claim_].expr.value())) look_for_partial_truth(part);
    } catch (const arith::LimitReached& limit) {
      result_.reason.marked += fmt::format("; {} before it was known whether it holds in part", limit.what());
    }
    return true;
  }

  void look_for_partial_truth(Case& failing) {
    const slp::Inputs counterexample = failing.sampler.figure().inputs();
    if (may_hold_somewhere(failing.problem, session_)) {
      const auto choice = deciding_choice(failing.problem, failing.sampler);
      if (choice || holds_somewhere(failing)) {
        result_.holds_in_part = true;
        result_.reason = choice ? describe_choice(failing.problem, *choice, counterexample)
                                : Sentence{
                                      "the claim is false in the figure shown, and holds in another region "
                                      "or on another branch"};
        if (!options_.explain && theorem_.source.translated) return;
        const auto condition = separating_condition(failing.problem, failing.sampler, options_.explain);
        if (condition) result_.reason.marked += "; " + condition->marked;
        return;
      }
    }
    for (const auto& part : cases_.all) {
      if (part.get() == &failing || !may_hold_somewhere(part->problem, session_) || !holds_somewhere(*part))
        continue;
      result_.holds_in_part = true;
      result_.reason = {
          "the claim is false in the figure shown, and holds for another solution of the hypotheses' "
          "equations"};
      return;
    }
  }

  static bool holds_somewhere(Case& part) {
    const auto found = part.sampler.find(Kind::holds, long_search / 4, Spread::ordinary);
    return found && found->kind == Kind::holds;
  }

  void judge_places() {
    std::optional<PlacedFigure> nearest;
    for (const auto& part : cases_.all) {
      const auto figure = judge_placed_figure(part->problem, claim_, part->sampler);
      if (figure && (!nearest || figure->misfit < nearest->misfit)) nearest = figure;
    }
    if (nearest) result_.holds_at_figure = nearest->claim_holds;
  }

  const lang::Theorem& theorem_;
  std::size_t claim_;
  bool cautious_;
  const Options& options_;
  Session& session_;
  Result& result_;
  Cases cases_;
  bool used_cases_ = false;
  bool too_large_ = false;
};

Result heading(const lang::Theorem& theorem, std::size_t claim, const Options& options) {
  const lang::Statement& statement = theorem.statements[claim];
  Result result;
  result.file = theorem.source.file;
  result.theorem = theorem.source.title;
  result.line = theorem.source.line_of(statement.span);
  result.claim = theorem.source.excerpt(theorem[statement.expr.value()].span);
  result.expected = statement.expected;
  result.method = options.method == Method::automatic || options.method == Method::bracket ? Method::random
                                                                                           : options.method;
  result.seed = options.seed;
  if (!options.explain) return result;
  result.description = theorem.description;
  result.construction = construction_of(theorem, claim);
  return result;
}

void decide(const lang::Theorem& theorem, std::size_t claim, const Options& options, Session& session,
            Result& result) {
  if (!theorem.unsupported.empty()) throw slp::Unsupported(theorem.unsupported);
  if (options.method == Method::cad) throw slp::Unsupported("this release has no method `cad`");
  for (const bool cautious : {false, true}) {
    try {
      return Decision(theorem, claim, cautious, options, session, result).run();
    } catch (const slp::ShortcutFails& failure) {
      result.reason = {failure.what()};
    }
  }
}

}  // namespace

Result prove(const lang::Theorem& theorem, std::size_t claim, const Options& options) {
  Session session(options);
  const arith::Meter meter(session.budget);
  const std::size_t statement = theorem.claims.at(claim);
  Result result = heading(theorem, statement, options);
  // A verdict that was reached stands, even if the work on its extras was cut short.
  const auto give_up = [&result](const char* reason) {
    if (result.verdict == Verdict::unknown) result.reason = {reason};
  };
  try {
    decide(theorem, statement, options, session, result);
    add_bracket_proof(theorem, statement, options, session.budget, result);
  } catch (const slp::Unsupported& error) {
    give_up(error.what());
  } catch (const arith::LimitReached& error) {
    give_up(error.what());
  } catch (const arith::TooLarge& error) {
    give_up(error.what());
  } catch (const std::bad_alloc&) {
    give_up("the memory ran out");
  } catch (const std::logic_error& error) {
    // A fault of ours must not cost the rest of a batch.
    give_up(fmt::format("internal error: {}", error.what()).c_str());
  }
  result.seconds = session.budget.elapsed_seconds();
  return result;
}

}  // namespace porism::prover
