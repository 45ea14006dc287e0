#include "cli/worker.hpp"

#include <sys/wait.h>

#include <algorithm>
#include <csignal>

#include "arith/watchdog.hpp"
#include "cli/interrupts.hpp"

namespace porism::cli {
namespace {

bool was_short_of_memory = false;

/// A worker must not hold the lock on the output, or another worker's channel.
void close_all_but(int kept) {
  for (int number = STDERR_FILENO + 1; number < kept; ++number) close(number);
  closefrom(kept + 1);
}

/// Any other exception aborts the process, which the batch reports.
[[noreturn]] void serve(Channel& channel, Tickets& tickets, Decider& decider) noexcept {
  close_all_but(channel.descriptor());
  remove_on_interrupt("");
  std::set_new_handler([] {
    was_short_of_memory = true;
    throw std::bad_alloc();
  });
  try {
    for (std::uint64_t number = 0; channel.receive(Channel::Mode::waiting);) {
      while (const std::optional<Task> task = channel.take_task()) {
        if (!tickets.take(number++)) continue;
        channel.put(decider.perform(*task));
        channel.send(Channel::Mode::waiting);
        // The claim was given up in good order, but the next should not find the heap full.
        if (was_short_of_memory) arith::exit_for_lack_of_memory();
      }
    }
  } catch (const std::bad_alloc&) {
    arith::exit_for_lack_of_memory();
  }
  _exit(0);
}

double seconds_since(std::chrono::steady_clock::time_point time) {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - time).count();
}

}  // namespace

Worker::Worker(Decider& decider, std::pair<Channel, Channel> ends)
    : channel_(std::move(ends.first)), process_(arith::fork_child()) {
  if (process_ < 0) throw std::system_error(errno, std::generic_category());
  if (process_ == 0) serve(ends.second, tickets_, decider);
}

Worker::~Worker() {
  if (process_ > 0) reap();
}

int Worker::reap() {
  // This does not change the status of a process that is already ending.
  kill(process_, SIGKILL);
  int status = 0;
  while (waitpid(process_, &status, 0) < 0 && errno == EINTR) {
  }
  process_ = -1;
  return status;
}

void Worker::assign(Task task) {
  channel_.put(task);
  assignments_.push_back({std::move(task), Clock::now()});
  ++assigned_;
}

bool Worker::collect(std::vector<Outcome>& outcomes) {
  const bool is_alive = channel_.receive(Channel::Mode::at_once);
  while (std::optional<Reply> reply = channel_.take_reply()) {
    outcomes.push_back({std::move(assignments_.at(0).task), *std::move(reply)});
    assignments_.pop_front();
    last_reply_ = Clock::now();
  }
  return is_alive;
}

std::vector<Task> Worker::recall() {
  std::vector<Task> tasks;
  for (std::uint64_t count = tickets_.withdraw(assigned_); count > 0; --count) {
    tasks.push_back(std::move(assignments_.back().task));
    assignments_.pop_back();
  }
  return tasks;
}

Death Worker::examine() {
  const int status = reap();
  if (WIFSIGNALED(status)) share_interrupt(WTERMSIG(status));
  Death death{.cause = arith::cause_of_end(status)};
  // The first task counts as begun, or workers that die at birth would be replaced for ever.
  if (assigned_ > 0) tickets_.take(0);
  death.unbegun = recall();
  if (assignments_.empty()) return death;
  Assignment& fatal = assignments_.front();
  death.task = std::move(fatal.task);
  death.seconds = seconds_since(std::max(fatal.time, last_reply_.value_or(fatal.time)));
  return death;
}

double Worker::seconds_behind() const {
  return assignments_.empty() ? 0 : seconds_since(assignments_.front().time);
}

}  // namespace porism::cli
