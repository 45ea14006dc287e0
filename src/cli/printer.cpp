#include "cli/printer.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <iostream>
#include <utility>

#include "report/text.hpp"

namespace porism::cli {

Printout& Printout::operator+=(const Printout& other) {
  output += other.output;
  errors += other.errors;
  summary += other.summary;
  return *this;
}

Printer::Printer(const report::Style& style, Output& output, std::uint64_t seed)
    : style_(style),
      output_(output),
      seed_(seed),
      errors_on_terminal_(isatty(STDERR_FILENO) != 0),
      colours_errors_(wants_colour(errors_on_terminal_)),
      next_progress_(Clock::now()) {}

void Printer::print(const Printout& printout) {
  summary_ += printout.summary;
  if (progress_shown_ && (!printout.errors.empty() || output_.is_terminal())) hide_progress();
  if (report::opens_with_summary(style_)) {
    hold(printout.output);
  } else {
    if (!std::exchange(opened_, true)) output_.write(report::opening(style_, summary_));
    output_.write(printout.output);
  }
  if (!printout.errors.empty()) std::cerr << printout.errors;
  if (style_.batch && errors_on_terminal_) show_progress();
}

void Printer::hold(const std::string& entries) {
  constexpr std::size_t most_bytes = 1 << 20;
  held_ += entries;
  if (held_.size() < most_bytes) return;
  if (!spilled_) spilled_.reset(std::tmpfile());
  if (!spilled_ || std::fwrite(held_.data(), 1, held_.size(), spilled_.get()) != held_.size() ||
      std::fflush(spilled_.get()) != 0)
    throw OutputError("cannot write to a temporary file");
  held_.clear();
}

void Printer::write_held() {
  if (spilled_) {
    std::rewind(spilled_.get());
    std::string block(1 << 16, '\0');
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), spilled_.get()))
      output_.write(std::string_view(block).substr(0, count));
    if (std::ferror(spilled_.get()) != 0) throw OutputError("cannot read a temporary file");
  }
  output_.write(held_);
}

void Printer::show_progress() {
  if (progress_shown_ && Clock::now() < next_progress_) return;
  next_progress_ = Clock::now() + std::chrono::milliseconds(100);
  progress_shown_ = true;
  std::cerr << fmt::format("\r{} checked, {} not as expected", summary_.claims(), summary_.unexpected);
}

void Printer::hide_progress() {
  constexpr std::size_t widest = 60;
  if (std::exchange(progress_shown_, false)) std::cerr << "\r" + std::string(widest, ' ') + "\r";
}

void Printer::finish() {
  hide_progress();
  if (!opened_) output_.write(report::opening(style_, summary_));
  write_held();
  output_.write(report::closing(style_, summary_, seed_));
  if (style_.batch && style_.format != OutputFormat::text)
    std::cerr << report::text_summary(summary_, seed_) + "\n";
}

}  // namespace porism::cli
