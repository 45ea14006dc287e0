#pragma once

#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace porism::testing {

/// Seeded choices. The standard's distributions and its shuffle differ between platforms; these do not.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t limit) { return engine_() % limit; }
  std::size_t between(std::size_t low, std::size_t high) { return low + below(high - low + 1); }
  bool one_in(std::size_t count) { return below(count) == 0; }

  template <class Items>
  typename Items::value_type pick(const Items& items) {
    return items[below(items.size())];
  }

  template <class Item>
  std::vector<Item> shuffled(std::vector<Item> items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
    return items;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace porism::testing
