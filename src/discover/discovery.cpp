#include "discover/discovery.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "arith/meter.hpp"
#include "discover/givens.hpp"
#include "lang/parser.hpp"
#include "prover/prover.hpp"

namespace porism {

std::string_view to_string(Finding::Kind kind) {
  constexpr std::array<std::string_view, 7> words{"coinciding", "collinear",     "concyclic",    "concurrent",
                                                  "parallel",   "perpendicular", "equal_lengths"};
  return words.at(static_cast<std::size_t>(kind));
}

}  // namespace porism

namespace porism::discover {
namespace {

using Kind = Finding::Kind;
using Words = std::vector<std::string>;

/// Claims share one reading of the construction.
constexpr std::size_t claims_in_a_script = 100;

Finding fact_about(Kind kind, Words objects) {
  std::string claim = fmt::format("{}({})", to_string(kind), fmt::join(objects, ", "));
  if (kind == Kind::coinciding || kind == Kind::equal_lengths)
    claim = fmt::format("{}", fmt::join(objects, " = "));
  if (kind == Kind::collinear && objects.size() == 2)
    claim = fmt::format("dist({}, {}) = 0", objects[0], objects[1]);
  if (kind == Kind::parallel) {
    claim.clear();
    for (std::size_t i = 1; i < objects.size(); ++i)
      claim += fmt::format("{}parallel({}, {})", i > 1 ? " and " : "", objects[0], objects[i]);
  }
  return {kind, std::move(claim), std::move(objects)};
}

std::size_t fewest_objects(Kind kind) {
  return kind == Kind::concyclic ? 4 : kind == Kind::collinear || kind == Kind::concurrent ? 3 : 2;
}

/// Words the candidates that the construction does not say outright.
class Conjectures {
 public:
  Conjectures(const lang::Theorem& theorem, const Samples& samples)
      : theorem_(theorem),
        samples_(samples),
        found_(candidates_in(samples)),
        givens_(theorem, samples, found_) {}

  std::vector<Finding> all() {
    for (const Indices& points : found_.coinciding) add(Kind::coinciding, points, givens_.coincide(points));
    for (const Candidates::Line& line : found_.lines) add_incidences(line);
    for (const Indices& points : found_.circles) add(Kind::concyclic, points, givens_.are_concyclic(points));
    for (const Indices& lines : found_.concurrent)
      add(Kind::concurrent, lines, givens_.are_concurrent(lines));
    for (const Indices& lines : found_.directions) {
      if (lines.size() > 1) add(Kind::parallel, lines, families_of(lines).size() == 1);
    }
    for (const Indices& pair : found_.perpendicular) {
      const Indices& first = found_.directions[pair[0]];
      const Indices& second = found_.directions[pair[1]];
      const std::set<std::size_t> families = families_of(first);
      add(Kind::perpendicular, {first[0], second[0]}, std::ranges::any_of(second, [&](std::size_t line) {
            return families.contains(givens_.family_of(line));
          }));
    }
    for (const Indices& segments : found_.lengths)
      add(Kind::equal_lengths, segments, givens_.are_equal(segments));
    return std::move(facts_);
  }

 private:
  [[nodiscard]] const std::string& point(std::size_t index) const {
    return theorem_.symbols[samples_.points[index]].name;
  }
  [[nodiscard]] const std::string& named_line(std::size_t index) const {
    return theorem_.symbols[samples_.lines[index]].name;
  }

  [[nodiscard]] std::string object(Kind kind, std::size_t index) const {
    if (kind <= Kind::concyclic) return point(index);
    if (kind == Kind::equal_lengths)
      return fmt::format("dist({}, {})", point(found_.segments[index][0]), point(found_.segments[index][1]));
    const Candidates::Line& line = found_.lines[index];
    return line.names.empty() ? fmt::format("line({}, {})", point(line.points[0]), point(line.points[1]))
                              : named_line(line.names[0]);
  }

  std::set<std::size_t> families_of(const Indices& lines) {
    std::set<std::size_t> families;
    for (const std::size_t line : lines) families.insert(givens_.family_of(line));
    return families;
  }

  void add(Kind kind, const Indices& indices, bool is_given) {
    if (is_given) return;
    Words objects;
    for (const std::size_t index : indices) objects.push_back(object(kind, index));
    facts_.push_back(fact_about(kind, std::move(objects)));
  }

