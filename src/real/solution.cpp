#include "real/solution.hpp"

#include <algorithm>
#include <numeric>

#include "arith/meter.hpp"
#include "real/cover.hpp"
#include "real/lifting.hpp"

namespace porism::real {
namespace {

constexpr std::size_t conflicts_mended_at_once = 200;

/// The cells of the free variables on which the truth is constant.
class Solution {
 public:
  Solution(Formulas& formulas, const Plan& plan)
      : pool_(formulas.pool()), block_(plan.outermost()), point_(pool_), lifter_(formulas, plan, point_) {
    for (const Level& level : block_.levels) {
      table_.columns.insert(table_.columns.end(), level.factors.begin(), level.factors.end());
    }
    cells_.emplace_back();
    lift(0, 0);
  }

  [[nodiscard]] const SignTable& table() const { return table_; }

  /// Factors that help to tell apart true and false cells with the same signs; none if there are
  /// no such cells. By Thom's lemma, enough derivatives always do.
  std::set<FactorId> missing_factors() {
    std::vector<std::size_t> all(table_.columns.size());
    std::iota(all.begin(), all.end(), 0);
    std::map<std::size_t, std::set<FactorId>> by_level;
    for (const auto& [first, second] : table_.conflicts(all, conflicts_mended_at_once)) {
      const std::vector<std::size_t> a = path_to(leaves_[first]);
      const std::vector<std::size_t> b = path_to(leaves_[second]);
      const auto [left, right] = std::ranges::mismatch(a, b);
      const auto level = static_cast<std::size_t>(left - a.begin());
      const std::vector<FactorId> added = separating(level, std::min(*left, *right), std::max(*left, *right));
      by_level[level].insert(added.begin(), added.end());
    }
    // The projection of new factors often mends the levels below.
    return by_level.empty() ? std::set<FactorId>() : by_level.rbegin()->second;
  }

 private:
  /// The cells of a stack are neighbours in `cells_`.
  struct Cell {
    std::size_t parent = 0;
    /// At a section, the polynomials with a root here.
    std::vector<Polynomial> cutting;
  };

  void lift(std::size_t cell, std::size_t level) {
    const Truth truth = lifter_.evaluate(block_.body);
    if (truth != Truth::open) {
      arith::charge(100 + static_cast<double>(table_.columns.size()));
      table_.rows.push_back({signs_, truth == Truth::yes});
      table_.rows.back().signs.resize(table_.columns.size(), signs::any);
      leaves_.push_back(cell);
      return;
    }
    const Level& current = block_.levels.at(level);
    Stack stack(point_, current.variable, current.factors);
    const std::size_t first = cells_.size();
    const std::size_t known = signs_.size();
    cells_.resize(first + stack.size(), {cell});
    for (std::size_t index = 0; index < stack.size(); ++index) {
      if (Stack::is_section(index)) {
        for (const std::size_t number : stack.cutting(index)) {
          const Fiber& fiber = stack.fibers()[number];
          cells_[first + index].cutting.push_back(fiber.residue().value_or(pool_[fiber.factor()].polynomial));
        }
      }
      for (std::size_t fiber = 0; fiber < current.factors.size(); ++fiber) {
        signs_.push_back(signs::of(stack.sign(fiber, index)));
      }
      stack.go_to(index);
      lift(first + index, level + 1);
      signs_.resize(known);
    }
  }

  [[nodiscard]] std::vector<std::size_t> path_to(std::size_t cell) const {
    std::vector<std::size_t> path;
    for (; cell != 0; cell = cells_[cell].parent) path.insert(path.begin(), cell);
    return path;
  }

  /// The new factors of the first derivative that has any, for the simplest polynomial with a root
  /// from one cell to the other.
  std::vector<FactorId> separating(std::size_t level, std::size_t low, std::size_t high) {
    const Level& current = block_.levels[level];
    std::vector<Polynomial> candidates;
    for (std::size_t cell = low; cell <= high; ++cell) {
      candidates.insert(candidates.end(), cells_[cell].cutting.begin(), cells_[cell].cutting.end());
    }
    std::ranges::stable_sort(candidates, {}, [&](const Polynomial& candidate) {
      return std::pair(candidate.degree(current.variable), candidate.term_count());
    });
    for (Polynomial& next : candidates) {
      for (; next.degree(current.variable) > 0; next = next.derivative(current.variable)) {
        std::vector<FactorId> added;
        for (const auto& [factor, exponent] : pool_.factor(next).powers) {
          const bool is_new = std::ranges::find(current.factors, factor) == current.factors.end();
          if (is_new && pool_[factor].mask[current.variable]) added.push_back(factor);
        }
        if (!added.empty()) return added;
      }
    }
    throw std::logic_error("two cells of a stack have the same signs under all derivatives");
  }

  Pool& pool_;
  const Block& block_;
  Point point_;
  Lifter lifter_;
  SignTable table_;
  std::vector<Cell> cells_;
  /// The cell of each row.
  std::vector<std::size_t> leaves_;
  std::vector<SignSet> signs_;
};

}  // namespace

Formula solution_formula(Formulas& formulas, Formula formula, const std::vector<Variable>& order) {
  const Variables free = formulas[formula].free;
  PlanOptions options{.order = order};
  std::optional<Formula> result;
  while (!result) {
    with_plan(formulas, formula, free, options, [&](const Plan& plan) {
      Solution solution(formulas, plan);
      std::set<FactorId> missing = solution.missing_factors();
      if (missing.empty()) {
        result = cover(formulas, solution.table());
      } else if (options.extra.empty()) {
        std::set<FactorId> counting = plan.subdiscriminants();
        for (const FactorId known : solution.table().columns) counting.erase(known);
        if (!counting.empty()) missing = std::move(counting);
      }
      options.extra.insert(missing.begin(), missing.end());
      // The new factors are of use only in the same order.
      std::erase_if(options.order, [&](Variable variable) { return free[variable]; });
      for (const Level& level : plan.outermost().levels) options.order.push_back(level.variable);
    });
  }
  return *result;
}

}  // namespace porism::real
