// From the cheapest means to the dearest: the zero test, a short search for a counterexample,
// cases on signs, a long search, and real algebra. A proof counts only with a real figure to go with it.
#include "prover/prover.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "arith/meter.hpp"
#include "prover/bracket_proof.hpp"
#include "prover/case.hpp"
#include "prover/counterexample.hpp"
#include "prover/formula_shapes.hpp"
#include "prover/obstacles.hpp"
#include "prover/partial_truth.hpp"
#include "prover/placed_figure.hpp"
#include "prover/random_proof.hpp"
#include "prover/region_search.hpp"
#include "prover/sign_cases.hpp"

namespace porism::prover {
namespace {

using Kind = slp::Standing::Kind;
using Spread = Sampler::Spread;

constexpr int short_search = 48;
constexpr int long_search = 2000;
/// The work that real algebra gets before the long search, and to make a proof certain.
constexpr double brief_work = 5e7;
constexpr double work_for_certainty = 1e9;
/// The first turn of each form of the parameters.
constexpr double work_for_a_form = 2e8;
constexpr double all_work = std::numeric_limits<double>::infinity();

/// How many products of terms a proof by cases may take.
double case_work_limit(Method method) {
  if (method == Method::expand) return 1e11;
  return method == Method::random ? 1e6 : 1e8;
}

bool is_decided(const Result& result) {
  return result.verdict != Verdict::likely && result.verdict != Verdict::unknown;
}

class Decision {
 public:
  Decision(const lang::Theorem& theorem, std::size_t claim, Reading reading, const Options& options,
           Session& session, Result& result)
      : theorem_(theorem),
        claim_(claim),
        reading_(reading),
        options_(options),
        session_(session),
        result_(result),
        records_before_(session.errors.records()),
        cases_(prepare_cases(theorem, claim, reading, options, session)),
        uses_zero_test_(options.method != Method::expand && options.method != Method::cad),
        wants_certainty_(!uses_zero_test_ || (options.method == Method::automatic &&
                                              has_order(theorem, theorem.statements[claim].expr.value()))),
        error_of_cases_(session.errors.records() == records_before_ ? std::nullopt : error_bound()) {}

  /// Returns false if the verdict is to be sought again with the boundaries of quantified hypotheses.
  bool run() {
    result_.conditions = std::move(cases_.conditions);
    result_.branches = cases_.branches;
    decide();
    if (result_.verdict == Verdict::vacuous && cases_.skips_boundaries) {
      conclude(Verdict::unknown);
      result_.error_log2.reset();
      return false;
    }
    if (reading_.form == Reading::Form::plain && has_places(theorem_, claim_)) judge_places();
    return true;
  }

 private:
  void decide() {
    if (uses_zero_test_) {
      close_cases([this](Case& part) {
        return holds_on_all_branches(part.problem, part.problem.claim, session_, part.vanishing,
                                     result_.size);
      });
    }
    if (refute(2, Spread::ordinary)) return;
    if (uses_zero_test_) {
      close_cases([this](Case& part) {
        return holds_on_admitted_branches(part.problem, part.problem.claim, session_, result_.size);
      });
    }
    if (refute(short_search, Spread::ordinary)) return;
    close_cases([this](Case& part) {
      part.is_certain = wants_certainty_ && by_cases(part, part.problem.claim, true);
      return part.is_certain || (uses_zero_test_ && by_cases(part, part.problem.claim, false));
    });
    if (refute_in_regions(brief_work)) return;
    if (refute(long_search, Spread::ordinary) || refute(long_search, Spread::wide)) return;

    if (cases_.gap) {
      if (!refute_in_regions(work_for_certainty)) conclude(Verdict::unknown, *cases_.gap);
      return;
    }
    if (!reading_.cautious && !open_cases().empty()) doubt_shortcuts();
    int figures = 0;
    for (const Case* part : open_cases()) figures += part->sampler.admitted();
    // This stands if the limit falls while another form has its turn.
    if (figures > 0)
      conclude_likely(figures, "a limit was reached before a region where it may fail was ruled out");
    try {
      if (refute_in_regions(all_work)) return;
    } catch (const arith::LimitReached& limit) {
      if (figures == 0) throw;
      return conclude_likely(figures,
                             std::string(limit.what()) + " before a region where it may fail was ruled out");
    }
    if (open_cases().empty()) return accept_proof();
    if (figures == 0 && !find_witness(short_search, Spread::ordinary)) return doubt_existence();
    conclude_likely(figures, too_large_ || regions_
                                 ? "it is too large for a proof by cases on signs"
                                 : "a region where it may fail could not be ruled out by reasoning on signs");
  }

