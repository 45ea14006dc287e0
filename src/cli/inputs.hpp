#pragma once

#include <deque>
#include <filesystem>
#include <optional>
#include <variant>

#include "cli/input_file.hpp"
#include "cli/settings.hpp"
#include "import/reader.hpp"

namespace porism::cli {

/// The theorems of all paths in order, as far as `--theorem` and `--shard` select them.
/// A folder gives its files of the kinds that the command reads, sorted, from any depth.
class Inputs {
 public:
  /// A theorem, or why a file gives none.
  using Item = std::variant<import::Entry, Diagnostic>;

  explicit Inputs(const Settings& settings);

  /// `wait` is called before each read. What it throws passes, unless that is a std::exception.
  void wait_with(InputFile::Wait wait) { wait_ = std::move(wait); }
  std::optional<Item> next();
  /// Of the last item among all shards, from 0.
  [[nodiscard]] std::uint64_t index() const { return selected_ - 1; }
  /// Throws InputError unless there is exactly one.
  lang::Theorem only_theorem();
  /// The fault of a run that found nothing to do; `why` serves if `--theorem` is not to blame.
  [[nodiscard]] InputError lack(const std::string& why = "the input is empty") const;
  /// Whether `--theorem` let any through, in any shard.
  [[nodiscard]] bool found_any() const { return selected_ > 0; }

 private:
  struct Path {
    std::filesystem::path name;
    bool from_folder;
  };

  std::optional<Item> next_of_any_shard();
  /// Throws InputError.
  void open(const Path& path);
  void list_folder(const std::filesystem::path& folder);

  const Settings& settings_;
  std::deque<Path> paths_;
  InputFile::Wait wait_;
  std::optional<InputFile> file_;
  std::string file_name_;
  std::optional<import::Reader> reader_;
  std::uint64_t selected_ = 0;
};

}  // namespace porism::cli
