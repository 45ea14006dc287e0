// The words of GCLC, in lower case, and what each constructs.
#pragma once

#include <string_view>

#include "import/draftsman.hpp"

namespace porism::import::gclc {

/// `arguments` has a letter for each: point, line, circle, number, or * for any.
struct Command {
  std::string_view word;
  std::string_view synonym;
  std::string_view arguments;
  Term (*make)(Draftsman&, const Terms&);
};

/// Null unless the word defines one name from a fixed list of arguments.
const Command* command_named(std::string_view word);
/// How many names a command defines that no goal can use; 0 for any other word.
int unsupported_names(std::string_view word);
bool is_drawing(std::string_view word);
bool is_keyword(std::string_view word);

}  // namespace porism::import::gclc
