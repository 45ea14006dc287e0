#pragma once

#include <cmath>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace porism::testing {

struct ProcessRun {
  /// Negative if it did not exit by itself.
  int status;
  double seconds;
  /// Of the process, or of the largest child that it waited for.
  std::int64_t peak_kilobytes;
  /// The start of its standard output.
  std::string output;
};

/// Runs a program on the file `input`, and kills it and its children after `limit` seconds.
ProcessRun run_process(std::vector<std::string> arguments, const std::string& input = "/dev/null",
                       unsigned limit = 600);

/// The run of median time, of up to nine in about two seconds.
ProcessRun typical(const std::function<ProcessRun()>& run);

/// Prints a row for the table of docs/benchmarks.md, which scripts/benchmark.sh collects.
void headline(const std::string& task, const std::string& ours, const std::string& peer,
              const std::string& ratio);

struct GeometricMean {
  double logarithms = 0;
  int count = 0;

  void add(double value) {
    logarithms += std::log(value);
    ++count;
  }
  [[nodiscard]] double value() const { return std::exp(logarithms / count); }
};

}  // namespace porism::testing
