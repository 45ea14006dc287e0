#include "report/latex_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <vector>

#include "lang/builtins.hpp"
#include "lang/lexer.hpp"
#include "lang/text.hpp"

namespace porism::report {
namespace {

using lang::TokenKind;
using Table = std::map<char32_t, std::string_view>;

// clang-format off
const Table& math_symbols() {
  static const Table table{
    {U'α', "\\alpha"}, {U'β', "\\beta"}, {U'γ', "\\gamma"}, {U'δ', "\\delta"}, {U'ε', "\\varepsilon"}, {U'ϵ', "\\epsilon"},
    {U'ζ', "\\zeta"}, {U'η', "\\eta"}, {U'θ', "\\theta"}, {U'ϑ', "\\vartheta"}, {U'ι', "\\iota"}, {U'κ', "\\kappa"},
    {U'λ', "\\lambda"}, {U'μ', "\\mu"}, {U'µ', "\\mu"}, {U'ν', "\\nu"}, {U'ξ', "\\xi"}, {U'ο', "o"}, {U'π', "\\pi"},
    {U'ρ', "\\rho"}, {U'σ', "\\sigma"}, {U'ς', "\\varsigma"}, {U'τ', "\\tau"}, {U'υ', "\\upsilon"}, {U'φ', "\\varphi"},
    {U'ϕ', "\\phi"}, {U'χ', "\\chi"}, {U'ψ', "\\psi"}, {U'ω', "\\omega"}, {U'ℓ', "\\ell"},
    {U'Α', "\\mathrm{A}"}, {U'Β', "\\mathrm{B}"}, {U'Γ', "\\Gamma"}, {U'Δ', "\\Delta"}, {U'Ε', "\\mathrm{E}"},
    {U'Ζ', "\\mathrm{Z}"}, {U'Η', "\\mathrm{H}"}, {U'Θ', "\\Theta"}, {U'Ι', "\\mathrm{I}"}, {U'Κ', "\\mathrm{K}"},
    {U'Λ', "\\Lambda"}, {U'Μ', "\\mathrm{M}"}, {U'Ν', "\\mathrm{N}"}, {U'Ξ', "\\Xi"}, {U'Ο', "\\mathrm{O}"}, {U'Π', "\\Pi"},
    {U'Ρ', "\\mathrm{P}"}, {U'Σ', "\\Sigma"}, {U'Τ', "\\mathrm{T}"}, {U'Υ', "\\Upsilon"}, {U'Φ', "\\Phi"},
    {U'Χ', "\\mathrm{X}"}, {U'Ψ', "\\Psi"}, {U'Ω', "\\Omega"},
    {U'≠', "\\neq"}, {U'≤', "\\leq"}, {U'≥', "\\geq"}, {U'≈', "\\approx"}, {U'−', "-"}, {U'×', "\\times"}, {U'·', "\\cdot"},
    {U'±', "\\pm"}, {U'√', "\\surd"}, {U'∠', "\\angle"}, {U'△', "\\triangle"}, {U'⊥', "\\perp"}, {U'∥', "\\parallel"},
    {U'∞', "\\infty"}, {U'→', "\\rightarrow"}, {U'°', "{}^\\circ"}, {U'′', "{}'"}, {U'²', "{}^2"}, {U'³', "{}^3"},
    {U'∩', "\\cap"}, {U'∪', "\\cup"}, {U'∧', "\\wedge"}, {U'∨', "\\vee"}, {U'∀', "\\forall"}, {U'∃', "\\exists"},
    {'<', "<"}, {'>', ">"}, {'|', "|"}, {'\\', "\\backslash"}, {'{', "\\{"}, {'}', "\\}"}, {'~', "\\sim"},
  };
  return table;
}

const Table& text_symbols() {
  static const Table table{
    {'#', "\\#"}, {'$', "\\symbol{36}"}, {'%', "\\%"}, {'&', "\\&"}, {'_', "\\_"}, {'^', "\\^{}"}, {'"', "''"}, {'`', "{`}"},
    {'[', "{[}"}, {']', "{]}"}, {'*', "{*}"}, {'-', "-{}"}, {'\t', " "}, {0xA0, "~"},
    {U'–', "--"}, {U'—', "---"}, {U'‘', "`"}, {U'’', "'"}, {U'“', "``"}, {U'”', "''"}, {U'…', "\\ldots{}"},
    {U'ß', "\\ss{}"}, {U'ø', "\\o{}"}, {U'Ø', "\\O{}"}, {U'æ', "\\ae{}"}, {U'Æ', "\\AE{}"}, {U'œ', "\\oe{}"}, {U'Œ', "\\OE{}"},
    {U'ł', "\\l{}"}, {U'Ł', "\\L{}"}, {U'ı', "\\i{}"},
  };
  return table;
}

const Table& accents() {
  static const Table table{
    {0x300, "\\`"}, {0x301, "\\'"}, {0x302, "\\^"}, {0x303, "\\~"}, {0x304, "\\="}, {0x306, "\\u"}, {0x307, "\\."},
    {0x308, "\\\""}, {0x30A, "\\r"}, {0x30B, "\\H"}, {0x30C, "\\v"}, {0x323, "\\d"}, {0x326, "\\c"}, {0x327, "\\c"},
  };
  return table;
}
// clang-format on

bool is_ascii_letter(char32_t code) { return code < 0x80 && lang::is_letter(code); }
bool is_subscript_digit(char32_t code) { return code >= U'₀' && code <= U'₉'; }

/// A Latin letter with accents that the fonts can build, or "".
std::string accented(std::string_view character) {
  const std::string parts = lang::decompose(character);
  if (!is_ascii_letter(static_cast<unsigned char>(parts[0]))) return {};
  std::string built = parts[0] == 'i' ? "\\i" : parts.substr(0, 1);
  for (std::string_view rest = std::string_view(parts).substr(1); !rest.empty();) {
    const lang::Character mark = lang::first_character(rest);
    if (!accents().contains(mark.code)) return {};
    built = fmt::format("{}{{{}}}", accents().at(mark.code), built);
    rest.remove_prefix(mark.bytes);
  }
  return built;
}

std::string text_character(std::string_view character, char32_t code) {
  if (text_symbols().contains(code)) return std::string(text_symbols().at(code));
  if (math_symbols().contains(code)) return fmt::format("\\({}\\)", math_symbols().at(code));
  if (code >= 0x20 && code < 0x7F) return std::string(character);
  if (is_subscript_digit(code)) return fmt::format("\\({{}}_{}\\)", static_cast<int>(code - U'₀'));
  if (std::string built = accented(character); !built.empty()) return built;
  return fmt::format("{{\\footnotesize[U+{:04X}]}}\\allowbreak{{}}", static_cast<unsigned>(code));
}

std::string math_letters(std::string_view text) {
  std::string latex;
  std::size_t count = 0;
  while (!text.empty()) {
    const lang::Character next = lang::first_character(text);
    if (next.code < 0x80 && lang::is_letter_or_digit(next.code)) {
      latex += text[0];
    } else if (is_subscript_digit(next.code)) {
      latex += static_cast<char>('0' + (next.code - U'₀'));
    } else if (math_symbols().contains(next.code)) {
      latex += fmt::format("{{{}}}", math_symbols().at(next.code));
    } else {
      latex += fmt::format("\\textit{{{}}}", text_character(text.substr(0, next.bytes), next.code));
    }
    text.remove_prefix(next.bytes);
    // TeX cannot read a line of any length.
    if (++count % 200 == 0) latex += "%\n";
  }
  return latex;
}

/// A letter with its index and primes.
std::string latex_atom(std::string_view stem, std::string_view index, std::size_t primes) {
  std::string latex = math_letters(stem);
  if (lang::count_characters(stem) > 2) latex = "\\mathit{" + latex + "}";
  if (!index.empty()) latex += "_{" + math_letters(index) + "}";
  return latex.append(std::min<std::size_t>(primes, 20), '\'');
}

std::string latex_numeral(std::string_view numeral) {
  constexpr std::size_t group = 20;
  const std::size_t mark = std::min(numeral.find_first_of("eE"), numeral.size());
  std::string latex;
  for (std::size_t at = 0; at < mark; at += group) {
    latex.append(at == 0 ? "" : "\\allowbreak\n").append(numeral.substr(at, std::min(group, mark - at)));
  }
  if (mark == numeral.size()) return latex;
  const std::string_view exponent = numeral.substr(numeral.find_first_of("0123456789", mark));
  const bool negative = numeral.size() - exponent.size() > mark + 1 && numeral[mark + 1] != '+';
  return fmt::format("{}10^{{{}{}}}", latex == "1" ? "" : latex + " \\cdot ", negative ? "-" : "", exponent);
}

class FormulaWriter {
 public:
  explicit FormulaWriter(std::string_view text)
      : source_{.text = std::string(text)}, tokens_(lang::tokenize(source_)) {}

