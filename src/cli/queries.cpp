#include "cli/queries.hpp"

#include <unistd.h>

#include <deque>
#include <iostream>

#include "arith/watchdog.hpp"
#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "query/queries.hpp"
#include "report/answers.hpp"
#include "report/text.hpp"

namespace porism::cli {
namespace {

/// What one query adds to the output and to standard error.
struct Reply {
  ExitStatus status;
  std::string output;
  std::string complaint;

  /// As one string, to cross from the process that worked it out.
  std::string packed() && {
    const std::size_t length = output.size();
    return std::move(output) + complaint + "\n" + std::to_string(length) +
           std::to_string(static_cast<int>(status));
  }

  static Reply unpacked(std::string text) {
    const std::size_t end = text.rfind('\n');
    const auto status = static_cast<ExitStatus>(text.back() - '0');
    const std::size_t length = std::stoull(text.substr(end + 1, text.size() - end - 2));
    std::string complaint = text.substr(length, end - length);
    text.resize(length);
    return {status, std::move(text), std::move(complaint)};
  }
};

class Run {
 public:
  explicit Run(const Settings& settings)
      : settings_(settings), inputs_(settings), output_(settings.output), style_{settings.answer_format} {}

  ExitStatus all() {
    read_ahead(2);
    style_.is_one_of_many = pending_.size() > 1;
    if (pending_.empty())
      throw inputs_.lack("the input has no query; a query is a line that starts with `eliminate`");
    if (style_.is_one_of_many && style_.format == AnswerFormat::svg)
      throw std::runtime_error("a picture shows one query, and the input has more; `--theorem` picks one");
    output_.write(report::opening(style_.format));
    for (; !pending_.empty(); pending_.pop_front(), read_ahead(1)) {
      const Query* query = std::get_if<Query>(&pending_.front());
      deliver(query != nullptr ? watched_reply(*query) : reply_to(std::get<Diagnostic>(pending_.front())));
    }
    output_.write(report::closing(style_.format));
    if (status_ == ExitStatus::success) output_.commit();
    if (status_ != ExitStatus::success && style_.format != AnswerFormat::svg)
      output_.commit_partial(has_result_);
    return status_;
  }

 private:
  void read_ahead(std::size_t count) {
    while (pending_.size() < count) {
      std::optional<Inputs::Item> item = inputs_.next();
      if (!item) return;
      auto* entry = std::get_if<import::Entry>(&*item);
      const QueryDocument document = entry != nullptr ? query::queries_of(std::move(*entry))
                                                      : QueryDocument{{}, {std::get<Diagnostic>(*item)}};
      pending_.insert(pending_.end(), document.queries.begin(), document.queries.end());
      pending_.insert(pending_.end(), document.errors.begin(), document.errors.end());
    }
  }

  [[nodiscard]] Reply reply_to(const Diagnostic& fault) const {
    return {ExitStatus::bad_input, report::entry(fault, style_),
            report::text_diagnostic(fault, wants_colour(isatty(STDERR_FILENO) != 0))};
  }

  [[nodiscard]] Reply reply_with(const QueryHeading& heading, std::string text) const {
    if (heading.reason.empty()) return {ExitStatus::success, std::move(text), ""};
    const bool shows_reason = style_.format != AnswerFormat::svg && settings_.output.empty();
    const Diagnostic notice{.file = heading.file, .line = heading.line, .message = heading.reason};
    return {ExitStatus::undecided, std::move(text),
            shows_reason ? "" : report::text_diagnostic(notice, false)};
  }

  [[nodiscard]] Reply reply_to(const Query& query) const {
    try {
      if (settings_.command == Command::qe) {
        const Answer answer = query.eliminate(settings_.query_options);
        return reply_with(answer.heading, report::entry(answer, style_));
      }
      const Decomposition decomposition = query.decompose(settings_.query_options);
      return reply_with(decomposition.heading, report::entry(decomposition, style_));
    } catch (const InputError& error) {
      return reply_to(error.diagnostic());
    }
  }

  [[nodiscard]] Reply watched_reply(const Query& query) const {
    const arith::Budget budget(settings_.query_options.timeout_seconds,
                               settings_.query_options.memory_megabytes);
    try {
      return Reply::unpacked(arith::run_watched(budget, [&] { return reply_to(query).packed(); }));
    } catch (const std::runtime_error& error) {
      QueryHeading heading = query.heading();
      heading.reason = error.what();
      heading.seconds = budget.elapsed_seconds();
      return reply_with(heading, settings_.command == Command::qe
                                     ? report::entry(Answer{heading}, style_)
                                     : report::entry(Decomposition{heading}, style_));
    }
  }

  void deliver(const Reply& reply) {
    output_.write(reply.output);
    std::cerr << reply.complaint;
    has_result_ |= reply.status == ExitStatus::success;
    if (status_ != ExitStatus::bad_input && reply.status != ExitStatus::success) status_ = reply.status;
  }

  const Settings& settings_;
  Inputs inputs_;
  Output output_;
  report::AnswerStyle style_;
  std::deque<std::variant<Query, Diagnostic>> pending_;
  ExitStatus status_ = ExitStatus::success;
  bool has_result_ = false;
};

}  // namespace

ExitStatus run_queries(const Settings& settings) { return Run(settings).all(); }

}  // namespace porism::cli
