#pragma once

#include <chrono>
#include <deque>
#include <vector>

#include "cli/channel.hpp"
#include "cli/decider.hpp"
#include "cli/tickets.hpp"

namespace porism::cli {

struct Outcome {
  Task task;
  Reply reply;
};

struct Death {
  std::string cause;
  /// The one in hand, if any, and the time spent on it.
  std::optional<Task> task;
  double seconds = 0;
  std::vector<Task> unbegun;
};

/// A child process that performs tasks in the order given. No call waits for its work.
class Worker {
 public:
  /// Throws std::system_error.
  explicit Worker(Decider& decider) : Worker(decider, Channel::pair()) {}
  ~Worker();

  void assign(Task task);
  /// Passes on the tasks that were assigned.
  void send() { channel_.send(Channel::Mode::at_once); }
  /// Adds the tasks that are done. False if the process has ended.
  bool collect(std::vector<Outcome>& outcomes);
  /// Takes back the tasks that it has not begun.
  std::vector<Task> recall();
  /// Once the process has ended. If an interrupt ended it, that ends this process too.
  Death examine();

  /// The number of tasks that are not done.
  [[nodiscard]] std::size_t load() const { return assignments_.size(); }
  /// Since the oldest of them was assigned.
  [[nodiscard]] double seconds_behind() const;
  [[nodiscard]] bool is_at_theorem_of(const Task& task) const {
    return !assignments_.empty() && assignments_.back().task.theorem == task.theorem;
  }
  [[nodiscard]] const Channel& channel() const { return channel_; }

 private:
  using Clock = std::chrono::steady_clock;
  struct Assignment {
    Task task;
    Clock::time_point time;
  };

  Worker(Decider& decider, std::pair<Channel, Channel> ends);
  int reap();

  Channel channel_;
  Tickets tickets_;
  /// Negative once it is reaped.
  pid_t process_;
  std::deque<Assignment> assignments_;
  std::uint64_t assigned_ = 0;
  std::optional<Clock::time_point> last_reply_;
};

}  // namespace porism::cli
