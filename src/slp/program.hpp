// A straight-line program over + − × √ and the integers. It has no division.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <vector>

#include "arith/integer.hpp"
#include "arith/polynomial.hpp"
#include "arith/real_algebraic.hpp"
#include "slp/interner.hpp"
#include "slp/logic.hpp"

namespace porism::slp {

/// A `choice` is an input that is +1 or −1; it serves only as the sign of a root.
///
/// A `root` is the square root of `left` that has the sign of `right`, the positive one where
/// `right` is zero. So root(1, x) is the sign of x. Where `left` is negative the root counts
/// as zero: there a premise fails, or the root stands beside a factor that vanishes.
enum class Op : std::uint8_t { constant, parameter, choice, add, subtract, multiply, root };

struct Node {
  Op op;
  /// Evidently so, from the form of the node.
  bool nonnegative;
  bool has_root;
  /// For an input or a constant, its index.
  NodeId left;
  NodeId right;

  [[nodiscard]] bool has_operands() const { return op >= Op::add; }
};

/// A parameter that is not free: it is a simple real root of a polynomial that is irreducible over Q.
struct AlgebraicParameter {
  std::uint32_t index;
  /// If not 0, the parameter is the constant 2 cos(360°/`order`), and `order` is 4 times an odd number.
  std::int64_t order = 0;
  /// Otherwise this, in it and in other parameters.
  std::optional<arith::Polynomial> surface;
  /// The modular test has found that it cannot reach a root.
  mutable bool lacks_residues = false;

  /// The polynomial of either kind. Throws TooLarge.
  [[nodiscard]] arith::Polynomial polynomial(const arith::Polynomial::Ring& ring) const;
};

/// Equal operations on equal operands are one node, and operands come before their users.
class Program {
 public:
  static constexpr NodeId zero = 0;
  static constexpr NodeId one = 1;

  Program();

  [[nodiscard]] std::size_t size() const { return nodes_.size(); }
  const Node& operator[](NodeId id) const { return nodes_[id]; }
  [[nodiscard]] bool is_constant(NodeId id) const { return nodes_[id].op == Op::constant; }
  [[nodiscard]] const arith::Integer& constant_value(NodeId id) const { return constants_[nodes_[id].left]; }
  [[nodiscard]] Logic& logic() { return logic_; }
  [[nodiscard]] const Logic& logic() const { return logic_; }

  NodeId constant(const arith::Integer& value);
  /// A parameter that is declared non-negative needs a premise that says so.
  NodeId parameter(std::uint32_t index, bool nonnegative);
  NodeId choice(std::uint32_t index);
  NodeId add(NodeId left, NodeId right);
  NodeId subtract(NodeId left, NodeId right);
  NodeId multiply(NodeId left, NodeId right);
  NodeId power(NodeId base, std::uint64_t exponent);
  NodeId root(NodeId radicand, NodeId sign);

  std::optional<AlgebraicParameter> algebraic;
  /// The algebraic parameter, if its node is in the cone.
  [[nodiscard]] const AlgebraicParameter* algebraic_in(std::span<const NodeId> cone) const;

  /// Whether a cone includes the nodes that only give a root its sign.
  enum class Signs : bool { ignored, followed };
  /// The nodes that `targets` depend on, themselves included, in rising order.
  [[nodiscard]] std::vector<NodeId> cone(std::span<const NodeId> targets, Signs signs) const;
  /// The factors of a product node, each once; a node of another kind is its own.
  [[nodiscard]] std::vector<NodeId> factors(NodeId id) const;

 private:
  NodeId intern(Op op, NodeId left, NodeId right, bool nonnegative);
  [[nodiscard]] bool can_fold(NodeId left, NodeId right) const;

  std::vector<Node> nodes_;
  std::vector<arith::Integer> constants_;
  std::map<arith::Integer, NodeId> large_constants_;
  Interner interner_;
  Logic logic_;
};

/// Computes one node in any number type. The domain keeps the values.
template <class Domain>
void evaluate(const Program& program, NodeId id, Domain& domain) {
  const Node& node = program[id];
  switch (node.op) {
    case Op::constant: return domain.constant(id, program.constant_value(id));
    case Op::parameter: return domain.parameter(id, node.left);
    case Op::choice: return domain.choice(id, node.left);
    case Op::add: return domain.add(id, node.left, node.right);
    case Op::subtract: return domain.subtract(id, node.left, node.right);
    case Op::multiply: return domain.multiply(id, node.left, node.right);
    case Op::root: return domain.root(id, node.left, node.right);
  }
}

/// Computes `target` and whatever it needs that the domain does not have yet.
template <class Domain>
void evaluate_on_demand(const Program& program, NodeId target, Program::Signs signs, Domain& domain) {
  if (domain.has(target)) return;
  std::vector<NodeId> pending{target};
  while (!pending.empty()) {
    const NodeId id = pending.back();
    const Node node = program[id];
    const bool needs_right =
        node.has_operands() && (node.op != Op::root || signs == Program::Signs::followed);
    if (node.has_operands() && !domain.has(node.left)) {
      pending.push_back(node.left);
    } else if (needs_right && !domain.has(node.right)) {
      pending.push_back(node.right);
    } else {
      if (!domain.has(id)) evaluate(program, id, domain);
      pending.pop_back();
    }
  }
}

}  // namespace porism::slp
