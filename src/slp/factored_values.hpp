// The nodes of a program as products of polynomials with radicals, for a certain zero test.
//
// A product only adds exponents. A sum takes out what its terms share, expands the rest, and splits the
// result into factors again. So the factors that a division-free program piles up are never multiplied out.
#pragma once

#include <map>
#include <optional>

#include "slp/expansion.hpp"

namespace porism::slp {

class FactoredValues {
 public:
  /// Throws TooLarge when the products of terms exceed the limit.
  FactoredValues(const Program& program, std::size_t parameter_count, const arith::Budget& budget,
                 double work_limit);
  FactoredValues(const FactoredValues&) = delete;
  FactoredValues& operator=(const FactoredValues&) = delete;

  /// Whether the node is identically zero, whatever signs the roots have.
  bool is_zero(NodeId id);
  /// Of a node without roots that `is_zero` has seen. Large factors need not be irreducible.
  [[nodiscard]] arith::Factorization factors_of(NodeId id) const;

  [[nodiscard]] bool has(NodeId id) const { return values_.contains(id); }
  void constant(NodeId id, const arith::Integer& value) { values_[id] = {value}; }
  void parameter(NodeId id, std::uint32_t index) { values_[id] = split(Tower::from(ring_.variable(index))); }
  void choice(NodeId id, std::uint32_t /*index*/) { constant(id, 1); }
  void add(NodeId id, NodeId a, NodeId b) { values_[id] = sum(values_.at(a), values_.at(b), 1); }
  void subtract(NodeId id, NodeId a, NodeId b) { values_[id] = sum(values_.at(a), values_.at(b), -1); }
  void multiply(NodeId id, NodeId a, NodeId b) { values_[id] = product(values_.at(a), values_.at(b)); }
  void root(NodeId id, NodeId radicand, NodeId sign);

 private:
  using Tower = Expansion::Tower;
  using Element = Expansion::Element;
  struct Product {
    arith::Integer constant;
    /// The exponent of each factor, by its index.
    std::map<std::size_t, std::int64_t> powers;
  };

  Product product(Product a, const Product& b) const;
  Product sum(Product a, Product b, int sign_of_b);
  Element expanded(const Product& value);
  Product split(Element element);
  void split(arith::Polynomial polynomial, Product& result);
  std::size_t index_of(Element factor);

  const Program& program_;
  WorkLimit work_;
  arith::Polynomial::Ring ring_;
  Tower tower_;
  std::vector<Element> factors_;
  /// For the factors that are radicals.
  std::map<std::size_t, Product> squares_;
  std::map<NodeId, Product> values_;
};

}  // namespace porism::slp
