#include "prover/prover.hpp"

#include <fmt/format.h>

#include "arith/meter.hpp"
#include "prover/explain/placed_figure.hpp"
#include "prover/methods/bracket_proof.hpp"
#include "prover/strategy/attempt.hpp"

namespace porism::prover {
namespace {

/// Gives the orders of solving their turns, until one has a verdict or all are spent.
class Decision {
 public:
  Decision(const lang::Theorem& theorem, std::size_t claim, const Options& options, Session& session,
           Result& result)
      : theorem_(theorem),
        claim_(claim),
        options_(options),
        session_(session),
        result_(result),
        has_places_(has_places(theorem, claim)) {}

  void run() {
    for (;;) {
      try {
        attempts_.clear();
        result_.conditions.clear();
        return take_turns();
      } catch (const StartAgain& change) {
        setup_ = change.setup;
      } catch (const slp::ShortcutFails& failure) {
        if (std::exchange(setup_.cautious, true)) throw slp::Unsupported(failure.what());
      } catch (const arith::LimitReached& limit) {
        if (attempts_.empty() || result_.verdict != Verdict::unknown) throw;
        // A method that was asked for by name has only its limit to report.
        if (!allows_real_algebra(options_.method) && !attempts_[0]->cover().has_equations()) throw;
        return most_advanced().give_up(limit.what());
      }
      if (options_.trace) result_.trace.emplace_back("starting again, with less taken for granted");
    }
  }

 private:
  void take_turns() {
    for (int round = 0;; ++round) {
      bool has_more = false;
      for (std::size_t index = 0; index < turns().size(); ++index) {
        const Turn& turn = turns()[index];
        if (index > 0 && !attempts_[0]->cover().has_equations()) break;
        has_more = has_more || round < turn.first_round;
        if (round < turn.first_round) continue;
        if (index == attempts_.size()) attempts_.push_back(attempt_in(turn.plan));
        Attempt& attempt = *attempts_[index];
        if (attempt.is_spent() || attempt.cover().is_pointless) continue;
        if (attempt.advance(round, turn, has_all_solutions() ? share_when_outrun : 1))
          return judge_places(attempt);
        has_more = has_more || !attempt.is_spent();
      }
      if (has_more && !is_beyond_the_method(round)) continue;
      most_advanced().give_up("");
      return judge_places(*attempts_[0]);
    }
  }

  std::unique_ptr<Attempt> attempt_in(const Plan& plan) {
    Setup setup = setup_;
    setup.plan = plan;
    return std::make_unique<Attempt>(theorem_, claim_, setup, options_, session_, result_);
  }

  /// Without real algebra, another order seldom helps where one has found all solutions and settled too few.
  [[nodiscard]] bool is_beyond_the_method(int round) const {
    return !allows_real_algebra(options_.method) && round + 1 >= rounds_for_another_order &&
           !has_all_solutions() &&
           std::ranges::any_of(attempts_, [](const auto& attempt) { return attempt->cover().is_complete(); });
  }

  [[nodiscard]] bool has_all_solutions() const {
    return std::ranges::any_of(attempts_, [](const auto& attempt) {
      return !attempt->is_spent() && attempt->cover().is_complete();
    });
  }

  Attempt& most_advanced() {
    return **std::ranges::max_element(attempts_, {},
                                      [](const auto& attempt) { return attempt->cover().is_complete(); });
  }

  // The places fix the earlier points, so the equations must be solved for the later ones.
  void judge_places(Attempt& decided) {
    if (!has_places_) return;
    std::optional<Cover> as_declared;
    if (decided.cover().has_equations()) {
      setup_.plan = {Order::as_declared};
      as_declared.emplace(theorem_, claim_, setup_, options_, session_);
      arith::within(share_for_partial_truth * first_allowance + arith::work_so_far(),
                    [&] { as_declared->solve_all(); });
    }
    std::optional<PlacedFigure> nearest;
    for (const auto& part : (as_declared ? *as_declared : decided.cover()).cases()) {
      const auto figure = judge_placed_figure(part->problem, claim_, part->sampler);
      if (figure && (!nearest || figure->misfit < nearest->misfit)) nearest = figure;
    }
    if (nearest) result_.holds_at_figure = nearest->claim_holds;
  }

  const lang::Theorem& theorem_;
  std::size_t claim_;
  const Options& options_;
  Session& session_;
  Result& result_;
  bool has_places_;
  Setup setup_;
  std::vector<std::unique_ptr<Attempt>> attempts_;
};

}  // namespace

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
    if (!theorem.unsupported.empty()) throw slp::Unsupported(theorem.unsupported);
    Decision(theorem, statement, options, session, result).run();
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
