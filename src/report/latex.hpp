#pragma once

#include "report/report.hpp"

namespace porism::report {

std::string latex_opening(const Style& style);
std::string latex_transcript(const Result& result);
std::string latex_row(const Result& result, const Style& style);
std::string latex_error(const Diagnostic& diagnostic, const Style& style);
std::string latex_closing(const Style& style, const Summary& summary, std::uint64_t seed);

/// Shows a `tikzpicture`, if there is one and TikZ is installed.
std::string latex_figure(const std::string& tikz);

}  // namespace porism::report