  void add_incidences(const Candidates::Line& line) {
    if (line.points.size() > 2) add(Kind::collinear, line.points, givens_.are_collinear(line.points));
    for (const std::size_t name : line.names) {
      // Two points put all the others on the line.
      auto known =
          std::ranges::count_if(line.points, [&](std::size_t one) { return givens_.lies_on(one, name); });
      for (const std::size_t one : line.points) {
        if (givens_.lies_on(one, name) || known++ >= 2) continue;
        facts_.push_back(fact_about(Kind::collinear, {point(one), named_line(name)}));
      }
    }
  }

  const lang::Theorem& theorem_;
  const Samples& samples_;
  Candidates found_;
  Givens givens_;
  std::vector<Finding> facts_;
};

class Judge {
 public:
  Judge(const lang::Theorem& theorem, const Options& options, const arith::Budget& budget,
        Discovery& discovery)
      : source_{theorem.source.file, theorem.source.title, construction_script(theorem),
                theorem.source.first_line, true},
        options_(options),
        budget_(budget),
        discovery_(discovery) {}

  void judge(std::span<const Finding> conjectures) {
    const lang::Theorem theorem = with_claims(conjectures);
    for (std::size_t i = 0; i < conjectures.size(); ++i) {
      const Verdict verdict = keep_if_proved(conjectures[i], theorem, i);
      if (verdict == Verdict::refuted) salvage(conjectures[i]);
      undecided += verdict == Verdict::likely || verdict == Verdict::unknown ? 1 : 0;
    }
  }

  std::size_t undecided = 0;

 private:
  [[nodiscard]] lang::Theorem with_claims(std::span<const Finding> conjectures) const {
    lang::Source source = source_;
    for (const Finding& fact : conjectures) source.text += "prove " + fact.claim + "\n";
    return lang::parse(std::move(source));
  }

  Verdict keep_if_proved(Finding fact, const lang::Theorem& theorem, std::size_t claim) {
    budget_.check_time();
    Options options = options_;
    // One hard claim must leave time for the others.
    options.timeout_seconds = budget_.remaining_seconds() / 8;
    const Result result = prover::prove(theorem, claim, options);
    fact.error_log2 = result.error_log2;
    if (result.verdict == Verdict::proved) discovery_.facts.push_back(std::move(fact));
    return result.verdict;
  }

  /// One member may have joined the set by luck, on the branches that were sampled.
  void salvage(const Finding& fact) {
    for (std::size_t i = fact.objects.size(); fact.objects.size() > fewest_objects(fact.kind) && i-- > 0;) {
      Words objects = fact.objects;
      objects.erase(objects.begin() + static_cast<std::ptrdiff_t>(i));
      const Finding smaller = fact_about(fact.kind, std::move(objects));
      if (keep_if_proved(smaller, with_claims({&smaller, 1}), 0) == Verdict::proved) return;
    }
  }

  lang::Source source_;
  const Options& options_;
  const arith::Budget& budget_;
  Discovery& discovery_;
};

}  // namespace

Discovery discover(const lang::Theorem& theorem, const Options& options) {
  Discovery discovery{.heading = {theorem.source.file, theorem.source.title, theorem.source.first_line},
                      .seed = options.seed};
  const arith::Budget budget(options.timeout_seconds, options.memory_megabytes);
  const arith::Meter meter(budget);
  try {
    const Samples samples = sample(theorem, options);
    std::vector<Finding> conjectures = Conjectures(theorem, samples).all();
    std::ranges::stable_sort(
        conjectures, {}, [](const Finding& fact) { return std::pair(fact.kind, -std::ssize(fact.objects)); });
    Judge judge(theorem, options, budget, discovery);
    for (std::size_t first = 0; first < conjectures.size(); first += claims_in_a_script)
      judge.judge(
          std::span(conjectures).subspan(first, std::min(claims_in_a_script, conjectures.size() - first)));
    if (judge.undecided > 0)
      discovery.heading.reason =
          fmt::format("{} of the conjectures could not be decided, and are left out", judge.undecided);
  } catch (const InputError&) {
    throw;
  } catch (const std::runtime_error& error) {
    discovery.heading.reason = error.what();
  }
  discovery.heading.seconds = budget.elapsed_seconds();
  return discovery;
}

}  // namespace porism::discover
