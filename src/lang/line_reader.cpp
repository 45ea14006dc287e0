#include "lang/line_reader.hpp"

#include <algorithm>
#include <stdexcept>

#include "lang/lexer.hpp"
#include "lang/limits.hpp"
#include "lang/text.hpp"

namespace porism::lang {
namespace {

std::string from_windows_1252(std::string_view bytes) {
  constexpr std::u32string_view row_8_and_9 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    append_utf8(text, byte >= 0x80 && byte < 0xA0 ? row_8_and_9[byte - 0x80U] : byte);
  }
  return text;
}

std::string from_utf16(std::u16string_view units) {
  std::string text;
  for (std::size_t i = 0; i < units.size(); ++i) {
    char32_t code = units[i];
    if (code >> 10 == 0x36 && i + 1 < units.size() && units[i + 1] >> 10 == 0x37) {
      code = 0x10000 + ((code & 0x3FF) << 10) + (units[++i] & 0x3FFU);
    }
    append_utf8(text, code);
  }
  return text;
}

/// Where the first line ends, and where the next begins. Before a comment, a vertical tab is a mere blank.
std::optional<std::pair<std::size_t, std::size_t>> soft_break(std::string_view text) {
  bool is_in_title = false;
  bool is_in_comment = false;
  for (std::size_t at = 0; at < text.size();) {
    const auto [code, bytes] = first_character(text.substr(at));
    if (is_quote(code) && !is_in_comment) is_in_title = !is_in_title;
    // It starts a comment of SMT-LIB, which only CR and LF may end.
    if (code == ';' && !is_in_title && !is_in_comment) break;
    is_in_comment |= !is_in_title && (code == '#' || code == '%');
    const bool is_break = code == 0x85 || code == 0x2028 || code == 0x2029 || (code == '\v' && is_in_comment);
    if (is_break && !is_in_title) return std::pair(at, at + bytes);
    at += bytes;
  }
  return std::nullopt;
}

}  // namespace

void LineReader::detect_encoding() {
  encoding_ = Encoding::bytes;
  std::string start;
  for (int byte = 0; start.size() < 2 && (byte = next_byte()) >= 0;) start += static_cast<char>(byte);
  const bool marked = start == "\xFF\xFE" || start == "\xFE\xFF";
  if (marked || (start.size() == 2 && (start[0] == 0) != (start[1] == 0))) {
    encoding_ = start[0] == '\xFE' || start[0] == 0 ? Encoding::utf16_big : Encoding::utf16_little;
  }
  if (start == "\xEF\xBB" && starts_with("\xBF")) {
    next_byte();
  } else if (!marked) {
    peeked_.append(start.rbegin(), start.rend());
  }
}

bool LineReader::starts_with(std::string_view bytes) {
  std::string start;
  for (int byte = 0; start.size() < bytes.size() && bytes.starts_with(start) && (byte = next_byte()) >= 0;)
    start += static_cast<char>(byte);
  peeked_.append(start.rbegin(), start.rend());
  return start == bytes;
}

std::string LineReader::take_bytes(std::size_t limit) {
  std::string bytes;
  for (int byte = 0; bytes.size() < limit && (byte = next_byte()) >= 0;) bytes += static_cast<char>(byte);
  return bytes;
}

int LineReader::next_byte() {
  if (peeked_.empty()) return input_.sbumpc();
  const int byte = static_cast<unsigned char>(peeked_.back());
  peeked_.pop_back();
  return byte;
}

int LineReader::next_unit() {
  const int first = next_byte();
  if (encoding_ == Encoding::bytes || first < 0) return first;
  const int second = next_byte();
  if (second < 0) return 0xFFFD;
  return encoding_ == Encoding::utf16_big ? first * 256 + second : second * 256 + first;
}

std::optional<std::string> LineReader::next_of_script() {
  if (unread_ == 0) {
    std::optional<std::string> line = next();
    const auto is_plain = [](char byte) { return byte != '\v' && (byte & 0x80) == 0; };
    if (!line || std::ranges::all_of(*line, is_plain)) return line;
    paragraph_ = *std::move(line);
  } else {
    ++line_number_;
  }
  const std::string_view rest = std::string_view(paragraph_).substr(unread_);
  const auto found = soft_break(rest);
  unread_ = found ? unread_ + found->second : 0;
  return std::string(found ? rest.substr(0, found->first) : rest);
}

std::optional<std::string> LineReader::next() {
  if (encoding_ == Encoding::undecided) detect_encoding();
  int unit = next_unit();
  if (after_carriage_return_ && unit == '\n') unit = next_unit();
  if (unit < 0) return std::nullopt;

  std::string bytes;
  std::u16string units;
  for (; unit >= 0 && unit != '\n' && unit != '\r'; unit = next_unit()) {
    if (bytes.size() + units.size() > limits::theorem_bytes) {
      throw std::length_error("line " + std::to_string(line_number_ + 1) + " is longer than " +
                              std::to_string(limits::theorem_bytes >> 20) + " MB");
    }
    if (encoding_ == Encoding::bytes) {
      bytes += static_cast<char>(unit);
    } else {
      units += static_cast<char16_t>(unit);
    }
  }
  after_carriage_return_ = unit == '\r';
  ++line_number_;
  if (encoding_ != Encoding::bytes) return from_utf16(units);
  if (is_utf8(bytes)) return bytes;
  return from_windows_1252(bytes);
}

}  // namespace porism::lang
