#include "import/long_theorems.hpp"

#include <algorithm>
#include <tuple>

#include "lang/lexer.hpp"
#include "lang/text.hpp"

namespace porism::import {
namespace {

/// A keyword may also be the name that a line defines.
bool starts_statement(std::string_view line, std::string_view keyword) {
  const std::optional<std::string_view> rest = lang::after_keyword(line, keyword);
  return rest && !rest->starts_with('=') && !rest->starts_with(',');
}

/// As a name, `prove` cannot be followed by another.
bool can_only_be_a_claim(std::string_view line) {
  const std::string_view word = lang::first_word(lang::after_keyword(line, "prove").value_or(""));
  return !word.empty() && !lang::is_reserved(word);
}

std::string_view code_of(std::string_view line) {
  return lang::trim(line.substr(0, line.find_first_of("#\n")));
}

std::ptrdiff_t parentheses_opened(std::string_view code) {
  return lang::theorem_title(code) ? 0 : std::ranges::count(code, '(') - std::ranges::count(code, ')');
}

/// Where the statement at `start` ends, or is cut off by a claim, and whether it is whole.
std::pair<std::size_t, bool> extent(std::string_view text, std::size_t start) {
  std::ptrdiff_t open = 0;
  do {
    const std::string_view code = code_of(text.substr(start));
    if (open > 0 && can_only_be_a_claim(code)) break;
    open += parentheses_opened(code);
    start = text.find('\n', start) + 1;
  } while (open > 0 && start < text.size());
  return {start, open <= 0};
}

}  // namespace

bool ClaimFinder::starts_claim(std::string_view line) {
  const std::string_view code = code_of(line);
  const bool is_new = open_ <= 0 || can_only_be_a_claim(code);
  open_ = (is_new ? 0 : open_) + parentheses_opened(code);
  return is_new && starts_statement(code, "prove");
}

lang::Source without_claims(const lang::Source& part) {
  lang::Source kept{part.file, part.title, "", part.first_line};
  const auto drop = [&](int lines) {
    const auto offset = static_cast<std::uint32_t>(kept.text.size());
    if (kept.gaps.empty() || kept.gaps.back().offset != offset) kept.gaps.push_back({offset, 0});
    kept.gaps.back().lines += lines;
  };
  auto gap = part.gaps.begin();
  std::size_t statement_end = 0;
  bool is_whole = true;
  bool is_dropped = false;
  for (std::size_t start = 0, end = 0; start < part.text.size(); start = end) {
    for (; gap != part.gaps.end() && gap->offset <= start; ++gap) drop(gap->lines);
    end = part.text.find('\n', start) + 1;
    const std::string_view line = std::string_view(part.text).substr(start, end - start);
    const std::string_view code = code_of(line);
    const bool is_new = start >= statement_end;
    if (is_new) std::tie(statement_end, is_whole) = extent(part.text, start);
    // What follows a parenthesis that is never closed may be a hypothesis of the later claims.
    if (is_new || !is_whole) {
      is_dropped = starts_statement(code, "prove") || starts_statement(code, "expect") ||
                   (code.empty() && !kept.gaps.empty());
    }
    is_dropped ? drop(1) : static_cast<void>(kept.text += line);
  }
  return kept;
}

}  // namespace porism::import
