#pragma once

#include <variant>

#include "cli/settings.hpp"
#include "cli/task.hpp"

namespace porism::cli {

/// Turns tasks into printouts. It reads a theorem once for all its tasks that come in a row.
class Decider {
 public:
  Decider(const Settings& settings, bool colours_errors)
      : settings_(settings), colours_errors_(colours_errors) {}

  Reply perform(const Task& task);
  /// Null if it has a fault; valid until the next task.
  const lang::Theorem* theorem_of(const Task& task);
  /// For a theorem that cannot be read, and is not to be tried again.
  [[nodiscard]] Printout unreadable(const Task& task, const std::string& why) const;

 private:
  [[nodiscard]] Printout decide(const Task& task, const lang::Theorem& theorem) const;
  [[nodiscard]] Printout printout_of(const Task& task, const Result& result) const;
  [[nodiscard]] Printout printout_of(const Task& task, const Diagnostic& fault) const;
  [[nodiscard]] std::string indexed(const Task& task, std::string entry) const;

  const Settings& settings_;
  bool colours_errors_;
  std::shared_ptr<const import::Entry> entry_;
  std::variant<Diagnostic, lang::Theorem> read_;
};

}  // namespace porism::cli
