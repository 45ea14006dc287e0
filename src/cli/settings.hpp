#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "porism/query.hpp"
#include "porism/solution.hpp"
#include "report/report.hpp"

namespace porism::cli {

enum class ExitStatus : int { success = 0, refuted = 1, bad_input = 2, undecided = 3 };

enum class Command : std::uint8_t { prove, check, verify, qe, cad, draw, solve, locus, discover, convert };

/// What the command line asks for.
struct Settings {
  Command command = Command::prove;
  std::vector<std::string> paths;
  /// Empty for standard output.
  std::string output;
  InputFormat input_format = InputFormat::detect;
  std::optional<std::string> theorem;
  Options options;
  report::Style style;
  QueryOptions query_options;
  AnswerFormat answer_format = AnswerFormat::text;
  FigureFormat figure_format = FigureFormat::svg;
  /// Whether `locus` is to write a figure.
  bool wants_figure = false;
  /// From 1; 0 for the last.
  std::size_t claim = 0;
  std::vector<Definition> at;
  bool resumes = false;
  bool has_seed = false;
  unsigned jobs = 1;
  /// From 0.
  std::uint64_t shard = 0;
  std::uint64_t shard_count = 1;

  [[nodiscard]] bool runs_queries() const { return command == Command::qe || command == Command::cad; }
};

/// An exit status if the command line has been answered already, as for `--help` or a mistake.
std::variant<Settings, ExitStatus> parse_command_line(int argc, const char* const* argv);

}  // namespace porism::cli
