#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "arith/budget.hpp"
#include "arith/polynomial.hpp"
#include "arith/radical_tower.hpp"
#include "slp/program.hpp"

namespace porism::slp {

/// The nodes of a program as polynomials in its parameters and in radicals.
/// Throws TooLarge when the products of terms exceed a limit.
class Expansion {
 public:
  using Tower = arith::RadicalTower<arith::Polynomial>;
  using Element = Tower::Element;
  /// Gives the value of a root node. It may ask for the values of earlier nodes.
  using RootRule = std::function<Element(NodeId)>;

  /// A non-zero element as a factored polynomial times what holds the radicals.
  struct Factored {
    arith::Factorization content;
    /// Absent if the element has no radicals.
    std::optional<Element> primitive;
  };

  Expansion(const Program& program, std::size_t parameter_count, const arith::Budget& budget,
            double work_limit, RootRule root_rule);
  Expansion(const Expansion&) = delete;
  Expansion& operator=(const Expansion&) = delete;

  const Element& operator[](NodeId id);
  /// Call when the root rule has changed its mind.
  void forget_roots();

  [[nodiscard]] const arith::Polynomial::Ring& ring() const { return ring_; }
  Tower& tower() { return tower_; }
  const arith::Factorization& factor(const arith::Polynomial& polynomial);
  Factored factor(const Element& element);

  [[nodiscard]] bool has(NodeId id) const { return id < values_.size() && values_[id].has_value(); }
  void constant(NodeId id, const arith::Integer& value) { values_[id] = Tower::from(ring_.constant(value)); }
  void parameter(NodeId id, std::uint32_t index) { values_[id] = Tower::from(ring_.variable(index)); }
  void choice(NodeId id, std::uint32_t /*index*/) { values_[id] = Element(); }
  void add(NodeId id, NodeId a, NodeId b) { values_[id] = Tower::add(*values_[a], *values_[b]); }
  void subtract(NodeId id, NodeId a, NodeId b) { values_[id] = Tower::subtract(*values_[a], *values_[b]); }
  void multiply(NodeId id, NodeId a, NodeId b) { values_[id] = tower_.multiply(*values_[a], *values_[b]); }
  void root(NodeId id, NodeId /*radicand*/, NodeId /*sign*/) { values_[id] = root_rule_(id); }

 private:
  arith::Polynomial content_of(const Element& element);
  void charge(double work);
  void charge_for_factoring(const arith::Polynomial& polynomial);

  const Program& program_;
  const arith::Budget& budget_;
  double work_left_;
  RootRule root_rule_;
  arith::Polynomial::Ring ring_;
  Tower tower_;
  std::vector<std::optional<Element>> values_;
  std::map<arith::Polynomial, arith::Factorization> factorizations_;
  std::map<std::vector<arith::Polynomial>, arith::Polynomial> contents_;
};

}  // namespace porism::slp
