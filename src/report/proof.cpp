#include "report/proof.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "lang/text.hpp"
#include "report/bracket_line.hpp"
#include "report/latex_text.hpp"

namespace porism::report {
namespace {

constexpr std::size_t chain_width = 74;

/// The factor, marked in parts that fit a row, and then the result.
std::vector<std::string> rows_of(const ProofStep& step, Markup markup) {
  std::vector<Piece> pieces;
  const std::string over = step.divisor.starts_with('(') ? "/" + step.divisor : "/(" + step.divisor + ")";
  const std::vector<Piece> factor = pieces_of(
      step.divisor.empty() ? step.factor : (step.factor.empty() ? "1" : step.factor) + over, markup);
  for (auto next = factor.begin(); next != factor.end();) {
    Piece part = *next++;
    for (; next != factor.end() && part.width + next->width < chain_width; ++next)
      part = {part.text + next->text, part.width + next->width};
    pieces.push_back({markup == Markup::latex ? "\\underbrace{" + part.text + "}" : "{" + part.text + "} ",
                      part.width + 2});
  }
  const bool is_enclosed =
      !factor.empty() && (step.result.starts_with('-') || step.result.find(" - ") != std::string::npos ||
                          step.result.find(" + ") != std::string::npos);
  if (is_enclosed) pieces.push_back({"(", 1, true});
  std::ranges::copy(pieces_of(step.result, markup), std::back_inserter(pieces));
  if (is_enclosed) pieces.back().text += ")";
  return fill(pieces, chain_width);
}

bool starts_chain(const ProofStep& step) { return step.rule == "claim" || step.rule == "lemma"; }
bool eliminates(const ProofStep& step) { return step.rule == "elimination"; }

Sentence rule_label(const ProofStep& step) {
  if (eliminates(step)) return {"eliminate `" + step.arguments.at(0) + "`"};
  return {step.rule == "by lemma" ? "by (" + step.arguments.at(0) + ")" : step.rule};
}

Sentence chain_heading(const ProofStep& step, std::size_t number, bool is_alone) {
  std::string text = is_alone ? "" : fmt::format("({}) ", number);
  text += step.rule == "claim" ? "For the claim" : "A lemma";
  for (std::size_t i = 0; i < step.arguments.size(); ++i)
    text += (i == 0 ? ", that `" : "`, `") + step.arguments[i];
  return {text + (step.arguments.empty() ? ":" : "` lie on a conic:")};
}

/// What an elimination takes its object as. A digit stands for that argument.
Sentence representation_of(const ProofStep& step, const BracketProof& proof) {
  static const std::map<std::string, std::string_view> patterns{
      {"meet", "0, on @23 and @45"},
      {"harmonic", "0, the conjugate of 4 in @23"},
      {"chord", "0, the second point of 4 on @23"},
      {"second intersection", "0, the second point on @23 of the conic through 2, 4, 5, 6, 7"},
      {"fourth intersection", "0, the fourth point of 5 and 6"},
      {"pole", "0, the pole of @23"},
      {"polar line", "0, the pole of @23"},
      {"five points", "0, through 2, 3, 4, 5, 6"},
      {"one tangent", "0, through 2, 3, 4 and touching @56"},
      {"two tangents", "0, through 2 and touching @35 and @46"}};
  const auto argument = [&](char digit) { return step.arguments.at(static_cast<std::size_t>(digit - '0')); };
  const auto is_conic = [&](const std::string& name) {
    const auto is_named_in = [&](const std::string& line) {
      return line.find("; " + name + ">") != std::string::npos;
    };
    return std::ranges::any_of(proof.steps, [&](const ProofStep& other) {
      return is_named_in(other.result) ||
             std::ranges::any_of(other.formulas, [&](const ProofFormula& formula) {
               return is_named_in(formula.to) || is_named_in(formula.pivot);
             });
    });
  };
  std::string text;
  const std::string_view pattern = patterns.at(step.arguments.at(1));
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] == '@') {
      const std::string second = argument(pattern[i + 2]);
      text +=
          fmt::format("`{}({}, {})`", is_conic(second) ? "polar" : "line", argument(pattern[i + 1]), second);
      i += 2;
    } else {
      text += pattern[i] >= '0' && pattern[i] <= '9' ? "`" + argument(pattern[i]) + "`"
                                                     : std::string(1, pattern[i]);
    }
  }
  return {text + ":"};
}

/// Expressions with commas between them.
std::vector<Piece> list_of(const std::vector<std::string>& items, Markup markup) {
  std::vector<Piece> pieces;
  for (const std::string& item : items) {
    if (!pieces.empty())
      pieces.back() = {pieces.back().text + (markup == Markup::latex ? ",\\ " : ", "),
                       pieces.back().width + 2};
    const std::size_t first = pieces.size();
    std::ranges::copy(pieces_of(item, markup), std::back_inserter(pieces));
    for (Piece& piece : std::span(pieces).subspan(first)) piece.starts_term = &piece == &pieces[first];
  }
  return pieces;
}

std::vector<Piece> formulas_of(const ProofStep& step, Markup markup) {
  std::vector<std::string> equations;
  for (const ProofFormula& formula : step.formulas) equations.push_back(formula.from + " = " + formula.to);
  return list_of(equations, markup);
}

