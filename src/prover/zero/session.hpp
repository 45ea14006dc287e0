#pragma once

#include <cmath>
#include <optional>

#include "arith/budget.hpp"
#include "arith/random.hpp"
#include "porism/result.hpp"

namespace porism::prover {

/// Shares out the error that one claim may have among any number of randomized tests.
class ErrorLedger {
 public:
  explicit ErrorLedger(int confidence) : confidence_(confidence) {}

  /// The k-th test gets 1/(k(k+1)) of the whole, and these shares sum to 1.
  double next_confidence() {
    ++tests_;
    return confidence_ + std::log2(tests_ * (tests_ + 1));
  }

  /// Notes the error bound of a test whose answer is relied on.
  void record(double error_log2) {
    ++records_;
    if (!total_log2_) {
      total_log2_ = error_log2;
      return;
    }
    const double larger = std::max(*total_log2_, error_log2);
    total_log2_ = larger + std::log2(1 + std::exp2(std::min(*total_log2_, error_log2) - larger));
  }

  /// Absent while every answer is certain.
  [[nodiscard]] std::optional<double> total_log2() const { return total_log2_; }
  [[nodiscard]] int records() const { return records_; }

 private:
  int records_ = 0;
  double confidence_;
  double tests_ = 0;
  std::optional<double> total_log2_;
};

/// What all the work on one claim shares.
struct Session {
  explicit Session(const Options& options)
      : budget(options.timeout_seconds, options.memory_megabytes),
        random(options.seed),
        errors(options.confidence) {}

  arith::Budget budget;
  arith::Random random;
  ErrorLedger errors;
};

}  // namespace porism::prover
