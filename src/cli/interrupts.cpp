#include "cli/interrupts.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <climits>
#include <csignal>

namespace porism::cli {
namespace {

constexpr std::array interrupts{SIGINT, SIGTERM, SIGHUP};

std::atomic<int> pending_signal = 0;
std::atomic<bool> is_writing = false;
std::atomic<bool> has_litter = false;
std::array<char, PATH_MAX> litter{};

void end_by(int signal) {
  if (has_litter) unlink(litter.data());
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

void on_signal(int signal) {
  if (pending_signal.exchange(signal) != 0 || !is_writing) end_by(signal);
}

}  // namespace

void watch_interrupts() {
  for (const int signal : interrupts) {
    // One that is ignored, as under nohup, stays so.
    if (std::signal(signal, on_signal) == SIG_IGN) static_cast<void>(std::signal(signal, SIG_IGN));
  }
}

void share_interrupt(int signal) {
  if (std::ranges::find(interrupts, signal) != interrupts.end()) end_by(signal);
}

Uninterrupted::Uninterrupted() {
  is_writing = true;
  if (pending_signal != 0) end_by(pending_signal);
}

Uninterrupted::~Uninterrupted() {
  is_writing = false;
  if (pending_signal != 0) end_by(pending_signal);
}

void remove_on_interrupt(const std::string& path) {
  has_litter = false;
  if (path.empty() || path.size() >= litter.size()) return;
  litter.at(path.copy(litter.data(), path.size())) = '\0';
  has_litter = true;
}

}  // namespace porism::cli
