#include "import/names.hpp"

#include "lang/lexer.hpp"
#include "lang/text.hpp"

namespace porism::import {

std::string Names::fresh(std::string_view label) {
  std::string name;
  while (!label.empty()) {
    const lang::Character next = lang::first_character(label);
    if (lang::is_letter_or_digit(next.code) || next.code == '_' || next.code == '\'')
      name += label.substr(0, next.bytes);
    label.remove_prefix(next.bytes);
  }
  if (name.empty() || !lang::is_letter(lang::first_character(name).code)) name.insert(0, "p");
  name = lang::canonical_name(name);
  // Primes read best, but a loop may define one name a thousand times.
  for (int clashes = 0; lang::is_reserved(name) || !taken_.insert(name).second; ++clashes)
    name += clashes < 3 ? "'" : "_" + std::to_string(taken_.size());
  return name;
}

std::string title_line(std::string_view title) {
  std::string line = "theorem \"";
  for (const char c : title) line += c == '"' ? '\'' : static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  return line + "\"\n";
}

}  // namespace porism::import
