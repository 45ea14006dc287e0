#include "cli/solve.hpp"

#include <iostream>

#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "constraint/solve.hpp"
#include "report/answers.hpp"
#include "report/solutions.hpp"
#include "report/text.hpp"

namespace porism::cli {

ExitStatus run_solve(const Settings& settings) {
  Inputs inputs(settings);
  Output output(settings.output);
  output.write(report::opening(settings.answer_format));
  ExitStatus status = ExitStatus::success;
  bool has_result = false;
  while (std::optional<Inputs::Item> item = inputs.next()) {
    try {
      if (const auto* fault = std::get_if<Diagnostic>(&*item)) throw InputError(*fault);
      const Solution solution = constraint::solve(
          import::understand(std::get<import::Entry>(*std::move(item))), settings.at, settings.options);
      output.write(report::entry(solution, settings.answer_format));
      has_result |= solution.reason.empty();
      if (!solution.reason.empty() && status == ExitStatus::success) status = ExitStatus::undecided;
    } catch (const InputError& error) {
      std::cerr << report::text_diagnostic(error.diagnostic(), false);
      output.write(report::entry(error.diagnostic(), {settings.answer_format}));
      status = ExitStatus::bad_input;
    }
  }
  if (!inputs.found_any()) {
    throw std::runtime_error(settings.theorem ? "no theorem has the title \"" + *settings.theorem + "\""
                                              : "the input is empty");
  }
  output.write(report::closing(settings.answer_format));
  if (status == ExitStatus::success || !output.would_replace()) {
    output.commit();
  } else if (has_result) {
    std::cerr << "porism: the existing output is kept; the results so far are in " + output.commit_beside() +
                     "\n";
  }
  return status;
}

}  // namespace porism::cli
