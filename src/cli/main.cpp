#include <filesystem>
#include <iostream>

#include "cli/batch.hpp"
#include "cli/draw.hpp"
#include "cli/interrupts.hpp"
#include "cli/output.hpp"
#include "cli/queries.hpp"
#include "cli/settings.hpp"
#include "cli/theorems.hpp"
#include "cli/verify.hpp"
#include "report/text.hpp"

namespace porism::cli {
namespace {

ExitStatus complain(const Diagnostic& fault) {
  std::cerr << report::text_diagnostic(fault, false);
  return ExitStatus::bad_input;
}

ExitStatus status_of(const report::Summary& summary, bool batch) {
  if (summary.errors > 0) return ExitStatus::bad_input;
  if (batch) return summary.unexpected > 0 ? ExitStatus::refuted : ExitStatus::success;
  if (summary.of(Verdict::refuted) + summary.in_part > 0) return ExitStatus::refuted;
  return summary.of(Verdict::proved) == summary.claims() ? ExitStatus::success : ExitStatus::undecided;
}

/// A run without a result replaces no file. Nor does `prove` with a fault in its input, since a
/// transcript would go missing; `check` reports faults among its results.
void keep_output(Output& output, const report::Summary& summary, bool batch) {
  if (summary.errors > 0 && (!batch || summary.claims() == 0))
    return output.commit_partial(summary.claims() > 0);
  output.commit();
}

ExitStatus run_claims(Settings& settings) {
  const bool keeps_journal = settings.style.batch && settings.style.format == OutputFormat::json;
  Output output(settings.output, settings.resumes ? Output::Mode::resumed
                                 : keeps_journal  ? Output::Mode::journal
                                                  : Output::Mode::whole);
  Journal journal(settings.resumes ? output.path().string() : "");
  const std::uint64_t seed = journal.seed().value_or(settings.options.seed);
  if (settings.has_seed && seed != settings.options.seed)
    throw std::runtime_error("cannot resume: the earlier run had the seed " + std::to_string(seed));
  settings.options.seed = seed;
  settings.style.colour = wants_colour(output.is_terminal());
  Inputs inputs(settings);
  Printer printer(settings.style, output, settings.options.seed);
  run_batch(settings, inputs, journal, printer);

  const report::Summary& summary = printer.summary();
  if (summary.claims() + summary.errors == 0 && (settings.shard_count == 1 || !inputs.found_any())) {
    throw inputs.lack("the input has no claim; a claim is a line that starts with `prove`");
  }
  printer.finish();
  keep_output(output, summary, settings.style.batch);
  return status_of(summary, settings.style.batch);
}

ExitStatus run(Settings& settings) {
  for (const std::string& path : settings.paths) {
    std::error_code ignored;
    if (std::filesystem::is_regular_file(path, ignored) &&
        std::filesystem::equivalent(path, settings.output, ignored)) {
      return complain({.message = "the output would overwrite the input " + path});
    }
  }
  if (settings.command == Command::verify) return run_verify(settings);
  if (settings.command == Command::draw) return run_draw(settings);
  if (settings.command == Command::solve) return run_solve(settings);
  if (settings.command == Command::locus)
    return settings.wants_figure ? run_draw(settings) : run_locus(settings);
  if (settings.command == Command::discover) return run_discover(settings);
  if (settings.command == Command::convert) return run_convert(settings);
  if (settings.runs_queries()) return run_queries(settings);
  return run_claims(settings);
}

ExitStatus run(int argc, const char* const* argv) {
  try {
    std::variant<Settings, ExitStatus> parsed = parse_command_line(argc, argv);
    auto* settings = std::get_if<Settings>(&parsed);
    return settings != nullptr ? run(*settings) : std::get<ExitStatus>(parsed);
  } catch (const InputError& error) {
    return complain(error.diagnostic());
  } catch (const std::exception& error) {
    return complain({.message = error.what()});
  }
}

}  // namespace
}  // namespace porism::cli

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  porism::cli::watch_interrupts();
  return static_cast<int>(porism::cli::run(argc, argv));
}
