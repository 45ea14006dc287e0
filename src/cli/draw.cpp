#include "cli/draw.hpp"

#include <iostream>

#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "figures.hpp"
#include "locus/scope.hpp"
#include "report/text.hpp"

namespace porism::cli {
namespace {

/// The `locus` line to draw: the last, unless `draw` has a later claim, or is asked for one.
std::optional<std::size_t> locus_to_draw(const lang::Theorem& theorem, const Settings& settings) {
  const std::vector<std::size_t> loci = locus::locus_statements(theorem);
  if (loci.empty()) return std::nullopt;
  const bool prefers_claim =
      settings.claim > 0 || (!theorem.claims.empty() && theorem.claims.back() > loci.back());
  return settings.command == Command::draw && prefers_claim ? std::nullopt : std::optional(loci.back());
}

}  // namespace

ExitStatus run_draw(const Settings& settings) {
  const lang::Theorem theorem = Inputs(settings).only_theorem();
  const auto notice = [&](const std::string& message) {
    return Diagnostic{.file = theorem.source.file,
                      .theorem = theorem.source.title,
                      .line = theorem.source.first_line,
                      .message = message};
  };
  const std::size_t count = theorem.claims.size();
  if (settings.claim > count)
    throw InputError(notice("the theorem has no claim number " + std::to_string(settings.claim)));
  const std::optional<std::size_t> statement = locus_to_draw(theorem, settings);
  if (!statement && settings.command == Command::locus)
    throw InputError(notice("the theorem has no `locus` line"));
  Figure figure =
      statement ? draw_locus(theorem, *statement, settings.figure_format, settings.options) : Figure();
  if (figure.document.empty() && settings.command == Command::draw) {
    if (statement) std::cerr << "porism: the locus is left out: " + figure.reason + "\n";
    const std::size_t number = settings.claim > 0 ? settings.claim : count;
    figure = draw(theorem, number > 0 ? std::optional(number - 1) : std::nullopt, settings.figure_format,
                  settings.options);
  }
  if (figure.document.empty()) {
    std::cerr << report::text_diagnostic(notice("nothing is drawn: " + figure.reason), false);
    return ExitStatus::undecided;
  }
  Output output(settings.output);
  output.write(figure.document);
  output.commit();
  return ExitStatus::success;
}

}  // namespace porism::cli
