#include "cli/batch.hpp"

#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>

#include "arith/integer.hpp"
#include "figures.hpp"
#include "report/text.hpp"

namespace porism::cli {
namespace {

/// A theorem that the first thread to need it reads, for all its claims.
class SharedTheorem {
 public:
  explicit SharedTheorem(Inputs::Item item) : item_(std::move(item)) {}

  /// Into how many tasks it is cut: one for each claim, if the estimate is right.
  [[nodiscard]] std::size_t task_count() const {
    const auto* entry = std::get_if<import::Entry>(&item_);
    return entry != nullptr ? entry->claims : 1;
  }

  const std::variant<lang::Theorem, Diagnostic>& get() {
    std::call_once(once_, [this] { read_ = read(); });
    return read_;
  }

 private:
  std::variant<lang::Theorem, Diagnostic> read() {
    auto* entry = std::get_if<import::Entry>(&item_);
    if (entry == nullptr) return std::get<Diagnostic>(item_);
    Diagnostic failure{
        .file = entry->source.file, .theorem = entry->source.title, .line = entry->source.first_line};
    try {
      return import::understand(std::move(*entry));
    } catch (const InputError& error) {
      return error.diagnostic();
    } catch (const std::exception& error) {
      failure.message = std::string("cannot read the theorem: ") + error.what();
      return failure;
    }
  }

  Inputs::Item item_;
  std::once_flag once_;
  std::variant<lang::Theorem, Diagnostic> read_;
};

struct Task {
  std::uint64_t position;
  std::shared_ptr<SharedTheorem> theorem;
  /// Of the theorem in the input.
  std::uint64_t index;
  std::size_t claim;
  /// The last task of a theorem takes any claims that the estimate missed.
  bool is_last;
};

class Batch {
 public:
  Batch(const Settings& settings, Inputs& inputs, Journal& journal, Printer& printer)
      : settings_(settings), inputs_(inputs), journal_(journal), printer_(printer) {}

  void run() {
    work();
    // Once the input has ended or the run has failed, no thread starts another.
    for (std::thread& helper : helpers_) helper.join();
    if (failure_) std::rethrow_exception(failure_);
    journal_.expect_spent();
  }

 private:
  void work() {
    try {
      while (const std::optional<Task> task = take()) deliver(task->position, perform(*task));
    } catch (...) {
      const std::scoped_lock lock(input_mutex_, output_mutex_);
      if (!failure_) failure_ = std::current_exception();
      room_.notify_all();
    }
  }

  std::optional<Task> take() {
    const std::lock_guard lock(input_mutex_);
    if (failure_ || exhausted_) return std::nullopt;
    if (next_claim_ == task_count_) {
      std::optional<Inputs::Item> item = inputs_.next();
      exhausted_ = !item;
      if (exhausted_) return std::nullopt;
      current_ = std::make_shared<SharedTheorem>(std::move(*item));
      task_count_ = current_->task_count();
      next_claim_ = 0;
    }
    if (helpers_.size() + 1 < settings_.jobs && journal_.is_spent()) start_helper();
    const std::size_t claim = next_claim_++;
    return Task{taken_++, current_, inputs_.index(), claim, next_claim_ == task_count_};
  }

  void start_helper() {
    try {
      helpers_.emplace_back([this] {
        work();
        arith::release_thread_caches();
      });
    } catch (const std::system_error&) {
      // The threads that exist do the work.
      return;
    }
  }

  [[nodiscard]] Printout perform(const Task& task) const {
    Printout printout;
    const auto& read = task.theorem->get();
    const auto* theorem = std::get_if<lang::Theorem>(&read);
    if (theorem == nullptr) {
      if (task.claim == 0) add_fault(task, std::get<Diagnostic>(read), printout);
      return printout;
    }
    const std::size_t end =
        task.is_last ? theorem->claims.size() : std::min(task.claim + 1, theorem->claims.size());
    for (std::size_t claim = task.claim; claim < end; ++claim) {
      if (journal_.has_result()) {
        printout.summary.count(journal_.take_result(task.index, *theorem, claim), settings_.style);
      } else {
        decide(task, *theorem, claim, printout);
      }
    }
    return printout;
  }

  /// A fault in the journal is met again, since the input may have been mended.
  void decide(const Task& task, const lang::Theorem& theorem, std::size_t claim, Printout& printout) const {
    Result result;
    try {
      result = prove_and_illustrate(theorem, claim, settings_.options);
    } catch (const InputError& error) {
      return add_fault(task, error.diagnostic(), printout);
    }
    journal_.expect_spent();
    printout.output += indexed(task, report::entry(settings_.style, result));
    printout.summary.count(result, settings_.style);
  }

  [[nodiscard]] std::string indexed(const Task& task, std::string entry) const {
    return settings_.style.batch && settings_.style.format == OutputFormat::json
               ? report::with_index(std::move(entry), task.index)
               : entry;
  }

  void add_fault(const Task& task, const Diagnostic& diagnostic, Printout& printout) const {
    ++printout.summary.errors;
    if (!journal_.is_spent()) return journal_.take_fault(task.index);
    printout.output += indexed(task, report::entry(settings_.style, diagnostic));
    printout.errors += report::text_diagnostic(diagnostic, printer_.colours_errors());
  }

  // Results behind a slow claim wait in memory, up to a limit; then their threads wait.
  void deliver(std::uint64_t position, Printout printout) {
    constexpr std::size_t most_waiting_bytes = 4 << 20;
    const auto weight = [](const Printout& one) {
      return one.output.size() + one.errors.size() + sizeof(Printout);
    };
    std::unique_lock lock(output_mutex_);
    room_.wait(lock, [&] { return failure_ || position == printed_ || waiting_bytes_ < most_waiting_bytes; });
    if (failure_) return;
    waiting_bytes_ += weight(printout);
    waiting_.emplace(position, std::move(printout));
    Printout ready;
    for (; !waiting_.empty() && waiting_.begin()->first == printed_; ++printed_) {
      const Printout next = std::move(waiting_.extract(waiting_.begin()).mapped());
      waiting_bytes_ -= weight(next);
      ready.output += next.output;
      ready.errors += next.errors;
      ready.summary += next.summary;
    }
    if (position >= printed_) return;
    printer_.print(ready);
    room_.notify_all();
  }

  const Settings& settings_;
  Inputs& inputs_;
  /// No second thread starts until it is spent.
  Journal& journal_;
  Printer& printer_;
  /// Written under both mutexes.
  std::exception_ptr failure_;

  std::mutex input_mutex_;
  std::vector<std::thread> helpers_;
  std::shared_ptr<SharedTheorem> current_;
  std::size_t task_count_ = 0;
  std::size_t next_claim_ = 0;
  std::uint64_t taken_ = 0;
  bool exhausted_ = false;

  std::mutex output_mutex_;
  std::condition_variable room_;
  std::map<std::uint64_t, Printout> waiting_;
  std::size_t waiting_bytes_ = 0;
  std::uint64_t printed_ = 0;
};

}  // namespace

void run_batch(const Settings& settings, Inputs& inputs, Journal& journal, Printer& printer) {
  Batch(settings, inputs, journal, printer).run();
}

}  // namespace porism::cli
