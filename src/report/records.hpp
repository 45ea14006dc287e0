// The JSON lines of `check` as a journal, which can be merged and resumed.
#pragma once

#include <optional>
#include <string>

#include "report/report.hpp"

namespace porism::report {

/// Adds the place of its theorem in the input to a line, as the last field.
std::string with_index(std::string line, std::uint64_t index);

struct Record {
  std::uint64_t index;
  /// As far as a summary needs it; absent for a fault.
  std::optional<Result> result;
  std::optional<std::uint64_t> seed;
};

std::optional<Record> read_record(const std::string& line);

}  // namespace porism::report
