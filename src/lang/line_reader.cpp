#include "lang/line_reader.hpp"

#include <stdexcept>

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
