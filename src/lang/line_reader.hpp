#pragma once

#include <istream>
#include <optional>
#include <string>

namespace porism::lang {

/// Reads a stream line by line as UTF-8, however it was saved: UTF-8 or UTF-16, with or
/// without a byte-order mark, or Windows-1252; with LF, CRLF or CR.
class LineReader {
 public:
  explicit LineReader(std::istream& input) : input_(*input.rdbuf()) {}

  /// The next line, without its end. Throws std::length_error beyond the limit for a theorem.
  std::optional<std::string> next();
  /// The same, but the line ends of word processors count too, outside a title.
  std::optional<std::string> next_of_script();
  /// Whether the undecoded bytes start so. Call before any line is read.
  bool starts_with(std::string_view bytes);
  /// The undecoded bytes, up to `limit`, in place of all lines.
  std::string take_bytes(std::size_t limit);
  /// Of the line that was read last, from 1.
  [[nodiscard]] int line_number() const { return line_number_; }

 private:
  enum class Encoding { undecided, bytes, utf16_little, utf16_big };

  void detect_encoding();
  int next_byte();
  /// A byte or a UTF-16 code unit; negative at the end.
  int next_unit();

  std::streambuf& input_;
  Encoding encoding_ = Encoding::undecided;
  std::string peeked_;
  /// A line with such ends, and where its unread part starts; 0 if there is none.
  std::string paragraph_;
  std::size_t unread_ = 0;
  bool after_carriage_return_ = false;
  int line_number_ = 0;
};

}  // namespace porism::lang
