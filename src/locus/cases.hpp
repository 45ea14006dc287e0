// A compiled script as polynomials, read over the complex numbers: a root has both signs, and of an
// inequality only the excluded equality is left.
#pragma once

#include <map>

#include "locus/plane.hpp"
#include "slp/problem.hpp"

namespace porism::locus {

/// All of `zero` vanish, and none of `nonzero`.
struct Case {
  Polynomials zero;
  Polynomials nonzero;
};

class Reading {
 public:
  /// `variables` has one for each parameter and root of the program.
  Reading(const slp::Program& program, Polynomial::Ring ring, std::map<slp::NodeId, std::size_t> variables)
      : program_(program), ring_(std::move(ring)), variables_(std::move(variables)) {}

  const Polynomial& polynomial(slp::NodeId node);
  /// The numerator and the denominator, without a common factor.
  std::pair<Polynomial, Polynomial> fraction(const slp::Scalar& value);
  /// A node is often a product, whose factors are better kept apart.
  Polynomials factors(slp::NodeId node);
  /// One of them holds exactly if the formula has this truth.
  std::vector<Case> cases(slp::FormulaId formula, bool truth);

  /// Whether `cases` has passed over an inequality.
  bool dropped_order = false;

  [[nodiscard]] bool has(slp::NodeId id) const { return values_.contains(id); }
  void constant(slp::NodeId id, const arith::Integer& value) { values_.emplace(id, ring_.constant(value)); }
  void parameter(slp::NodeId id, std::uint32_t /*index*/) {
    values_.emplace(id, ring_.variable(variables_.at(id)));
  }
  void choice(slp::NodeId id, std::uint32_t /*index*/) { constant(id, 1); }
  void add(slp::NodeId id, slp::NodeId a, slp::NodeId b) {
    values_.emplace(id, values_.at(a) + values_.at(b));
  }
  void subtract(slp::NodeId id, slp::NodeId a, slp::NodeId b) {
    values_.emplace(id, values_.at(a) - values_.at(b));
  }
  void multiply(slp::NodeId id, slp::NodeId a, slp::NodeId b) {
    values_.emplace(id, real::bounded(values_.at(a) * values_.at(b)));
  }
  void root(slp::NodeId id, slp::NodeId /*radicand*/, slp::NodeId /*sign*/) { parameter(id, 0); }

 private:
  std::vector<Case> atom_cases(slp::NodeId node, arith::SignSet allowed);

  const slp::Program& program_;
  Polynomial::Ring ring_;
  std::map<slp::NodeId, std::size_t> variables_;
  std::map<slp::NodeId, Polynomial> values_;
};

Polynomial product_of(const Polynomials& factors, const Polynomial::Ring& ring);

/// Equations for "one of the cases holds", in a ring where `inverse` is a variable of its own.
Polynomials equations_of(const std::vector<Case>& cases, const Polynomial& inverse);

}  // namespace porism::locus