  std::string run() {
    std::string latex;
    while (kind() != TokenKind::end_of_text) latex += piece() + (next_ % 16 == 0 ? "\n" : "");
    return latex;
  }

 private:
  [[nodiscard]] TokenKind kind() const { return tokens_[next_].kind; }

  /// One token, or a whole group in parentheses.
  std::string piece() {
    const bool is_first = next_ == 0;
    const lang::Token token = tokens_[next_++];
    const std::string_view text = source_.slice(token.span);
    switch (token.kind) {
      case TokenKind::word: return word(text, is_first);
      case TokenKind::numeral: return latex_numeral(text);
      case TokenKind::open: return "(" + group() + ")";
      case TokenKind::caret: return exponent();
      case TokenKind::comma: return ",\\allowbreak ";
      case TokenKind::degree_sign: return "{}^\\circ ";
      case TokenKind::dot: return "_{" + piece() + "}{}";
      case TokenKind::minus: return "-";
      case TokenKind::times: return "\\cdot ";
      case TokenKind::slash: return "/\\allowbreak ";
      case TokenKind::unequal: return "\\neq ";
      case TokenKind::less_or_equal: return "\\leq ";
      case TokenKind::greater_or_equal: return "\\geq ";
      case TokenKind::title: return "\\text{" + latex_words(text) + "}";
      default: return std::string(text);
    }
  }

