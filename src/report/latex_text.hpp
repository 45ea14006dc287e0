// Any text as LaTeX that pdflatex compiles with its default fonts, and that can only ever be text.
#pragma once

#include <string>
#include <string_view>

#include "porism/result.hpp"

namespace porism::report {

/// For text mode. A character that the fonts lack is shown as its code, as in [U+4E2D].
std::string latex_words(std::string_view text);
/// A name for math mode: P12 as P with a subscript, primes as primes, ω as \omega.
std::string latex_name(std::string_view name);
/// A statement, expression or formula of the input language, for math mode.
std::string latex_formula(std::string_view source);
/// The same in short lines, for TeX reads no line of more than 200,000 bytes.
std::string latex_long_formula(const std::string& formula);
/// For text mode.
std::string latex_sentence(const Sentence& sentence);

}  // namespace porism::report
