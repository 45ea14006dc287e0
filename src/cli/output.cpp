#include "cli/output.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <iostream>
#include <system_error>

namespace porism::cli {

namespace fs = std::filesystem;

Output::Output(const std::string& name) {
  if (name.empty() || name == "-") return;
  target_ = name;
  std::error_code error;
  const fs::file_status status = fs::status(target_, error);
  // A device or a pipe has no content to protect, and must not be replaced.
  if (!fs::exists(status) || fs::is_regular_file(status)) {
    if (fs::exists(status)) target_ = fs::canonical(target_, error);
    if (target_.empty()) target_ = name;
    draft_ = target_.string() + "." + std::to_string(getpid()) + ".part";
  }
  owned_.reset(std::fopen((draft_.empty() ? target_ : draft_).c_str(), "wb"));
  if (!owned_) fail();
  file_ = owned_.get();
  if (fs::is_regular_file(status)) fs::permissions(draft_, status.permissions(), error);
}

Output::~Output() {
  std::error_code ignored;
  if (!draft_.empty()) fs::remove(draft_, ignored);
}

void Output::fail() const {
  throw OutputError("cannot write to " + (target_.empty() ? "standard output" : target_.string()) + ": " +
                    std::generic_category().message(errno));
}

// Flushed at once, so that a reader of a pipe sees each result whole and on time.
void Output::write(std::string_view text) {
  if (text.empty()) return;
  if (std::fwrite(text.data(), 1, text.size(), file_) != text.size() || std::fflush(file_) != 0) fail();
}

bool Output::is_terminal() const { return isatty(fileno(file_)) != 0; }

bool Output::would_replace() const {
  std::error_code ignored;
  return !draft_.empty() && fs::exists(target_, ignored);
}

void Output::commit_as(const fs::path& name) {
  if (draft_.empty()) return;
  if (std::fclose(owned_.release()) != 0 || std::rename(draft_.c_str(), name.c_str()) != 0) fail();
  draft_.clear();
}

void Output::commit_partial(bool has_results) {
  if (!would_replace()) return commit();
  if (!has_results) return;
  const std::string name = target_.string() + ".partial";
  commit_as(name);
  std::cerr << "porism: the existing output is kept; the results so far are in " + name + "\n";
}

bool wants_colour(bool is_terminal) {
  const char* no_colour =
      std::getenv("NO_COLOR");  // NOLINT(concurrency-mt-unsafe): read before threads start
  return is_terminal && (no_colour == nullptr || *no_colour == '\0');
}

}  // namespace porism::cli
