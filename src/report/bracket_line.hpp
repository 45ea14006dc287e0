// The lines of a bracket proof as pieces to print, in plain text or in LaTeX.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace porism::report {

enum class Markup : std::uint8_t { text, latex };

/// A part of a line that is never broken, as printed, and its width in letters.
struct Piece {
  std::string text;
  std::size_t width;
  /// A row should rather start here than at a later piece of the same term.
  bool starts_term = false;
};

std::vector<Piece> pieces_of(std::string_view line, Markup markup);

/// Breaks before a term that would not fit, and inside a term only if it must.
std::vector<std::string> fill(const std::vector<Piece>& pieces, std::size_t width);

}  // namespace porism::report
