#include "report/junit.hpp"

#include <fmt/core.h>

#include "report/text.hpp"
#include "report/wording.hpp"
#include "report/xml_text.hpp"

namespace porism::report {
namespace {

std::string open_case(const std::string& file, int line, const std::string& name, double seconds) {
  return fmt::format(R"(    <testcase classname="{0}" name="{1}" file="{0}" line="{2}" time="{3:.6f}")",
                     xml_text(file), xml_text(name), line, seconds);
}

}  // namespace

std::string junit_opening(const Summary& summary) {
  const std::string counts =
      fmt::format(R"(name="porism" tests="{}" failures="{}" errors="{}" time="{:.6f}")",
                  summary.claims() + summary.errors, summary.unexpected, summary.errors, summary.seconds);
  return fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n  <testsuite {0}>\n",
                     counts);
}

std::string junit_case(const Result& result, const Style& style) {
  const std::string name = result.theorem.empty() ? result.claim : result.theorem + ": " + result.claim;
  const std::string start = open_case(result.file, result.line, name, result.seconds);
  if (style.is_expected(result)) return start + "/>\n";
  std::string details = result.reason.plain();
  for (const NamedValue& value : result.counterexample)
    details += fmt::format("\n{} = {}", value.name, readable_decimal(value));
  return fmt::format(
      "{}>\n      <failure type=\"{}\" message=\"expected {}, but {}\">{}</failure>\n    </testcase>\n",
      start, to_string(result.verdict), to_string(result.expected),
      xml_text(verdict_sentence(result).plain()), xml_text(details));
}

std::string junit_case(const Diagnostic& diagnostic) {
  return fmt::format("{}>\n      <error type=\"input\" message=\"{}\">{}</error>\n    </testcase>\n",
                     open_case(diagnostic.file, diagnostic.line,
                               diagnostic.theorem.empty() ? diagnostic.file : diagnostic.theorem, 0),
                     xml_text(diagnostic.message), xml_text(text_diagnostic(diagnostic, false)));
}

std::string junit_closing(const Summary& summary, std::uint64_t seed) {
  return fmt::format("    <system-out>{}</system-out>\n  </testsuite>\n</testsuites>\n",
                     text_summary(summary, seed));
}

}  // namespace porism::report
