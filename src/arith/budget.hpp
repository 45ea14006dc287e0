#pragma once

#include <chrono>
#include <cstdint>
#include <stdexcept>

namespace porism::arith {

/// The user's time or memory limit was reached; the claim is given up.
class LimitReached : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// One exact method would need too much work; another may still succeed.
/// The thresholds count operations, not seconds, so that results are repeatable.
class TooLarge : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The time and memory allowed for one claim. Long loops poll it.
class Budget {
 public:
  Budget(double seconds, std::int64_t megabytes) : seconds_(seconds), megabytes_(megabytes) {}

  [[nodiscard]] double elapsed_seconds() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
  }

  [[nodiscard]] double remaining_seconds() const { return seconds_ - elapsed_seconds(); }
  [[nodiscard]] std::int64_t megabytes() const { return megabytes_; }

  void check_time() const {
    if (elapsed_seconds() > seconds_) throw LimitReached("the time limit was reached");
  }

  /// Call before allocating about this much.
  void check_memory(double bytes) const {
    if (bytes > static_cast<double>(megabytes_) * 0x1p20) throw LimitReached("the memory limit was reached");
  }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
  double seconds_;
  std::int64_t megabytes_;
};

}  // namespace porism::arith
