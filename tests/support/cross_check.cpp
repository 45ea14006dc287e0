#include "support/cross_check.hpp"

#include <fmt/core.h>

#include <chrono>
#include <optional>

#include "porism/porism.hpp"
#include "support/hypothesis_generator.hpp"
#include "support/rewrites.hpp"
#include "support/shrinker.hpp"
#include "support/z3_comparison.hpp"

namespace porism::testing {
namespace {

/// One run of the prover.
struct Attempt {
  const Rewrite* rewrite = nullptr;
  std::string script;
  Options options;
  /// Absent after an input error.
  std::optional<Result> result;

  [[nodiscard]] Verdict verdict() const { return result ? result->verdict : Verdict::unknown; }
  [[nodiscard]] std::string reason() const { return result ? result->reason.plain() : ""; }
  [[nodiscard]] double seconds() const { return result ? result->seconds : 0; }
  [[nodiscard]] bool is_decided() const {
    return verdict() != Verdict::unknown && verdict() != Verdict::likely;
  }
  [[nodiscard]] bool is_broken() const { return reason().find("internal error") != std::string::npos; }

  [[nodiscard]] bool contradicts(const Attempt& other) const {
    return is_decided() && other.is_decided() && verdict() != other.verdict();
  }

  [[nodiscard]] std::string outcome() const {
    if (!result) return "input error";
    return std::string(to_string(verdict())) +
           (verdict() == Verdict::refuted && result->holds_in_part ? " in part" : "");
  }

