// Formulas as GeoGebra writes them, which also covers GCLC's `expression`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace porism::import {

struct Infix {
  enum class Kind : std::uint8_t { numeral, name, call, operation };
  Kind kind;
  /// An operation has its ASCII sign, or one of `and or not implies on parallel perpendicular`; a pair is
  /// ",".
  std::string word;
  std::vector<Infix> operands;
};

/// Throws Untranslatable.
Infix parse_infix(std::string_view text);

bool is_numeral(std::string_view word);
/// A numeral as our language writes it.
std::string plain_numeral(std::string_view word);

}  // namespace porism::import
