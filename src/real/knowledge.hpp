// What a conjunction of atoms plainly says about the signs of other polynomials.
#pragma once

#include <optional>
#include <unordered_map>

#include "real/formulas.hpp"

namespace porism::real {

class Knowledge {
 public:
  explicit Knowledge(const Pool& pool) : pool_(pool) {}

  void learn(const Node& atom, SignSet allowed);
  /// Learns those parts of a conjunction that are atoms with one factor.
  void learn_conjuncts(const Formulas& formulas, Formula conjunction);

  /// `forget(mark())` undoes all that was learnt in between.
  [[nodiscard]] std::size_t mark() const { return facts_.size(); }
  void forget(std::size_t mark);

  /// Rests only on atoms in the factor's own variables.
  SignSet signs_of(FactorId id);
  [[nodiscard]] SignSet signs_of_product(const std::vector<FactorId>& factors) const;
  /// The signs that the terms allow, from the signs of the variables.
  SignSet signs_by_terms(FactorId id);
  /// Whether an atom that was learnt has this factor.
  [[nodiscard]] bool mentions(FactorId id) const;

  /// The variables that are known to equal a rational number.
  [[nodiscard]] const Variables& fixed() const { return state_.fixed; }
  [[nodiscard]] const Rational& value_of(Variable variable) const;

 private:
  struct VariableSigns {
    Variables nonnegative;
    Variables nonpositive;
    Variables nonzero;
    Variables fixed;
  };
  struct Fact {
    const Node* atom;
    SignSet allowed;
    VariableSigns before;
  };
  struct TermShape {
    int sign;
    Variables used;
    Variables odd;
  };
  /// The signs of base − threshold.
  [[nodiscard]] SignSet compare(std::uint32_t base, const Rational& threshold) const;
  [[nodiscard]] SignSet signs_of_term(const TermShape& term) const;

  const Pool& pool_;
  std::vector<Fact> facts_;
  /// Indices of facts, by the base of their first factor.
  std::unordered_map<std::uint32_t, std::vector<std::size_t>> by_base_;
  VariableSigns state_;
  /// The terms are read only as far as they are needed.
  std::unordered_map<FactorId, std::vector<TermShape>> shapes_;
};

}  // namespace porism::real
