#include "real/stack.hpp"

#include <algorithm>

#include "arith/meter.hpp"

namespace porism::real {
namespace {

auto difficulty(const Number& number) {
  if (number.is_rational()) return std::tuple(0, std::int64_t{0}, std::size_t{0});
  const Carrier& carrier = number.carrier();
  return std::tuple(carrier.is_minimal ? 1 : 2, carrier.polynomial.degree(carrier.variable),
                    carrier.polynomial.term_count());
}

}  // namespace

Stack::Stack(Point& point, Variable variable, std::span<const FactorId> factors, Use use)
    : point_(point), variable_(variable), depth_(point.order().size()), root_cells_(factors.size()) {
  fibers_.reserve(factors.size());
  for (const FactorId factor : factors) {
    fibers_.emplace_back(point, factor, variable, use);
    merge(fibers_.size() - 1);
  }
  for (std::size_t i = 0; i < sections_.size(); ++i) {
    for (const std::size_t fiber : sections_[i].fibers) root_cells_[fiber].push_back(2 * i + 1);
  }
}

Stack::~Stack() {
  if (!is_kept_) point_.truncate(depth_);
}

void Stack::merge(std::size_t fiber) {
  const std::vector<Root>& roots = fibers_[fiber].roots();
  std::map<std::size_t, std::vector<std::pair<std::size_t, std::size_t>>> shared;
  // The sign of the root minus the section.
  const auto compare = [&](std::size_t root, const Section& section) {
    arith::charge(100);
    const Ball& ball = point_.enclose(roots[root].number, Point::first_precision);
    const Ball& other_ball = point_.enclose(*section.number, Point::first_precision);
    if (ball.is_below(other_ball)) return -1;
    if (other_ball.is_below(ball)) return 1;
    const std::size_t other = section.fibers[0];
    if (other == fiber) return 1;
    if (!shared.contains(other)) shared[other] = fibers_[fiber].shared_roots(fibers_[other]);
    for (const auto& [mine, theirs] : shared[other]) {
      if (mine == root && &fibers_[other].roots()[theirs].number == section.number) return 0;
    }
    return is_less(point_, roots[root].number, *section.number) ? -1 : 1;
  };

  std::size_t low = 0;
  for (std::size_t root = 0; root < roots.size(); ++root, ++low) {
    int order = 1;
    for (std::size_t high = sections_.size(); low < high && order != 0;) {
      const std::size_t middle = (low + high) / 2;
      order = compare(root, sections_[middle]);
      (order < 0 ? high : low) = order > 0 ? middle + 1 : middle;
    }
    if (order != 0) {
      sections_.insert(sections_.begin() + static_cast<std::ptrdiff_t>(low), {&roots[root].number, {fiber}});
      continue;
    }
    // The first of a section's fibers is the one that owns its number.
    Section& section = sections_[low];
    section.fibers.push_back(fiber);
    if (difficulty(roots[root].number) < difficulty(*section.number)) {
      section.number = &roots[root].number;
      std::swap(section.fibers.front(), section.fibers.back());
    }
  }
}

int Stack::sign(std::size_t fiber, std::size_t cell) const {
  const std::vector<std::size_t>& cells = root_cells_[fiber];
  const auto next = std::ranges::lower_bound(cells, cell);
  if (next != cells.end() && *next == cell) return 0;
  return fibers_[fiber].sign_in_gap(static_cast<std::size_t>(next - cells.begin()));
}

void Stack::go_to(std::size_t cell, bool needs_sample) {
  arith::charge(300 + 15 * static_cast<double>(fibers_.size()));
  point_.truncate(depth_);
  const std::size_t next = cell / 2;
  if (!needs_sample) {
    point_.push(variable_, Number(0), !is_section(cell));
  } else if (is_section(cell)) {
    point_.push(variable_, *sections_[next].number);
  } else {
    const Number* low = next == 0 ? nullptr : sections_[next - 1].number;
    const Number* high = next == sections_.size() ? nullptr : sections_[next].number;
    point_.push(variable_, Number(sample_between(point_, low, high)), true);
  }
  for (std::size_t fiber = 0; fiber < fibers_.size(); ++fiber) {
    point_.note(fibers_[fiber].factor(), sign(fiber, cell));
  }
}

}  // namespace porism::real
