#include "cli/batch.hpp"

#include <deque>
#include <exception>

#include "cli/pool.hpp"

namespace porism::cli {
namespace {

/// Results behind a slow claim wait in memory, up to this limit; then the input waits.
constexpr std::size_t most_waiting_bytes = 4 << 20;

/// Carries a failure of the batch past the readers, which would take it for a fault of the input.
struct Abandoned {
  std::exception_ptr failure;
};

import::Entry entry_of(Inputs::Item item){if (const auto* fault = std::get_if<Diagnostic>(&item)) return {
    .source = {fault->file, fault->theorem}, .fault = *fault};
return std::get<import::Entry>(std::move(item));
}  // namespace

class Batch {
 public:
  Batch(const Settings& settings, Journal& journal, Printer& printer)
      : settings_(settings),
        journal_(journal),
        printer_(printer),
        decider_(settings, printer.colours_errors()),
        pool_(decider_, settings.jobs) {}

  void run(Inputs& inputs) {
    while (std::optional<Inputs::Item> item = inputs.next()) {
      const auto theorem = std::make_shared<const import::Entry>(entry_of(*std::move(item)));
      for (std::size_t claim = 0; claim < theorem->claims; ++claim) {
        slots_.emplace_back();
        begin({theorem, printed_ + slots_.size() - 1, inputs.index(), claim});
        print_ready();
        while (is_full()) advance();
      }
    }
    while (!slots_.empty()) advance();
    journal_.expect_spent();
  }

  /// Results are printed even while no input comes.
  void work_until_readable(int input) {
    try {
      while (!advance(input)) {
      }
    } catch (...) {
      throw Abandoned{std::current_exception()};
    }
  }

 private:
  /// The place of a task in the output.
  struct Slot {
    Printout printout;
    bool is_done = false;
  };

  static std::size_t weight_of(const Printout& printout) {
    return printout.output.size() + printout.errors.size();
  }

  /// The lines of a journal are matched one at a time.
  [[nodiscard]] bool is_full() const {
    if (!journal_.is_spent()) return !slots_.empty();
    return pool_.is_backed_up() || waiting_bytes_ + slots_.size() * sizeof(Slot) >= most_waiting_bytes;
  }

  Slot& slot_of(const Task& task) { return slots_.at(task.position - printed_); }

  /// Passes over what the journal has results for. A fault there is met again, since the input may have
  /// been mended.
  void begin(Task task) {
    for (; journal_.has_result(); ++task.claim) {
      const lang::Theorem* theorem = decider_.theorem_of(task);
      if (theorem == nullptr) break;
      Slot& slot = slot_of(task);
      if (task.claim < theorem->claims.size())
        slot.printout.summary.count(journal_.take_result(task.index, *theorem, task.claim), settings_.style);
      slot.is_done = !task.is_followed(theorem->claims.size());
      if (slot.is_done) return;
    }
    pool_.add(std::move(task));
  }

  /// Says whether `input` can be read.
  bool advance(int input = -1) {
    std::vector<Outcome> outcomes;
    const bool has_input = pool_.wait(outcomes, input);
    for (Outcome& outcome : outcomes) accept(outcome.task, std::move(outcome.reply));
    print_ready();
    return has_input;
  }

  void accept(const Task& task, Reply reply) {
    if (reply.printout.summary.claims() > 0) journal_.expect_spent();
    if (reply.printout.summary.errors > 0 && !journal_.is_spent()) {
      journal_.take_fault(task.index);
      reply.printout = {.summary = reply.printout.summary};
    }
    Slot& slot = slot_of(task);
    waiting_bytes_ += weight_of(reply.printout);
    slot.printout += reply.printout;
    slot.is_done = !task.is_followed(reply.claim_count);
    if (!slot.is_done) begin({task.theorem, task.position, task.index, task.claim + 1});
  }

  void print_ready() {
    const auto is_ready = [this] { return !slots_.empty() && slots_.front().is_done; };
    while (is_ready()) {
      // In one write, but what goes to standard error follows its own result.
      Printout ready;
      for (; is_ready() && ready.errors.empty(); slots_.pop_front(), ++printed_)
        ready += slots_.front().printout;
      waiting_bytes_ -= weight_of(ready);
      printer_.print(ready);
    }
  }

  const Settings& settings_;
  Journal& journal_;
  Printer& printer_;
  Decider decider_;
  Pool pool_;
  /// From the first task that is not printed.
  std::deque<Slot> slots_;
  std::uint64_t printed_ = 0;
  std::size_t waiting_bytes_ = 0;
};

}  // namespace porism::cli

void run_batch(const Settings& settings, Inputs& inputs, Journal& journal, Printer& printer) {
  Batch batch(settings, journal, printer);
  inputs.wait_with([&batch](int input) { batch.work_until_readable(input); });
  try {
    batch.run(inputs);
  } catch (const Abandoned& abandoned) {
    std::rethrow_exception(abandoned.failure);
  }
}

}  // namespace porism::cli
