#include "figure/state.hpp"

#include <numbers>
#include <numeric>

#include "arith/ball.hpp"
#include "arith/meter.hpp"

namespace porism::figure {
namespace {

using slp::NodeId;
using slp::Op;
using Row = std::vector<double>;

constexpr double rounding = 2e-16;
constexpr double tolerance = 16;
/// A slope counts if it is this many times the rounding error of its equation.
constexpr double least_slope = 1e4;
constexpr double least_independence = 1e-7;

double dot(const Row& a, const Row& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

void add_multiple(Row& row, double factor, const Row& other) {
  for (std::size_t i = 0; i < row.size(); ++i) row[i] += factor * other[i];
}

/// Scales the row so that its largest entry is ±1, and returns the divisor.
double normalise(Row& row) {
  double largest = 0;
  for (const double entry : row) largest = std::max(largest, std::abs(entry));
  for (double& entry : row) entry /= largest;
  return largest;
}

}  // namespace

double to_double(const arith::Rational& value) { return arith::Ball(value, 64).to_double(); }

State::State(const slp::Problem& problem)
    : inputs{std::vector<double>(problem.parameters.size()), std::vector<int>(problem.choices.size(), 1)},
      program_(*problem.program),
      constants_(program_.size()),
      values_(program_.size()),
      errors_(program_.size()),
      truths_(program_.logic().size()) {
  for (std::size_t index = 0; index < problem.parameters.size(); ++index) {
    if (problem.parameters[index].kind == slp::Parameter::Kind::constant)
      inputs.parameters[index] =
          2 * std::cos(2 * std::numbers::pi / static_cast<double>(program_.algebraic.value().order));
  }
  for (NodeId id = 0; id < program_.size(); ++id) {
    if (program_.is_constant(id)) constants_[id] = to_double(program_.constant_value(id));
  }
}

void State::update() {
  work_ += static_cast<double>(values_.size());
  arith::charge(5 * static_cast<double>(values_.size()));
  std::ranges::fill(truths_, -1);
  for (NodeId id = 0; id < values_.size(); ++id) {
    const slp::Node& node = program_[id];
    double value = constants_[id];
    double error = 0;
    if (node.op == Op::parameter) value = inputs.parameters[node.left];
    if (node.op == Op::choice) value = inputs.choices[node.left];
    if (node.has_operands()) {
      const double a = values_[node.left];
      const double b = values_[node.right];
      if (node.op == Op::root) {
        const double size = vanishes(node.left) ? 0 : std::sqrt(std::max(a, 0.0));
        value = b < 0 && !vanishes(node.right) ? -size : size;
        error = size > 0 ? errors_[node.left] / size : std::sqrt(errors_[node.left]);
      } else if (node.op == Op::multiply) {
        value = a * b;
        error = (std::abs(a) + errors_[node.left]) * errors_[node.right] + std::abs(b) * errors_[node.left];
      } else {
        value = node.op == Op::add ? a + b : a - b;
        error = errors_[node.left] + errors_[node.right];
      }
    }
    values_[id] = value;
    errors_[id] = error + rounding * std::abs(value);
  }
}

double State::operator[](const slp::Scalar& value) const {
  double result = value.rough_coefficient();
  for (const auto [node, exponent] : value.factors()) {
    const double base = values_[node];
    result = exponent == 1    ? result * base
             : exponent == -1 ? result / base
                              : result * std::pow(base, exponent);
  }
  return result;
}

bool State::vanishes(NodeId node) const { return std::abs(values_[node]) <= tolerance * errors_[node]; }

bool State::holds(slp::FormulaId formula) const {
  using Kind = slp::Logic::Kind;
  if (truths_[formula] >= 0) return truths_[formula] == 1;
  const auto [kind, left, right] = program_.logic()[formula];
  bool truth = formula == slp::Logic::always;
  if (kind == Kind::atom)
    truth = (right & slp::signs::of(vanishes(left) ? 0 : values_[left] > 0 ? 1 : -1)) != 0;
  if (kind == Kind::tested || kind == Kind::negation) truth = holds(left) == (kind == Kind::tested);
  if (kind == Kind::conjunction) truth = holds(left) && holds(right);
  if (kind == Kind::equivalence) truth = holds(left) == holds(right);
  truths_[formula] = truth ? 1 : 0;
  return truth;
}

std::vector<Row> State::slopes(std::span<const NodeId> equations, std::span<const std::uint32_t> parameters) {
  std::vector<Row> rows(equations.size());
  Row slope(equations.empty() ? 0 : *std::ranges::max_element(equations) + 1);
  for (const std::uint32_t parameter : parameters) {
    const bool is_free = !program_.algebraic || parameter != program_.algebraic->index;
    work_ += static_cast<double>(slope.size());
    for (NodeId id = 0; id < slope.size(); ++id) {
      const auto [op, nonnegative, has_root, a, b] = program_[id];
      switch (op) {
        case Op::add: slope[id] = slope[a] + slope[b]; break;
        case Op::subtract: slope[id] = slope[a] - slope[b]; break;
        case Op::multiply: slope[id] = slope[a] * values_[b] + values_[a] * slope[b]; break;
        case Op::root: slope[id] = values_[id] == 0 ? 0 : slope[a] / (2 * values_[id]); break;
        default: slope[id] = op == Op::parameter && a == parameter && is_free ? 1 : 0;
      }
    }
    for (std::size_t i = 0; i < rows.size(); ++i) rows[i].push_back(slope[equations[i]]);
  }
  return rows;
}

std::vector<std::uint32_t> State::dependents(std::span<const NodeId> equations,
                                             std::span<const std::uint32_t> held) {
  std::vector<std::uint32_t> all(inputs.parameters.size());
  std::iota(all.begin(), all.end(), 0);
  std::vector<Row> rows = slopes(equations, all);
  std::vector<std::uint32_t> found;
  std::vector<Row> pivots;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    Row& row = rows[i];
    for (const std::uint32_t index : held) row[index] = 0;
    if (!(normalise(row) > least_slope * errors_[equations[i]])) continue;
    for (std::size_t k = 0; k < found.size(); ++k)
      add_multiple(row, -row[found[k]] / pivots[k][found[k]], pivots[k]);
    const auto last = std::find_if(row.rbegin(), row.rend(),
                                   [](double entry) { return std::abs(entry) > least_independence; });
    if (last == row.rend()) continue;
    found.push_back(static_cast<std::uint32_t>(row.rend() - last - 1));
    pivots.push_back(row);
  }
  return found;
}

bool State::solve(std::span<const NodeId> equations, std::span<const std::uint32_t> movable, int most_steps) {
  const auto is_solved = [&] {
    return std::ranges::all_of(equations, [&](NodeId id) { return std::abs(values_[id]) <= errors_[id]; });
  };
  for (int round = 0; round < most_steps && !is_solved(); ++round) {
    std::vector<Row> rows = slopes(equations, movable);
    std::vector<Row> basis;
    Row step(movable.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const double scale = normalise(rows[i]);
      if (!(scale > least_slope * errors_[equations[i]])) continue;
      const double missing = -values_[equations[i]] / scale - dot(rows[i], step);
      for (const Row& earlier : basis)
        add_multiple(rows[i], -dot(rows[i], earlier) / dot(earlier, earlier), earlier);
      const double squared = dot(rows[i], rows[i]);
      if (!(squared > least_independence * least_independence)) continue;
      add_multiple(step, missing / squared, rows[i]);
      basis.push_back(rows[i]);
    }
    if (basis.empty()) break;
    for (std::size_t k = 0; k < step.size(); ++k) inputs.parameters[movable[k]] += step[k];
    update();
  }
  return std::ranges::all_of(equations, [&](NodeId id) { return vanishes(id); });
}

}  // namespace porism::figure
