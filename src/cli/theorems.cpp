#include "cli/theorems.hpp"

#include <functional>
#include <iostream>

#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "constraint/solve.hpp"
#include "figures.hpp"
#include "locus/scope.hpp"
#include "report/answers.hpp"
#include "report/loci.hpp"
#include "report/solutions.hpp"
#include "report/text.hpp"

namespace porism::cli {
namespace {

class Run {
 public:
  explicit Run(const Settings& settings) : settings_(settings), output_(settings.output) {}

  /// `lack` is the message for an input without anything to answer.
  ExitStatus all(const std::function<void(const lang::Theorem&)>& answer, const std::string& lack) {
    Inputs inputs(settings_);
    while (std::optional<Inputs::Item> item = inputs.next()) {
      attempt([&] {
        if (const auto* fault = std::get_if<Diagnostic>(&*item)) throw InputError(*fault);
        answer(import::understand(std::get<import::Entry>(*std::move(item))));
      });
    }
    if (!has_begun_) throw inputs.lack(lack);
    output_.write(report::closing(settings_.answer_format));
    status_ == ExitStatus::success ? output_.commit() : output_.commit_partial(has_result_);
    return status_;
  }

  void attempt(const std::function<void()>& task) {
    try {
      task();
    } catch (const InputError& error) {
      std::cerr << report::text_diagnostic(error.diagnostic(), false);
      write(report::entry(error.diagnostic(), {settings_.answer_format}));
      status_ = ExitStatus::bad_input;
    }
  }

  /// With its file and line, `outcome` says why the entry holds no result, if it holds none.
  void deliver(const std::string& entry, const Diagnostic& outcome) {
    write(entry);
    has_result_ |= outcome.message.empty();
    if (outcome.message.empty()) return;
    if (!settings_.output.empty()) std::cerr << report::text_diagnostic(outcome, false);
    if (status_ == ExitStatus::success) status_ = ExitStatus::undecided;
  }

 private:
  void write(const std::string& entry) {
    output_.write(std::exchange(has_begun_, true) ? entry : report::opening(settings_.answer_format) + entry);
  }

  const Settings& settings_;
  Output output_;
  ExitStatus status_ = ExitStatus::success;
  bool has_begun_ = false;
  bool has_result_ = false;
};

}  // namespace

ExitStatus run_solve(const Settings& settings) {
  Run run(settings);
  const auto answer = [&](const lang::Theorem& theorem) {
    const Solution solution = constraint::solve(theorem, settings.at, settings.options);
    run.deliver(report::entry(solution, settings.answer_format),
                {.file = solution.file, .line = solution.line, .message = solution.reason});
  };
  return run.all(answer, "the input is empty");
}

ExitStatus run_locus(const Settings& settings) {
  Run run(settings);
  const auto answer = [&](const lang::Theorem& theorem) {
    for (const std::size_t statement : locus::locus_statements(theorem)) {
      run.attempt([&] {
        const Locus locus = find_and_illustrate(theorem, statement, settings.options);
        run.deliver(
            report::entry(locus, settings.answer_format),
            {.file = locus.heading.file, .line = locus.heading.line, .message = locus.heading.reason});
      });
    }
  };
  return run.all(answer, "the input asks for no locus; that is a line such as `locus T`");
}

}  // namespace porism::cli
