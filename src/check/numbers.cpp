#include "check/numbers.hpp"

#include <algorithm>

#include "arith/cosines.hpp"

namespace porism::check {
namespace {

using arith::Ball;
using arith::Rational;
using Node = Numbers::Node;
using Operation = Numbers::Operation;

/// Beyond this many bits, a ball is much cheaper than a rational.
constexpr std::int64_t longest_folded = 768;

/// Finishes the operands before the node. Chains may be too long for recursion.
template <class IsDone, class Finish>
void finish_from_below(Node* top, const IsDone& is_done, const Finish& finish) {
  if (is_done(top)) return;
  for (std::vector<Node*> pending{top}; !pending.empty();) {
    Node* node = pending.back();
    if (node->left != nullptr && !is_done(node->left)) {
      pending.push_back(node->left);
    } else if (node->right != nullptr && !is_done(node->right)) {
      pending.push_back(node->right);
    } else {
      finish(node);
      pending.pop_back();
    }
  }
}

void make_constant(Node* node, Rational value) {
  node->operation = Operation::constant;
  node->left = node->right = nullptr;
  node->value = std::move(value);
  node->precision = 0;
}

std::optional<Rational> rational_root(const Rational& square) {
  const auto bottom = square.denominator().exact_sqrt();
  const auto top = bottom ? square.numerator().exact_sqrt() : std::nullopt;
  return top ? std::optional(Rational(*top, *bottom)) : std::nullopt;
}

Rational leading_coefficient(const Tower::Element& number) {
  if (number.level > 0) return leading_coefficient(number.terms.back());
  return number.base.degree() < 0 ? Rational() : number.base.coefficient(number.base.degree());
}

/// If a is written as a rational multiple of b.
std::optional<Rational> rational_quotient(const Tower::Element& a, const Tower::Element& b,
                                          const Tower& tower) {
  if (a.level != b.level || leading_coefficient(b).is_zero()) return std::nullopt;
  Rational quotient = leading_coefficient(a) / leading_coefficient(b);
  return tower.multiply(Tower::from(quotient), b) == a ? std::optional(std::move(quotient)) : std::nullopt;
}

/// The polynomials with p(0) = 1, the given p(1) and p(n + 1) = 2x p(n) − p(n − 1). With x = cos α,
/// p(1) = x gives cos nα, and p(1) = 2x + 1 gives sin((n + ½) α) / sin ½α.
std::vector<Rational> chebyshev(std::vector<Rational> first, const Rational& degree) {
  if (degree > 500) throw arith::TooLarge("an angle is divided into too many parts");
  std::vector<Rational> before{1};
  while (static_cast<std::int64_t>(first.size()) <= degree.floor()) {
    std::vector<Rational> next{0};
    for (const Rational& term : first) next.push_back(term * 2);
    for (std::size_t i = 0; i < before.size(); ++i) next[i] = next[i] - before[i];
    before = std::exchange(first, std::move(next));
  }
  return first;
}

}  // namespace

std::size_t Numbers::Hash::operator()(const Key& key) const {
  return (key.left->index * std::size_t{0x9e3779b1} + key.right->index) * 16 +
         static_cast<std::size_t>(key.operation);
}

std::size_t Numbers::Hash::operator()(const Rational& value) const {
  constexpr std::uint64_t prime = 0xfffffffb;
  return value.numerator().residue(prime) * prime + value.denominator().residue(prime);
}

Numbers::Numbers(const arith::Budget& budget)
    : budget_(budget),
      meter_(budget),
      zero_(new_node(Operation::constant)),
      one_(new_node(Operation::constant)) {
  one_->value = 1;
}

Node* Numbers::new_node(Operation operation) {
  if (nodes_.size() % 4096 == 4095) {
    budget_.check_time();
    budget_.check_memory(static_cast<double>(nodes_.size() * 2 * sizeof(Node)));
  }
  Node& node = nodes_.emplace_back();
  node.operation = operation;
  node.index = static_cast<std::uint32_t>(nodes_.size());
  return &node;
}

Node* Numbers::constant(Rational value) {
  if (value.is_zero()) return zero_;
  if (value.numerator().small() == 1 && value.denominator().small() == 1) return one_;
  Node* node = new_node(Operation::constant);
  node->value = std::move(value);
  return node;
}

Node* Numbers::variable() {
  Node* node = new_node(Operation::variable);
  node->is_symbolic = true;
  return node;
}

Node* Numbers::set_root(arith::DensePolynomial polynomial, Tower::Enclosure enclosure) {
  Node* node = new_node(Operation::root);
  root_enclosure_ = std::move(enclosure);
  const auto cached = [this, node](std::int64_t precision) { return enclose(node, precision); };
  node->exact = std::make_unique<Fraction>(Fraction{tower_.set_base(std::move(polynomial), cached)});
  return node;
}

/// Null if the operation has to wait.
Node* Numbers::folded(Operation operation, Node* left, Node* right) {
  const auto is_nothing = [](const Node* node) { return node->is_constant() && node->value.is_zero(); };
  if (operation == Operation::multiply) {
    if (is_nothing(left) || is_nothing(right)) return zero_;
    if (left == one_ || right == one_) return left == one_ ? right : left;
  }
  if (operation == Operation::add && is_nothing(left)) return right;
  if ((operation == Operation::add || operation == Operation::subtract) && is_nothing(right)) return left;
  if (operation == Operation::subtract && left == right) return zero_;
  if (!left->is_constant() || !right->is_constant()) return nullptr;
  const Rational& a = left->value;
  const Rational& b = right->value;
  if (operation == Operation::sqrt) {
    auto root = rational_root(a);
    return root ? constant(std::move(*root)) : nullptr;
  }
  if (a.bits() + b.bits() > longest_folded) return nullptr;
  switch (operation) {
    case Operation::add: return constant(a + b);
    case Operation::subtract: return constant(a - b);
    case Operation::multiply: return constant(a * b);
    case Operation::inverse: return constant(a.pow(-1));
    default: return nullptr;
  }
}

Node* Numbers::representative(Node* node) {
  if (!node->is_constant()) return node;
  if (node->representative == nullptr)
    node->representative = constants_.try_emplace(node->value, node).first->second;
  return node->representative;
}

Node* Numbers::apply(Operation operation, Node* left, Node* right) {
  if (Node* known = folded(operation, left, right)) return known;
  left = representative(left);
  right = representative(right);
  if (operation == Operation::subtract && left == right) return zero_;
  if ((operation == Operation::add || operation == Operation::multiply) && left->index > right->index)
    std::swap(left, right);
  Node*& node = operations_[{operation, left, right}];
  if (node == nullptr) {
    node = new_node(operation);
    node->left = left;
    node->right = right;
    node->is_symbolic = left->is_symbolic || right->is_symbolic;
  }
  return node;
}

void Numbers::set_zero(Node* node) {
  if (node->is_symbolic) return;
  if (node->is_constant() && !node->value.is_zero()) throw std::logic_error("a construction is wrong");
  make_constant(node, 0);
  node->exact.reset();
}

Ball Numbers::ball_of(const Node& node, std::int64_t precision) {
  if (precision > 1024) arith::charge(static_cast<double>(precision));
  switch (node.operation) {
    case Operation::constant: return {node.value, precision};
    case Operation::add: return node.left->ball + node.right->ball;
    case Operation::subtract: return node.left->ball - node.right->ball;
    case Operation::multiply: return node.left->ball * node.right->ball;
    case Operation::inverse: return Ball(1, precision) / node.left->ball;
    case Operation::sqrt: return node.left->ball.sqrt();
    case Operation::divided_turn: return cosine_of_divided_turn(node.left->value.numerator(), precision);
    case Operation::divided_angle:
      return cosine_of_divided_angle(node.left->ball, node.right->value.numerator(), precision);
    default: return root_enclosure_(precision);
  }
}

const Ball& Numbers::enclose(Node* node, std::int64_t precision) {
  if (node->is_symbolic) throw arith::TooLarge("an angle depends on a quantified number");
  finish_from_below(
      node, [precision](const Node* next) { return next->precision >= precision; },
      [&](Node* next) {
        next->ball = ball_of(*next, precision);
        next->precision = precision;
      });
  return node->ball;
}

// Balls and exact arithmetic take turns, with growing allowances: either may be far the cheaper.
int Numbers::sign(Node* node) {
  if (node->is_constant()) return node->value.sign();
  if (node->is_symbolic) {
    const auto assumed = assumed_signs.find(node);
    if (assumed == assumed_signs.end()) throw OpenSign(node);
    return assumed->second;
  }
  if (const auto found = enclose(node, 128).sign()) return *found;
  constexpr double most_work = 2e10;
  bool may_be_zero = true;
  double work = 4e6;
  for (std::int64_t precision = 512; precision <= 1 << 23; precision *= 4) {
    const Ball& ball = enclose(node, precision);
    if (const auto found = ball.sign()) return *found;
    // A wide ball is no hint of a zero.
    const bool is_narrow = (ball * ball).is_below(Ball(Rational(1, arith::Integer(1) << 256), 64));
    if (!may_be_zero || (!is_narrow && precision < 1 << 15)) continue;
    if (work > most_work) break;
    arith::within(work, [&] { may_be_zero = is_zero(node); });
    if (node->is_constant()) return node->value.sign();
    work *= 16;
  }
  throw arith::TooLarge("the exact numbers are too long");
}

bool Numbers::proves_rational(Node* node) {
  if (!node->is_constant()) arith::within(1e7, [&] { exact(node); });
  return node->is_constant();
}

bool Numbers::is_zero(Node* node) {
  const bool is_difference = node->operation == Operation::subtract;
  Node* left = node->left;
  Node* right = node->right;
  if (!tower_.is_zero(exact(node).top)) return false;
  set_zero(node);
  // Of two forms of one number, later steps should use the shorter.
  const auto length = [this](Node* side) { return exact(side).top.bits() + exact(side).bottom.bits(); };
  if (is_difference && !left->is_constant() && length(right) < length(left)) *left->exact = exact(right);
  return true;
}

const Numbers::Fraction& Numbers::exact(Node* node) {
  finish_from_below(
      node, [](const Node* next) { return next->exact != nullptr; },
      [this](Node* next) {
        const std::size_t version = tower_.version();
        next->exact = std::make_unique<Fraction>(exact_of(next));
        next->exact->version = version;
        const auto& [top, bottom, unused] = *next->exact;
        if (!next->is_constant() && top.is_rational() && bottom.is_one())
          make_constant(next, top.base.coefficient(0));
      });
  Fraction& known = *node->exact;
  if (known.version != tower_.version())
    known = {tower_.reduced(known.top), tower_.reduced(known.bottom), tower_.version()};
  return known;
}

Numbers::Fraction Numbers::sum(const Fraction& a, Fraction b) const {
  if (a.bottom == b.bottom) return {Tower::add(a.top, std::move(b.top)), std::move(b.bottom)};
  return {Tower::add(tower_.multiply(a.top, b.bottom), tower_.multiply(b.top, a.bottom)),
          tower_.multiply(a.bottom, b.bottom)};
}

Numbers::Fraction Numbers::product(const Fraction& a, const Fraction& b) const {
  if (a.bottom.is_one() && b.bottom.is_one()) return {tower_.multiply(a.top, b.top)};
  if (a.bottom == b.top) return {a.top, b.bottom};
  if (a.top == b.bottom) return {b.top, a.bottom};
  return {tower_.multiply(a.top, b.top), tower_.multiply(a.bottom, b.bottom)};
}

Numbers::Fraction Numbers::exact_of(Node* node) {
  if (node->is_constant()) return {Tower::from(node->value)};
  const Fraction& a = exact(node->left);
  const Fraction& b = exact(node->right);
  switch (node->operation) {
    case Operation::add: return sum(a, b);
    case Operation::subtract: return sum(a, {Tower::negate(b.top), b.bottom});
    case Operation::multiply: return product(a, b);
    case Operation::inverse:
      if (const auto inverse = tower_.inverse(a.top, 0x1p22, 32))
        return {tower_.multiply(a.bottom, *inverse)};
      return {a.bottom, a.top};
    case Operation::sqrt:
      if (const auto root = node->left->is_constant() ? rational_root(node->left->value) : std::nullopt)
        return {Tower::from(*root)};
      return adjoin(node, {0, 0, 1}, a);
    case Operation::divided_turn: return adjoin(node, chebyshev({1, 2}, (node->left->value - 1) / 2), {});
    default: return adjoin(node, chebyshev({0, 1}, node->right->value), a);
  }
}

/// For a node at which the polynomial has this value. The generator is the node times the value's
/// denominator, whose polynomial is monic without a division.
Numbers::Fraction Numbers::adjoin(Node* node, const std::vector<Rational>& polynomial,
                                  const Fraction& value) {
  for (Node* earlier : generators_) {
    if (node->operation != Operation::sqrt || earlier->operation != Operation::sqrt) continue;
    const Fraction& radicand = exact(earlier->left);
    const auto scale =
        radicand.bottom == value.bottom ? rational_quotient(value.top, radicand.top, tower_) : std::nullopt;
    // The tower would find this dependence only in a zero test, and work in twice the degree until then.
    if (const auto root = scale && scale->sign() > 0 ? rational_root(*scale) : std::nullopt)
      return product(exact(earlier), {Tower::from(*root)});
  }
  Tower::Polynomial monic(polynomial.size());
  Tower::Element scale = Tower::from(1 / polynomial.back());
  for (std::size_t i = polynomial.size() - 1; i > 0; --i) {
    monic[i] = tower_.multiply(Tower::from(polynomial[i]), scale);
    if (i > 1) scale = tower_.multiply(scale, value.bottom);
  }
  monic[0] = tower_.multiply(
      scale, Tower::add(tower_.multiply(Tower::from(polynomial[0]), value.bottom), Tower::negate(value.top)));
  const auto enclosure = [this, node, bottom = value.bottom](std::int64_t precision) {
    const Ball factor = tower_.enclose(bottom, precision);
    return enclose(node, precision) * factor;
  };
  Fraction result{tower_.adjoin(std::move(monic), enclosure), value.bottom};
  generators_.push_back(node);
  return result;
}

}  // namespace porism::check
