#include "cli/pool.hpp"

#include <poll.h>

#include <algorithm>
#include <csignal>
#include <span>

namespace porism::cli {
namespace {

/// A worker is given about this much work ahead, so that quick tasks travel in bulk.
constexpr double seconds_ahead = 0.02;
/// If it falls this far behind, it has met a slow task, and the others go to other workers.
constexpr double most_seconds_behind = 3 * seconds_ahead;
constexpr int milliseconds_between_looks = 4;
constexpr int most_tasks_in_mean = 8;
constexpr std::size_t most_unsent_bytes = 1 << 17;

/// Each takes a descriptor, and some must be left for the input.
std::size_t most_workers_for(unsigned jobs) {
  constexpr long spared = 32;
  return static_cast<std::size_t>(std::clamp<long>(sysconf(_SC_OPEN_MAX) - spared, 1, jobs));
}

}  // namespace

Pool::Pool(Decider& decider, unsigned jobs)
    : decider_(decider), most_workers_(most_workers_for(jobs)), seconds_per_task_(seconds_ahead) {
  // If our parent left it ignored, no status of a worker would be kept.
  static_cast<void>(std::signal(SIGCHLD, SIG_DFL));
}

void Pool::add(Task task) {
  enqueue(std::move(task));
  share_out();
}

void Pool::enqueue(Task task) {
  const std::uint64_t position = task.position;
  queue_.emplace(position, std::move(task));
}

void Pool::share_out() {
  while (!queue_.empty()) {
    Worker* worker = worker_for(queue_.begin()->second);
    if (worker == nullptr) return;
    worker->assign(std::move(queue_.extract(queue_.begin()).mapped()));
  }
}

Worker* Pool::worker_for(const Task& task) {
  Worker* idlest = nullptr;
  for (Worker& worker : workers_) {
    // It need not read the theorem again.
    if (worker.is_at_theorem_of(task) && has_room(worker)) return &worker;
    if ((idlest == nullptr || worker.load() < idlest->load()) && has_room(worker)) idlest = &worker;
  }
  if (workers_.size() >= most_workers_ || (idlest != nullptr && idlest->load() == 0)) return idlest;
  Worker* fresh = start_worker();
  return fresh != nullptr ? fresh : idlest;
}

Worker* Pool::start_worker() {
  try {
    return &workers_.emplace_back(decider_);
  } catch (const std::system_error&) {
    // Those that exist do the work.
    most_workers_ = std::max<std::size_t>(workers_.size(), 1);
    return nullptr;
  }
}

bool Pool::has_room(const Worker& worker) const {
  return static_cast<double>(worker.load()) * seconds_per_task_ < seconds_ahead &&
         worker.channel().unsent_bytes() < most_unsent_bytes && worker.seconds_behind() < most_seconds_behind;
}

/// Whether it has work until the next look. To wake up for each of its replies would cost as much as they do.
bool Pool::is_stocked(const Worker& worker) const {
  constexpr std::size_t fewest_tasks = 16;
  const double milliseconds = 1000 * static_cast<double>(worker.load()) * seconds_per_task_;
  return worker.load() >= fewest_tasks && milliseconds > 2 * milliseconds_between_looks;
}

bool Pool::wait(std::vector<Outcome>& outcomes, int input) {
  share_out();
  if (workers_.empty() && !queue_.empty()) {
    // The system grants no process, so the task goes unprotected.
    const Task task = std::move(queue_.extract(queue_.begin()).mapped());
    outcomes.push_back({task, decider_.perform(task)});
    return false;
  }
  const bool has_input = poll(input);
  collect(outcomes);
  share_out();
  return has_input;
}

bool Pool::poll(int input) {
  std::vector<pollfd> wanted{{input, POLLIN, 0}};
  int milliseconds = -1;
  for (Worker& worker : workers_) {
    worker.send();
    const int events =
        (is_stocked(worker) ? 0 : POLLIN) | (worker.channel().unsent_bytes() > 0 ? POLLOUT : 0);
    wanted.push_back({worker.channel().descriptor(), static_cast<short>(events), 0});
    // No reply will tell that it has fallen behind, or that an idle one has room again.
    if (worker.load() > 1 || (worker.load() == 0 && !queue_.empty()))
      milliseconds = milliseconds_between_looks;
  }
  if (::poll(wanted.data(), wanted.size(), milliseconds) < 0 && errno != EINTR)
    throw std::system_error(errno, std::generic_category(), "cannot wait for the workers");
  return wanted[0].revents != 0;
}

void Pool::collect(std::vector<Outcome>& outcomes) {
  const std::size_t known = outcomes.size();
  for (auto worker = workers_.begin(); worker != workers_.end();) {
    if (worker->collect(outcomes)) {
      ++worker;
    } else {
      settle(worker->examine(), outcomes);
      worker = workers_.erase(worker);
    }
  }
  for (const Outcome& outcome : std::span(outcomes).subspan(known)) {
    tasks_in_mean_ = std::min(tasks_in_mean_ + 1, most_tasks_in_mean);
    const double seconds = std::min(outcome.reply.seconds, 2 * seconds_ahead);
    seconds_per_task_ += (seconds - seconds_per_task_) / tasks_in_mean_;
  }
  for (Worker& worker : workers_) {
    if (worker.load() <= 1 || worker.seconds_behind() < most_seconds_behind) continue;
    for (Task& task : worker.recall()) enqueue(std::move(task));
    seconds_per_task_ = seconds_ahead;
  }
}

// Even reading the theorem may be what kills, so another worker writes the report.
void Pool::settle(Death death, std::vector<Outcome>& outcomes) {
  for (Task& task : death.unbegun) enqueue(std::move(task));
  if (!death.task) return;
  Task& task = *death.task;
  if (!task.loss.empty()) return outcomes.push_back({task, {decider_.unreadable(task, death.cause)}});
  task.loss = death.cause;
  task.seconds_lost = death.seconds;
  enqueue(std::move(task));
}

}  // namespace porism::cli
