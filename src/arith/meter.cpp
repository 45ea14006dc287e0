#include "arith/meter.hpp"

#include <algorithm>
#include <exception>
#include <utility>

#include "arith/watchdog.hpp"

namespace porism::arith {
namespace {

constexpr double work_between_polls = 5e5;
constexpr int polls_between_memory_checks = 16;

thread_local Meter* current = nullptr;

struct OutOfWork : std::exception {};

}  // namespace

Meter::Meter(const Budget& budget)
    : budget_(budget), outer_(std::exchange(current, this)), next_poll_(work_between_polls) {}

Meter::~Meter() { current = outer_; }

const Budget* Meter::current_budget() { return current == nullptr ? nullptr : &current->budget_; }

void Meter::poll() {
  next_poll_ = spent_ + work_between_polls;
  budget_.check_time();
  if (polls_ == 0) {
    bytes_at_start_ = resident_bytes();
  } else if (polls_ % polls_between_memory_checks == 0) {
    budget_.check_memory(resident_bytes() - bytes_at_start_);
  }
  ++polls_;
}

void charge(double work) {
  Meter* meter = current;
  if (meter == nullptr) return;
  if (meter->spent_ + work > meter->allowed_) throw OutOfWork();
  meter->spent_ += work;
  if (meter->spent_ > meter->next_poll_) meter->poll();
}

double work_so_far() { return current == nullptr ? 0 : current->spent_; }

bool within(double work, const std::function<void()>& task) {
  if (current == nullptr) throw std::logic_error("work can be limited only under a meter");
  Meter& meter = *current;
  const double outer = meter.allowed_;
  const bool is_binding = meter.spent_ + work < outer;
  meter.allowed_ = std::min(outer, meter.spent_ + work);
  try {
    task();
  } catch (const OutOfWork&) {
    meter.allowed_ = outer;
    if (!is_binding) throw;
    meter.budget_.check_time();
    return false;
  } catch (...) {
    meter.allowed_ = outer;
    throw;
  }
  meter.allowed_ = outer;
  return true;
}

}  // namespace porism::arith
