// GCLC's words: a stream without regard to lines, in which braces group.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "lang/source.hpp"

namespace porism::import::gclc {

struct Token {
  std::string_view text;
  lang::Span span;
  int line;
  bool starts_line;
  /// For `{`, how many tokens later its partner stands.
  std::size_t reach = 0;
};

using Tokens = std::span<const Token>;

/// Throws InputError for a brace without a partner.
std::vector<Token> tokenize(const lang::Source& source);

/// Reads from the front of a range of tokens. Throws InputError.
class Cursor {
 public:
  Cursor(const lang::Source& source, Tokens tokens, lang::Span owner)
      : source_(source), rest_(tokens), last_(owner) {}

  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  [[nodiscard]] const Token& peek() const { return rest_.front(); }
  [[nodiscard]] bool at_block() const { return !at_end() && peek().text == "{"; }
  /// One that is no brace.
  const Token& word(std::string_view wanted = "a name");
  /// What stands between the next braces.
  Tokens block();
  /// A word or a block.
  void skip();

 private:
  const lang::Source& source_;
  Tokens rest_;
  lang::Span last_;
};

}  // namespace porism::import::gclc
