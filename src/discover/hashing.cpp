#include "discover/hashing.hpp"

#include <bit>
#include <limits>
#include <map>

#include "arith/meter.hpp"

namespace porism::discover {

std::vector<Indices> Classifier::classes(const Indices& items, const Value& value, std::size_t least) {
  constexpr std::size_t empty = std::numeric_limits<std::size_t>::max();
  constexpr double cell_width = 32 * tolerance;
  arith::charge(50 * static_cast<double>(items.size()));
  slots_.assign(std::bit_ceil(2 * items.size() + 2), {0, empty});
  const auto home = [&](std::int64_t cell) {
    return (static_cast<std::uint64_t>(cell) * 0x9e3779b97f4a7c15 >> 32) & (slots_.size() - 1);
  };
  const auto agree = [&](std::size_t a, std::size_t b) {
    for (std::size_t figure = figure_count_; figure-- > 0;) {
      if (!(std::norm(value(a, figure) - value(b, figure)) < tolerance * tolerance)) return false;
    }
    return true;
  };
  /// The slot of the item's class in this cell, or else a free one.
  const auto search = [&](std::int64_t cell, std::size_t item) {
    std::size_t at = home(cell);
    while (slots_[at].position != empty &&
           !(slots_[at].cell == cell && agree(items[slots_[at].position], item)))
      at = (at + 1) & (slots_.size() - 1);
    return at;
  };
  std::map<std::size_t, Indices> found;
  for (std::size_t position = 0; position < items.size(); ++position) {
    const std::size_t item = items[position];
    const std::complex<double> key = value(item, 0);
    // An oblique projection, since values often lie on an axis.
    const double place = (0.8 * key.real() + 0.6 * key.imag()) / cell_width + 0.3;
    if (!(std::abs(place) < 1e18)) continue;
    const auto cell = static_cast<std::int64_t>(std::floor(place));
    const double offset = (place - std::floor(place)) * cell_width;
    const std::size_t own = search(cell, item);
    std::size_t first = slots_[own].position;
    if (first == empty && (offset < tolerance || offset > cell_width - tolerance))
      first = slots_[search(cell + (offset < tolerance ? -1 : 1), item)].position;
    if (first == empty) slots_[own] = {cell, position};
    if (first == empty && least <= 1) found[position] = {item};
    if (first != empty) found.try_emplace(first, Indices{items[first]}).first->second.push_back(item);
  }
  std::vector<Indices> large;
  for (auto& entry : found) {
    if (entry.second.size() >= least) large.push_back(std::move(entry.second));
  }
  return large;
}

std::size_t Partition::find(std::size_t item) {
  while (parents_.size() <= item) parents_.push_back(parents_.size());
  while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
  return item;
}

bool Partition::join(std::size_t a, std::size_t b) {
  a = find(a);
  b = find(b);
  parents_[a] = b;
  return a != b;
}

}  // namespace porism::discover
