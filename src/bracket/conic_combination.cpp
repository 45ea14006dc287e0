#include "bracket/conic_combination.hpp"

#include <algorithm>

#include "arith/random.hpp"
#include "bracket/contraction.hpp"

namespace porism::bracket {
namespace {

std::optional<std::pair<std::size_t, std::size_t>> find_pair(const Terms& terms, const Term& ratio) {
  for (std::size_t i = 0; i < terms.size(); ++i) {
    const auto other = std::ranges::find(terms, terms[i] / ratio);
    if (other != terms.end()) return std::pair(i, static_cast<std::size_t>(other - terms.begin()));
  }
  return std::nullopt;
}

Reason reason_of(const Use& use) {
  return {use.rule == Rule::cayley_expansion ? "contraction" : name_of(use.rule), use.objects()};
}

/// (2.7), for three of six conic points and one more that comes last.
Identity conic_contraction(const Expressions& in, const std::array<Index, 6>& p) {
  const auto of = [&](std::size_t i, std::size_t j, std::size_t k) {
    return in.bracket(p.at(i - 1), p.at(j - 1), p.at(k - 1));
  };
  return {{of(1, 4, 5) * of(2, 3, 4) * of(2, 3, 5) * of(6, 1, 2) * of(6, 1, 3),
           -of(1, 3, 4) * of(1, 3, 5) * of(2, 4, 5) * of(6, 1, 2) * of(6, 2, 3),
           of(1, 2, 4) * of(1, 2, 5) * of(3, 4, 5) * of(6, 1, 3) * of(6, 2, 3)},
          {"conic contraction", {p.begin(), p.end()}}};
}

/// The binomials that are multiples of the wedge of three lines: three of degree two, and one of
/// degree three for each triangle with a corner on each line.
std::vector<Identity> factorizations(Expressions& in, std::array<Form, 3> lines) {
  std::vector<Identity> found;
  for (int turn = 0; turn < 3; ++turn, std::rotate(lines.begin(), lines.begin() + 1, lines.end())) {
    const auto [f, g, h] = lines;
    found.push_back(
        {{in.at(f, h.first) * in.at(g, h.second), -in.at(f, h.second) * in.at(g, h.first), -in.wedge(lines)},
         {"Cayley factorization", {f.first, f.second, g.first, g.second, h.first, h.second}}});
  }
  for (unsigned corners = 0; corners < 8; ++corners) {
    std::array turned = lines;
    for (unsigned i = 0; i < 3; ++i) {
      if ((corners >> i & 1U) != 0) std::swap(turned.at(i).first, turned.at(i).second);
    }
    const auto [f, g, h] = turned;
    found.push_back({{in.at(f, g.first) * in.at(g, h.first) * in.at(h, f.first),
                      in.at(f, h.first) * in.at(g, f.first) * in.at(h, g.first),
                      -in.bracket(f.first, g.first, h.first) * in.wedge(turned)},
                     {"Ceva factorization", {f.first, f.second, g.first, g.second, h.first, h.second}}});
  }
  return found;
}

}  // namespace

ConicCombination::ConicCombination(Expressions& in, ObjectSet objects)
    : in_(in),
      points_(objects & all_points),
      rules_(in.figure(), in.symbols(), in.incidences().among(objects), points_),
      relations_(rules_.binomials(true)) {
  Lattice lattice(in.symbols().size());
  for (const Binomial& relation : relations_) vectors_.push_back(quotient(relation.left, relation.right));
  for (const Binomial& relation : rules_.binomials(false))
    lattice.add(quotient(relation.left, relation.right));
  hashes_ = lattice.hashes();
}

std::uint64_t ConicCombination::hash(const Term& term) const {
  std::uint64_t sum = 0;
  for (const auto& [symbol, exponent] : term.symbols)
    sum += (in_.is_plain(symbol) ? hashes_[symbol] : arith::Random(symbol).word()) *
           static_cast<std::uint64_t>(exponent);
  return sum;
}

bool ConicCombination::are_alike(const Term& ratio, const Term& other) const {
  return hash(ratio) == hash(other) && in_.value(ratio) == in_.value(other);
}

std::vector<ConicCombination::Pair> ConicCombination::pairs(const Derivation& from, bool only_factors) const {
  std::vector<Pair> found;
  const std::vector<Symbol> sums = in_.sums(from.line());
  for (const Symbol sum : sums) {
    const Terms& terms = in_.terms(sum);
    if (only_factors && (terms.size() > 2 || sum == sums.back())) continue;
    for (std::size_t j = 1; j < terms.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        if (!in_.vanishes(terms[i] / terms[j])) found.push_back({sum, terms[i] / terms[j]});
      }
    }
  }
  return found;
}

void ConicCombination::enter(Table& table, Identity identity, std::size_t usable_terms) const {
  if (std::ranges::any_of(identity.terms, [this](const Term& term) { return in_.vanishes(term); })) return;
  for (std::size_t j = 1; j < usable_terms; ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const Term ratio = identity.terms[i] / identity.terms[j];
      table.by_ratio.emplace(hash(ratio), std::pair(table.identities.size(), ratio));
    }
  }
  table.identities.push_back(std::move(identity));
}