  [[nodiscard]] std::string report() const {
    return fmt::format("theorem \"{}\"\n# {} with --method {} --seed {}{}\n{}", rewrite->name, outcome(),
                       to_string(options.method), options.seed,
                       is_decided() && !is_broken() ? "" : ": " + reason(),
                       script_from(statements_of(script)));
  }
};

const Rewrite no_rewrite{"as written"};

/// Nothing if the rewrite does not apply, or changes nothing.
std::optional<Attempt> attempt_under(const Rewrite& rewrite, const SeededScript& script,
                                     const CrossCheckSettings& settings) {
  const double timeout =
      &rewrite == &no_rewrite ? settings.timeout_seconds : settings.rewrite_timeout_seconds;
  Attempt attempt{
      &rewrite,
      script.text,
      {.method = rewrite.method, .seed = script.seed + rewrite.seed_offset, .timeout_seconds = timeout}};
  if (rewrite.apply) {
    // Not the generator's seed, whose choices would be made again.
    Dice dice(~script.seed);
    const Statements statements = statements_of(script.text);
    const std::optional<Statements> rewritten = rewrite.apply(statements, dice);
    if (!rewritten || *rewritten == statements) return {};
    attempt.script = script_from(*rewritten);
  }
  try {
    attempt.result = settings.decide(attempt.script, attempt.options);
  } catch (const InputError&) {
    attempt.result.reset();
  } catch (const std::exception& error) {
    attempt.result = Result{.reason = {fmt::format("internal error: {}", error.what())}};
  }
  return attempt;
}

/// Looks for one kind of contradiction in any script, and reports it. Empty if there is none.
using Finder = std::function<std::string(const SeededScript&)>;

Finder internal_error_finder(const Rewrite& rewrite, const CrossCheckSettings& settings) {
  return [&](const SeededScript& script) {
    const std::optional<Attempt> attempt = attempt_under(rewrite, script, settings);
    return attempt && attempt->is_broken() ? attempt->report() : "";
  };
}

Finder disagreement_finder(const Rewrite& one, const Rewrite& other, const CrossCheckSettings& settings) {
  return [&](const SeededScript& script) -> std::string {
    const std::optional<Attempt> first = attempt_under(one, script, settings);
    if (!first || !first->is_decided()) return {};
    const std::optional<Attempt> second = attempt_under(other, script, settings);
    return second && second->contradicts(*first) ? first->report() + second->report() : "";
  };
}

std::string objection_report(const Attempt& attempt, const Z3Opinion& opinion) {
  return opinion.objection.empty() ? "" : fmt::format("{}# z3: {}\n", attempt.report(), opinion.objection);
}

Finder objection_finder(const Rewrite& rewrite, const CrossCheckSettings& settings) {
  return [&](const SeededScript& script) {
    const std::optional<Attempt> attempt = attempt_under(rewrite, script, settings);
    return attempt ? objection_report(*attempt, compare_with_z3({{script.text, attempt->verdict()}})[0]) : "";
  };
}

/// What the attempts on one script came to.
struct Examination {
  /// The first that was decided.
  std::optional<Attempt> decided;
  /// The first contradiction, and how to look for it again.
  std::string report;
  Finder finder;
};

/// Whether the attempt is a contradiction.
bool take_into_account(const Attempt& attempt, const CrossCheckSettings& settings, Examination& examination) {
  if (!examination.decided && attempt.is_decided()) examination.decided = attempt;
  const bool disagrees = examination.decided && attempt.contradicts(*examination.decided);
  if (examination.report.empty() && disagrees) {
    examination.report = examination.decided->report() + attempt.report();
    examination.finder = disagreement_finder(*examination.decided->rewrite, *attempt.rewrite, settings);
  } else if (examination.report.empty() && attempt.is_broken()) {
    examination.report = attempt.report();
    examination.finder = internal_error_finder(*attempt.rewrite, settings);
  }
  return disagrees || attempt.is_broken();
}

Examination examine(const SeededScript& script, const CrossCheckSettings& settings, Tally& tally) {
  Examination examination;
  const Attempt original = attempt_under(no_rewrite, script, settings).value_or(Attempt{});
  ++tally.scripts;
  ++tally.outcomes[original.outcome()];
  if (!original.is_decided()) ++tally.undecided;
  take_into_account(original, settings, examination);
  if (!original.result || (!original.is_decided() && original.seconds() >= settings.timeout_seconds))
    return examination;

  for (const Rewrite& rewrite : rewrites_that_keep_meaning()) {
    const std::optional<Attempt> attempt = attempt_under(rewrite, script, settings);
    if (!attempt) continue;
    RewriteCounts& counts = tally.rewrites[rewrite.name];
    ++counts.applied;
    counts.seconds += attempt->seconds();
    if (!attempt->result) ++counts.rejected;
    if (attempt->result && original.is_decided() && !attempt->is_decided()) {
      ++counts.lost;
      if (rewrite.method == Method::automatic) tally.losses.push_back({script, attempt->report()});
    }
    if (take_into_account(*attempt, settings, examination)) ++counts.contradictions;
  }
  return examination;
}

void ask_z3_about(const std::vector<SeededScript>& scripts, const CrossCheckSettings& settings,
                  std::vector<Examination>& examinations, Tally& tally) {
  std::vector<GivenVerdict> verdicts;
  verdicts.reserve(scripts.size());
  for (std::size_t i = 0; i < scripts.size(); ++i)
    verdicts.push_back({scripts[i].text, examinations[i].decided.value_or(Attempt{}).verdict()});
  const auto start = std::chrono::steady_clock::now();
  const std::vector<Z3Opinion> opinions = compare_with_z3(verdicts);
  tally.z3_seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  for (std::size_t i = 0; i < scripts.size(); ++i) {
    Examination& examination = examinations[i];
    if (opinions[i].was_asked) ++tally.z3_asked;
    if (opinions[i].gave_up) ++tally.z3_gave_up;
    if (opinions[i].objection.empty()) continue;
    ++tally.z3_objections;
    if (!examination.report.empty() || !examination.decided) continue;
    examination.report = objection_report(*examination.decided, opinions[i]);
    examination.finder = objection_finder(*examination.decided->rewrite, settings);
  }
}

Discrepancy shrunk(Discrepancy contradiction, const Finder& finder) {
  const std::uint64_t seed = contradiction.script.seed;
  contradiction.script.text = shrink(contradiction.script.text, [&](const std::string& smaller) {
    const std::string report = finder({smaller, seed});
    if (!report.empty()) contradiction.report = report;
    return !report.empty();
  });
  return contradiction;
}

}  // namespace

Result decide_last_claim(const std::string& script, const Options& options) {
  const Document document = read(script);
  if (!document.errors.empty()) throw InputError(document.errors[0]);
  const Theorem& theorem = document.theorems.at(0);
  return theorem.prove(theorem.claim_count() - 1, options);
}

std::string SeededScript::heading() const {
  return fmt::format("seed {}{}", seed,
                     begins_with(text, {"theorem"}) ? ", " + text.substr(0, text.find('\n')) : "");
}

std::string Tally::counts() const {
  std::string text = fmt::format("scripts: {}\n", scripts);
  for (const auto& [outcome, count] : outcomes) text += fmt::format("  {}: {}\n", outcome, count);
  text += fmt::format("undecided: {}\n{:<30}{:>9}{:>9}{:>10}{:>16}{:>9}\n", undecided, "rewrite", "applied",
                      "lost", "rejected", "contradictions", "seconds");
  for (const auto& [name, row] : rewrites) {
    text += fmt::format("{:<30}{:>9}{:>9}{:>10}{:>16}{:>9.1f}\n", name, row.applied, row.lost, row.rejected,
                        row.contradictions, row.seconds);
  }
  return text +
         fmt::format("z3: asked about {}, gave up on {}, objected to {}, in {:.1f} s\ncontradictions: {}\n",
                     z3_asked, z3_gave_up, z3_objections, z3_seconds, contradictions.size());
}

void cross_check(const std::vector<SeededScript>& scripts, const CrossCheckSettings& settings, Tally& tally) {
  std::vector<Examination> examinations;
  examinations.reserve(scripts.size());
  for (const SeededScript& script : scripts) examinations.push_back(examine(script, settings, tally));
  if (settings.asks_z3) ask_z3_about(scripts, settings, examinations, tally);
  for (std::size_t i = 0; i < scripts.size(); ++i) {
    if (examinations[i].report.empty()) continue;
    const Discrepancy found{scripts[i], examinations[i].report};
    const bool shrinks = tally.contradictions.size() < settings.most_shrunk;
    tally.contradictions.push_back(shrinks ? shrunk(found, examinations[i].finder) : found);
  }
}

std::vector<SeededScript> generated_scripts(std::uint64_t first_seed, std::size_t count) {
  std::vector<SeededScript> scripts;
  scripts.reserve(count);
  for (std::uint64_t seed = first_seed; seed < first_seed + count; ++seed)
    scripts.push_back({random_script_with_hypotheses(seed), seed});
  return scripts;
}

std::vector<SeededScript> scripts_in(const std::string& file_text, std::uint64_t first_seed) {
  std::vector<SeededScript> scripts;
  for (const std::string& theorem : theorems_in(file_text)) {
    if (!statements_of(theorem).empty()) scripts.push_back({theorem, first_seed + scripts.size()});
  }
  return scripts;
}

}  // namespace porism::testing