  /// Up to the closing parenthesis, which it takes.
  std::string group() {
    std::string latex;
    ++depth_;
    while (kind() != TokenKind::close && kind() != TokenKind::end_of_text)
      latex += piece() + (next_ % 16 == 0 ? "\n" : "");
    --depth_;
    if (kind() == TokenKind::close) ++next_;
    return latex;
  }

  std::string exponent() {
    std::string latex;
    while (kind() == TokenKind::minus || kind() == TokenKind::plus) latex += piece();
    if (kind() != TokenKind::end_of_text) latex += piece();
    // TeX allows only so many groups inside each other.
    if (kind() == TokenKind::caret || depth_ > 20) return "\\uparrow " + latex;
    return "{}^{" + latex + "}";
  }

  std::string word(std::string_view text, bool is_first) {
    const std::string lower = lang::to_lower(text);
    const bool is_of_solve =
        lower == "cbrt" || lower == "root" || lower == "sign" || lower == "if" || lower == "real_root_count";
    const bool is_call = kind() == TokenKind::open && (is_of_solve || !lang::overloads(lower).empty());
    if (text == "omega") return "\\omega ";
    if (is_call && (lower == "sqrt" || lower == "cbrt")) {
      ++next_;
      const std::string radicand = group();
      // A root sign cannot be broken across lines.
      if (radicand.size() >= 160 || depth_ >= 20) return "\\operatorname{" + lower + "}(" + radicand + ")";
      return (lower == "sqrt" ? "\\sqrt{" : "\\sqrt[3]{") + radicand + "}";
    }
    if (is_call) return "\\operatorname{" + latex_words(lower) + "}";
    const bool after_value = next_ > 1 && (tokens_[next_ - 2].kind == TokenKind::numeral ||
                                           tokens_[next_ - 2].kind == TokenKind::close);
    if (lower == "deg" && after_value) return "{}^\\circ ";
    const bool opens_statement = is_first && kind() != TokenKind::equal && kind() != TokenKind::comma &&
                                 kind() != TokenKind::end_of_line &&
                                 (lower == "point" || lower == "number" || lower == "assume");
    if (opens_statement || lang::is_reserved(lower))
      return fmt::format("{}\\textbf{{{}}}\\ \\allowbreak ", is_first ? "" : "\\ ", lower);
    return latex_name(lang::canonical_name(text)) + " ";
  }

