#pragma once

#include "report/report.hpp"

namespace porism::report {

/// Users' text must not steer the terminal. Each character stays one character wide.
std::string printable(std::string_view text);

std::string text_transcript(const Result& result, const Style& style);
std::string text_line(const Result& result, const Style& style);
std::string text_line(const Verification& result, const std::string& file, int line, bool colour);
/// One line, without its end.
std::string text_summary(const Summary& summary, std::uint64_t seed);
/// The place, the message, the line with a caret under the fault, and the hint.
std::string text_diagnostic(const Diagnostic& diagnostic, bool colour);

}  // namespace porism::report
