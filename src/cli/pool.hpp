#pragma once

#include <list>
#include <map>

#include "cli/worker.hpp"

namespace porism::cli {

/// Shares out tasks among workers, which it starts as they are needed and replaces when they die.
/// Every task gets an outcome.
class Pool {
 public:
  Pool(Decider& decider, unsigned jobs);

  void add(Task task);
  /// Whether some task waits for a worker.
  [[nodiscard]] bool is_backed_up() const { return !queue_.empty(); }
  /// Waits for news from the workers, or until the descriptor `input` can be read, and says whether it
  /// can. There must be an unfinished task or an input.
  bool wait(std::vector<Outcome>& outcomes, int input = -1);

 private:
  void enqueue(Task task);
  void share_out();
  Worker* worker_for(const Task& task);
  Worker* start_worker();
  [[nodiscard]] bool has_room(const Worker& worker) const;
  [[nodiscard]] bool is_stocked(const Worker& worker) const;
  bool poll(int input);
  void collect(std::vector<Outcome>& outcomes);
  void settle(Death death, std::vector<Outcome>& outcomes);

  Decider& decider_;
  std::size_t most_workers_;
  std::list<Worker> workers_;
  /// By position.
  std::map<std::uint64_t, Task> queue_;
  /// A running mean.
  double seconds_per_task_;
  int tasks_in_mean_ = 0;
};

}  // namespace porism::cli
