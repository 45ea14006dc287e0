#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>

#include "cli/descriptor.hpp"

namespace porism::cli {

class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Standard output, or a file that is replaced only once its new content is whole.
/// Until then the content is in a file beside it. Throws OutputError.
class Output {
 public:
  enum class Mode : std::uint8_t {
    whole,    ///< an unfinished run leaves nothing
    journal,  ///< it leaves its lines: in the file if that is new, or else with ".partial" added to the name
    resumed,  ///< goes on with such a journal, after its last whole line
  };

  /// An empty name or "-" means standard output.
  explicit Output(const std::string& name, Mode mode = Mode::whole);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  void write(std::string_view text);
  [[nodiscard]] bool is_terminal() const;
  /// The file that is being written; empty for standard output.
  [[nodiscard]] const std::filesystem::path& path() const { return draft_; }

  void commit() { commit_as(target_); }
  /// After a run with a gap, which replaces no file: any results go beside it, with ".partial" added.
  void commit_partial(bool has_results);

 private:
  void open(bool truncates);
  void drop_broken_line();
  void commit_as(const std::filesystem::path& name);
  [[nodiscard]] std::filesystem::path partial() const { return target_.string() + ".partial"; }
  [[noreturn]] void fail() const;

  Mode mode_;
  std::filesystem::path target_;
  std::filesystem::path draft_;
  Descriptor file_{STDOUT_FILENO};
  bool is_committed_ = false;
  bool may_end_broken_ = false;
  bool was_created_ = false;
};

/// Whether colour suits a stream: it is a terminal, and NO_COLOR is not set.
bool wants_colour(bool is_terminal);

}  // namespace porism::cli
