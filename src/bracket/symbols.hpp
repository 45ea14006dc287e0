#pragma once

#include <array>
#include <functional>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "arith/rational.hpp"
#include "bracket/figure.hpp"

namespace porism::bracket {

/// A bracket [A B C] with its points in the figure's order, or a pairing <A B; k>.
/// Symbol 0 is a bracket with a repeated point.
using Symbol = std::uint32_t;

/// A monomial: non-zero exponents in rising order of symbol.
using Exponents = std::vector<std::pair<Symbol, std::int32_t>>;

/// A product of a few symbols, up to its sign.
class Product {
 public:
  Product() = default;
  Product(std::initializer_list<Symbol> symbols) {
    for (const Symbol symbol : symbols) push(symbol);
  }
  void push(Symbol symbol) { symbols_.at(size_++) = symbol; }
  [[nodiscard]] const Symbol* begin() const { return symbols_.data(); }
  [[nodiscard]] const Symbol* end() const { return symbols_.data() + size_; }
  friend Product operator*(Product a, const Product& b) {
    for (const Symbol symbol : b) a.push(symbol);
    return a;
  }

 private:
  std::array<Symbol, 7> symbols_{};
  std::uint32_t size_ = 0;
};

/// A term with its sign, as the first of a sum or a later one.
std::string term_text(const arith::Rational& coefficient, const Exponents& powers, bool is_first,
                      const std::function<std::string(Symbol)>& symbol_text);

/// The symbols of a figure, and their values in its coordinates.
class Symbols {
 public:
  explicit Symbols(const Figure& figure);

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] Symbol bracket(Index a, Index b, Index c) const {
    return brackets_[(a * count_ + b) * count_ + c];
  }
  [[nodiscard]] Symbol pairing(Index a, Index b, Index conic) const {
    return pairings_[(static_cast<std::size_t>(conic - first_conic) * count_ + a) * count_ + b];
  }
  /// A form at a point.
  [[nodiscard]] Symbol at(Form form, Index point) const {
    return form.is_polar() ? pairing(form.first, point, form.second)
                           : bracket(form.first, form.second, point);
  }
  /// The symbol as a form at a point.
  [[nodiscard]] Form form_of(Symbol symbol) const { return entries_[symbol].form; }
  [[nodiscard]] Index point_of(Symbol symbol) const { return entries_[symbol].point; }

  [[nodiscard]] bool is_zero(Symbol symbol) const { return entries_[symbol].value == 0; }
  [[nodiscard]] bool is_zero(const Product& product) const;
  [[nodiscard]] Residue value(const Product& product) const;
  /// Of a product that is not zero.
  [[nodiscard]] Residue inverse(const Product& product) const;
  /// a/b, if that is a small fraction.
  [[nodiscard]] std::optional<arith::Rational> small_ratio(const Product& a, const Product& b) const;
  /// For each symbol, whether the incidences say that it is zero.
  [[nodiscard]] std::vector<char> known_zeros(const Incidences& incidences) const;
  [[nodiscard]] std::string text(Symbol symbol) const;
  [[nodiscard]] std::string text(const arith::Rational& coefficient, const Exponents& powers,
                                 bool is_first) const;

 private:
  struct Entry {
    Form form;
    Index point;
    Residue value;
    Residue inverse;
  };
  Symbol add(Form form, Index point);
  void invert_values();

  const Figure& figure_;
  std::size_t count_;
  std::vector<Entry> entries_;
  std::vector<Symbol> brackets_;
  std::vector<Symbol> pairings_;
};

}  // namespace porism::bracket
