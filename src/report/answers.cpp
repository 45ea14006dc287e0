#include "report/answers.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "report/cell_picture.hpp"
#include "report/json.hpp"
#include "report/latex.hpp"
#include "report/latex_text.hpp"
#include "report/wording.hpp"

namespace porism::report {
namespace {

bool is_fraction(const std::string& exact) { return exact.find('(') == std::string::npos; }

std::string_view witness_word(const Answer& answer) {
  return answer.truth.value_or(true) ? "witness" : "counterexample";
}

std::string text_opening(const QueryHeading& heading, const AnswerStyle& style) {
  return (style.is_one_of_many ? title_of(heading) + ":\n" : "") +
         (heading.reason.empty() ? "" : "unknown: " + heading.reason + "\n");
}

std::string notes_of(const QueryHeading& heading, std::string_view prefix) {
  std::string text;
  for (const std::string& note : heading.notes) text += fmt::format("{}note: {}\n", prefix, note);
  return text;
}

std::string witness_lines(const Answer& answer, std::string_view prefix) {
  std::string text = answer.witness.empty() ? "" : fmt::format("{}{}:\n", prefix, witness_word(answer));
  for (const NamedValue& value : answer.witness) {
    text += on_one_line(fmt::format("{}  {} = {}", prefix, value.name, value.exact[0]));
    text += is_fraction(value.exact[0]) ? "\n" : " ≈ " + value.decimal[0] + "\n";
  }
  return text;
}

std::string as_text(const Answer& answer, const AnswerStyle& style) {
  std::string text = text_opening(answer.heading, style);
  if (!answer.heading.reason.empty()) return text;
  return text + answer.formula + "\n" + witness_lines(answer, "") + notes_of(answer.heading, "");
}

std::string as_smt(const Answer& answer, const AnswerStyle& style) {
  const std::string title = style.is_one_of_many ? "; " + on_one_line(title_of(answer.heading)) + "\n" : "";
  if (!answer.heading.reason.empty()) return title + "; unknown: " + answer.heading.reason + "\n";
  const std::string script = answer.smt2 + witness_lines(answer, "; ") + notes_of(answer.heading, "; ");
  return style.is_one_of_many ? title + "(push 1)\n" + script + "(pop 1)\n" : script;
}

std::string latex_line(const std::string& formula) { return "\\entry{\\(" + formula + "\\)}\n"; }

std::string latex_heading(const QueryHeading& heading) {
  std::string latex = fmt::format("\n\\subsection*{{\\raggedright {}}}\n", latex_words(title_of(heading)));
  if (!heading.text.empty()) latex += "\\lead{Formula}\n" + latex_line(latex_formula(heading.text));
  if (!heading.reason.empty()) latex += "\\textbf{Unknown:} " + latex_words(heading.reason) + ".\n";
  for (const std::string& note : heading.notes) latex += "\nNote: " + latex_words(note) + ".\n";
  return latex;
}

std::string as_latex(const Answer& answer) {
  std::string latex = latex_heading(answer.heading);
  if (!answer.heading.reason.empty()) return latex;
  latex += (answer.truth ? "\\lead{Truth}\n" : "\\lead{Without quantifiers}\n") +
           latex_line(latex_long_formula(answer.formula));
  if (!answer.witness.empty())
    latex += answer.truth.value_or(true) ? "\\lead{Witness}\n" : "\\lead{Counterexample}\n";
  for (const NamedValue& value : answer.witness) {
    const std::string decimal =
        is_fraction(value.exact[0]) ? "" : " \\approx " + latex_formula(value.decimal[0]);
    latex += latex_line(latex_name(value.name) + " = " + latex_formula(value.exact[0]) + decimal);
  }
  return latex;
}

std::string counts_of(const Decomposition& decomposition) {
  return fmt::format("{} {}, {} true; by level: {}", decomposition.cell_count,
                     decomposition.cell_count == 1 ? "cell" : "cells", decomposition.true_cell_count,
                     fmt::join(decomposition.cell_counts, ", "));
}

std::string sample_of(const Decomposition& decomposition, const Decomposition::Cell& cell, bool is_exact) {
  std::string text;
  for (const std::uint32_t id : cell.sample) {
    const auto& [decimal, exact] = decomposition.coordinates[id];
    if (!text.empty()) text += ", ";
    text += is_fraction(exact) || is_exact ? exact : decimal;
    if (!is_fraction(exact) && is_exact) text.append(" ≈ ").append(decimal);
  }
  return "(" + text + ")";
}

std::string as_text(const Decomposition& decomposition, const AnswerStyle& style) {
  std::string text = text_opening(decomposition.heading, style);
  if (!decomposition.heading.reason.empty()) return text;
  text += fmt::format("{}\norder: {}\n", counts_of(decomposition), fmt::join(decomposition.order, ", "));
  text += notes_of(decomposition.heading, "");
  if (decomposition.cells.empty()) return text;
  const auto index_of = [](const Decomposition::Cell& cell) {
    return fmt::format("({})", fmt::join(cell.index, ","));
  };
  std::size_t width = 5;
  for (const Decomposition::Cell& cell : decomposition.cells) width = std::max(width, index_of(cell).size());
  text += fmt::format("\n{:{}}  dim  truth  sample\n", "index", width);
  for (const Decomposition::Cell& cell : decomposition.cells) {
    text += fmt::format("{:{}}  {:<3}  {:5}  {}\n", index_of(cell), width, cell.dimension(), cell.truth,
                        sample_of(decomposition, cell, true));
  }
  if (!decomposition.polynomials.empty()) text += "\n";
  for (const auto& [name, polynomial] : decomposition.polynomials)
    text += fmt::format("{} = {}\n", name, polynomial);
  return text;
}

std::string as_latex(const Decomposition& decomposition) {
  std::string latex = latex_heading(decomposition.heading);
  if (!decomposition.heading.reason.empty()) return latex;
  std::vector<std::string> names;
  std::ranges::transform(decomposition.order, std::back_inserter(names), latex_name);
  latex += fmt::format("\n{}. Order: \\({{}}{}\\).\n", counts_of(decomposition), fmt::join(names, ", "));
  if (decomposition.cells.empty()) return latex;
  latex +=
      "\\begin{longtable}{lll>{\\raggedright\\arraybackslash}p{0.6\\linewidth}}\n"
      "\\textbf{Index} & \\textbf{Dim.} & \\textbf{Truth} & \\textbf{Sample} \\\\ \\hline \\endhead\n";
  for (const Decomposition::Cell& cell : decomposition.cells) {
    latex += fmt::format("\\(({})\\) & {} & {} & \\({}\\) \\\\\n", fmt::join(cell.index, ","),
                         cell.dimension(), cell.truth, latex_formula(sample_of(decomposition, cell, false)));
  }
  return latex + "\\end{longtable}\n";
}

}  // namespace

std::string opening(AnswerFormat format) { return format == AnswerFormat::latex ? latex_opening({}) : ""; }
std::string closing(AnswerFormat format) { return format == AnswerFormat::latex ? "\\end{document}\n" : ""; }

std::string entry(const Answer& answer, const AnswerStyle& style) {
  if (style.format == AnswerFormat::json) return json_line(answer);
  if (style.format == AnswerFormat::latex) return as_latex(answer);
  return style.format == AnswerFormat::smt2 ? as_smt(answer, style) : as_text(answer, style);
}

std::string entry(const Decomposition& decomposition, const AnswerStyle& style) {
  if (style.format == AnswerFormat::json) return json_line(decomposition);
  if (style.format == AnswerFormat::latex) return as_latex(decomposition);
  return style.format == AnswerFormat::svg ? cell_picture(decomposition) : as_text(decomposition, style);
}

std::string entry(const Diagnostic& diagnostic, const AnswerStyle& style) {
  if (style.format == AnswerFormat::json) return json_line(diagnostic);
  return style.format == AnswerFormat::latex ? latex_error(diagnostic, {}) : "";
}

}  // namespace porism::report
