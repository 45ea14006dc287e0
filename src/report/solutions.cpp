#include "report/solutions.hpp"

#include <fmt/format.h>

#include "report/json.hpp"
#include "report/outline.hpp"
#include "report/wording.hpp"

namespace porism::report {
namespace {

void add_definitions(const std::string& words, const std::vector<Definition>& list, Outline& outline) {
  if (!list.empty()) outline.sentence(words);
  for (const auto& [name, value] : list) outline.formula(fmt::format("{} = {}", name, value));
}

void add_representation(const Representation& representation, bool has_values, Outline& outline) {
  if (representation.is_condition_on_parameters) {
    outline.sentence("If");
    outline.formula(representation.condition);
  } else {
    outline.sentence("Elimination exceeded the time limit, so the condition is on the solved values: " +
                     representation.condition + ".");
  }
  add_definitions("then", representation.definitions, outline);
  for (const std::vector<Definition>& values : representation.values)
    add_definitions("At the given parameters:", values, outline);
  if (has_values && representation.values.empty())
    outline.sentence("It does not apply at the given parameters.");
}

}  // namespace

std::string entry(const Solution& solution, AnswerFormat format) {
  if (format == AnswerFormat::json) return json_line(solution);
  Outline outline(format == AnswerFormat::latex);
  outline.title(solution.theorem.empty() ? location(solution.file, solution.line) : solution.theorem);
  if (!solution.reason.empty()) {
    outline.sentence("Unknown: " + solution.reason + ".");
    return outline.text;
  }
  add_definitions("In these coordinates:", solution.frame, outline);
  outline.sentence(solution.parameters.empty() ? "There is no parameter."
                                               : fmt::format("The parameters, taken as generic: {}.",
                                                             fmt::join(solution.parameters, ", ")));
  add_definitions("Their square roots:", solution.radicals, outline);
  if (solution.condition != "true") {
    outline.sentence("They must satisfy");
    outline.formula(solution.condition);
  }
  if (solution.blocks.empty()) outline.sentence("No equation determines a value.");
  for (const SolutionBlock& block : solution.blocks) {
    const std::string names = fmt::format("{}", fmt::join(block.dependents, ", "));
    for (std::size_t i = 0; i < block.representations.size(); ++i) {
      outline.heading(fmt::format("{}: solution {} of {}", names, i + 1, block.representations.size()));
      add_representation(block.representations[i], solution.has_values, outline);
    }
  }
  return outline.text + "\n";
}

}  // namespace porism::report
