// What is known of the signs of irreducible polynomials at every real figure of a branch, generic or not.
#pragma once

#include "prover/system/unknowns.hpp"

namespace porism::prover {

class SignFacts {
 public:
  struct Fact {
    /// In rising order, each with the exponent 1 or 2.
    std::vector<Product::Power> powers;
    arith::SignSet allowed;
  };

  explicit SignFacts(Unknowns& unknowns) : unknowns_(&unknowns) {}

  /// Takes in the fact, and draws the plain conclusions.
  void add(const Product& product, arith::SignSet allowed);
  void add(FactorId factor, arith::SignSet allowed) { add({1, {{factor, 1}}}, allowed); }
  /// True only if no real figure meets the facts.
  [[nodiscard]] bool is_contradictory() const { return is_contradictory_; }

  [[nodiscard]] arith::SignSet signs_of(FactorId factor) const;
  [[nodiscard]] arith::SignSet signs_of(const Product& product) const;
  [[nodiscard]] bool is_nonzero(FactorId factor) const {
    return (signs_of(factor) & arith::signs::zero) == 0;
  }
  [[nodiscard]] const VariableSigns& variable_signs() const { return variables_; }
  [[nodiscard]] std::vector<Fact> all() const;

 private:
  /// Without the factors whose signs are known.
  [[nodiscard]] Fact reduced(const Product& product, arith::SignSet allowed) const;
  /// Returns whether a single factor gained.
  bool take(Fact fact);
  bool restrict(FactorId factor, arith::SignSet allowed);

  Unknowns* unknowns_;
  std::map<FactorId, arith::SignSet> singles_;
  std::vector<Fact> products_;
  VariableSigns variables_;
  bool is_contradictory_ = false;
};

}  // namespace porism::prover
