#include "cli/decider.hpp"

#include <fmt/core.h>

#include <chrono>

#include "figures.hpp"
#include "prover/prover.hpp"
#include "report/records.hpp"
#include "report/text.hpp"

namespace porism::cli {
namespace {

Diagnostic failure_to_read(const lang::Source& source, const std::string& why) {
  return {.file = source.file,
          .theorem = source.title,
          .line = source.first_line,
          .message = "cannot read the theorem: " + why};
}

std::variant<Diagnostic, lang::Theorem> read(const import::Entry& entry) {
  try {
    return import::understand(entry);
  } catch (const InputError& error) {
    return error.diagnostic();
  } catch (const std::bad_alloc&) {
    // Not a fault of the theorem, which other workers may have read.
    throw;
  } catch (const std::exception& error) {
    return failure_to_read(entry.source, error.what());
  }
}

/// In place of the result that the prover did not live to give.
Result lost_result(const lang::Theorem& theorem, const Task& task, const Options& options) {
  Result result = prover::heading(theorem, theorem.claims.at(task.claim), options);
  result.reason = {task.loss};

  result.seconds = task.seconds_lost;
  if (options.trace) result.trace = {task.loss};
  return result;
}

std::string trace_of(const Result& result) {
  const std::string title = result.theorem.empty() ? "" : result.theorem + ": ";
  std::string text =
      report::printable(fmt::format("{}:{}: trace of {}{}", result.file, result.line, title, result.claim)) +
      "\n";
  for (const std::string& line : result.trace) text += "  " + report::printable(line) + "\n";
  return text;
}

}  // namespace

const lang::Theorem* Decider::theorem_of(const Task& task) {
  if (task.theorem != entry_) {
    // Two large theorems need not be held at once.
    read_ = Diagnostic();
    read_ = read(*task.theorem);
    entry_ = task.theorem;
  }
  return std::get_if<lang::Theorem>(&read_);
}

Reply Decider::perform(const Task& task) {
  const auto start = std::chrono::steady_clock::now();
  Reply reply;
  if (const lang::Theorem* theorem = theorem_of(task)) {
    reply.claim_count = theorem->claims.size();
    if (task.claim < reply.claim_count) reply.printout = decide(task, *theorem);
  } else if (task.claim == 0) {
    reply.printout = printout_of(task, std::get<Diagnostic>(read_));
  }
  reply.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return reply;
}

Printout Decider::decide(const Task& task, const lang::Theorem& theorem) const {
  if (!task.loss.empty()) return printout_of(task, lost_result(theorem, task, settings_.options));
  try {
    return printout_of(task, prove_and_illustrate(theorem, task.claim, settings_.options));
  } catch (const InputError& error) {
    return printout_of(task, error.diagnostic());
  }
}

Printout Decider::unreadable(const Task& task, const std::string& why) const {
  return printout_of(task, failure_to_read(task.theorem->source, why));
}

Printout Decider::printout_of(const Task& task, const Result& result) const {
  Printout printout{indexed(task, report::entry(settings_.style, result))};
  if (settings_.options.trace) printout.errors = trace_of(result);
  printout.summary.count(result, settings_.style);
  return printout;
}

Printout Decider::printout_of(const Task& task, const Diagnostic& fault) const {
  return {indexed(task, report::entry(settings_.style, fault)),
          report::text_diagnostic(fault, colours_errors_),
          {.errors = 1}};
}

std::string Decider::indexed(const Task& task, std::string entry) const {
  if (!settings_.style.batch || settings_.style.format != OutputFormat::json) return entry;
  return report::with_index(std::move(entry), task.index);
}

}  // namespace porism::cli
