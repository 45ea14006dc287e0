#include "real/cover.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "arith/meter.hpp"

namespace porism::real {
namespace {

using Signs = std::vector<SignSet>;
using Indices = std::vector<std::size_t>;

/// Up to this many rows × columns, a cover is also sought among all columns.
constexpr std::size_t largest_table_to_try_whole = 20000;

class ConflictSearch {
 public:
  ConflictSearch(const SignTable& table, const Indices& chosen, std::size_t most)
      : table_(table), chosen_(chosen), most_(most) {}

  void split(std::span<std::size_t> group, std::size_t depth) {
    arith::charge(12 * static_cast<double>(group.size()));
    const auto first_with = [&](bool truth) {
      return std::ranges::find(group, truth, [&](std::size_t row) { return table_.rows[row].truth; });
    };
    if (found.size() >= most_ || first_with(true) == group.end() || first_with(false) == group.end()) return;
    const auto sign_of = [&](std::size_t row) {
      return depth == chosen_.size() ? signs::any : table_.rows[row].signs[chosen_[depth]];
    };
    if (const auto ended = std::ranges::find(group, signs::any, sign_of); ended != group.end()) {
      found.emplace_back(*ended, *first_with(!table_.rows[*ended].truth));
      return;
    }
    for (const SignSet sign : {signs::negative, signs::zero, signs::positive}) {
      const auto end =
          std::partition(group.begin(), group.end(), [&](std::size_t row) { return sign_of(row) == sign; });
      split({group.begin(), end}, depth + 1);
      group = {end, group.end()};
    }
  }

  std::vector<std::pair<std::size_t, std::size_t>> found;

 private:
  const SignTable& table_;
  const Indices& chosen_;
  std::size_t most_;
};

/// Few columns that leave no conflict, as early in `preference` as may be.
Indices essential_columns(const SignTable& table, const Indices& preference) {
  Indices chosen;
  for (auto pairs = table.conflicts(chosen, 1); !pairs.empty(); pairs = table.conflicts(chosen, 1)) {
    const Signs& a = table.rows[pairs[0].first].signs;
    const Signs& b = table.rows[pairs[0].second].signs;
    const auto column = std::ranges::find_if(preference, [&](std::size_t i) { return (a[i] & b[i]) == 0; });
    if (column == preference.end()) throw std::logic_error("the signs do not determine the truth");
    chosen.insert(std::ranges::lower_bound(chosen, *column), *column);
  }
  for (auto column = preference.rbegin(); column != preference.rend(); ++column) {
    Indices fewer = chosen;
    if (std::erase(fewer, *column) > 0 && table.conflicts(fewer, 1).empty()) chosen = std::move(fewer);
  }
  return chosen;
}

bool contains(const Signs& term, const Signs& row) { return std::ranges::equal(row, term, signs::implies); }

/// A disjunction of conjunctions that holds on the wanted rows and on none of the others.
class Cover {
 public:
  /// The columns go from simple to hard.
  Cover(const SignTable& table, const Indices& columns, bool wanted_truth) {
    std::set<Signs> wanted;
    std::set<Signs> unwanted;
    for (const SignRow& row : table.rows) {
      arith::charge(200);
      Signs signs;
      for (const std::size_t column : columns) signs.push_back(row.signs[column]);
      (row.truth == wanted_truth ? wanted : unwanted).insert(std::move(signs));
    }
    wanted_.assign(wanted.begin(), wanted.end());
    unwanted_.assign(unwanted.begin(), unwanted.end());
    std::ranges::stable_sort(wanted_, {},
                             [](const Signs& row) { return std::ranges::count(row, signs::zero); });
    for (const Signs& row : wanted_) {
      arith::charge(10 * static_cast<double>(terms_.size()));
      if (std::ranges::any_of(terms_, [&](const Signs& term) { return contains(term, row); })) continue;
      for (const bool weakens_first : {false, true}) terms_.push_back(widened(row, weakens_first));
    }
    keep_fewest();
  }

  [[nodiscard]] const std::vector<Signs>& terms() const { return terms_; }

 private:
  [[nodiscard]] Signs widened(Signs term, bool weakens_first) const {
    arith::charge(8 * static_cast<double>(unwanted_.size() * term.size()));
    // For each unwanted row, how many of the term's conditions shut it out.
    std::vector<int> barriers;
    for (const Signs& row : unwanted_) {
      barriers.push_back(std::inner_product(row.begin(), row.end(), term.begin(), 0, std::plus(),
                                            [](SignSet a, SignSet b) { return (a & b) == 0 ? 1 : 0; }));
    }
    const auto widen = [&](std::size_t column, SignSet added) {
      const auto is_let_in = [&](std::size_t row) {
        return (unwanted_[row][column] & term[column]) == 0 && (unwanted_[row][column] & added) != 0;
      };
      for (std::size_t row = 0; row < barriers.size(); ++row) {
        if (barriers[row] == 1 && is_let_in(row)) return;
      }
      for (std::size_t row = 0; row < barriers.size(); ++row) barriers[row] -= is_let_in(row) ? 1 : 0;
      term[column] |= added;
    };
    for (std::size_t column = term.size(); weakens_first && column-- > 0;) widen(column, signs::zero);
    for (std::size_t column = term.size(); column-- > 0;) widen(column, signs::any);
    for (const SignSet added : {signs::zero, signs::positive, signs::negative}) {
      for (std::size_t column = term.size(); column-- > 0;) widen(column, added);
    }
    return term;
  }