ConicCombination::Table& ConicCombination::contractions() {
  if (contractions_) return *contractions_;
  Table& table = contractions_.emplace();
  rules_.for_each_trinomial([&](const Trinomial& trinomial) {
    enter(table, {signed_terms(trinomial, in_.symbols()), reason_of(trinomial.use)}, 3);
  });
  for (const PointSet set : rules_.incidences().conconic_sets()) {
    for_each_subset(set, 3, [&](std::span<const Index> base) {
      for_each_subset(set & ~set_of(base), 2, [&](std::span<const Index> two) {
        for (const Index last : members(set & ~set_of(base) & ~set_of(two)))
          enter(table, conic_contraction(in_, {base[0], base[1], base[2], two[0], two[1], last}), 3);
      });
    });
  }
  return table;
}

ConicCombination::Table& ConicCombination::wedges() {
  if (wedges_) return *wedges_;
  Table& table = wedges_.emplace();
  for_each_subset(points_, 6, [&](std::span<const Index> six) {
    for (const std::array<Form, 3>& lines : pairings_of(set_of(six))) {
      for (Identity& identity : factorizations(in_, lines)) enter(table, std::move(identity), 2);
    }
  });
  return table;
}

std::optional<Derivation> ConicCombination::transform(Derivation from, Pair& pair, const Term& target) {
  const Exponents gap = (pair.ratio / target).symbols;
  const auto [entry, is_new] = combinations_.try_emplace(gap);
  if (is_new)
    entry->second = gap.empty() ? Combination()
                                : short_combination(vectors_, std::vector<double>(vectors_.size(), 1), gap,
                                                    in_.symbols().size());
  if (!entry->second) return std::nullopt;
  for (Combination left = *entry->second; !left.empty();) {
    const std::vector<Symbol> sums = in_.sums(from.line());
    if (std::ranges::count(sums, pair.sum) == 0) break;
    const auto next = std::ranges::min_element(left, {}, [&](const Combination::value_type& use) {
      return size_of(plus(pair.ratio.symbols, -use.second, vectors_[use.first]));
    });
    const Terms sides = signed_terms(relations_[next->first], in_.symbols());
    const Term one = (-sides[1] / sides[0]).pow(next->second);
    Terms value = in_.terms(pair.sum);
    const auto [i, j] = find_pair(value, pair.ratio).value();
    const int first_lacks = size_of(negative_part((value[i] * one).symbols));
    const int second_lacks = size_of(negative_part((value[j] / one).symbols));
    if (first_lacks <= second_lacks) {
      value[i] = value[i] * one;
    } else {
      value[j] = value[j] / one;
    }
    Reason reason = reason_of(relations_[next->first].use);
    if (relations_[next->first].use.rule == Rule::conic_transformation) {
      if (std::min(first_lacks, second_lacks) > 0) reason.rule = "pseudoconic transformation";
      if (in_.sums({1, {{pair.sum, 1}}}).size() > 1) reason.rule = "bracket unification";
    }
    const std::vector<Symbol> now = in_.sums(in_.sum(value));
    from = from.rewritten(std::move(reason), pair.sum, std::move(value));
    left.erase(next);
    pair.ratio = pair.ratio * one;
    const auto holder = std::ranges::find_if(
        now, [&](Symbol sum) { return find_pair(in_.terms(sum), pair.ratio).has_value(); });
    pair.sum = holder == now.end() ? 0 : *holder;
  }
  return from;
}

std::optional<Derivation> ConicCombination::merge(const Derivation& from) {
  for (Pair& pair : pairs(from, false)) {
    if (hash(pair.ratio) != 0) continue;
    if (auto merged = transform(from, pair, {1, {}})) return merged;
  }
  return std::nullopt;
}

std::optional<Derivation> ConicCombination::apply(const Table& table, const Derivation& from,
                                                  bool only_factors) {
  for (Pair& pair : pairs(from, only_factors)) {
    std::optional<std::tuple<int, std::size_t, Term>> nearest;
    for (const int power : {1, -1}) {
      const auto [begin, end] = table.by_ratio.equal_range(hash(pair.ratio.pow(power)));
      for (auto entry = begin; entry != end; ++entry) {
        const Term target = entry->second.second.pow(power);
        const std::tuple candidate(size_of((pair.ratio / target).symbols), entry->second.first, target);
        if ((!nearest || candidate < *nearest) && are_alike(pair.ratio, target)) nearest = candidate;
      }
    }
    if (!nearest) continue;
    std::optional<Derivation> ready = transform(from, pair, std::get<Term>(*nearest));
    if (!ready) continue;
    if (std::ranges::count(in_.sums(ready->line()), pair.sum) == 0) return ready;
    const Identity& identity = table.identities[std::get<std::size_t>(*nearest)];
    const auto [i, j] = find_pair(in_.terms(pair.sum), pair.ratio).value();
    return ready->rewritten(identity.reason, pair.sum,
                            exchanged(in_.terms(pair.sum), i, j, identity.terms).value());
  }
  return std::nullopt;
}

std::optional<Derivation> ConicCombination::contract(const Derivation& from) {
  return apply(contractions(), from, false);
}

std::optional<Derivation> ConicCombination::factor(const Derivation& from) {
  return pairs(from, true).empty() ? std::nullopt : apply(wedges(), from, true);
}

std::optional<Derivation> ConicCombination::unify(const Derivation& from) {
  std::vector<Pair> factors = pairs(from, true);
  for (std::size_t j = 1; j < factors.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      for (const Term& target : {factors[i].ratio, factors[i].ratio.pow(-1)}) {
        if (!are_alike(factors[j].ratio, target)) continue;
        if (auto unified = transform(from, factors[j], target)) return unified;
      }
    }
  }
  return std::nullopt;
}

}  // namespace porism::bracket
