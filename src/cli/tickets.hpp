#pragma once

#include <sys/mman.h>

#include <atomic>
#include <cerrno>
#include <cstdint>
#include <new>
#include <system_error>

namespace porism::cli {

/// The tasks of a worker are numbered from 0, and it must take a task's ticket to begin it. The
/// count is shared across `fork`, so the batch can take tasks back from a worker that is busy or dead.
class Tickets {
 public:
  /// Throws std::system_error.
  Tickets() {
    void* page = mmap(nullptr, sizeof(Count), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (page == MAP_FAILED) throw std::system_error(errno, std::generic_category());
    next_ = new (page) Count(0);
  }
  Tickets(const Tickets&) = delete;
  Tickets& operator=(const Tickets&) = delete;
  ~Tickets() { munmap(next_, sizeof(Count)); }

  /// False if it was withdrawn.
  bool take(std::uint64_t number) { return next_->compare_exchange_strong(number, number + 1); }
  /// Withdraws those below `end` that are not yet taken, and says how many they are.
  std::uint64_t withdraw(std::uint64_t end) { return end - next_->exchange(end); }

 private:
  using Count = std::atomic<std::uint64_t>;
  static_assert(Count::is_always_lock_free);

  Count* next_;
};

}  // namespace porism::cli
