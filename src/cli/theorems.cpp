#include "cli/theorems.hpp"

#include <functional>
#include <iostream>

#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "constraint/solve.hpp"
#include "conversion.hpp"
#include "discover/discovery.hpp"
#include "figures.hpp"
#include "locus/scope.hpp"
#include "report/answers.hpp"
#include "report/discoveries.hpp"
#include "report/loci.hpp"
#include "report/solutions.hpp"
#include "report/text.hpp"

namespace porism::cli {
namespace {

class Run {
 public:
  explicit Run(const Settings& settings) : settings_(settings), output_(settings.output) {}

  /// `lack` is the message for an input without anything to answer.
  ExitStatus all(const std::function<void(import::Entry)>& answer,
                 const std::string& lack = "the input is empty") {
    Inputs inputs(settings_);
    while (std::optional<Inputs::Item> item = inputs.next()) {
      attempt([&] {
        if (const auto* fault = std::get_if<Diagnostic>(&*item)) throw InputError(*fault);
        answer(std::get<import::Entry>(*std::move(item)));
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
  const auto answer = [&](import::Entry entry) {
    const lang::Theorem theorem = import::understand(std::move(entry));
    const Solution solution = constraint::solve(theorem, settings.at, settings.options);
    run.deliver(report::entry(solution, settings.answer_format),
                {.file = solution.file, .line = solution.line, .message = solution.reason});
  };
  return run.all(answer);
}

ExitStatus run_locus(const Settings& settings) {
  Run run(settings);
  const auto answer = [&](import::Entry entry) {
    const lang::Theorem theorem = import::understand(std::move(entry));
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

ExitStatus run_discover(const Settings& settings) {
  Run run(settings);
  return run.all([&](import::Entry entry) {
    const Discovery discovery = discover::discover(import::understand(std::move(entry)), settings.options);
    const QueryHeading& heading = discovery.heading;
    run.deliver(report::entry(discovery, settings.answer_format),
                {.file = heading.file, .line = heading.line, .message = heading.reason});
  });
}

ExitStatus run_convert(const Settings& settings) {
  Run run(settings);
  std::string gap;
  return run.all([&](import::Entry entry) {
    run.deliver(gap + converted(std::move(entry), settings.options), {});
    gap = "\n";
  });
}

}  // namespace porism::cli
