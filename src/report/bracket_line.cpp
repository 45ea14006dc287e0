#include "report/bracket_line.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lang/text.hpp"
#include "lang/theorem.hpp"
#include "report/latex_text.hpp"

namespace porism::report {
namespace {

std::vector<std::string> take_names(std::string_view& rest) {
  std::vector<std::string> names;
  const std::size_t end = rest.find_first_of("]>}");
  for (std::string_view inner = rest.substr(1, end - 1); !inner.empty();) {
    names.emplace_back(inner.substr(0, inner.find_first_of(" ;,")));
    inner.remove_prefix(std::min(inner.size(), inner.find_first_not_of(" ;,", names.back().size())));
  }
  rest.remove_prefix(end + 1);
  return names;
}

/// A bracket, a pairing or a wedge.
Piece take_atom(std::string_view& rest, Markup markup) {
  const char opening = rest[0];
  std::vector<std::string> p = take_names(rest);
  const bool is_latex = markup == Markup::latex;
  const std::string_view gap = std::ranges::all_of(p, lang::is_short_name) ? "" : (is_latex ? "\\," : " ");
  std::size_t width = opening == '{' ? 4 : 2;
  for (std::string& name : p) {
    width += 1 + lang::count_characters(name);
    if (is_latex) name = latex_name(name);
  }
  const auto two = [&](std::size_t first) {
    return fmt::format("{}{}{}", p.at(first), gap, p.at(first + 1));
  };
  std::string text;
  if (opening == '[') text = fmt::format("{}{}{}{}]", is_latex ? "{[}" : "[", two(0), gap, p.at(2));
  if (opening == '{')
    text = fmt::format("({1}{0}{2}{0}{3})", is_latex ? "{\\wedge}" : "∧", two(0), two(2), two(4));
  if (opening == '<')
    text = is_latex ? fmt::format("\\langle {}\\rangle_{{{}}}", two(0), p.at(2))
                    : fmt::format("<{};{}>", two(0), p.at(2));
  return {text, is_latex ? width : lang::count_characters(text)};
}

void take_exponent(std::string_view& rest, Markup markup, Piece& base) {
  const std::string_view exponent = rest.substr(1, rest.find_first_not_of("0123456789", 2) - 1);
  base.text += markup == Markup::latex ? fmt::format("^{{{}}}", exponent) : fmt::format("^{}", exponent);
  base.width += exponent.size() + (markup == Markup::latex ? 0 : 1);
  rest.remove_prefix(exponent.size() + 1);
}

}  // namespace

std::vector<Piece> pieces_of(std::string_view line, Markup markup) {
  std::vector<Piece> pieces;
  while (!line.empty()) {
    if (line[0] == '[' || line[0] == '<' || line[0] == '{') {
      pieces.push_back(take_atom(line, markup));
    } else if (line[0] == '^') {
      take_exponent(line, markup, pieces.back());
    } else if (line[0] == ')') {
      pieces.back() = {pieces.back().text + ")", pieces.back().width + 1};
      line.remove_prefix(1);
    } else {
      const bool is_sign = line[0] == ' ';
      const std::size_t length = is_sign ? 3 : std::min(line.find_first_of("[<{) "), line.size());
      pieces.push_back({std::string(line.substr(0, length)), length, is_sign});
      line.remove_prefix(length);
    }
    // No row ends with an opening parenthesis.
    if (pieces.size() > 1 && pieces.end()[-2].text.ends_with('(')) {
      pieces.end()[-2].text += pieces.back().text;
      pieces.end()[-2].width += pieces.back().width;
      pieces.pop_back();
    }
  }
  return pieces;
}

std::vector<std::string> fill(const std::vector<Piece>& pieces, std::size_t width) {
  std::vector<std::string> rows(1);
  std::size_t used = 0;
  for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
    std::size_t needed = piece->width;
    for (auto next = piece + 1; piece->starts_term && next != pieces.end() && !next->starts_term; ++next)
      needed += next->width;
    if (used > 0 && used + needed > width) {
      rows.emplace_back();
      used = 0;
    }
    rows.back() += piece->text;
    used += piece->width;
  }
  return rows;
}

}  // namespace porism::report
