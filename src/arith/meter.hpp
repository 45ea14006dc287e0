// Counts the work of polynomial arithmetic. A unit is about a nanosecond, but it is counted, not
// timed, so that the same input takes the same route on every machine.
#pragma once

#include <functional>
#include <limits>

#include "arith/budget.hpp"

namespace porism::arith {

/// While it lives, `charge` holds this thread to the budget.
class Meter {
 public:
  explicit Meter(const Budget& budget);
  Meter(const Meter&) = delete;
  Meter& operator=(const Meter&) = delete;
  ~Meter();

  /// Null if the thread has no meter.
  static const Budget* current_budget();

 private:
  friend void charge(double work);
  friend double work_so_far();
  friend bool within(double work, const std::function<void()>& task);
  void poll();

  const Budget& budget_;
  Meter* outer_;
  double spent_ = 0;
  double allowed_ = std::numeric_limits<double>::infinity();
  double next_poll_;
  int polls_ = 0;
  double bytes_at_start_ = 0;
};

/// Call before the work. Throws LimitReached, or leaves the innermost `within`.
void charge(double work);

/// What has been charged to this thread's meter.
double work_so_far();

/// Runs `task`, and returns false if it needs more than `work`. Requires a meter.
bool within(double work, const std::function<void()>& task);

}  // namespace porism::arith