  lang::Source source_;
  std::vector<lang::Token> tokens_;
  std::size_t next_ = 0;
  int depth_ = 0;
};

}  // namespace

std::string latex_words(std::string_view text) {
  const std::string composed = lang::compose(text);
  std::string latex;
  std::size_t unbroken = 0;
  std::size_t line_start = 0;
  for (std::string_view rest = composed; !rest.empty();) {
    const lang::Character next = lang::first_character(rest);
    latex += text_character(rest.substr(0, next.bytes), next.code);
    rest.remove_prefix(next.bytes);
    unbroken = next.code == ' ' ? 0 : unbroken + 1;
    if (unbroken > 24 || next.code == '/') latex += "\\allowbreak{}";
    if (latex.size() - line_start > 1000 && !rest.starts_with(' ')) {
      latex += "%\n";
      line_start = latex.size();
    }
  }
  return latex;
}

// Two names may stand side by side for their line, as in P1P2 or A'B'.
std::string latex_name(std::string_view name) {
  std::string latex;
  while (!name.empty()) {
    std::size_t end = 0;
    while (end < name.size() && lang::is_letter(lang::first_character(name.substr(end)).code)) {
      end += lang::first_character(name.substr(end)).bytes;
    }
    const std::string_view stem = name.substr(0, end);
    name.remove_prefix(end);
    const bool underscore = name.starts_with('_') && name.size() > 1 && name[1] != '\'';
    name.remove_prefix(underscore ? 1 : 0);
    for (end = 0; end < name.size() && name[end] != '\'';) {
      const lang::Character next = lang::first_character(name.substr(end));
      if (!underscore && lang::is_letter(next.code)) break;
      end += next.bytes;
    }
    const std::string_view index = name.substr(0, end);
    name.remove_prefix(end);
    const std::size_t primes = std::min(name.find_first_not_of('\''), name.size());
    name.remove_prefix(primes);
    latex += "{" + latex_atom(stem, index, primes) + "}";
  }
  return latex;
}

std::string latex_formula(std::string_view source) {
  try {
    return FormulaWriter(source).run();
  } catch (const InputError&) {
    return "\\text{" + latex_words(source) + "}";
  }
}

std::string latex_long_formula(const std::string& formula) {
  constexpr std::size_t line_length = 200;
  std::string latex = latex_formula(formula);
  for (std::size_t space = latex.find(' ', line_length); space != std::string::npos;
       space = latex.find(' ', space + line_length)) {
    latex[space] = '\n';
  }
  return latex;
}

std::string latex_sentence(const Sentence& sentence) {
  std::string latex;
  bool in_formula = false;
  for (std::string_view rest = sentence.marked; !rest.empty(); in_formula = !in_formula) {
    const std::string_view part = rest.substr(0, rest.find('`'));
    rest.remove_prefix(std::min(rest.size(), part.size() + 1));
    latex += in_formula ? "\\(" + latex_formula(part) + "\\)" : latex_words(part);
  }
  return latex;
}

}  // namespace porism::report