  void conclude_likely(int figures, const std::string& doubt) {
    conclude(Verdict::likely,
             {fmt::format("the claim holds in all {} figures sampled, but {}", std::max(figures, 1), doubt)});
  }

  [[nodiscard]] std::vector<Case*> open_cases() const {
    return cases_.where([](const Case& part) { return !part.is_closed; });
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

  bool by_cases(Case& part, slp::FormulaId goal, bool certain) {
    const double limit = case_work_limit(options_.method);
    slp::FactoredValues expansion(*part.problem.program, part.problem.parameters.size(), session_.budget,
                                  limit);
    Vanishing by_expansion(*part.problem.program, session_, &expansion);
    Vanishing* vanishing = !uses_zero_test_ ? &by_expansion : certain ? nullptr : &part.vanishing;
    const CaseOutcome outcome = prove_by_cases(part.problem, goal, session_, vanishing, limit);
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

  /// Proves again, without the zero test, what is not too large for that.
  void seek_certainty() {
    const auto is_uncertain = [](const Case& part) { return !part.is_certain; };
    try {
      for (Case* part : cases_.where(is_uncertain))
        part->is_certain = by_cases(*part, part->problem.claim, true);
      RegionSearch search(cases_.where(is_uncertain), RegionSearch::Goal::counterexample, true, session_);
      search.run(work_for_certainty);
      for (Case* part : cases_.where(is_uncertain)) {
        part->is_certain = search.has_cleared(*part);
        used_regions_ |= part->is_certain;
      }
    } catch (const arith::LimitReached&) {
      too_large_ = true;
    }
  }

  void accept_proof() {
    std::optional<double> error = error_bound();
    if (!find_witness(short_search, Spread::ordinary)) {
      if (is_vacuous()) return;
      if (!find_witness(long_search, Spread::ordinary) && !find_witness(long_search, Spread::wide) &&
          !find_witness_in_regions()) {
        return;
      }
    }
    if (error && wants_certainty_) seek_certainty();
    if (cases_.where([](const Case& part) { return !part.is_certain; }).empty()) error = error_of_cases_;
    result_.error_log2 = error;
    if (options_.method == Method::automatic && used_cases_ && !error) result_.method = Method::expand;
    if (used_regions_ || (cases_.had_quantifiers && !error)) result_.method = Method::cad;
    conclude(Verdict::proved,
             used_cases_ || used_regions_ ? Sentence{"the proof goes by cases on signs"} : Sentence{});
  }

  /// Gives the verdict if it finds none.
  bool find_witness_in_regions() {
    if (allows_real_algebra(options_.method)) {
      RegionSearch search(cases_.where([](const Case&) { return true; }), RegionSearch::Goal::any_figure,
                          !uses_zero_test_, session_);
      try {
        if (const auto sighting = search.run(all_work)) {
          check_duties(*sighting);
          return true;
        }
      } catch (const arith::LimitReached& limit) {
        conclude_maybe_vacuous(std::string(limit.what()) + ", and ");
        return false;
      }
      if (search.has_cleared_all()) {
        result_.method = Method::cad;
        conclude_vacuous();
        return false;
      }
    }
    conclude_maybe_vacuous("");
    return false;
  }

  bool is_vacuous() {
    if (!cases_.curved.empty()) return false;
    for (const auto& part : cases_.all) {
      const bool by_test = uses_zero_test_ && holds_on_admitted_branches(part->problem, slp::Logic::never,
                                                                         session_, result_.size);
      if (!by_test && !by_cases(*part, slp::Logic::never, !uses_zero_test_)) return false;
    }
    conclude_vacuous();
    return true;
  }

  void conclude_vacuous() {
    result_.error_log2 = uses_zero_test_ ? error_bound() : error_of_cases_;
    conclude(Verdict::vacuous, {"there is no generic figure in which " + obstacle(theorem_, cases_)});
  }

  void conclude_maybe_vacuous(const std::string& cause) {
    conclude(Verdict::unknown, {"the claim may be vacuous: " + cause + "no figure was found in which " +
                                obstacle(theorem_, cases_)});
  }

  void doubt_existence() {
    if (!is_vacuous() && find_witness_in_regions()) {
      conclude(
          Verdict::unknown,
          {"the claim is too large for a proof by cases on signs, and its figures are too rare to sample"});
    }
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

  /// Also closes the cases that it shows to have no counterexample.
  bool refute_in_regions(double work) {
    if (!allows_real_algebra(options_.method) || open_cases().empty()) return false;
    if (!regions_)
      regions_.emplace(open_cases(), RegionSearch::Goal::counterexample, wants_certainty_, session_);
    const std::optional<RegionSearch::Sighting> sighting = regions_->run(work);
    for (Case* part : open_cases()) {
      part->is_closed = regions_->has_cleared(*part);
      part->is_certain = part->is_closed && (wants_certainty_ || part->surface);
      used_regions_ |= part->is_closed;
    }
    if (!sighting) return false;
    check_duties(*sighting);
    Case& part = *sighting->part;
    if (const auto& root = sighting->open.point.root) {
      result_.error_log2 = error_of_cases_;
      result_.counterexample = named_values(part.problem, part.sampler.figure(), *root, session_.budget);
      result_.counterexample_root = root_text(theorem_, *root);
      conclude(Verdict::refuted, {fmt::format("the claim is false in the figure shown, where `{} = {}`",
                                              root_name(theorem_), result_.counterexample_root)});
    } else if (!certify(part)) {
      return false;
    }
    result_.method = Method::cad;
    return true;
  }

  void check_duties(const RegionSearch::Sighting& sighting) const {
    const slp::Problem& problem = sighting.part->problem;
    const slp::Standing& standing = sighting.open.standing;
    if (standing.kind == Kind::breaks_duty) report_duty(problem, problem.premises[standing.premise]);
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
  Reading reading_;
  const Options& options_;
  Session& session_;
  Result& result_;
  int records_before_;
  Cases cases_;
  bool uses_zero_test_;
  bool wants_certainty_;
  /// What solving the equations left to chance.
  std::optional<double> error_of_cases_;
  std::optional<RegionSearch> regions_;
  bool used_cases_ = false;
  bool used_regions_ = false;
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

void attempt(const lang::Theorem& theorem, std::size_t claim, Reading reading, const Options& options,
             Session& session, Result& result) {
  while (true) {
    try {
      if (Decision(theorem, claim, reading, options, session, result).run()) return;
      reading.follows_boundaries = true;
    } catch (const slp::ShortcutFails& failure) {
      result.verdict = Verdict::unknown;
      result.reason = {failure.what()};
      if (std::exchange(reading.cautious, true)) return;
    }
  }
}

void decide(const lang::Theorem& theorem, std::size_t claim, const Options& options, Session& session,
            Result& result) {
  if (!theorem.unsupported.empty()) throw slp::Unsupported(theorem.unsupported);
  const auto attempt_plainly = [&] { attempt(theorem, claim, {}, options, session, result); };
  const bool has_hypotheses =
      std::ranges::any_of(std::span(theorem.statements).first(claim), [](const lang::Statement& statement) {
        return statement.where || statement.kind == lang::StatementKind::assume;
      });
  if (!has_hypotheses || !allows_real_algebra(options.method) || options.branches != "all")
    return attempt_plainly();
  const bool has_ended = arith::within(work_for_a_form, attempt_plainly);
  if (is_decided(result)) return;
  std::vector<Reading::Form> forms = forms_of(theorem, claim, session);
  if (has_ended) std::erase(forms, Reading::Form::plain);
  const auto note_obstacle = [&result](const Sentence& reason) {
    if (result.verdict == Verdict::unknown && result.reason.marked.empty()) result.reason = reason;
  };
  for (double work = 4 * work_for_a_form; !forms.empty() && !is_decided(result); work *= 4) {
    if (forms == std::vector{Reading::Form::plain}) return attempt_plainly();
    if (forms.size() == 1) work = all_work;
    const Reading::Form favourite = forms[0];
    std::erase_if(forms, [&](Reading::Form form) {
      Result other = result;
      bool is_over = true;
      try {
        const auto task = [&] { attempt(theorem, claim, {.form = form}, options, session, other); };
        if (!is_decided(result)) is_over = arith::within(form == favourite ? work : work / 4, task);
      } catch (const slp::Unsupported& error) {
        note_obstacle({error.what()});
        return true;
      } catch (const arith::TooLarge& error) {
        note_obstacle({error.what()});
        return true;
      }
      note_obstacle(other.reason);
      if (other.verdict != Verdict::unknown || (is_over && form == Reading::Form::plain))
        result = std::move(other);
      return is_over;
    });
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
