#include "import/gclc_syntax.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lang/limits.hpp"
#include "lang/text.hpp"

namespace porism::import::gclc {
namespace {

bool starts_blank(std::string_view text) {
  return text[0] == '\n' || lang::is_blank(lang::first_character(text).code);
}

/// The braces of an index, as in A_{1}, belong to the name.
std::size_t word_length(std::string_view text) {
  if (text[0] == '{' || text[0] == '}') return 1;
  std::size_t end = 0;
  for (int depth = 0; end < text.size() && !starts_blank(text.substr(end));
       end += lang::first_character(text.substr(end)).bytes) {
    if (text[end] == '{' && depth == 0 && text[end - 1] != '_' && text[end - 1] != '^') break;
    if ((text[end] == '}' && depth == 0) || (text[end] == '%' && end > 0 && text[end - 1] != '\\')) break;
    depth += text[end] == '{' ? 1 : text[end] == '}' ? -1 : 0;
  }
  // An index with a blank in it is a block.
  const std::string_view word = text.substr(0, end);
  return std::count(word.begin(), word.end(), '{') == std::count(word.begin(), word.end(), '}')
             ? end
             : word.find('{');
}

}  // namespace

std::vector<Token> tokenize(const lang::Source& source) {
  const std::string_view text = source.text;
  std::vector<Token> tokens;
  std::vector<std::size_t> open;
  int line = 1;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    if (starts_blank(rest) || rest[0] == '%') {
      line += rest[0] == '\n' ? 1 : 0;
      at += rest[0] == '%' ? std::min(rest.find('\n'), rest.size()) : lang::first_character(rest).bytes;
      continue;
    }
    const std::string_view word = rest.substr(0, word_length(rest));
    const lang::Span span{static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(at + word.size())};
    if (word == "{") open.push_back(tokens.size());
    if (std::ssize(open) > lang::limits::nesting)
      throw source.error(span, fmt::format("braces are nested more than {} deep", lang::limits::nesting));
    if (word == "}") {
      if (open.empty()) throw source.error(span, "this brace closes nothing");
      tokens[open.back()].reach = tokens.size() - open.back();
      open.pop_back();
    }
    tokens.push_back({word, span, line, tokens.empty() || tokens.back().line != line});
    at += word.size();
  }
  if (!open.empty()) throw source.error(tokens[open.back()].span, "this brace is never closed");
  return tokens;
}

const Token& Cursor::word(std::string_view wanted) {
  if (at_end() || at_block())
    throw source_.error(at_end() ? last_ : peek().span,
                        fmt::format("expected {}{}", wanted, at_end() ? " after this" : ""));
  const Token& token = peek();
  last_ = token.span;
  rest_ = rest_.subspan(1);
  return token;
}

Tokens Cursor::block() {
  if (!at_block())
    throw source_.error(at_end() ? last_ : peek().span,
                        at_end() ? "expected `{` after this" : "expected `{`");
  const Tokens inside = rest_.subspan(1, peek().reach - 1);
  last_ = rest_[peek().reach].span;
  rest_ = rest_.subspan(peek().reach + 1);
  return inside;
}

void Cursor::skip() { at_block() ? static_cast<void>(block()) : static_cast<void>(word()); }

}  // namespace porism::import::gclc
