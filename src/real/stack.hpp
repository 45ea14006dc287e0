// The cells of the line over a point: sectors at even indices, sections at odd ones.
#pragma once

#include <span>
#include <vector>

#include "real/fiber.hpp"

namespace porism::real {

class Stack {
 public:
  Stack(Point& point, Variable variable, std::span<const FactorId> factors, Use use = Use::lifting);
  Stack(const Stack&) = delete;
  Stack& operator=(const Stack&) = delete;
  /// Takes the point back to where it was, unless it is to be kept.
  ~Stack();

  [[nodiscard]] std::size_t size() const { return 2 * sections_.size() + 1; }
  static bool is_section(std::size_t cell) { return cell % 2 == 1; }
  [[nodiscard]] const std::vector<Fiber>& fibers() const { return fibers_; }

  /// The sign of factor number `fiber` on the cell.
  [[nodiscard]] int sign(std::size_t fiber, std::size_t cell) const;
  /// The factors, by number, that have a root of their own or of their residue at a section.
  [[nodiscard]] const std::vector<std::size_t>& cutting(std::size_t cell) const {
    return sections_[cell / 2].fibers;
  }

  /// Extends the point by the cell's sample. Without one, only the signs of this stack's factors may
  /// be asked of the new coordinate.
  void go_to(std::size_t cell, bool needs_sample = true);
  void keep_point() { is_kept_ = true; }

 private:
  struct Section {
    /// The simplest way to write it.
    const Number* number;
    std::vector<std::size_t> fibers;
  };
  void merge(std::size_t fiber);

  Point& point_;
  Variable variable_;
  std::size_t depth_;
  bool is_kept_ = false;
  std::vector<Fiber> fibers_;
  std::vector<Section> sections_;
  /// For each fiber, the cells of its roots.
  std::vector<std::vector<std::size_t>> root_cells_;
};

}  // namespace porism::real
