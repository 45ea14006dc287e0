#include "cli/verify.hpp"

#include <fstream>
#include <iostream>
#include <map>

#include "check/record.hpp"
#include "cli/output.hpp"
#include "lang/line_reader.hpp"
#include "lang/text.hpp"
#include "report/json.hpp"
#include "report/text.hpp"

namespace porism::cli {
namespace {

using Outcome = Verification::Outcome;

/// The next record: a line, or the lines from a lone `{` to a `}` in the first column, as a
/// JSON formatter lays one out.
std::optional<std::string> next_record(lang::LineReader& lines, int& first_line) {
  std::optional<std::string> record = lines.next();
  while (record && lang::trim(*record).empty()) record = lines.next();
  first_line = lines.line_number();
  if (!record || lang::trim(*record) != "{") return record;
  for (std::optional<std::string> line = lines.next(); line; line = lines.next()) {
    *record += *line;
    if (line->starts_with('}')) break;
  }
  return record;
}

}  // namespace

ExitStatus run_verify(const Settings& settings) {
  Output output(settings.output);
  const bool colour = wants_colour(output.is_terminal());
  std::map<Outcome, int> counts;
  const auto complain = [&](const std::string& file, int line, const std::string& message) {
    std::cerr << report::text_diagnostic({.file = file, .line = line, .message = message}, false);
    ++counts[Outcome::unreadable];
  };
  for (const std::string& path : settings.paths) {
    std::ifstream file(path, std::ios::binary);
    std::error_code ignored;
    if (path != "-" && (!file || std::filesystem::is_directory(path, ignored))) {
      complain(path, 0, "cannot open the file");
      continue;
    }
    lang::LineReader lines(path == "-" ? std::cin : file);
    int line = 0;
    while (const std::optional<std::string> record = next_record(lines, line)) {
      const Verification result = check::verify_record(*record, settings.options);
      if (result.outcome == Outcome::unreadable) {
        complain(path, line, result.detail);
        continue;
      }
      ++counts[result.outcome];
      output.write(settings.style.format == OutputFormat::json
                       ? report::json_line(result, path, line)
                       : report::text_line(result, path, line, colour));
    }
  }
  if (counts.empty()) complain("", 0, "the input has no record");
  counts.contains(Outcome::unreadable) ? output.commit_partial(false) : output.commit();
  if (counts.contains(Outcome::unreadable)) return ExitStatus::bad_input;
  if (counts.contains(Outcome::rejected)) return ExitStatus::refuted;
  return counts.contains(Outcome::undecided) || !counts.contains(Outcome::accepted) ? ExitStatus::undecided
                                                                                    : ExitStatus::success;
}

}  // namespace porism::cli
