#include "slp/program.hpp"

#include <algorithm>
#include <set>

#include "arith/budget.hpp"
#include "arith/renaming.hpp"

namespace porism::slp {

arith::Polynomial AlgebraicParameter::polynomial(const arith::Polynomial::Ring& ring) const {
  if (surface) return in_ring(*surface, ring);
  const arith::RealRoot cosine = arith::RealRoot::twice_cosine(order);
  std::vector<arith::Polynomial> coefficients;
  for (const arith::Integer& value : cosine.minimal_polynomial())
    coefficients.push_back(ring.constant(value));
  return ring.from_coefficients(coefficients, index);
}

const AlgebraicParameter* Program::algebraic_in(std::span<const NodeId> cone) const {
  if (!algebraic) return nullptr;
  const auto is_it = [&](NodeId id) {
    return nodes_[id].op == Op::parameter && nodes_[id].left == algebraic->index;
  };
  return std::ranges::any_of(cone, is_it) ? &*algebraic : nullptr;
}

Program::Program() {
  nodes_.reserve(256);
  constants_.reserve(16);
  constant(0);
  constant(1);
}

NodeId Program::intern(Op op, NodeId left, NodeId right, bool nonnegative) {
  constexpr std::size_t max_nodes = 20'000'000;
  const auto fresh = static_cast<NodeId>(nodes_.size());
  const NodeId id = interner_.intern(static_cast<std::uint32_t>(op), left, right, fresh);
  if (id != fresh) return id;
  if (fresh >= max_nodes) throw arith::LimitReached("the program has more than 20 million operations");
  const bool has_root =
      op == Op::root || (op >= Op::add && (nodes_[left].has_root || nodes_[right].has_root));
  nodes_.push_back({op, nonnegative, has_root, left, right});
  return id;
}

NodeId Program::constant(const arith::Integer& value) {
  const auto fresh = static_cast<NodeId>(nodes_.size());
  NodeId id = 0;
  if (const auto small = value.small()) {
    id = interner_.intern(static_cast<std::uint32_t>(Op::constant), static_cast<std::uint32_t>(*small),
                          static_cast<std::uint32_t>(*small >> 32), fresh);
  } else {
    id = large_constants_.emplace(value, fresh).first->second;
  }
  if (id == fresh) {
    nodes_.push_back({Op::constant, value.sign() >= 0, false, static_cast<NodeId>(constants_.size()), 0});
    constants_.push_back(value);
  }
  return id;
}

NodeId Program::parameter(std::uint32_t index, bool nonnegative) {
  return intern(Op::parameter, index, 0, nonnegative);
}

NodeId Program::choice(std::uint32_t index) { return intern(Op::choice, index, 0, false); }

// Folding without a limit would let repeated squaring fill the memory.
bool Program::can_fold(NodeId left, NodeId right) const {
  return is_constant(left) && is_constant(right) &&
         constant_value(left).bits() + constant_value(right).bits() < 2048;
}

NodeId Program::add(NodeId left, NodeId right) {
  if (left > right) std::swap(left, right);
  if (left == zero) return right;
  if (can_fold(left, right)) return constant(constant_value(left) + constant_value(right));
  return intern(Op::add, left, right, nodes_[left].nonnegative && nodes_[right].nonnegative);
}

NodeId Program::subtract(NodeId left, NodeId right) {
  if (right == zero) return left;
  if (left == right) return zero;
  if (can_fold(left, right)) return constant(constant_value(left) - constant_value(right));
  return intern(Op::subtract, left, right, false);
}

NodeId Program::multiply(NodeId left, NodeId right) {
  if (left > right) std::swap(left, right);
  if (left == zero) return zero;
  if (left == one) return right;
  if (can_fold(left, right)) return constant(constant_value(left) * constant_value(right));
  return intern(Op::multiply, left, right,
                left == right || (nodes_[left].nonnegative && nodes_[right].nonnegative));
}

NodeId Program::power(NodeId base, std::uint64_t exponent) {
  if (exponent <= 1) return exponent == 0 ? one : base;
  const NodeId half = power(base, exponent / 2);
  const NodeId square = multiply(half, half);
  return exponent % 2 == 0 ? square : multiply(square, base);
}

NodeId Program::root(NodeId radicand, NodeId sign) {
  if (nodes_[sign].nonnegative) sign = one;
  if (radicand == zero || (radicand == one && sign == one)) return radicand;
  return intern(Op::root, radicand, sign, sign == one);
}

std::vector<NodeId> Program::cone(std::span<const NodeId> targets, Signs signs) const {
  if (targets.empty()) return {};
  std::vector<char> needed(*std::ranges::max_element(targets) + std::size_t{1});
  for (const NodeId id : targets) needed[id] = 1;
  std::vector<NodeId> found;
  found.reserve(needed.size());
  for (auto id = static_cast<NodeId>(needed.size()); id-- > 0;) {
    if (needed[id] == 0) continue;
    found.push_back(id);
    const Node& node = nodes_[id];
    if (!node.has_operands()) continue;
    needed[node.left] = 1;
    if (node.op != Op::root || signs == Signs::followed) needed[node.right] = 1;
  }
  std::ranges::reverse(found);
  return found;
}

std::vector<NodeId> Program::factors(NodeId id) const {
  std::vector<NodeId> found;
  // From the top down, so that a shared factor is met once.
  for (std::set<NodeId, std::greater<>> pending{id}; !pending.empty();) {
    const NodeId next = pending.extract(pending.begin()).value();
    if (nodes_[next].op == Op::multiply) {
      pending.insert({nodes_[next].left, nodes_[next].right});
    } else {
      found.push_back(next);
    }
  }
  return found;
}

}  // namespace porism::slp
