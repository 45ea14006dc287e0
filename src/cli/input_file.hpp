#pragma once

#include <array>
#include <functional>
#include <istream>
#include <string>

#include "cli/descriptor.hpp"

namespace porism::cli {

/// A file or pipe whose reader can do other work while no input comes.
class InputFile : private std::streambuf {
 public:
  /// Returns once the descriptor can be read.
  using Wait = std::function<void(int descriptor)>;

  /// "-" is standard input. `wait` may be empty.
  InputFile(const std::string& name, Wait wait);

  /// If not, `errno` says why.
  [[nodiscard]] bool is_open() const { return file_.number() >= 0; }
  /// Its buffer throws std::system_error.
  std::istream& stream() { return stream_; }

 private:
  int_type underflow() override;

  Wait wait_;
  std::array<char, 1 << 14> block_;
  std::istream stream_{this};
  bool has_ended_ = false;
  Descriptor file_;
};

}  // namespace porism::cli
