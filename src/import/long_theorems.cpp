#include "import/long_theorems.hpp"

#include <algorithm>

#include "lang/text.hpp"

namespace porism::import {
namespace {

/// A keyword may also be a name, or the start of one.
bool starts_with_keyword(std::string_view line, std::string_view keyword) {
  line = lang::trim(line);
  if (line.size() <= keyword.size() || !lang::equals_ignoring_case(line.substr(0, keyword.size()), keyword))
    return false;
  line.remove_prefix(keyword.size());
  const std::string_view rest = lang::trim(line);
  return (rest.size() < line.size() || line[0] == '(') && !rest.starts_with('=') && !rest.starts_with(',');
}

}  // namespace

bool starts_claim(std::string_view line) { return starts_with_keyword(line, "prove"); }

lang::Source without_claims(const lang::Source& part) {
  lang::Source kept{part.file, part.title, "", part.first_line};
  const auto drop = [&](int lines) {
    const auto offset = static_cast<std::uint32_t>(kept.text.size());
    if (kept.gaps.empty() || kept.gaps.back().offset != offset) kept.gaps.push_back({offset, 0});
    kept.gaps.back().lines += lines;
  };
  auto gap = part.gaps.begin();
  std::ptrdiff_t open = 0;
  bool is_dropped = false;
  for (std::size_t start = 0, end = 0; start < part.text.size(); start = end) {
    for (; gap != part.gaps.end() && gap->offset <= start; ++gap) drop(gap->lines);
    end = part.text.find('\n', start) + 1;
    const std::string_view line = std::string_view(part.text).substr(start, end - start);
    const std::string_view code = lang::trim(line.substr(0, std::min(line.find('#'), line.size() - 1)));
    if (open <= 0 || starts_claim(code)) {
      open = 0;
      is_dropped =
          starts_claim(code) || starts_with_keyword(code, "expect") || (code.empty() && !kept.gaps.empty());
    }
    if (start > 0 || part.title.empty())
      open += std::ranges::count(code, '(') - std::ranges::count(code, ')');
    is_dropped ? drop(1) : static_cast<void>(kept.text += line);
  }
  return kept;
}

}  // namespace porism::import
