// The identities of the search, as their terms. Signs and small factors are read off the
// coordinates; the checker has its own exact statement of each rule.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "bracket/symbols.hpp"

namespace porism::bracket {

enum class Rule : std::uint8_t {
  cayley_expansion,
  concurrence,
  same_line,
  harmonic,
  conic_transformation,
  tangent,
  two_tangents,
  chord,
  conic_equation,
  pencil,
  lemma,
};

std::string_view name_of(Rule rule);

/// An instance of a rule. docs/brackets.md lists the arguments of each.
struct Use {
  Rule rule;
  std::uint8_t count;
  std::array<Index, 7> arguments;

  [[nodiscard]] std::vector<Index> objects() const { return {arguments.begin(), arguments.begin() + count}; }
};

/// `left` is a constant multiple of `right`, and neither is zero.
struct Binomial {
  Product left;
  Product right;
  Use use;
  /// For Rule::lemma, which.
  std::size_t lemma = 0;
};

/// Three terms that, with the right signs, sum to zero.
struct Trinomial {
  std::array<Product, 3> terms;
  Use use;
};

/// What the incidences must say for a rule to apply.
struct SideConditions {
  std::vector<Symbol> zeros;
  PointSet conconic = 0;
};

/// The instances of the rules under given incidences.
class Rules {
 public:
  Rules(const Figure& figure, const Symbols& symbols, Incidences incidences, PointSet points = all_points);

  [[nodiscard]] const Incidences& incidences() const { return incidences_; }
  [[nodiscard]] bool is_known_zero(Symbol symbol) const { return known_zeros_[symbol] != 0; }

  /// With `all` false, only enough to imply the others.
  [[nodiscard]] std::vector<Binomial> binomials(bool all) const;
  /// Those in which no term is zero.
  void for_each_trinomial(const std::function<void(const Trinomial&)>& visit) const;
  /// The Cayley expansions of a symbol into two terms. Term 0 is the symbol times one that is not zero.
  [[nodiscard]] std::vector<Trinomial> expansions(Symbol symbol) const;
  /// Where a pairing vanishes because it does in two other conics of a pencil.
  [[nodiscard]] std::optional<Use> zero_by_pencil(Symbol symbol) const;
  /// The 15 ways to say that six points lie on a conic.
  [[nodiscard]] std::vector<Binomial> conic_representations(PointSet six) const;
  [[nodiscard]] SideConditions side_conditions(const Use& use) const;

 private:
  [[nodiscard]] std::array<Product, 4> cramer_terms(const Use& use) const;
  [[nodiscard]] std::optional<Trinomial> cramer(Form form, Index a, Index b, Index c, Index d,
                                                Symbol expanded = 0) const;
  [[nodiscard]] std::vector<Form> forms_of(const Incidences::Line& line) const;
  [[nodiscard]] std::vector<Form> forms_through(Index point) const;
  void keep(std::vector<Binomial>& found, const Binomial& binomial) const;
  void add_concurrences(std::vector<Binomial>& found, bool all) const;
  void add_same_lines(std::vector<Binomial>& found, bool all) const;
  void add_harmonics(std::vector<Binomial>& found) const;
  /// Each three conics through four points, with each of them first.
  [[nodiscard]] std::vector<std::array<Index, 3>> pencils() const;
  [[nodiscard]] std::vector<Form> conjugate_pairs(Index conic) const;
  void add_pencils(std::vector<Binomial>& found) const;
  void add_tangents(std::vector<Binomial>& found, Index k) const;
  void add_chords(std::vector<Binomial>& found, Index k) const;

  const Figure& figure_;
  const Symbols& symbols_;
  Incidences incidences_;
  std::vector<char> known_zeros_;
  std::vector<Index> points_;
};

/// The 15 ways to split six points into pairs.
std::vector<std::array<Form, 3>> pairings_of(PointSet six);

/// Calls `visit` with each `size` of the points, in rising order.
void for_each_subset(PointSet points, std::size_t size,
                     const std::function<void(std::span<const Index>)>& visit);

}  // namespace porism::bracket
