#include "prover/zero/conjugates.hpp"

#include <optional>
#include <vector>

namespace porism::prover {
namespace {

using arith::Ball;
using slp::NodeId;

struct Complex {
  Ball real;
  Ball imaginary;

  [[nodiscard]] bool may_be_zero() const {
    return real.sign().value_or(0) == 0 && imaginary.sign().value_or(0) == 0;
  }
};

/// Encloses one of the two roots; the positive one of a positive number.
Complex some_root(const Complex& z) {
  if (z.imaginary.sign() == 0 && z.real.sign()) return {z.real.sqrt(), (-z.real).sqrt()};
  const Ball size = (z.real * z.real + z.imaginary * z.imaginary).sqrt();
  if (z.may_be_zero()) return {size.sqrt().either_sign(), size.sqrt().either_sign()};
  // Of the two formulas, the one that does not cancel.
  const bool leftward = z.real.sign() == -1;
  const Ball two(2, 2);
  const Ball first = ((leftward ? size - z.real : size + z.real) / two).sqrt();
  const Ball second = z.imaginary / (two * first);
  return leftward ? Complex{second, first} : Complex{first, second};
}

/// Visits the branches of a test, the figure's own first.
class ComplexBranches {
 public:
  ComplexBranches(const slp::Program& program, NodeId target, const BranchTest& test,
                  slp::Enclosures<Ball>& real)
      : program_(program), target_(target), test_(test), real_(real), values_(target + std::size_t{1}) {}

  /// Absent unless the figure's own branch is among them.
  std::optional<std::size_t> count_possible_zeros() {
    return visit(0) ? std::optional(possible_zeros_) : std::nullopt;
  }

  void constant(NodeId id, const arith::Integer& /*value*/) { values_[id] = {real_[id], {}}; }
  void parameter(NodeId id, std::uint32_t /*index*/) { values_[id] = {real_[id], {}}; }
  void choice(NodeId id, std::uint32_t /*index*/) { values_[id] = {real_[id], {}}; }
  void add(NodeId id, NodeId a, NodeId b) {
    values_[id] = {values_[a].real + values_[b].real, values_[a].imaginary + values_[b].imaginary};
  }
  void subtract(NodeId id, NodeId a, NodeId b) {
    values_[id] = {values_[a].real - values_[b].real, values_[a].imaginary - values_[b].imaginary};
  }
  void multiply(NodeId id, NodeId a, NodeId b) {
    const Complex& x = values_[a];
    const Complex& y = values_[b];
    if (x.imaginary.sign() == 0 && y.imaginary.sign() == 0) {
      values_[id] = {x.real * y.real, {}};
    } else {
      values_[id] = {x.real * y.real - x.imaginary * y.imaginary,
                     x.real * y.imaginary + x.imaginary * y.real};
    }
  }
  void root(NodeId id, NodeId radicand, NodeId sign) {
    values_[id] = some_root(values_[radicand]);
    if (!on_own_branch_) return;
    const std::optional<int> wanted = real_[sign].sign();
    lost_own_branch_ = lost_own_branch_ || !wanted || real_[radicand].sign() == -1;
    if (wanted == -1) negate(id);
  }

 private:
  void negate(NodeId id) { values_[id] = {-values_[id].real, -values_[id].imaginary}; }

  bool visit(std::size_t stage) {
    if (stage == test_.stages().size()) {
      const bool may_be_zero = values_[target_].may_be_zero();
      possible_zeros_ += may_be_zero ? 1 : 0;
      return !std::exchange(on_own_branch_, false) || (may_be_zero && !lost_own_branch_);
    }
    const auto run = [&](std::span<const NodeId> nodes) {
      for (const NodeId id : nodes) evaluate(program_, id, *this);
      return visit(stage + 1);
    };
    const std::span<const NodeId> nodes = test_.stages()[stage];
    if (!run(nodes)) return false;
    if (stage == 0) return true;
    negate(nodes[0]);
    return run(nodes.subspan(1));
  }

  const slp::Program& program_;
  NodeId target_;
  const BranchTest& test_;
  slp::Enclosures<Ball>& real_;
  std::vector<Complex> values_;
  std::size_t possible_zeros_ = 0;
  bool on_own_branch_ = true;
  bool lost_own_branch_ = false;
};

}  // namespace

bool vanishes_on_real_branch(const slp::Program& program, NodeId target, const BranchTest& test,
                             std::size_t vanishing, slp::Enclosures<Ball>& real) {
  return ComplexBranches(program, target, test, real).count_possible_zeros() == vanishing;
}

}  // namespace porism::prover
