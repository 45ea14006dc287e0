// Li and Wu's conic combination, bracket unification and rational Cayley factorization. Where they
// try transformations one at a time, the lattice of binomial identities tells here beforehand what
// two terms can be turned into, and by which transformations. Each function gives the longer
// derivation, or nothing if it does not apply.
#pragma once

#include <unordered_map>

#include "bracket/derivation.hpp"
#include "bracket/lattice.hpp"

namespace porism::bracket {

class ConicCombination {
 public:
  /// Uses the identities among these objects.
  ConicCombination(Expressions& in, ObjectSet objects);

  /// Turns two terms into like terms.
  std::optional<Derivation> merge(const Derivation& from);
  /// Turns two terms into those of a contraction or conic contraction, and applies it.
  std::optional<Derivation> contract(const Derivation& from);
  /// Turns one binomial in parentheses into another of the line.
  std::optional<Derivation> unify(const Derivation& from);
  /// Turns a binomial in parentheses into a wedge.
  std::optional<Derivation> factor(const Derivation& from);

 private:
  /// Three-termed identities, by the class of the ratio of two terms.
  struct Table {
    std::vector<Identity> identities;
    std::unordered_multimap<std::uint64_t, std::pair<std::size_t, Term>> by_ratio;
  };
  /// Two terms of a sum, known by their ratio.
  struct Pair {
    Symbol sum;
    Term ratio;
  };

  [[nodiscard]] std::uint64_t hash(const Term& term) const;
  [[nodiscard]] bool are_alike(const Term& ratio, const Term& other) const;
  [[nodiscard]] std::vector<Pair> pairs(const Derivation& from, bool only_factors) const;
  void enter(Table& table, Identity identity, std::size_t usable_terms) const;
  Table& contractions();
  Table& wedges();
  std::optional<Derivation> transform(Derivation from, Pair& pair, const Term& target);
  std::optional<Derivation> apply(const Table& table, const Derivation& from, bool only_factors);

  Expressions& in_;
  PointSet points_;
  Rules rules_;
  std::vector<Binomial> relations_;
  std::vector<Exponents> vectors_;
  std::vector<std::uint64_t> hashes_;
  std::map<Exponents, std::optional<Combination>> combinations_;
  std::optional<Table> contractions_;
  std::optional<Table> wedges_;
};

}  // namespace porism::bracket
