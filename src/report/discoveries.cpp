#include "report/discoveries.hpp"

#include <array>
#include <utility>

#include "report/json.hpp"
#include "report/outline.hpp"
#include "report/wording.hpp"

namespace porism::report {

std::string entry(const Discovery& discovery, AnswerFormat format) {
  if (format == AnswerFormat::json) return json_line(discovery);
  constexpr std::array headings{"Coinciding points", "Points on a line", "Points on a circle",
                                "Concurrent lines",  "Parallel lines",   "Perpendicular lines",
                                "Equal lengths"};
  const bool is_latex = format == AnswerFormat::latex;
  const std::string& reason = discovery.heading.reason;
  const std::string ending = !reason.empty() ? "Incomplete: " + reason + "."
                             : discovery.facts.empty()
                                 ? "Nothing was found beyond what the construction says."
                                 : "";
  Outline outline(true);
  outline.title(title_of(discovery.heading));
  std::string text = "# " + on_one_line(title_of(discovery.heading)) + "\n";
  std::optional<Finding::Kind> kind;
  for (const Finding& fact : discovery.facts) {
    if (std::exchange(kind, fact.kind) != fact.kind) {
      const std::string heading = headings.at(static_cast<std::size_t>(fact.kind));
      outline.heading(heading);
      text += "\n# " + heading + "\n";
    }
    if (is_latex) outline.formula(fact.claim);
    text += "prove " + fact.claim + "\n";
  }
  if (!ending.empty()) outline.sentence(ending);
  return is_latex ? outline.text : text + (ending.empty() ? "" : "\n# " + on_one_line(ending) + "\n");
}

}  // namespace porism::report
