// The JSON lines of an earlier run of `check`, which a resumed run passes over.
#pragma once

#include <fstream>
#include <optional>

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
  /// The next line's share of the summary. That line must be about this claim, or a fault of this theorem.
  report::Summary take(std::uint64_t theorem, std::string_view claim, const report::Style& style);
  /// Call at the end of the input.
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
