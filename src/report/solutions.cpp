#include "report/solutions.hpp"

#include <fmt/format.h>

#include "report/json.hpp"
#include "report/latex_text.hpp"
#include "report/wording.hpp"

namespace porism::report {
namespace {

/// The same outline in text and in LaTeX.
class Outline {
 public:
  explicit Outline(bool is_latex) : is_latex_(is_latex) {}

  void title(const std::string& words) {
    text += is_latex_ ? "\n\\subsection*{\\raggedright " + latex_words(words) + "}\n" : words + "\n";
  }
  void heading(const std::string& words) {
    text += is_latex_ ? "\\lead{" + latex_words(words) + "}\n" : "\n" + words + "\n";
  }
  void sentence(const std::string& words) {
    text += is_latex_ ? "\n" + latex_words(words) + "\n\n" : "  " + words + "\n";
  }
  void formula(const std::string& source) {
    text += is_latex_ ? "\\entry{\\(" + latex_long_formula(source) + "\\)}\n" : "    " + source + "\n";
  }
  void definitions(const std::string& words, const std::vector<Definition>& list) {
    if (!list.empty()) sentence(words);
    for (const auto& [name, value] : list) formula(fmt::format("{} = {}", name, value));
  }

  std::string text;

 private:
  bool is_latex_;
};

void add_representation(const Representation& representation, bool has_values, Outline& outline) {
  if (representation.is_condition_on_parameters) {
    outline.sentence("If");
    outline.formula(representation.condition);
  } else {
    outline.sentence("Elimination exceeded the time limit, so the condition is on the solved values: " +
                     representation.condition + ".");
  }
  outline.definitions("then", representation.definitions);
  for (const std::vector<Definition>& values : representation.values)
    outline.definitions("At the given parameters:", values);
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
  outline.definitions("In these coordinates:", solution.frame);
  outline.sentence(solution.parameters.empty() ? "There is no parameter."
                                               : fmt::format("The parameters, taken as generic: {}.",
                                                             fmt::join(solution.parameters, ", ")));
  outline.definitions("Their square roots:", solution.radicals);
  if (solution.condition != "true") {
    outline.sentence("They must satisfy");
    outline.formula(solution.condition);
  }
  if (solution.blocks.empty()) outline.sentence("No equation determines a value.");
  for (const SolutionBlock& block : solution.blocks) {
    const std::string names = fmt::format("{}", fmt::join(block.dependents, ", "));
    if (block.representations.empty()) outline.heading(names + ": no solution");
    for (std::size_t i = 0; i < block.representations.size(); ++i) {
      outline.heading(fmt::format("{}: solution {} of {}", names, i + 1, block.representations.size()));
      add_representation(block.representations[i], solution.has_values, outline);
    }
  }
  return outline.text + "\n";
}

}  // namespace porism::report
