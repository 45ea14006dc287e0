#include "bracket/symbols.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace porism::bracket {

Symbols::Symbols(const Figure& figure)
    : figure_(figure),
      count_(figure.coordinates().point_count()),
      entries_(1),
      brackets_(count_ * count_ * count_),
      pairings_(figure.coordinates().conic_count() * count_ * count_) {
  const Index points = figure.coordinates().point_count();
  for (Index c = 0; c < points; ++c) {
    for (Index b = 0; b < c; ++b) {
      for (Index a = 0; a < b; ++a) {
        const Symbol symbol = add({a, b}, c);
        std::array order{a, b, c};
        do {
          brackets_[(order[0] * count_ + order[1]) * count_ + order[2]] = symbol;
        } while (std::ranges::next_permutation(order).found);
      }
    }
  }
  for (std::size_t conic = 0; conic < figure.coordinates().conic_count(); ++conic) {
    for (Index b = 0; b < points; ++b) {
      for (Index a = 0; a <= b; ++a) {
        pairings_[(conic * count_ + a) * count_ + b] = pairings_[(conic * count_ + b) * count_ + a] =
            add({a, static_cast<Index>(first_conic + conic)}, b);
      }
    }
  }
  invert_values();
}

Symbol Symbols::add(Form form, Index point) {
  entries_.push_back(
      {form, point, dot(figure_.coordinates().line(form), figure_.coordinates().points[point]), 0});
  return static_cast<Symbol>(entries_.size() - 1);
}

// Montgomery's trick: one inversion serves all.
void Symbols::invert_values() {
  Residue running = field().one();
  for (Entry& entry : entries_) {
    entry.inverse = running;
    if (entry.value != 0) running = field().multiply(running, entry.value);
  }
  running = field().inverse(running);
  for (std::size_t i = entries_.size(); i-- > 0;) {
    entries_[i].inverse = field().multiply(entries_[i].inverse, running);
    if (entries_[i].value != 0) running = field().multiply(running, entries_[i].value);
  }
}

bool Symbols::is_zero(const Product& product) const {
  return std::ranges::any_of(product, [this](Symbol symbol) { return is_zero(symbol); });
}

Residue Symbols::value(const Product& product) const {
  Residue result = field().one();
  for (const Symbol symbol : product) result = field().multiply(result, entries_[symbol].value);
  return result;
}

Residue Symbols::inverse(const Product& product) const {
  Residue result = field().one();
  for (const Symbol symbol : product) result = field().multiply(result, entries_[symbol].inverse);
  return result;
}

std::optional<arith::Rational> Symbols::small_ratio(const Product& a, const Product& b) const {
  constexpr std::int64_t largest = 32;
  const Residue ratio = field().multiply(value(a), inverse(b));
  for (std::int64_t denominator = 1; denominator <= largest; ++denominator) {
    // Multiplying by a plain integer takes a residue out of Montgomery form.
    const auto plain = static_cast<std::int64_t>(field().multiply(ratio, static_cast<Residue>(denominator)));
    const std::int64_t negative = plain - static_cast<std::int64_t>(field().modulus());
    if (plain <= largest || negative >= -largest)
      return arith::Rational(plain <= largest ? plain : negative, denominator);
  }
  return std::nullopt;
}

std::vector<char> Symbols::known_zeros(const Incidences& incidences) const {
  std::vector<char> known(size());
  known[0] = 1;
  for (const Incidences::Line& line : incidences.lines()) {
    const std::vector<Index> points = members(line.points);
    for (const Index a : points) {
      for (const Form polar : line.polars) known[at(polar, a)] = 1;
      for (const Index b : points) {
        for (const Index c : points) known[bracket(a, b, c)] = 1;
      }
    }
  }
  return known;
}

std::string Symbols::text(Symbol symbol) const {
  const Entry& entry = entries_[symbol];
  const std::string& first = figure_.name(entry.form.first);
  if (entry.form.is_polar())
    return fmt::format("<{} {}; {}>", first, figure_.name(entry.point), figure_.name(entry.form.second));
  return fmt::format("[{} {} {}]", first, figure_.name(entry.form.second), figure_.name(entry.point));
}

std::string Symbols::text(const arith::Rational& coefficient, const Exponents& powers, bool is_first) const {
  return term_text(coefficient, powers, is_first, [this](Symbol symbol) { return text(symbol); });
}

std::string term_text(const arith::Rational& coefficient, const Exponents& powers, bool is_first,
                      const std::function<std::string(Symbol)>& symbol_text) {
  const bool negative = coefficient.sign() < 0;
  const arith::Rational size = negative ? -coefficient : coefficient;
  std::string result = is_first ? (negative ? "-" : "") : (negative ? " - " : " + ");
  if (size != 1 || powers.empty()) result += size.to_string();
  for (const int side : {1, -1}) {
    for (const auto& [symbol, exponent] : powers) {
      if (exponent * side > 0)
        result += symbol_text(symbol) + (exponent == 1 ? "" : "^" + std::to_string(exponent));
    }
  }
  return result;
}

}  // namespace porism::bracket
