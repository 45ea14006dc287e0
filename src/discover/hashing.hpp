#pragma once

#include <complex>
#include <functional>
#include <vector>

namespace porism::discover {

using Indices = std::vector<std::size_t>;

/// Values that are nearer than this are taken for equal.
inline constexpr double tolerance = 1e-7;

/// Finds the items that have the same value in every figure, in time proportional to their number.
class Classifier {
 public:
  using Value = std::function<std::complex<double>(std::size_t item, std::size_t figure)>;

  explicit Classifier(std::size_t figure_count) : figure_count_(figure_count) {}

  /// The classes of at least `least` items, each in the order of `items`.
  std::vector<Indices> classes(const Indices& items, const Value& value, std::size_t least);

 private:
  struct Slot {
    std::int64_t cell;
    std::size_t position;
  };
  std::size_t figure_count_;
  std::vector<Slot> slots_;
};

/// Disjoint sets.
class Partition {
 public:
  std::size_t find(std::size_t item);
  /// False if they were together already.
  bool join(std::size_t a, std::size_t b);

 private:
  Indices parents_;
};

}  // namespace porism::discover
