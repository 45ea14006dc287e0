#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "porism/result.hpp"

namespace porism::lang {

/// Bytes `begin` up to `end` of a Source.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

/// The text of one theorem, and where it came from.
struct Source {
  std::string file;
  std::string title;
  std::string text;
  int first_line = 1;
  /// Made from one line of another format, to which every position refers.
  bool translated = false;
  /// Lines of the file that were left out before a byte of the text.
  struct Gap {
    std::uint32_t offset;
    int lines;
  };
  std::vector<Gap> gaps;

  [[nodiscard]] std::string_view slice(Span span) const {
    return std::string_view(text).substr(span.begin, span.end - span.begin);
  }
  [[nodiscard]] int line_of(Span span) const;
  /// The text of a span on one line, without comments.
  [[nodiscard]] std::string excerpt(Span span) const;
  [[nodiscard]] InputError error(Span span, std::string message, std::string hint = {}) const;
};

}  // namespace porism::lang
