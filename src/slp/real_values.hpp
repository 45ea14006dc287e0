// The real values of a program's nodes at given inputs: enclosed, or exact.
#pragma once

#include <optional>
#include <vector>

#include "arith/ball.hpp"
#include "arith/fast_ball.hpp"
#include "arith/surds.hpp"
#include "slp/program.hpp"

namespace porism::slp {

/// Values for the inputs of a program, by index.
struct Inputs {
  std::vector<arith::Rational> parameters;
  /// Each +1 or −1.
  std::vector<int> choices;
  /// Which real root the algebraic parameter is, counted round and round.
  std::size_t root_rank = 0;
  /// That root. Its entry in `parameters` is not used.
  std::optional<arith::RealRoot> root;
};

/// Encloses the nodes in order, as far as asked. `Interval` is FastBall or Ball.
template <class Interval>
class Enclosures {
 public:
  /// FastBall ignores the precision.
  Enclosures(const Program& program, const Inputs& inputs, std::int64_t precision = 0)
      : program_(program), inputs_(inputs), precision_(precision) {}

  const Interval& operator[](NodeId id) {
    if (values_.size() <= id) values_.resize(program_.size());
    for (; valid_ <= id; ++valid_) evaluate(program_, valid_, *this);
    return values_[id];
  }

  /// Call when the input with this node has changed.
  void forget_from(NodeId id) { valid_ = std::min(valid_, id); }
  [[nodiscard]] NodeId valid_count() const { return valid_; }
  [[nodiscard]] std::int64_t precision() const { return precision_; }
  void raise_precision(std::int64_t precision) {
    if (precision <= precision_) return;
    precision_ = precision;
    valid_ = 0;
  }

  void constant(NodeId id, const arith::Integer& value) { values_[id] = enclose(value); }
  void parameter(NodeId id, std::uint32_t index) {
    const bool is_root = inputs_.root && index == program_.algebraic->index;
    values_[id] = is_root ? enclose(*inputs_.root) : enclose(inputs_.parameters[index]);
  }
  // The equation solver leaves choices in a program that no longer uses them.
  void choice(NodeId id, std::uint32_t index) {
    values_[id] = enclose(index < inputs_.choices.size() ? inputs_.choices[index] : 1);
  }
  void add(NodeId id, NodeId a, NodeId b) { values_[id] = values_[a] + values_[b]; }
  void subtract(NodeId id, NodeId a, NodeId b) { values_[id] = values_[a] - values_[b]; }
  void multiply(NodeId id, NodeId a, NodeId b) { values_[id] = values_[a] * values_[b]; }
  void root(NodeId id, NodeId radicand, NodeId sign) {
    const Interval size = values_[radicand].sqrt();
    const std::optional<int> wanted = values_[sign].sign();
    if (wanted) {
      values_[id] = *wanted < 0 ? -size : size;
    } else {
      values_[id] = size.either_sign();
    }
  }

 private:
  [[nodiscard]] Interval enclose(const arith::Rational& value) const {
    if constexpr (std::is_same_v<Interval, arith::FastBall>) {
      return Interval(value);
    } else {
      return Interval(value, precision_);
    }
  }

  [[nodiscard]] Interval enclose(const arith::RealRoot& root) const {
    if constexpr (std::is_same_v<Interval, arith::FastBall>) {
      const arith::Ball ball = root.enclose(64);
      return Interval(ball.bound(-1), ball.bound(1));
    } else {
      return root.enclose(precision_);
    }
  }

  const Program& program_;
  const Inputs& inputs_;
  std::int64_t precision_;
  std::vector<Interval> values_;
  NodeId valid_ = 0;
};

/// Computes exactly the nodes that are asked for. Throws TooLarge.
class ExactValues {
 public:
  using Surds = arith::SurdsOver<arith::Algebraic>;
  using Number = Surds::Number;

  /// How the algebraic parameter is written.
  std::string root_name = "t";

  ExactValues(const Program& program, const Inputs& inputs, const arith::Budget& budget, double work_limit)
      : program_(program), inputs_(inputs), surds_(budget, work_limit) {}

  const Number& operator[](NodeId id) {
    if (values_.size() <= id) values_.resize(program_.size());
    evaluate_on_demand(program_, id, Program::Signs::followed, *this);
    return *values_[id];
  }
  int sign(NodeId id) { return surds_.sign((*this)[id]); }
  Surds& surds() { return surds_; }

  [[nodiscard]] bool has(NodeId id) const { return values_[id].has_value(); }
  void constant(NodeId id, const arith::Integer& value) { values_[id] = Tower::from(arith::Rational(value)); }
  void parameter(NodeId id, std::uint32_t index) {
    const bool is_root = inputs_.root && index == program_.algebraic->index;
    values_[id] =
        Tower::from(is_root ? arith::Algebraic(*inputs_.root, root_name) : inputs_.parameters[index]);
  }
  void choice(NodeId id, std::uint32_t index) {
    values_[id] = Tower::from(arith::Rational(inputs_.choices[index]));
  }
  void add(NodeId id, NodeId a, NodeId b) { values_[id] = Tower::add(*values_[a], *values_[b]); }
  void subtract(NodeId id, NodeId a, NodeId b) { values_[id] = Tower::subtract(*values_[a], *values_[b]); }
  void multiply(NodeId id, NodeId a, NodeId b) { values_[id] = surds_.multiply(*values_[a], *values_[b]); }
  void root(NodeId id, NodeId radicand, NodeId sign) {
    const Number size = surds_.sqrt(*values_[radicand]);
    values_[id] = surds_.sign(*values_[sign]) < 0 ? Tower::negate(size) : size;
  }

 private:
  using Tower = Surds::Tower;

  const Program& program_;
  const Inputs& inputs_;
  Surds surds_;
  std::vector<std::optional<Number>> values_;
};

}  // namespace porism::slp
