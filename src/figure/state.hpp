// One figure of a compiled theorem, in floating point. page/model.js does the same in the browser.
#pragma once

#include <span>
#include <vector>

#include "figure/xy.hpp"
#include "slp/problem.hpp"

namespace porism::figure {

double to_double(const arith::Rational& value);

struct Inputs {
  std::vector<double> parameters;
  std::vector<int> choices;
};

class State {
 public:
  explicit State(const slp::Problem& problem);

  /// Call `update` after a change.
  Inputs inputs;
  void update();
  /// Operations done so far.
  [[nodiscard]] double work() const { return work_; }

  [[nodiscard]] double operator[](const slp::Scalar& value) const;
  [[nodiscard]] Xy operator[](const slp::Vec& point) const { return {(*this)[point.x], (*this)[point.y]}; }
  /// A value within its rounding error counts as zero.
  [[nodiscard]] bool vanishes(slp::NodeId node) const;
  [[nodiscard]] bool holds(slp::FormulaId formula) const;

  /// For each equation in turn, the latest parameter that it can still determine.
  std::vector<std::uint32_t> dependents(std::span<const slp::NodeId> equations,
                                        std::span<const std::uint32_t> held = {});
  /// Newton's method, with the shortest steps in the movable parameters.
  bool solve(std::span<const slp::NodeId> equations, std::span<const std::uint32_t> movable, int most_steps);

 private:
  /// A row for each equation, a column for each of the parameters.
  std::vector<std::vector<double>> slopes(std::span<const slp::NodeId> equations,
                                          std::span<const std::uint32_t> parameters);

  const slp::Program& program_;
  std::vector<double> constants_;
  std::vector<double> values_;
  std::vector<double> errors_;
  mutable std::vector<signed char> truths_;
  double work_ = 0;
};

}  // namespace porism::figure
