#pragma once

#include <span>
#include <vector>

#include "arith/field_tower.hpp"
#include "arith/random.hpp"
#include "slp/program.hpp"

namespace porism::slp {

/// The values of a program's nodes on one branch, at a random point, modulo a prime.
/// A root takes either sign: the signs that the program asks for have no meaning here.
template <class Field>
class ModularValues {
 public:
  using Base = typename Field::Element;

  /// No value may lie in a field of a degree above `max_degree`.
  ModularValues(const Field& field, arith::Random& random, std::size_t node_count, std::size_t max_degree)
      : field_(field),
        tower_(field),
        random_(random),
        max_degree_(max_degree),
        coefficients_(node_count * max_degree),
        degrees_(node_count) {}

  [[nodiscard]] bool is_zero(NodeId id) const { return tower_.is_zero(view(id)); }
  /// Of the field in which the value is held.
  [[nodiscard]] std::size_t degree(NodeId id) const { return degrees_[id]; }
  /// A root needed a larger field; later values mean nothing.
  [[nodiscard]] bool overflowed() const { return overflowed_; }

  void negate(NodeId id) {
    for (Base& coefficient : slot(id, degrees_[id])) coefficient = field_.subtract(Base{}, coefficient);
  }

  void constant(NodeId id, const arith::Integer& value) { slot(id, 1)[0] = field_.from(value); }
  /// If not empty, the values of the parameters.
  std::vector<arith::Integer> point;

  void parameter(NodeId id, std::uint32_t index) {
    slot(id, 1)[0] = index < point.size() ? field_.from(point[index]) : field_.random_element(random_);
  }
  void choice(NodeId id, std::uint32_t /*index*/) { slot(id, 1)[0] = field_.one(); }

  void add(NodeId id, NodeId a, NodeId b) {
    if (are_in_base(a, b)) {
      slot(id, 1)[0] = field_.add(view(a)[0], view(b)[0]);
    } else {
      tower_.add(view(a), view(b), slot_for(id, a, b));
    }
  }

  void subtract(NodeId id, NodeId a, NodeId b) {
    if (are_in_base(a, b)) {
      slot(id, 1)[0] = field_.subtract(view(a)[0], view(b)[0]);
    } else {
      tower_.subtract(view(a), view(b), slot_for(id, a, b));
    }
  }

  void multiply(NodeId id, NodeId a, NodeId b) {
    if (are_in_base(a, b)) {
      slot(id, 1)[0] = field_.multiply(view(a)[0], view(b)[0]);
    } else {
      tower_.multiply(view(a), view(b), slot_for(id, a, b));
    }
  }

  void root(NodeId id, NodeId radicand, NodeId /*sign*/) {
    if (radicand == Program::one) return choice(id, 0);
    auto root = tower_.sqrt(view(radicand));
    if (root.size() > max_degree_) {
      overflowed_ = true;
      root.resize(1);
    }
    std::ranges::move(root, slot(id, root.size()).begin());
  }

 private:
  [[nodiscard]] bool are_in_base(NodeId a, NodeId b) const { return (degrees_[a] | degrees_[b]) == 1; }
  [[nodiscard]] std::span<const Base> view(NodeId id) const {
    return {&coefficients_[id * max_degree_], degrees_[id]};
  }
  std::span<Base> slot(NodeId id, std::size_t degree) {
    degrees_[id] = static_cast<std::uint32_t>(degree);
    return {&coefficients_[id * max_degree_], degree};
  }
  std::span<Base> slot_for(NodeId id, NodeId a, NodeId b) {
    return slot(id, std::max(degrees_[a], degrees_[b]));
  }

  const Field& field_;
  arith::FieldTower<Field> tower_;
  arith::Random& random_;
  std::size_t max_degree_;
  std::vector<Base> coefficients_;
  std::vector<std::uint32_t> degrees_;
  bool overflowed_ = false;
};

}  // namespace porism::slp
