// Nested bracket expressions. A wedge or a sum in parentheses gets a symbol of its own, so every
// expression is one Term, and equal factors are found by comparing numbers.
#pragma once

#include <deque>
#include <map>

#include "bracket/term.hpp"

namespace porism::bracket {

using Substitution = std::vector<std::pair<Symbol, Term>>;

class Expressions {
 public:
  Expressions(const Figure& figure, const Symbols& symbols, Incidences incidences);

  [[nodiscard]] const Figure& figure() const { return figure_; }
  [[nodiscard]] const Symbols& symbols() const { return symbols_; }
  [[nodiscard]] const Incidences& incidences() const { return incidences_; }

  /// With its sign, or zero if the incidences say so.
  [[nodiscard]] Term at(Form form, Index point) const;
  [[nodiscard]] Term bracket(Index a, Index b, Index c) const { return at({a, b}, c); }
  [[nodiscard]] Term pairing(Index a, Index b, Index conic) const { return at({a, conic}, b); }
  /// The determinant of three different lines through two points each.
  Term wedge(std::array<Form, 3> lines);
  /// Like terms are collected, and common factors stand outside.
  Term sum(Terms terms);
  Term substitute(const Term& term, const Substitution& substitution);
  /// With no parentheses left. Throws TooLarge.
  Terms multiplied_out(const Term& term);

  /// A bracket or a pairing.
  [[nodiscard]] bool is_plain(Symbol symbol) const { return symbol < symbols_.size(); }
  [[nodiscard]] bool is_sum(Symbol symbol) const { return !is_plain(symbol) && !terms(symbol).empty(); }
  [[nodiscard]] const Terms& terms(Symbol sum) const { return compound(sum).terms; }
  /// At any depth, each once; a sum comes after what it holds.
  [[nodiscard]] std::vector<Symbol> parts(const Term& term) const;
  [[nodiscard]] std::vector<Symbol> sums(const Term& term) const;
  [[nodiscard]] ObjectSet objects(Symbol symbol) const;
  [[nodiscard]] ObjectSet objects(const Term& term) const;
  /// Brackets written, with their powers.
  [[nodiscard]] int size(const Term& term) const;
  /// The most terms in one sum.
  [[nodiscard]] int width(const Term& term) const;
  /// Of a term whose divisors are not zero.
  [[nodiscard]] Residue value(const Term& term) const;
  [[nodiscard]] bool vanishes(Symbol symbol) const { return value(symbol) == 0; }
  [[nodiscard]] bool vanishes(const Term& term) const;

  [[nodiscard]] std::string text(const Term& term, bool is_first = true) const;
  [[nodiscard]] std::string text(const Terms& terms) const;
  /// A sum that stands alone has no parentheses.
  [[nodiscard]] std::string line_text(const Term& term) const;

 private:
  struct Compound {
    /// Empty for a wedge.
    Terms terms;
    std::array<Form, 3> lines;
    Residue value;
    ObjectSet objects;
    int size;
    int width;
  };
  [[nodiscard]] const Compound& compound(Symbol symbol) const { return compounds_[symbol - symbols_.size()]; }
  [[nodiscard]] Residue value(Symbol symbol) const;
  [[nodiscard]] bool is_bare_sum(const Term& term) const;
  [[nodiscard]] std::string text(Symbol symbol) const;
  void add_parts(const Term& term, std::vector<Symbol>& found) const;
  Symbol add(Compound entry);
  Symbol intern(Terms terms);

  const Figure& figure_;
  const Symbols& symbols_;
  Incidences incidences_;
  std::vector<char> known_zeros_;
  std::deque<Compound> compounds_;
  std::map<Terms, Symbol> sums_;
  std::map<std::array<Form, 3>, Symbol> wedges_;
};

}  // namespace porism::bracket
