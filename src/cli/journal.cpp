#include "cli/journal.hpp"

namespace porism::cli {

Journal::Journal(const std::string& name) : name_(name), file_(name, std::ios::binary) {
  for (advance(); next_ && !seed_; advance()) seed_ = next_->seed;
  file_.clear();
  file_.seekg(0);
  line_ = 0;
  advance();
}

void Journal::advance() {
  next_.reset();
  std::string text;
  if (!std::getline(file_, text)) return;
  ++line_;
  // A killed run may have left part of a line.
  constexpr std::string_view start = R"({"file":)";
  if (file_.eof() && (text.starts_with(start) || start.starts_with(text))) return;
  next_ = report::read_record(text);
  if (!next_)
    throw InputError({.file = name_,
                      .line = line_,
                      .message = "cannot resume: this is not a line of `check --format json`"});
}

InputError Journal::mismatch() const {
  return InputError({.file = name_,
                     .line = line_,
                     .message = "cannot resume: this result does not belong to the input",
                     .hint = "give the same input, `--theorem` and `--shard` as before"});
}

Result Journal::take_result(std::uint64_t index, const lang::Theorem& theorem, std::size_t claim) {
  const lang::Statement& statement = theorem.statements[theorem.claims[claim]];
  report::Record record = std::move(next_).value();
  if (record.index != index || !record.result || record.result->expected != statement.expected ||
      record.result->claim != theorem.source.excerpt(theorem[statement.expr.value()].span))
    throw mismatch();
  advance();
  return *std::move(record.result);
}

void Journal::take_fault(std::uint64_t index) {
  if (next_.value().index != index || has_result()) throw mismatch();
  advance();
}

void Journal::expect_spent() const {
  if (next_) throw mismatch();
}

}  // namespace porism::cli
