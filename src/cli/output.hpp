#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

namespace porism::cli {

class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Standard output, or a file that is replaced only once its new content is whole.
/// Until then the content is in a file beside it. Throws OutputError.
class Output {
 public:
  /// An empty name or "-" means standard output.
  explicit Output(const std::string& name);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  void write(std::string_view text);
  [[nodiscard]] bool is_terminal() const;

  void commit() { commit_as(target_); }
  /// After a run with a gap, which replaces no file: any results go beside it, with ".partial" added.
  void commit_partial(bool has_results);

 private:
  [[nodiscard]] bool would_replace() const;
  void commit_as(const std::filesystem::path& name);
  [[noreturn]] void fail() const;

  struct Closer {
    void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
  };

  std::filesystem::path target_;
  /// Empty when writing straight to the target.
  std::filesystem::path draft_;
  std::unique_ptr<std::FILE, Closer> owned_;
  std::FILE* file_ = stdout;
};

/// Whether colour suits a stream: it is a terminal, and NO_COLOR is not set.
bool wants_colour(bool is_terminal);

}  // namespace porism::cli
