#pragma once

#include <chrono>
#include <cstdio>
#include <memory>
#include <string>

#include "cli/output.hpp"
#include "report/report.hpp"

namespace porism::cli {

/// What one piece of work has to say.
struct Printout {
  std::string output;
  /// For standard error.
  std::string errors;
  report::Summary summary;

  Printout& operator+=(const Printout& other);
};

/// Writes printouts to the output, with faults and progress on standard error.
class Printer {
 public:
  Printer(const report::Style& style, Output& output, std::uint64_t seed);

  [[nodiscard]] bool colours_errors() const { return colours_errors_; }
  void print(const Printout& printout);
  void finish();
  [[nodiscard]] const report::Summary& summary() const { return summary_; }

 private:
  using Clock = std::chrono::steady_clock;
  void hold(const std::string& entries);
  void write_held();
  void show_progress();
  void hide_progress();

  const report::Style& style_;
  Output& output_;
  std::uint64_t seed_;
  bool errors_on_terminal_;
  bool colours_errors_;
  bool opened_ = false;
  /// Entries that wait for the opening: the latest, and in a temporary file the earlier ones.
  std::string held_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> spilled_{nullptr, std::fclose};
  report::Summary summary_;
  Clock::time_point next_progress_;
  bool progress_shown_ = false;
};

}  // namespace porism::cli
