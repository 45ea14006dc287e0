#include "lang/lexer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "lang/limits.hpp"
#include "lang/text.hpp"

namespace porism::lang {
namespace {

bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
bool is_prime_mark(char32_t code) {
  return code == '\'' || code == U'’' || code == U'‘' || code == U'′' || code == U'″';
}
bool continues_name(char32_t code) { return is_letter_or_digit(code) || code == '_' || is_prime_mark(code); }

std::optional<TokenKind> symbol_kind(char32_t code) {
  switch (code) {
    case '(': return TokenKind::open;
    case ')': return TokenKind::close;
    case ',': return TokenKind::comma;
    case ':': return TokenKind::colon;
    case '.': return TokenKind::dot;
    case '+': return TokenKind::plus;
    case '-':
    case U'−':
    case U'–':
    case U'‐':
    case U'‑': return TokenKind::minus;
    case '*':
    case U'×':
    case U'·':
    case U'⋅': return TokenKind::times;
    case '/':
    case U'÷': return TokenKind::slash;
    case '^': return TokenKind::caret;
    case '=': return TokenKind::equal;
    case '<': return TokenKind::less;
    case '>': return TokenKind::greater;
    case U'≠': return TokenKind::unequal;
    case U'≤':
    case U'⩽': return TokenKind::less_or_equal;
    case U'≥':
    case U'⩾': return TokenKind::greater_or_equal;
    case U'°':
    case U'º': return TokenKind::degree_sign;
    default: return std::nullopt;
  }
}

std::string hint_for(char32_t code) {
  switch (code) {
    case 0: return "the file may be binary or UTF-32; save it as UTF-8";
    case '!': return "write `not`, or `!=` for \"differs from\"";
    case '&': return "write `and`";
    case '|': return "write `or`; an absolute value is `abs(x)`, a length `dist(A, B)`";
    case ';': return "put each statement on a line of its own; a point is `(1.5, 2)`, with a decimal point";
    case '[':
    case '{': return "use round parentheses";
    case U'²':
    case U'³': return "write a power with `^`, as in `x^2`";
    case U'√': return "write `sqrt(x)`";
    case '_':
    case '\'': return "a name starts with a letter";
    default: return {};
  }
}

/// Where the title that starts at `text` ends. A straight quote wins, so that a title in
/// straight quotes may hold curly ones.
std::size_t closing_quote(std::string_view text, bool opened_straight) {
  text = text.substr(0, text.find('\n'));
  if (opened_straight && text.find('"') != std::string_view::npos) return text.find('"');
  for (std::size_t at = 0; at < text.size(); at += first_character(text.substr(at)).bytes) {
    if (is_quote(first_character(text.substr(at)).code)) return at;
  }
  return std::string_view::npos;
}

class Lexer {
 public:
  explicit Lexer(const Source& source) : source_(source), text_(source.text) {}

  std::vector<Token> run() {
    tokens_.reserve(text_.size() / 2 + 2);
    while (at_ < text_.size()) read_token();
    if (!open_.empty()) throw source_.error(open_.back(), "this parenthesis is never closed");
    tokens_.push_back({TokenKind::end_of_line, {at_, at_}});
    tokens_.push_back({TokenKind::end_of_text, {at_, at_}});
    return std::move(tokens_);
  }

 private:
  [[nodiscard]] Character peek(std::uint32_t offset = 0) const {
    if (at_ + offset >= text_.size()) return {0, 0};
    const auto byte = static_cast<unsigned char>(text_[at_ + offset]);
    return byte < 0x80 ? Character{byte, 1} : first_character(text_.substr(at_ + offset));
  }
  void advance() { at_ += static_cast<std::uint32_t>(peek().bytes); }
  void emit(TokenKind kind, std::uint32_t begin) { tokens_.push_back({kind, {begin, at_}}); }

  void read_token() {
    const std::uint32_t begin = at_;
    const char32_t code = peek().code;
    if (is_digit(code) || (code == '.' && is_digit(peek(1).code))) return read_numeral();
    advance();
    if (code == ' ' || is_blank(code)) return;
    if (code == '\n') {
      if (open_.empty()) tokens_.push_back({TokenKind::end_of_line, {begin, begin}});
    } else if (code == '#') {
      at_ = static_cast<std::uint32_t>(std::min(text_.find('\n', at_), text_.size()));
    } else if (is_letter(code) && code != U'º') {
      while (continues_name(peek().code)) advance();
      emit(TokenKind::word, begin);
    } else if (is_quote(code)) {
      read_title(begin, code == '"');
    } else {
      read_symbol(begin, code);
    }
  }

  void read_numeral() {
    const std::uint32_t begin = at_;
    const auto skip_digits = [this] {
      while (is_digit(peek().code)) advance();
    };
    skip_digits();
    if (peek().code == '.' && is_digit(peek(1).code)) {
      advance();
      skip_digits();
    }
    if (peek().code == 'e' || peek().code == 'E') {
      const Character sign = peek(1);
      const bool is_signed = sign.code == '+' || symbol_kind(sign.code) == TokenKind::minus;
      const auto prefix = static_cast<std::uint32_t>(1 + (is_signed ? sign.bytes : 0));
      if (is_digit(peek(prefix).code)) {
        at_ += prefix;
        skip_digits();
      }
    }
    emit(TokenKind::numeral, begin);
  }

