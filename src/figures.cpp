#include "figures.hpp"

#include <algorithm>

#include "arith/meter.hpp"
#include "locus/answer.hpp"
#include "prover/prover.hpp"
#include "report/figures.hpp"
#include "report/wording.hpp"

namespace porism {
namespace {

/// A figure needs to know only whether there is a counterexample, and those are found early.
constexpr double seconds_for_a_verdict = 2;
constexpr double work_for_an_illustration = 3e9;

Figure rendered(const std::function<figure::Drawing()>& make, FigureFormat format,
                const arith::Budget& budget, const std::string& verdict = "") {
  try {
    const arith::Meter meter(budget);
    const figure::Drawing drawing = make();
    if (format == FigureFormat::svg) return {report::figure_as_svg(drawing.picture)};
    if (format == FigureFormat::tikz) return {report::figure_as_latex(drawing.picture)};
    return {report::figure_as_page(drawing, verdict)};
  } catch (const InputError&) {
    throw;
  } catch (const std::runtime_error& error) {
    return {"", error.what()};
  }
}

/// A `tikzpicture`, or nothing if it takes too long.
std::string illustration(const std::function<figure::Drawing()>& make, const Options& options) {
  const arith::Budget budget(options.timeout_seconds, options.memory_megabytes);
  const arith::Meter meter(budget);
  std::string tikz;
  try {
    arith::within(work_for_an_illustration, [&] {
      const figure::Picture picture = make().picture;
      if (!picture.marks.empty() || !picture.strokes.empty()) tikz = report::figure_as_tikz(picture);
    });
  } catch (const std::runtime_error&) {
    tikz.clear();
  }
  return tikz;
}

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
  const bool is_decided = result.verdict == Verdict::proved || result.verdict == Verdict::refuted;
  const std::size_t statement = claim ? theorem.claims.at(*claim) : theorem.statements.size();
  return rendered([&] { return figure::draw(theorem, statement, result.counterexample, options.seed); },
                  format, budget,
                  is_decided ? report::as_full_sentence(report::verdict_sentence(result)).plain() : "");
}

Figure draw_locus(const lang::Theorem& theorem, std::size_t statement, FigureFormat format,
                  const Options& options) {
  return rendered([&] { return figure::draw_locus(theorem, statement, options.seed); }, format,
                  arith::Budget(options.timeout_seconds, options.memory_megabytes));
}

Result prove_and_illustrate(const lang::Theorem& theorem, std::size_t claim, const Options& options) {
  Result result = prover::prove(theorem, claim, options);
  if (!options.illustrate || result.verdict == Verdict::vacuous) return result;
  // The figure does not vary with the seed, unless it is a counterexample.
  result.figure = illustration(
      [&] { return figure::draw(theorem, theorem.claims.at(claim), result.counterexample, 0); }, options);
  return result;
}

Locus find_and_illustrate(const lang::Theorem& theorem, std::size_t statement, const Options& options) {
  Locus locus = locus::answer(theorem, statement, options);
  if (options.illustrate && locus.heading.reason.empty())
    locus.figure =
        illustration([&] { return figure::draw_locus(theorem, statement, options.seed); }, options);
  return locus;
}

}  // namespace porism
