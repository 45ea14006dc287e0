#include "cli/output.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <system_error>
#include <utility>

#include "cli/interrupts.hpp"

namespace porism::cli {

namespace fs = std::filesystem;

Output::Output(const std::string& name, Mode mode) : mode_(mode) {
  if (name.empty() || name == "-") return;
  std::error_code error;
  const fs::file_status status = fs::status(name, error);
  const bool is_replaced = fs::is_regular_file(status);
  target_ = is_replaced ? fs::canonical(name, error) : fs::path();
  if (target_.empty()) target_ = name;
  draft_ = target_;
  // A device or a pipe has no content to protect, and must not be replaced.
  if (fs::exists(status) && !is_replaced) {
    if (mode == Mode::resumed) throw OutputError("cannot resume from " + name + ": it is not a plain file");
    mode_ = Mode::journal;
    open(false);
    return;
  }
  if (mode == Mode::whole) draft_ = target_.string() + "." + std::to_string(getpid()) + ".part";
  if (mode == Mode::journal ? is_replaced : mode == Mode::resumed && fs::exists(partial(), error))
    draft_ = partial();
  was_created_ = !fs::exists(draft_, error);
  open(mode != Mode::resumed);
  // Otherwise a later `--resume` would go on with an earlier run.
  if (mode == Mode::journal && !is_replaced) fs::remove(partial(), error);
  if (mode == Mode::whole) remove_on_interrupt(draft_.string());
  may_end_broken_ = mode == Mode::resumed;
  if (is_replaced) fs::permissions(draft_, status.permissions(), error);
}

void Output::open(bool truncates) {
  file_ = Descriptor::adopt(::open(draft_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666));
  if (file_.number() < 0) fail();
  std::error_code ignored;
  if (fs::is_regular_file(draft_, ignored) && flock(file_.number(), LOCK_EX | LOCK_NB) != 0 &&
      errno == EWOULDBLOCK)
    throw OutputError("another run is writing to " + draft_.string());
  if (truncates && ftruncate(file_.number(), 0) != 0) fail();
}

Output::~Output() {
  std::error_code ignored;
  if (is_committed_ || draft_.empty()) return;
  if (mode_ == Mode::whole || (was_created_ && fs::is_empty(draft_, ignored))) fs::remove(draft_, ignored);
}

void Output::fail() const {
  throw OutputError("cannot write to " + (target_.empty() ? "standard output" : target_.string()) + ": " +
                    std::generic_category().message(errno));
}

// Not before the lines above it are known to be ours.
void Output::drop_broken_line() {
  std::ifstream file(draft_, std::ios::binary | std::ios::ate);
  std::streamoff size = file.tellg();
  while (size > 0 && file.seekg(size - 1).get() != '\n') --size;
  if (size < 0 || ftruncate(file_.number(), size) != 0) fail();
}

// Without a buffer, so that a reader of a pipe sees each result whole and on time.
void Output::write(std::string_view text) {
  if (text.empty()) return;
  if (std::exchange(may_end_broken_, false)) drop_broken_line();
  const Uninterrupted guard;
  while (!text.empty()) {
    const ssize_t count = ::write(file_.number(), text.data(), text.size());
    if (count < 0 && errno != EINTR) fail();
    text.remove_prefix(count < 0 ? 0 : static_cast<std::size_t>(count));
  }
}

bool Output::is_terminal() const { return isatty(file_.number()) != 0; }

void Output::commit_as(const fs::path& name) {
  if (draft_.empty()) return;
  if (close(file_.release()) != 0 || (name != draft_ && std::rename(draft_.c_str(), name.c_str()) != 0))
    fail();
  is_committed_ = true;
}

void Output::commit_partial(bool has_results) {
  std::error_code ignored;
  if (draft_ == target_ || !fs::exists(target_, ignored)) return commit();
  // The journal of a run without results is of no use.
  if (!has_results) mode_ = Mode::whole;
  if (!has_results) return;
  commit_as(partial());
  std::cerr << "porism: the existing output is kept; the results so far are in " + partial().string() + "\n";
}

bool wants_colour(bool is_terminal) {
  const char* no_colour = std::getenv("NO_COLOR");  // NOLINT(concurrency-mt-unsafe): there is one thread
  return is_terminal && (no_colour == nullptr || *no_colour == '\0');
}

}  // namespace porism::cli
