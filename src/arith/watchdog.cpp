#include "arith/watchdog.hpp"

#include <fcntl.h>
#include <flint/flint.h>
#include <fmt/core.h>
#include <gmp.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <new>

namespace porism::arith {
namespace {

constexpr int milliseconds_between_looks = 5;
constexpr int status_for_lack_of_memory = 12;

bool watched = false;

enum class Outcome : std::uint64_t { done, limit_reached, too_large, failed };

/// Children of other threads may hold the pipe open, so its end does not mark the reply's.
struct Header {
  Outcome outcome;
  std::uint64_t length;
};

double resident_bytes_of(const std::string& process) {
  std::ifstream file("/proc/" + process + "/statm");
  double total = 0;
  double resident = 0;
  double mapped = 0;
  file >> total >> resident >> mapped;
  return (resident - mapped) * static_cast<double>(sysconf(_SC_PAGESIZE));
}

void* granted(void* block, std::size_t size) {
  if (block == nullptr && size > 0) exit_for_lack_of_memory();
  return block;
}

// Left alone, both libraries abort, which could not be told from a fault.
void watch_allocations() {
  const auto allocate = [](std::size_t size) { return granted(std::malloc(size), size); };
  mp_set_memory_functions(
      allocate,
      [](void* block, std::size_t, std::size_t size) { return granted(std::realloc(block, size), size); },
      nullptr);
  __flint_set_memory_functions(
      allocate,
      [](std::size_t count, std::size_t size) { return granted(std::calloc(count, size), count * size); },
      [](void* block, std::size_t size) { return granted(std::realloc(block, size), size); }, std::free);
}

void write_all(int descriptor, const char* data, std::size_t length) {
  while (length > 0) {
    const ssize_t written = write(descriptor, data, length);
    if (written < 0 && errno == EINTR) continue;
    if (written <= 0) _exit(1);
    data += written;
    length -= static_cast<std::size_t>(written);
  }
}

[[noreturn]] void serve(int descriptor, const std::function<std::string()>& task) {
  watched = true;
  Outcome outcome = Outcome::done;
  std::string reply;
  try {
    reply = task();
  } catch (const LimitReached& limit) {
    outcome = Outcome::limit_reached;
    reply = limit.what();
  } catch (const std::bad_alloc&) {
    outcome = Outcome::limit_reached;
    reply = "the memory limit was reached";
  } catch (const TooLarge& error) {
    outcome = Outcome::too_large;
    reply = error.what();
  } catch (const std::exception& error) {
    outcome = Outcome::failed;
    reply = error.what();
  }
  const Header header{outcome, reply.size()};
  write_all(descriptor, reinterpret_cast<const char*>(&header), sizeof header);
  write_all(descriptor, reply.data(), reply.size());
  _exit(0);
}

class Child {
 public:
  Child(pid_t id, int descriptor) : id_(id), descriptor_(descriptor) {}
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    close(descriptor_);
    if (has_ended_) return;
    kill(id_, SIGKILL);
    while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }

  void read_into(char* data, std::size_t length, const Budget& budget) {
    while (length > 0) {
      pollfd wanted{descriptor_, POLLIN, 0};
      if (poll(&wanted, 1, milliseconds_between_looks) <= 0) {
        look(budget);
        continue;
      }
      const ssize_t count = read(descriptor_, data, length);
      if (count < 0 && errno == EINTR) continue;
      if (count <= 0) give_up();
      data += count;
      length -= static_cast<std::size_t>(count);
    }
  }

 private:
  void look(const Budget& budget) {
    if (has_ended_) give_up();
    has_ended_ = waitpid(id_, &status_, WNOHANG) != 0;
    if (has_ended_) return;
    budget.check_time();
    if (bytes_inherited_ < 0) bytes_inherited_ = resident_bytes();
    budget.check_memory(resident_bytes_of(std::to_string(id_)) - bytes_inherited_);
  }

  [[noreturn]] void give_up() {
    if (!has_ended_) waitpid(id_, &status_, 0);
    has_ended_ = true;
    throw LimitReached(cause_of_end(status_));
  }

  pid_t id_;
  int descriptor_;
  bool has_ended_ = false;
  int status_ = 0;
  double bytes_inherited_ = -1;
};

}  // namespace

pid_t fork_child() {
  const pid_t parent = getpid();
  const pid_t id = fork();
  if (id != 0) return id;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(1);
  if (dup2(STDERR_FILENO, STDOUT_FILENO) < 0) close(STDOUT_FILENO);
  watch_allocations();
  return 0;
}

void exit_for_lack_of_memory() { _exit(status_for_lack_of_memory); }

std::string cause_of_end(int status) {
  if (WIFEXITED(status)) {
    return WEXITSTATUS(status) == status_for_lack_of_memory
               ? "the computation ran out of memory"
               : fmt::format("the computation ended early with status {}", WEXITSTATUS(status));
  }
  const int signal = WTERMSIG(status);
  if (signal == SIGKILL)
    return "the computation was killed by signal 9 (SIGKILL), as when the system runs out of memory";
  const char* name = sigabbrev_np(signal);
  return fmt::format("the computation crashed with signal {}", signal) +
         (name != nullptr ? fmt::format(" (SIG{})", name) : "");
}

bool is_watched() { return watched; }

double resident_bytes() { return resident_bytes_of("self"); }

std::string run_watched(const Budget& budget, const std::function<std::string()>& task) {
  std::array<int, 2> ends{};
  // Without a child the limits are still polled, only less promptly.
  if (watched || pipe2(ends.data(), O_CLOEXEC) != 0) return task();
  const pid_t id = fork_child();
  if (id == 0) {
    close(ends[0]);
    serve(ends[1], task);
  }
  close(ends[1]);
  if (id < 0) {
    close(ends[0]);
    return task();
  }
  Child child(id, ends[0]);
  Header header{};
  child.read_into(reinterpret_cast<char*>(&header), sizeof header, budget);
  std::string reply(header.length, '\0');
  child.read_into(reply.data(), reply.size(), budget);
  if (header.outcome == Outcome::limit_reached) throw LimitReached(reply);
  if (header.outcome == Outcome::too_large) throw TooLarge(reply);
  if (header.outcome == Outcome::failed) throw std::runtime_error(reply);
  return reply;
}

}  // namespace porism::arith
