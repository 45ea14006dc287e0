#include "report/text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lang/text.hpp"
#include "report/proof.hpp"
#include "report/wording.hpp"

namespace porism::report {
namespace {

constexpr std::size_t page_width = 100;
constexpr std::string_view bold = "1";
constexpr std::string_view red = "1;31";
constexpr std::string_view green = "1;32";
constexpr std::string_view yellow = "1;33";

std::string painted(std::string_view text, std::string_view code, bool colour) {
  return colour ? fmt::format("\033[{}m{}\033[0m", code, text) : std::string(text);
}

std::string_view colour_of(Verdict verdict) {
  if (verdict == Verdict::proved) return green;
  return verdict == Verdict::refuted ? red : yellow;
}

/// Fills lines, breaking after `separator`.
std::string paragraph(const std::vector<std::string>& pieces, std::string_view separator) {
  std::string text;
  std::size_t column = 0;
  for (const std::string& piece : pieces) {
    const std::size_t width = lang::count_characters(piece) + separator.size();
    if (column > 0) text += separator;
    if (column > 0 && column + 1 + width > page_width) {
      text += '\n';
      column = 0;
    }
    text.append(column == 0 ? "  " : " ").append(printable(piece));
    column += width + (column == 0 ? 2 : 1);
  }
  return text + '\n';
}

std::string paragraph(std::string_view text) {
  std::vector<std::string> words;
  while (!text.empty()) {
    words.emplace_back(text.substr(0, text.find(' ')));
    text.remove_prefix(std::min(text.size(), words.back().size() + 1));
  }
  return paragraph(words, "");
}

std::string value_line(const NamedValue& value) {
  const std::string exact = readable_exact(value);
  const std::string decimal = readable_decimal(value);
  if (exact.empty()) return fmt::format("  {} ≈ {}\n", value.name, decimal);
  if (exact.find("sqrt") == std::string::npos) return fmt::format("  {} = {}\n", value.name, exact);
  return fmt::format("  {} = {} ≈ {}\n", value.name, exact, decimal);
}

/// The characters `first` up to `first + count` of a line.
std::string_view characters(std::string_view line, std::size_t first, std::size_t count) {
  for (; first > 0 && !line.empty(); --first) line.remove_prefix(lang::first_character(line).bytes);
  std::size_t end = 0;
  for (; count > 0 && end < line.size(); --count) end += lang::first_character(line.substr(end)).bytes;
  return line.substr(0, end);
}

}  // namespace

std::string printable(std::string_view text) {
  std::string safe;
  safe.reserve(text.size());
  while (!text.empty()) {
    const lang::Character next = lang::first_character(text);
    if (next.code < 0x20 || (next.code >= 0x7F && next.code < 0xA0)) {
      safe += next.code == '\t' ? " " : "\uFFFD";
    } else {
      lang::append_utf8(safe, next.code);
    }
    text.remove_prefix(next.bytes);
  }
  return safe;
}

std::string text_transcript(const Result& result, const Style& style) {
  const auto heading = [&](std::string_view title) {
    return "\n" + painted(title, bold, style.colour) + "\n";
  };
  std::string text = painted(result.theorem.empty() ? "Theorem" : "Theorem: " + printable(result.theorem),
                             bold, style.colour) +
                     fmt::format("  ({})\n", printable(location(result.file, result.line)));
  if (!result.description.empty()) text += paragraph(result.description);
  if (!result.construction.empty()) text += heading("Construction");
  for (const std::string& statement : result.construction) text += "  " + printable(statement) + "\n";
  text += heading("Claim") + "  " + printable(result.claim) + "\n";
  if (result.proof) text += heading("Proof") + proof_as_text(*result.proof);
  if (!result.conditions.empty()) {
    std::vector<std::string> conditions;
    for (const Sentence& condition : result.conditions) conditions.push_back(condition.plain());
    text += heading("Non-degeneracy conditions") + paragraph(conditions, ";");
  }
  if (!result.counterexample.empty()) text += heading("Counterexample");
  for (const NamedValue& value : result.counterexample) text += value_line(value);
  text += heading("Method");
  for (const Fact& fact : method_facts(result))
    text += fmt::format("  {:<14}{}\n", fact.label, fact.text.plain());

  text +=
      "\n" +
      painted(as_full_sentence(verdict_sentence(result)).plain(), colour_of(result.verdict), style.colour) +
      "\n";
  if (!result.reason.marked.empty()) text += paragraph(as_full_sentence(result.reason).plain());
  if (result.holds_at_figure)
    text += fmt::format("  At the given coordinates the claim {}.\n",
                        *result.holds_at_figure ? "holds" : "fails");
  return text + "\n";
}

std::string text_line(const Result& result, const Style& style) {
  const bool as_expected = style.is_expected(result);
  std::string text = painted(as_expected ? "ok  " : "FAIL", as_expected ? green : red, style.colour);
  std::string rest = fmt::format(" {:<8} {}  ", short_verdict(result), location(result.file, result.line));
  if (!result.theorem.empty()) rest += result.theorem + ": ";
  rest += result.claim;
  if (result.branches != "all") rest += fmt::format("  [on the branch {} alone]", result.branches);
  if (result.holds_at_figure)
    rest += fmt::format("  [{} at the given coordinates]", *result.holds_at_figure ? "holds" : "fails");
  if (!as_expected) rest += fmt::format("  [expected {}]", to_string(result.expected));
  if (result.verdict > Verdict::refuted || (!as_expected && result.holds_in_part))
    rest += "  (" + result.reason.plain() + ")";
  return text + printable(rest) + "\n";
}

std::string text_line(const Verification& result, const std::string& file, int line, bool colour) {
  using Outcome = Verification::Outcome;
  const std::string_view code =
      result.outcome == Outcome::accepted ? green : (result.outcome == Outcome::rejected ? red : yellow);
  const std::string title = result.theorem.empty() ? "" : result.theorem + ": ";
  return painted(fmt::format("{:<9}", outcome_word(result)), code, colour) +
         printable(fmt::format(" {}  {}{}  ({})", location(file, line), title, result.claim, result.detail)) +
         "\n";
}

std::string text_summary(const Summary& summary, std::uint64_t seed) {
  std::string text = fmt::format("{} claim{}: {} proved, {} refuted, {} true in part", summary.claims(),
                                 summary.claims() == 1 ? "" : "s", summary.of(Verdict::proved),
                                 summary.of(Verdict::refuted), summary.in_part);
  for (const Verdict verdict : {Verdict::likely, Verdict::vacuous, Verdict::unknown}) {
    text += fmt::format(", {} {}", summary.of(verdict), to_string(verdict));
  }
  text +=
      summary.unexpected == 0 ? "; all as expected" : fmt::format("; {} not as expected", summary.unexpected);
  if (summary.errors > 0) text += fmt::format("; {} could not be read", summary.errors);
  return text + fmt::format("; seed {}", seed);
}

std::string text_diagnostic(const Diagnostic& diagnostic, bool colour) {
  constexpr std::size_t context = 60;
  std::string place = diagnostic.file.empty() ? "porism" : location(diagnostic.file, diagnostic.line);
  if (diagnostic.column > 0) place += fmt::format(":{}", diagnostic.column);
  std::string text =
      fmt::format("{} {} {}\n", painted(printable(place) + ":", bold, colour), painted("error:", red, colour),
                  printable(characters(diagnostic.message, 0, 8 * context)));
  if (diagnostic.column > 0 && !diagnostic.source_line.empty()) {
    const auto before = static_cast<std::size_t>(diagnostic.column - 1);
    const std::size_t skipped = before > 2 * context ? before - context : 0;
    const std::size_t length = std::min(static_cast<std::size_t>(diagnostic.length), context);
    const std::string number = std::to_string(diagnostic.line);
    text +=
        fmt::format(" {} | {}\n", number,
                    printable(characters(diagnostic.source_line, skipped, before - skipped + 2 * context)));
    text += fmt::format(" {} | {}{}\n", std::string(number.size(), ' '), std::string(before - skipped, ' '),
                        painted("^" + std::string(length - 1, '~'), red, colour));
  }
  if (!diagnostic.hint.empty())
    text += fmt::format("  hint: {}\n", printable(characters(diagnostic.hint, 0, 8 * context)));
  return text;
}

}  // namespace porism::report
