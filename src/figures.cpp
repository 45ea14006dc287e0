#include "figures.hpp"

#include <algorithm>

#include "arith/meter.hpp"
#include "prover/prover.hpp"
#include "report/figures.hpp"
#include "report/wording.hpp"

namespace porism {
namespace {

/// A figure needs to know only whether there is a counterexample, and those are found early.
constexpr double seconds_for_a_verdict = 2;
constexpr double work_for_an_illustration = 3e9;

}  // namespace

Figure draw(const lang::Theorem& theorem, std::optional<std::size_t> claim, FigureFormat format,
            const Options& options) {
  const arith::Budget budget(options.timeout_seconds, options.memory_megabytes);
  Result result;
  if (claim) {
    Options brief = options;
    brief.timeout_seconds = std::min(options.timeout_seconds / 2, seconds_for_a_verdict);
    brief.explain = false;
    result = prover::prove(theorem, *claim, brief);
  }
  if (result.verdict == Verdict::vacuous) return {"", result.reason.plain()};
  try {
    const arith::Meter meter(budget);
    const figure::Drawing drawing =
        figure::draw(theorem, claim ? theorem.claims.at(*claim) : theorem.statements.size(),
                     result.counterexample, options.seed);
    if (format == FigureFormat::svg) return {report::figure_as_svg(drawing.picture)};
    if (format == FigureFormat::tikz) return {report::figure_as_latex(drawing.picture)};
    const bool is_decided = result.verdict == Verdict::proved || result.verdict == Verdict::refuted;
    return {report::figure_as_page(
        drawing, is_decided ? report::as_full_sentence(report::verdict_sentence(result)).plain() : "")};
  } catch (const std::runtime_error& error) {
    return {"", error.what()};
  }
}

Result prove_and_illustrate(const lang::Theorem& theorem, std::size_t claim, const Options& options) {
  Result result = prover::prove(theorem, claim, options);
  if (!options.illustrate || result.verdict == Verdict::vacuous) return result;
  const arith::Budget budget(options.timeout_seconds, options.memory_megabytes);
  const arith::Meter meter(budget);
  try {
    arith::within(work_for_an_illustration, [&] {
      // The figure does not vary with the seed, unless it is a counterexample.
      const figure::Picture picture =
          figure::draw(theorem, theorem.claims.at(claim), result.counterexample, 0).picture;
      if (!picture.marks.empty()) result.figure = report::figure_as_tikz(picture);
    });
  } catch (const std::runtime_error&) {
    result.figure.clear();
  }
  return result;
}

}  // namespace porism
