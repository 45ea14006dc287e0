// The JSON lines of an earlier run of `check`, which a resumed run passes over.
#pragma once

#include <fstream>
#include <optional>

#include "lang/theorem.hpp"
#include "report/records.hpp"

namespace porism::cli {

/// Throws InputError where the lines are not those of this run.
class Journal {
 public:
  /// An empty name gives an empty journal.
  explicit Journal(const std::string& name);

  [[nodiscard]] bool is_spent() const { return !next_; }
  /// Of the first line that has one.
  [[nodiscard]] std::optional<std::uint64_t> seed() const { return seed_; }
  [[nodiscard]] bool has_result() const { return next_ && next_->result; }
  /// The next line, which must be about this claim, as far as a summary needs it.
  Result take_result(std::uint64_t index, const lang::Theorem& theorem, std::size_t claim);
  /// The next line must be a fault of this theorem.
  void take_fault(std::uint64_t index);
  /// Call at the end of the input, and before a new result.
  void expect_spent() const;

 private:
  void advance();
  [[nodiscard]] InputError mismatch() const;

  std::string name_;
  std::ifstream file_;
  int line_ = 0;
  std::optional<report::Record> next_;
  std::optional<std::uint64_t> seed_;
};

}  // namespace porism::cli
