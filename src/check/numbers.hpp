// Real algebraic numbers as a graph of operations. Short rationals are computed at once. All else
// waits until a sign is asked for; then balls come first, and the tower only where they hold zero.
#pragma once

#include <deque>
#include <map>
#include <memory>
#include <unordered_map>

#include "arith/budget.hpp"
#include "arith/meter.hpp"
#include "check/tower.hpp"

namespace porism::check {

/// The numbers of one figure. While it lives, it holds this thread's arithmetic to the budget.
class Numbers {
 public:
  // clang-format off
  enum class Operation : std::uint8_t {
    constant,
    root,           // the one given to `set_root`
    variable,       // bound by a quantifier
    add, subtract, multiply,
    inverse,        // of a number that is not zero
    sqrt,           // of a positive number
    divided_turn,   // cos(360° / n), for an odd constant n from 5 on
    divided_angle,  // cos(α / n), from a cos α strictly between ±1 and a constant n
  };
  // clang-format on

  /// Where an inverse would be far longer than the number, a denominator stays.
  struct Fraction {
    Tower::Element top;
    Tower::Element bottom = Tower::from(1);
    std::size_t version = 0;
  };

  struct Node {
    Operation operation = Operation::constant;
    /// It depends on a variable, and so has no value.
    bool is_symbolic = false;
    std::uint32_t index = 0;
    /// The same, if there is one operand.
    Node* left = nullptr;
    Node* right = nullptr;
    /// Of a constant. A node becomes one when it proves to be rational.
    arith::Rational value;
    /// For a constant, the one that stands for all with its value, once that is known.
    Node* representative = nullptr;
    std::int64_t precision = 0;
    arith::Ball ball;
    std::unique_ptr<Fraction> exact;

    [[nodiscard]] bool is_constant() const { return operation == Operation::constant; }
  };

  /// The sign of this symbolic node was asked for, and is not among `assumed_signs`.
  struct OpenSign : std::exception {
    explicit OpenSign(Node* asked) : node(asked) {}
    Node* node;
  };

  explicit Numbers(const arith::Budget& budget);

  Node* constant(arith::Rational value);
  Node* variable();
  /// A root of an irreducible polynomial of degree 2 or more. There can be only one.
  Node* set_root(arith::DensePolynomial polynomial, Tower::Enclosure enclosure);
  /// The same operation on the same operands gives the same node.
  Node* apply(Operation operation, Node* left, Node* right);

  /// Records what holds by construction.
  static void set_zero(Node* node);
  /// Throws TooLarge or OpenSign.
  int sign(Node* node);
  /// Whether the node is a constant, after a little exact arithmetic.
  bool proves_rational(Node* node);
  const arith::Ball& enclose(Node* node, std::int64_t precision);

  std::map<Node*, int> assumed_signs;

 private:
  struct Key {
    Operation operation;
    Node* left;
    Node* right;
    bool operator==(const Key&) const = default;
  };
  struct Hash {
    std::size_t operator()(const Key& key) const;
    std::size_t operator()(const arith::Rational& value) const;
  };

  Node* new_node(Operation operation);
  Node* folded(Operation operation, Node* left, Node* right);
  Node* representative(Node* node);
  arith::Ball ball_of(const Node& node, std::int64_t precision);

  bool is_zero(Node* node);
  const Fraction& exact(Node* node);
  Fraction exact_of(Node* node);
  [[nodiscard]] Fraction sum(const Fraction& a, Fraction b) const;
  [[nodiscard]] Fraction product(const Fraction& a, const Fraction& b) const;
  Fraction adjoin(Node* node, const std::vector<arith::Rational>& polynomial, const Fraction& value);

  const arith::Budget& budget_;
  arith::Meter meter_;
  std::deque<Node> nodes_;
  std::unordered_map<Key, Node*, Hash> operations_;
  std::unordered_map<arith::Rational, Node*, Hash> constants_;
  Node* zero_;
  Node* one_;
  Tower::Enclosure root_enclosure_;
  Tower tower_;
  /// The nodes that gave the tower a generator.
  std::vector<Node*> generators_;
};

}  // namespace porism::check
