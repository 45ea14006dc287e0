#include "bracket/elimination.hpp"

#include <algorithm>
#include <climits>

#include "bracket/selection.hpp"

namespace porism::bracket {
namespace {

/// The symbols that hold `object` once, and otherwise only objects of the set.
std::vector<Symbol> symbols_with(Index object, ObjectSet others, const Symbols& symbols) {
  std::vector<Symbol> found;
  others &= ~bit_of(object);
  for_each_subset(others & all_points, 2, [&](std::span<const Index> p) {
    found.push_back(symbols.at({p[0], object}, p[1]));
  });
  for (const Index conic : objects_in(object < first_conic ? others & ~all_points : 0)) {
    for (const Index point : members(others & all_points))
      found.push_back(symbols.pairing(point, object, conic));
  }
  return found;
}

}  // namespace

Substitution Elimination::substitution() const {
  Substitution found;
  for (const Formula& formula : formulas) found.emplace_back(formula.symbol, formula.value);
  return found;
}

const Terms& Eliminator::expansions(const Representation& representation, Index object, Symbol symbol) {
  const auto [entry, is_new] = expansions_.try_emplace({symbol, object, representation});
  if (is_new) entry->second = expansions_by(representation, object, symbol, in_);
  return entry->second;
}

const std::optional<Eliminator::Pivot>& Eliminator::pivot(const Representation& reference,
                                                          const Representation& other, Index object) {
  const auto [entry, is_new] = pivots_.try_emplace({object, reference, other});
  std::optional<Pivot>& best = entry->second;
  if (!is_new) return best;
  const bool is_same = reference == other;
  int least = INT_MAX;
  const ObjectSet arguments = set_of(reference.arguments) | set_of(other.arguments);
  for (const Symbol symbol : symbols_with(object, arguments, in_.symbols())) {
    if (in_.vanishes(symbol)) continue;
    for (const Term& above : expansions(reference, object, symbol)) {
      if (in_.vanishes(above) || (!is_same && in_.width(above) > 1)) continue;
      for (const Term& below : is_same ? Terms{above} : expansions(other, object, symbol)) {
        if (in_.vanishes(below) || (!is_same && in_.width(below) > 1)) continue;
        const int size = is_same ? in_.size(above) : in_.size(above / below);
        if (size < least) std::tie(least, best) = std::pair(size, Pivot{symbol, above / below});
      }
    }
  }
  return best;
}

std::vector<Formula> Eliminator::shortest_formulas(Index object, Symbol symbol,
                                                   const Representation& reference,
                                                   std::vector<Representation> candidates) {
  // A factored expansion is best; then what counts is the size of the sums.
  const auto rank = [this](const Term& value) {
    int inside = 0;
    for (const auto& [part, exponent] : value.symbols)
      inside += in_.is_sum(part) ? in_.size({1, {{part, exponent}}}) : 0;
    return std::pair(value.is_zero() ? 0 : in_.width(value), inside);
  };
  const bool is_square =
      object < first_conic && in_.symbols().form_of(symbol).first == in_.symbols().point_of(symbol);
  candidates.insert(candidates.begin(), reference);
  std::vector<Formula> best;
  for (const Representation& candidate : candidates) {
    for (const Term& value : expansions(candidate, object, symbol)) {
      if (!best.empty() && rank(best[0].value) < rank(value)) continue;
      const std::optional<Pivot>& link = pivot(reference, candidate, object);
      if (!link) break;
      const Formula formula{symbol, value * link->coefficient.pow(is_square ? 2 : 1), candidate,
                            link->symbol};
      if (!best.empty() && rank(value) < rank(best[0].value)) best.clear();
      const auto twin = std::ranges::find_if(
          best, [&](const Formula& one) { return in_.sums(one.value) == in_.sums(value); });
      if (twin == best.end()) {
        best.push_back(formula);
      } else if (in_.size(formula.value) < in_.size(twin->value)) {
        *twin = formula;
      }
    }
  }
  return best;
}

std::vector<Elimination> Eliminator::eliminations(const Term& line, Index object, ObjectSet usable) {
  constexpr std::size_t most_combinations = 9;
  std::vector<Symbol> symbols = in_.parts(line);
  std::erase_if(symbols, [&](Symbol symbol) {
    return !in_.is_plain(symbol) || (in_.objects(symbol) & bit_of(object)) == 0;
  });
  const Selection selection(in_, object, symbols, usable);
  std::vector<Elimination> found;
  for (const Representation& reference : selection.references()) {
    std::vector<Elimination> combinations{{object, reference, {}}};
    for (const Symbol symbol : symbols) {
      std::vector<Elimination> longer;
      for (const Formula& formula :
           shortest_formulas(object, symbol, reference, selection.alternatives(reference, symbol))) {
        if (longer.size() + combinations.size() > most_combinations) break;
        for (const Elimination& shorter : combinations)
          longer.emplace_back(shorter).formulas.push_back(formula);
      }
      combinations = std::move(longer);
    }
    std::ranges::move(combinations, std::back_inserter(found));
  }
  return found;
}

}  // namespace porism::bracket
