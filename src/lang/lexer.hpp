#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "arith/rational.hpp"
#include "lang/source.hpp"

namespace porism::lang {

// clang-format off
enum class TokenKind : std::uint8_t {
  word, numeral, title, degree_sign,
  open, close, comma, colon, dot,
  plus, minus, times, slash, caret,
  equal, unequal, less, less_or_equal, greater, greater_or_equal,
  end_of_line, end_of_text,
};
// clang-format on

struct Token {
  TokenKind kind;
  /// For a title, what stands between the quotes.
  Span span;
};

/// Line ends inside parentheses give no token. Throws InputError.
std::vector<Token> tokenize(const Source& source);

/// Whether a word is a keyword that may stand inside an expression, and so cannot be a name.
bool is_reserved(std::string_view word);

/// The one spelling of a name: accents composed, and every kind of prime as `'`.
std::string canonical_name(std::string_view word);

/// The exact value of a numeral such as 0.25 or 1e-12. Throws InputError.
arith::Rational numeral_value(const Source& source, Span numeral);

/// The title, if `line` starts a theorem; "" if that line is malformed.
std::optional<std::string> theorem_title(std::string_view line);

bool is_quote(char32_t code);
/// The name or numeral that the text starts with; it may be empty.
std::string_view first_word(std::string_view text);
/// The trimmed rest of the line, if its first word is this one in any case.
std::optional<std::string_view> after_keyword(std::string_view line, std::string_view keyword);

}  // namespace porism::lang