bool uses(const BracketProof& proof, char opening) {
  return std::ranges::any_of(proof.steps, [opening](const ProofStep& step) {
    return (step.factor + step.result).find(opening) != std::string::npos;
  });
}

/// From the start of each chain to its end.
std::vector<std::span<const ProofStep>> chains_of(const BracketProof& proof) {
  std::vector<std::span<const ProofStep>> chains;
  for (auto first = proof.steps.begin(); first != proof.steps.end(); first += std::ssize(chains.back()))
    chains.emplace_back(first, std::find_if(first + 1, proof.steps.end(), starts_chain));
  return chains;
}

std::string text_rows(const std::vector<Piece>& pieces, std::string_view indent) {
  std::string text;
  for (const std::string& row : fill(pieces, 98 - indent.size()))
    text += fmt::format("{}{}\n", indent, lang::trim(row));
  return text;
}

std::string inline_math(const std::vector<Piece>& pieces) {
  std::string latex = "\\(";
  for (const Piece& piece : pieces) latex += piece.text + "\\allowbreak\n";
  return latex + "\\).\n";
}

constexpr std::string_view divisors_heading =
    "The proof divides by these, which are not zero in a generic figure:\n";
constexpr std::string_view no_divisors = "No further condition is needed.\n";
constexpr std::string_view formulas_heading = "The eliminations, each for a suitable scale of its object:\n";

}  // namespace

std::string proof_as_text(const BracketProof& proof) {
  std::string text = "  A factor in {braces} is dropped from the next line.\n";
  if (uses(proof, '<')) text += "  <PQ;k> is the bilinear form of the conic k.\n";
  if (uses(proof, '{')) text += "  (AB∧CD∧EF) is the determinant of three lines.\n";
  for (const std::string& definition : proof.definitions) text += "  Let " + definition + ".\n";
  const auto chains = chains_of(proof);
  for (std::size_t index = 0; index < chains.size(); ++index) {
    text += "\n  " + chain_heading(chains[index][0], index + 1, chains.size() == 1).plain() + "\n";
    std::string formulas;
    for (const ProofStep& step : chains[index]) {
      std::string margin = starts_chain(step) ? "" : rule_label(step).plain() + " =";
      for (const std::string& row : rows_of(step, Markup::text))
        text += fmt::format("{:>30} {}\n", std::exchange(margin, ""), row);
      if (!eliminates(step)) continue;
      const std::string heading = representation_of(step, proof).plain() + " ";
      std::vector<Piece> pieces = formulas_of(step, Markup::text);
      pieces.insert(pieces.begin(), {heading, lang::count_characters(heading)});
      formulas += text_rows(pieces, "      ").substr(2);
    }
    if (!formulas.empty()) text += fmt::format("  {}{}", formulas_heading, formulas);
  }
  text += fmt::format("\n  {}", proof.nonzero.empty() ? no_divisors : divisors_heading);
  return proof.nonzero.empty() ? text : text + text_rows(list_of(proof.nonzero, Markup::text), "  ");
}

std::string proof_as_latex(const BracketProof& proof) {
  std::string latex = "An underbraced factor is dropped from the next line.\n";
  if (uses(proof, '<')) latex += "\\(\\langle PQ\\rangle_k\\) is the bilinear form of the conic \\(k\\).\n";
  if (uses(proof, '{')) latex += "\\((AB{\\wedge}CD{\\wedge}EF)\\) is the determinant of three lines.\n";
  for (const std::string& definition : proof.definitions)
    latex += "Let \\(" + latex_formula(definition) + "\\).\n";
  const auto chains = chains_of(proof);
  for (std::size_t index = 0; index < chains.size(); ++index) {
    latex += "\n" + latex_sentence(chain_heading(chains[index][0], index + 1, chains.size() == 1)) +
             "\n\\begin{align*}\n";
    std::string formulas;
    for (const ProofStep& step : chains[index]) {
      std::string margin = starts_chain(step) ? "" : "\\byrule{" + latex_sentence(rule_label(step)) + "}";
      const std::vector<std::string> rows = rows_of(step, Markup::latex);
      for (const std::string& row : rows) {
        latex +=
            fmt::format("{} &{}{}", std::exchange(margin, ""), &row == rows.data() ? "" : "\\quad ", row);
        latex += &step == &chains[index].back() && &row == &rows.back() ? "\n\\end{align*}\n" : " \\\\\n";
      }
      if (eliminates(step))
        formulas += "\\par\\hangindent=2em " + latex_sentence(representation_of(step, proof)) + "\n" +
                    inline_math(formulas_of(step, Markup::latex));
    }
    if (!formulas.empty())
      latex +=
          fmt::format("{{\\footnotesize\\raggedright\\parskip=0pt {}{}\\par}}\n", formulas_heading, formulas);
  }
  latex += proof.nonzero.empty() ? no_divisors : divisors_heading;
  return proof.nonzero.empty() ? latex : latex + inline_math(list_of(proof.nonzero, Markup::latex));
}

}  // namespace porism::report
