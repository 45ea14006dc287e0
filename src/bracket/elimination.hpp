#pragma once

#include "bracket/representations.hpp"

namespace porism::bracket {

/// What one symbol becomes when an object is eliminated.
struct Formula {
  Symbol symbol;
  Term value;
  Representation representation;
  /// Its values in the two representations are not zero; their ratio is the transformation coefficient.
  Symbol pivot;
};

/// A formula for each symbol of a line that holds the object, all to the scale of `reference`.
struct Elimination {
  Index object;
  Representation reference;
  std::vector<Formula> formulas;

  [[nodiscard]] Substitution substitution() const;
};

class Eliminator {
 public:
  explicit Eliminator(Expressions& in) : in_(in) {}

  /// The combinations of factored or shortest expansions, for each reference.
  std::vector<Elimination> eliminations(const Term& line, Index object, ObjectSet usable);

 private:
  struct Pivot {
    Symbol symbol;
    Term coefficient;
  };
  const Terms& expansions(const Representation& representation, Index object, Symbol symbol);
  /// The one whose coefficient, from `other` to `reference`, is the shortest monomial.
  const std::optional<Pivot>& pivot(const Representation& reference, const Representation& other,
                                    Index object);
  std::vector<Formula> shortest_formulas(Index object, Symbol symbol, const Representation& reference,
                                         std::vector<Representation> candidates);

  Expressions& in_;
  std::map<std::tuple<Symbol, Index, Representation>, Terms> expansions_;
  std::map<std::tuple<Index, Representation, Representation>, std::optional<Pivot>> pivots_;
};

}  // namespace porism::bracket
