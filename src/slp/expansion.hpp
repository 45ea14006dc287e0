#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "arith/budget.hpp"
#include "arith/polynomial.hpp"
#include "arith/radical_tower.hpp"
#include "slp/problem.hpp"

namespace porism::slp {

/// Counts products of terms, and throws TooLarge beyond its limit.
class WorkLimit {
 public:
  WorkLimit(const arith::Budget& budget, double limit) : budget_(budget), left_(limit) {}

  void charge(double work);
  void charge_for_product(const arith::Polynomial& a, const arith::Polynomial& b);
  void charge_for_factoring(const arith::Polynomial& polynomial);

 private:
  const arith::Budget& budget_;
  double left_;
};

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
  /// Over the highest radical.
  const Element& norm(const Element& element);

  [[nodiscard]] bool has(NodeId id) const { return id < entries_.size() && entries_[id].is_current; }
  void constant(NodeId id, const arith::Integer& value) { set(id, Tower::from(ring_.constant(value))); }
  void parameter(NodeId id, std::uint32_t index) { set(id, Tower::from(ring_.variable(index))); }
  void choice(NodeId id, std::uint32_t /*index*/) { set(id, Element()); }
  void add(NodeId id, NodeId a, NodeId b) { combine(id, a, b); }
  void subtract(NodeId id, NodeId a, NodeId b) { combine(id, a, b); }
  void multiply(NodeId id, NodeId a, NodeId b) { combine(id, a, b); }
  void root(NodeId id, NodeId /*radicand*/, NodeId /*sign*/) { set(id, root_rule_(id)); }

 private:
  struct ElementOrder {
    bool operator()(const Element& a, const Element& b) const;
  };
  /// The same few values come back as the roots change, so a node keeps them all.
  struct Entry {
    std::vector<std::unique_ptr<const Element>> values;
    /// By the indices of its operands' values.
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> results;
    std::size_t current = 0;
    bool is_current = false;
  };
  [[nodiscard]] const Element& value(NodeId id) const { return *entries_[id].values[entries_[id].current]; }
  void set(NodeId id, Element element);
  arith::Factorization factor_anew(arith::Polynomial polynomial);
  void combine(NodeId id, NodeId a, NodeId b);
  [[nodiscard]] Element reduced(Element element) const;

  const Program& program_;
  WorkLimit work_;
  RootRule root_rule_;
  arith::Polynomial::Ring ring_;
  Tower tower_;
  /// Of the program's cosine, whose powers it keeps low.
  std::optional<arith::Polynomial> minimal_polynomial_;
  std::vector<Entry> entries_;
  std::map<arith::Polynomial, arith::Factorization> factorizations_;
  std::set<arith::Polynomial> irreducibles_;
  std::map<Element, Factored, ElementOrder> factored_;
  std::map<Element, Element, ElementOrder> norms_;
};

/// The gcd of the coefficients, with the sign of the first.
arith::Polynomial content_of(const Expansion::Element& element, WorkLimit& work);

/// The polynomial whose square this is, if there is one.
std::optional<arith::Polynomial> square_root(const arith::Factorization& factors,
                                             const arith::Polynomial::Ring& ring);

/// The value of a polynomial whose variables have these values.
Scalar to_scalar(const arith::Polynomial& polynomial, Program& program,
                 const std::function<Scalar(std::size_t)>& variable);
/// A polynomial in the problem's parameters, in its program.
Scalar to_scalar(const arith::Polynomial& polynomial, const Problem& problem);

}  // namespace porism::slp