  void keep_fewest() {
    std::vector<Signs> candidates = std::exchange(terms_, {});
    std::vector<Indices> rows_of(candidates.size());
    for (std::size_t term = 0; term < candidates.size(); ++term) {
      arith::charge(10 * static_cast<double>(wanted_.size()));
      for (std::size_t row = 0; row < wanted_.size(); ++row) {
        if (contains(candidates[term], wanted_[row])) rows_of[term].push_back(row);
      }
    }
    std::vector<int> times_covered(wanted_.size());
    const auto gain = [&](std::size_t term) {
      arith::charge(2 * static_cast<double>(rows_of[term].size()));
      return std::pair(
          std::ranges::count(rows_of[term], 0, [&](std::size_t row) { return times_covered[row]; }),
          std::ranges::count(candidates[term], signs::any));
    };
    Indices all(candidates.size());
    std::iota(all.begin(), all.end(), 0);
    Indices kept;
    while (std::ranges::find(times_covered, 0) != times_covered.end()) {
      kept.push_back(*std::ranges::max_element(all, {}, gain));
      for (const std::size_t row : rows_of[kept.back()]) ++times_covered[row];
    }
    for (const std::size_t term : kept) {
      if (std::ranges::any_of(rows_of[term], [&](std::size_t row) { return times_covered[row] == 1; })) {
        terms_.push_back(std::move(candidates[term]));
      } else {
        for (const std::size_t row : rows_of[term]) --times_covered[row];
      }
    }
  }

  std::vector<Signs> wanted_;
  std::vector<Signs> unwanted_;
  std::vector<Signs> terms_;
};

/// The disjunction of the conjunctions, with the atoms that they share taken out.
Formula factored(Formulas& formulas, std::vector<std::vector<Formula>> terms) {
  std::map<Formula, double> savings;
  for (const std::vector<Formula>& term : terms) {
    for (const Formula atom : term) {
      const auto [entry, is_new] = savings.try_emplace(atom, 0);
      if (!is_new) entry->second += formulas[atom].length;
    }
  }
  const auto is_everywhere = [&](Formula atom) {
    return std::ranges::all_of(terms, [&](const auto& term) { return std::ranges::count(term, atom) > 0; });
  };
  const auto best = std::ranges::max_element(
      savings, {}, [&](const auto& entry) { return std::pair(is_everywhere(entry.first), entry.second); });
  if (best == savings.end() || best->second == 0) {
    std::vector<Formula> cases;
    cases.reserve(terms.size());
    for (std::vector<Formula>& term : terms) cases.push_back(formulas.all(std::move(term)));
    return formulas.any(std::move(cases));
  }
  std::vector<std::vector<Formula>> with;
  std::vector<std::vector<Formula>> without;
  for (std::vector<Formula>& term : terms) {
    const bool has_it = std::erase(term, best->first) > 0;
    (has_it ? with : without).push_back(std::move(term));
  }
  return formulas.any({formulas.all({best->first, factored(formulas, std::move(with))}),
                       factored(formulas, std::move(without))});
}

Formula formula_of(Formulas& formulas, const SignTable& table, const Indices& columns, bool truth) {
  std::vector<std::vector<Formula>> terms;
  const Cover found(table, columns, truth);
  for (const Signs& term : found.terms()) {
    std::vector<Formula>& atoms = terms.emplace_back();
    for (std::size_t i = 0; i < term.size(); ++i) {
      if (term[i] != signs::any) atoms.push_back(formulas.atom(table.columns[columns[i]], term[i]));
    }
  }
  const Formula result = factored(formulas, std::move(terms));
  return truth ? result : formulas.negation(result);
}

}  // namespace

std::vector<std::pair<std::size_t, std::size_t>> SignTable::conflicts(const std::vector<std::size_t>& chosen,
                                                                      std::size_t most) const {
  Indices group(rows.size());
  std::iota(group.begin(), group.end(), 0);
  ConflictSearch search(*this, chosen, most);
  search.split(group, 0);
  return search.found;
}

Formula cover(Formulas& formulas, const SignTable& table) {
  const auto is_simpler = [&](std::size_t a, std::size_t b) {
    return formulas.pool().is_simpler(table.columns[a], table.columns[b]);
  };
  Indices all(table.columns.size());
  std::iota(all.begin(), all.end(), 0);
  std::ranges::sort(all, is_simpler);
  // A polynomial in many variables is more often a true boundary than an artefact of projection.
  Indices widest_first = all;
  std::ranges::stable_sort(widest_first, std::greater(), [&](std::size_t column) {
    return formulas.pool()[table.columns[column]].variables.size();
  });
  std::set<Indices> choices;
  for (const Indices& preference : {all, widest_first}) {
    Indices columns = essential_columns(table, preference);
    std::ranges::sort(columns, is_simpler);
    choices.insert(std::move(columns));
  }
  if (all.size() * table.rows.size() <= largest_table_to_try_whole) choices.insert(all);
  std::vector<Formula> candidates;
  for (const Indices& columns : choices) {
    for (const bool truth : {true, false}) candidates.push_back(formula_of(formulas, table, columns, truth));
  }
  return *std::ranges::min_element(candidates, {}, [&](Formula formula) { return formulas[formula].length; });
}

}  // namespace porism::real
