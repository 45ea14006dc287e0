// Small services on UTF-8 text.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace porism::lang {

struct Character {
  char32_t code;
  std::size_t bytes;
};

/// The first character of non-empty text; U+FFFD for one byte that is not UTF-8.
Character first_character(std::string_view text);
std::size_t count_characters(std::string_view text);
bool is_utf8(std::string_view text);
void append_utf8(std::string& text, char32_t code);

bool is_letter(char32_t code);
/// Letters, combining marks and digits, subscripts among them.
bool is_letter_or_digit(char32_t code);
/// White space, and the invisible characters that pasted text brings along.
bool is_blank(char32_t code);

/// Unicode's composed form (NFC), in which equal-looking names are equal.
std::string compose(std::string_view text);
/// Unicode's decomposed form (NFD): letters apart from their accents.
std::string decompose(std::string_view text);

std::string_view trim(std::string_view text);
std::string to_lower(std::string_view text);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);

bool equals_ignoring_case(std::string_view text, std::string_view lower_case);

/// The candidate that `word` is most likely a misspelling of, or "".
std::string_view closest_word(std::string_view word, const std::vector<std::string_view>& candidates);

}  // namespace porism::lang
