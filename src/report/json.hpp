#pragma once

#include "porism/discovery.hpp"
#include "porism/locus.hpp"
#include "porism/solution.hpp"
#include "report/report.hpp"

namespace porism::report {

std::string json_line(const Result& result, const Style& style);
std::string json_line(const Diagnostic& diagnostic);
std::string json_line(const Verification& result, const std::string& file, int line);
std::string json_line(const Answer& answer);
std::string json_line(const Discovery& discovery);
std::string json_line(const Locus& locus);
std::string json_line(const Solution& solution);
std::string json_line(const Decomposition& decomposition);

}  // namespace porism::report
