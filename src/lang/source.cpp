#include "lang/source.hpp"

#include <algorithm>

#include "lang/text.hpp"

namespace porism::lang {

int Source::line_of(Span span) const {
  if (translated) return first_line;
  int left_out = 0;
  for (const Gap& gap : gaps) left_out += gap.offset <= span.begin ? gap.lines : 0;
  return first_line + left_out + static_cast<int>(std::count(text.begin(), text.begin() + span.begin, '\n'));
}

std::string Source::excerpt(Span span) const {
  std::string_view rest = slice(span);
  std::string joined;
  for (std::size_t end = rest.find('\n'); end != std::string_view::npos; end = rest.find('\n')) {
    joined += trim(rest.substr(0, std::min(end, rest.find('#'))));
    rest = trim(rest.substr(end + 1));
    if (!joined.ends_with('(') && !joined.ends_with(' ') && !rest.starts_with(')')) joined += ' ';
  }
  joined += rest;
  return joined;
}

InputError Source::error(Span span, std::string message, std::string hint) const {
  const std::string_view all = text;
  const std::size_t start = all.substr(0, span.begin).rfind('\n') + 1;
  const std::size_t stop = std::min(all.find('\n', span.begin), all.size());
  const std::size_t column = count_characters(all.substr(start, span.begin - start)) + 1;
  const std::size_t length =
      count_characters(all.substr(span.begin, std::min<std::size_t>(span.end, stop) - span.begin));
  return InputError({.file = file,
                     .theorem = title,
                     .line = line_of(span),
                     .column = static_cast<int>(column),
                     .length = std::max(static_cast<int>(length), 1),
                     .message = std::move(message),
                     .hint = std::move(hint),
                     .source_line = std::string(all.substr(start, stop - start))});
}

}  // namespace porism::lang
