#include "report/latex.hpp"

#include <fmt/core.h>

#include "report/latex_text.hpp"
#include "report/proof.hpp"
#include "report/text.hpp"
#include "report/wording.hpp"

namespace porism::report {
namespace {

// Only what a minimal TeX installation has; figures are left out without TikZ. Long formulas break anywhere
// rather than overflow.
constexpr std::string_view preamble = R"(\documentclass[11pt]{article}
\usepackage[a4paper,margin=25mm]{geometry}
\usepackage{amsmath,amssymb,array,longtable}
\IfFileExists{tikz.sty}{\usepackage{tikz}}{}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\binoppenalty=100
\relpenalty=100
\newcommand{\entry}[1]{{\parskip=1pt\leftskip=3.5em\hspace*{-2em}#1\par}}
\newcommand{\fact}[2]{{\parskip=1pt\leftskip=9em\hspace*{-7.5em}\makebox[7.5em][l]{#1}#2\par}}
\newcommand{\lead}[1]{\par\textbf{#1.}\par\nobreak}
\newcommand{\byrule}[1]{\makebox[8em]{\(\overset{\text{\tiny #1}}{=}\)}}
\allowdisplaybreaks
\begin{document}
\raggedright
)";

constexpr std::string_view table_head =
    R"(\begin{longtable}{>{\raggedright}p{0.29\linewidth}>{\raggedright}p{0.45\linewidth}>{\raggedright\arraybackslash}p{0.17\linewidth}}
\textbf{Theorem} & \textbf{Claim} & \textbf{Verdict} \\ \hline \endhead
)";

std::string formula_entry(const std::string& latex) { return "\\entry{\\(" + latex + "\\)}\n"; }

std::string value_entry(const NamedValue& value) {
  const std::string exact = readable_exact(value);
  std::string latex = latex_name(value.name);
  if (!exact.empty()) latex += " = " + latex_formula(exact);
  if (exact.empty() || exact.find("sqrt") != std::string::npos)
    latex += " \\approx " + latex_formula(readable_decimal(value));
  return formula_entry(latex);
}

std::string title_of(const std::string& theorem, const std::string& file, int line) {
  return latex_words(theorem.empty() ? location(file, line) : theorem);
}

}  // namespace

std::string latex_opening(const Style& style) {
  return std::string(preamble).append(style.batch ? table_head : "");
}

std::string latex_transcript(const Result& result) {
  std::string latex = fmt::format("\n\\subsection*{{\\raggedright {}}}\n",
                                  result.theorem.empty() ? "Theorem" : latex_words(result.theorem));
  if (!result.description.empty()) latex += "\\emph{" + latex_words(result.description) + "}\n";
  latex += latex_figure(result.figure);
  if (!result.construction.empty()) latex += "\\lead{Construction}\n";
  for (const std::string& statement : result.construction) latex += formula_entry(latex_formula(statement));
  latex += "\\lead{Claim}\n" + formula_entry(latex_formula(result.claim));
  if (result.proof) latex += "\\lead{Proof}\n" + proof_as_latex(*result.proof);
  if (!result.conditions.empty()) {
    latex += "\\lead{Non-degeneracy conditions}\n{\\parskip=1pt\\leftskip=1.5em\n";
    for (const Sentence& condition : result.conditions) {
      latex += latex_sentence(condition) + (&condition == &result.conditions.back() ? ".\\par}\n" : ";\n");
    }
  }
  if (!result.counterexample.empty()) latex += "\\lead{Counterexample}\n";
  for (const NamedValue& value : result.counterexample) latex += value_entry(value);
  latex += "\\lead{Method}\n";
  for (const Fact& fact : method_facts(result))
    latex += fmt::format("\\fact{{{}}}{{{}}}\n", fact.label, latex_sentence(fact.text));

  latex += "\n{\\bfseries\\boldmath " + latex_sentence(as_full_sentence(verdict_sentence(result))) + "}\n";
  latex += latex_sentence(as_full_sentence(result.reason)) + "\n";
  if (result.holds_at_figure)
    latex +=
        fmt::format("At the given coordinates the claim {}.\n", *result.holds_at_figure ? "holds" : "fails");
  return latex;
}

std::string latex_row(const Result& result, const Style& style) {
  std::string verdict = short_verdict(result);
  if (result.branches != "all") verdict += fmt::format(" on \\({}\\) alone", result.branches);
  if (!style.is_expected(result))
    verdict = fmt::format("\\textbf{{{}}} (expected {})", verdict, to_string(result.expected));
  return fmt::format("{} & \\({}\\) & {} \\\\\n", title_of(result.theorem, result.file, result.line),
                     latex_formula(result.claim), verdict);
}

std::string latex_error(const Diagnostic& diagnostic, const Style& style) {
  const std::string title = title_of(diagnostic.theorem, diagnostic.file, diagnostic.line);
  const std::string message =
      latex_words(location(diagnostic.file, diagnostic.line) + ": " + diagnostic.message);
  if (style.batch) return fmt::format("{} & {} & \\textbf{{not read}} \\\\\n", title, message);
  return fmt::format("\n\\subsection*{{\\raggedright {}}}\n\\textbf{{Not read.}} {}\n", title, message);
}

std::string latex_closing(const Style& style, const Summary& summary, std::uint64_t seed) {
  if (!style.batch)
    return summary.claims() + summary.errors == 0 ? "No claims.\n\\end{document}\n" : "\\end{document}\n";
  return "\\end{longtable}\n" + latex_words(text_summary(summary, seed)) + ".\n\\end{document}\n";
}

std::string latex_figure(const std::string& tikz) {
  return tikz.empty() ? "" : "\\ifdefined\\tikzpicture\\begin{center}\n" + tikz + "\\end{center}\\fi\n";
}

}  // namespace porism::report
