// First-order formulas over the reals, in negation normal form, each stored once.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>

#include "real/pool.hpp"

namespace porism::real {

using Formula = std::uint32_t;

enum class Kind : std::uint8_t { atom, all, any, exists, forall };

struct Node {
  Kind kind;
  /// An atom says that the product of its factors has one of these signs.
  SignSet signs = 0;
  /// An atom's distinct factors, a junction's formulas, or a quantifier's body.
  std::vector<std::uint32_t> parts;
  /// The variables of a quantifier.
  std::vector<Variable> bound;
  Variables free;
  /// The variables that occur free in quantified parts.
  Variables under_quantifiers;
  bool has_quantifier = false;
  int depth = 0;
  /// The terms of all atoms, with a surcharge for each factor: how long it is to read.
  double length = 0;

  [[nodiscard]] bool is_quantifier() const { return kind >= Kind::exists; }
  [[nodiscard]] bool is_equation() const { return kind == Kind::atom && signs == signs::zero; }
};

/// No quantifier may bind a variable that a quantifier around it binds, or that occurs free.
class Formulas {
 public:
  /// The empty disjunction and the empty conjunction.
  static constexpr Formula never = 0;
  static constexpr Formula always = 1;

  explicit Formulas(Polynomial::Ring ring);

  Pool& pool() { return pool_; }
  [[nodiscard]] const Pool& pool() const { return pool_; }
  [[nodiscard]] const Polynomial::Ring& ring() const { return pool_.ring(); }
  const Node& operator[](Formula formula) const { return nodes_[formula]; }

  static Formula constant(bool value) { return value ? always : never; }
  /// An equation or its negation has one factor: the others are split off.
  Formula atom(const Product& product, SignSet allowed);
  Formula atom(const Polynomial& polynomial, SignSet allowed);
  Formula atom(FactorId factor, SignSet allowed);
  Formula junction(Kind kind, std::vector<Formula> parts);
  Formula all(std::vector<Formula> parts) { return junction(Kind::all, std::move(parts)); }
  Formula any(std::vector<Formula> parts) { return junction(Kind::any, std::move(parts)); }
  Formula quantified(Kind kind, std::vector<Variable> bound, Formula body);
  Formula negation(Formula formula);
  Formula choice(Formula condition, Formula then, Formula otherwise);

  /// The parts of a junction of this kind; any other formula is its own only part.
  [[nodiscard]] std::vector<Formula> parts(Kind kind, Formula formula) const;
  /// Every distinct atom, those under quantifiers too.
  [[nodiscard]] std::vector<Formula> atoms(Formula formula) const;
  [[nodiscard]] std::vector<FactorId> factors(Formula formula) const;
  /// Replaces each atom that holds one of the variables.
  Formula map_atoms(Formula formula, const Variables& variables,
                    const std::function<Formula(const Node& atom)>& replacement);
  /// Groups the formulas so that no two groups share one of these variables.
  [[nodiscard]] std::vector<std::vector<Formula>> independent_groups(std::span<const Formula> formulas,
                                                                     const Variables& variables) const;

 private:
  using Key = std::tuple<Kind, SignSet, std::vector<std::uint32_t>, std::vector<Variable>>;
  Formula add(Kind kind, SignSet allowed, std::vector<std::uint32_t> parts, std::vector<Variable> bound = {});
  Formula plain_atom(std::vector<FactorId> factors, SignSet allowed);

  Pool pool_;
  std::deque<Node> nodes_;
  std::map<Key, Formula> ids_;
  std::map<Formula, Formula> negations_;
};

Variables set_of(std::span<const Variable> variables);

}  // namespace porism::real