  void read_title(std::uint32_t begin, bool opened_straight) {
    const std::size_t length = closing_quote(text_.substr(at_), opened_straight);
    if (length == std::string_view::npos) throw source_.error({begin, at_}, "this quote is never closed");
    const std::uint32_t start = at_;
    at_ += static_cast<std::uint32_t>(length);
    emit(TokenKind::title, start);
    advance();
  }

  void read_symbol(std::uint32_t begin, char32_t code) {
    std::optional<TokenKind> kind = symbol_kind(code);
    if (peek().code == '=' && (code == '!' || code == '<' || code == '>')) {
      advance();
      if (code == '!') kind = TokenKind::unequal;
      if (code == '<') kind = TokenKind::less_or_equal;
      if (code == '>') kind = TokenKind::greater_or_equal;
    }
    const Span span{begin, at_};
    if (!kind) {
      const bool visible = code > ' ' && (code < 0x7F || code > 0xA0) && code != '`';
      throw source_.error(span,
                          visible ? fmt::format("unexpected character `{}`", source_.slice(span))
                                  : fmt::format("unexpected character U+{:04X}", static_cast<unsigned>(code)),
                          hint_for(code));
    }
    if (kind == TokenKind::open) open_.push_back(span);
    if (kind == TokenKind::close) {
      if (open_.empty()) throw source_.error(span, "this parenthesis closes nothing");
      open_.pop_back();
    }
    emit(*kind, begin);
  }

  const Source& source_;
  std::string_view text_;
  std::uint32_t at_ = 0;
  std::vector<Token> tokens_;
  std::vector<Span> open_;
};

}  // namespace

std::vector<Token> tokenize(const Source& source) {
  if (source.text.size() > limits::theorem_bytes) {
    throw source.error({}, fmt::format("a theorem may be {} MB long at most", limits::theorem_bytes >> 20));
  }
  return Lexer(source).run();
}

bool is_quote(char32_t code) { return code == '"' || code == U'“' || code == U'”' || code == U'„'; }

bool is_reserved(std::string_view word) {
  constexpr std::array<std::string_view, 11> reserved{"on",  "where", "not",   "and",    "or",    "implies",
                                                      "iff", "true",  "false", "forall", "exists"};
  return word.size() > 1 &&
         std::ranges::any_of(reserved, [word](auto keyword) { return equals_ignoring_case(word, keyword); });
}

std::string canonical_name(std::string_view word) {
  if (std::ranges::all_of(word, [](char c) { return (c & 0x80) == 0; })) return std::string(word);
  std::string name;
  for (; !word.empty(); word.remove_prefix(first_character(word).bytes)) {
    const char32_t code = first_character(word).code;
    if (code == U'″') name += '\'';
    append_utf8(name, is_prime_mark(code) ? U'\'' : code);
  }
  return compose(name);
}

arith::Rational numeral_value(const Source& source, Span numeral) {
  const std::string_view text = source.slice(numeral);
  if (text.size() - (text.find('.') == std::string_view::npos ? 0 : 1) > limits::numeral_digits) {
    throw source.error(numeral, fmt::format("a numeral may have {} digits at most", limits::numeral_digits));
  }
  if (text.size() == 1) return text[0] - '0';
  const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
  std::string digits(text.substr(0, mark));
  std::int64_t exponent = 0;
  if (mark < text.size()) {
    const std::size_t first_digit = text.find_first_of("0123456789", mark);
    for (const char digit : text.substr(first_digit)) {
      exponent = exponent * 10 + (digit - '0');
      if (exponent > limits::exponent) {
        throw source.error(numeral, fmt::format("an exponent may be {} at most", limits::exponent));
      }
    }
    if (first_digit > mark + 1 && text[mark + 1] != '+') exponent = -exponent;
  }
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<std::int64_t>(digits.size() - point);
  }
  return arith::Rational(arith::Integer::from_digits(digits)) * arith::Rational(10).pow(exponent);
}

std::string_view first_word(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size() && continues_name(first_character(text.substr(end)).code))
    end += first_character(text.substr(end)).bytes;
  return text.substr(0, end);
}

std::optional<std::string_view> after_keyword(std::string_view line, std::string_view keyword) {
  line = trim(line);
  if (!equals_ignoring_case(line.substr(0, keyword.size()), keyword)) return std::nullopt;
  line.remove_prefix(keyword.size());
  return first_word(line).empty() ? std::optional(trim(line)) : std::nullopt;
}

std::optional<std::string> theorem_title(std::string_view line) {
  const std::optional<std::string_view> rest = after_keyword(line, "theorem");
  if (!rest) return std::nullopt;
  line = *rest;
  if (line.empty()) return "";
  const Character quote = first_character(line);
  // `theorem = ...` defines a name.
  if (symbol_kind(quote.code)) return std::nullopt;
  if (!is_quote(quote.code)) return "";
  line.remove_prefix(quote.bytes);
  return std::string(line.substr(0, closing_quote(line, quote.code == '"')));
}

}  // namespace porism::lang
