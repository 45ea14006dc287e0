#include "groebner/f4.hpp"

#include <algorithm>
#include <map>

#include "arith/meter.hpp"

namespace porism::groebner {

std::vector<Index> F4::complete(std::vector<Round>* rounds) {
  for (Index index = 0; index < supports_.size(); ++index) pairs_.push_back({lead(index), index, none});
  while (!pairs_.empty()) {
    std::vector<Index> found = reduce(lowest_pairs(), rounds);
    // A later one may then replace an earlier one, but never the reverse.
    std::ranges::sort(found, [&](Index a, Index b) { return monomials_.is_greater(lead(a), lead(b)); });
    if (!found.empty() && monomials_.degree(lead(found.back())) == 0) return {found.back()};
    for (const Index index : found) insert(index);
  }
  std::vector<Index> ascending = basis_;
  std::ranges::sort(ascending, [&](Index a, Index b) { return monomials_.is_greater(lead(b), lead(a)); });
  return ascending;
}

std::vector<Index> F4::divide(std::span<const Index> dividends, std::span<const Index> basis,
                              Matrix::Goal goal) {
  basis_.assign(basis.begin(), basis.end());
  std::ranges::stable_sort(basis_, {}, [&](Index index) { return supports_[index].size(); });
  Matrix matrix{goal};
  for (const Index index : dividends) matrix.targets.push_back({index, supports_[index]});
  return reduce(std::move(matrix), nullptr);
}

/// Its columns are still monomials.
Matrix::Row F4::multiple(Index index, Monomial wanted_lead) {
  Matrix::Row row{index, supports_[index]};
  arith::charge(25 * static_cast<double>(row.columns.size()));
  if (wanted_lead == lead(index)) return row;
  const Monomial factor = monomials_.quotient(wanted_lead, lead(index));
  for (Monomial& monomial : row.columns) monomial = monomials_.product(monomial, factor);
  return row;
}

Matrix F4::lowest_pairs() {
  const auto degree = [&](const Pair& pair) { return monomials_.degree(pair.lcm); };
  const std::uint32_t lowest = degree(*std::ranges::min_element(pairs_, {}, degree));
  Matrix matrix{Matrix::Goal::echelon};
  std::map<Monomial, std::vector<Index>> members;
  for (const Pair& pair : pairs_) {
    if (degree(pair) != lowest) continue;
    if (pair.second == none) {
      matrix.targets.push_back(multiple(pair.first, pair.lcm));
    } else {
      members[pair.lcm].insert(members[pair.lcm].end(), {pair.first, pair.second});
    }
  }
  std::erase_if(pairs_, [&](const Pair& pair) { return degree(pair) == lowest; });
  for (auto& [lcm, indices] : members) {
    std::ranges::sort(indices, {}, [&](Index index) { return std::pair(supports_[index].size(), index); });
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    for (const Index index : indices)
      (index == indices[0] ? matrix.reducers : matrix.targets).push_back(multiple(index, lcm));
  }
  std::ranges::stable_sort(matrix.targets, [&](const Matrix::Row& a, const Matrix::Row& b) {
    return monomials_.is_greater(b.columns[0], a.columns[0]);
  });
  return matrix;
}

/// Gives a reducer to each monomial that can have one, and returns all monomials, greatest first.
Support F4::add_reducers(Matrix& matrix) {
  Support seen;
  const auto see = [&](std::span<const Monomial> monomials) {
    column_of_.resize(monomials_.size(), none);
    for (const Monomial monomial : monomials) {
      if (std::exchange(column_of_[monomial], 0) == none) seen.push_back(monomial);
    }
  };
  for (const Matrix::Row& row : matrix.reducers) see(std::span(row.columns).first(1));
  std::size_t next = seen.size();
  for (const Matrix::Row& row : matrix.reducers) see(row.columns);
  for (const Matrix::Row& row : matrix.targets) see(row.columns);
  for (; next < seen.size(); ++next) {
    if (seen.size() > Matrix::most_columns) throw arith::TooLarge("a matrix of the elimination is too large");
    arith::charge(150 + static_cast<double>(basis_.size()));
    const Monomial monomial = seen[next];
    const auto divisor =
        std::ranges::find_if(basis_, [&](Index index) { return monomials_.divides(lead(index), monomial); });
    if (divisor != basis_.end()) see(matrix.reducers.emplace_back(multiple(*divisor, monomial)).columns);
  }
  std::ranges::sort(seen, [&](Monomial a, Monomial b) { return monomials_.is_greater(a, b); });
  return seen;
}

std::vector<Index> F4::reduce(Matrix matrix, std::vector<Round>* rounds) {
  const Support columns = add_reducers(matrix);
  matrix.width = columns.size();
  for (std::uint32_t column = 0; column < columns.size(); ++column) column_of_[columns[column]] = column;
  for (std::vector<Matrix::Row>* rows : {&matrix.reducers, &matrix.targets}) {
    for (Matrix::Row& row : *rows) {
      for (std::uint32_t& column : row.columns) column = column_of_[column];
    }
  }
  for (const Monomial monomial : columns) column_of_[monomial] = none;

  std::vector<Remainder> remainders = coefficients_.reduce(matrix);
  std::vector<Index> found;
  std::vector<Matrix::Row> useful;
  for (const Remainder& remainder : remainders) {
    found.push_back(static_cast<Index>(supports_.size()));
    for (Monomial& monomial : supports_.emplace_back(remainder.columns)) monomial = columns[monomial];
    useful.push_back(std::move(matrix.targets[remainder.target]));
  }
  matrix.targets = std::move(useful);
  if (rounds != nullptr && !found.empty()) rounds->push_back({std::move(matrix), std::move(remainders)});
  return found;
}

void F4::insert(Index index) {
  const Monomial fresh = lead(index);
  arith::charge(static_cast<double>(5 * pairs_.size() + 150 * basis_.size()));
  std::erase_if(pairs_, [&](const Pair& pair) {
    return pair.second != none && monomials_.divides(fresh, pair.lcm) &&
           monomials_.lcm(lead(pair.first), fresh) != pair.lcm &&
           monomials_.lcm(lead(pair.second), fresh) != pair.lcm;
  });
  const auto shares_variable = [&](const Pair& pair) {
    return monomials_.degree(pair.lcm) < monomials_.degree(lead(pair.first)) + monomials_.degree(fresh);
  };
  std::vector<Pair> candidates;
  candidates.reserve(basis_.size());
  for (const Index other : basis_) candidates.push_back({monomials_.lcm(lead(other), fresh), other, index});
  std::ranges::stable_sort(candidates, {}, [&](const Pair& pair) {
    return std::pair(monomials_.degree(pair.lcm), shares_variable(pair));
  });
  std::vector<Monomial> minimal;
  for (const Pair& pair : candidates) {
    if (std::ranges::any_of(minimal, [&](Monomial lcm) { return monomials_.divides(lcm, pair.lcm); }))
      continue;
    minimal.push_back(pair.lcm);
    if (shares_variable(pair)) pairs_.push_back(pair);
  }
  std::erase_if(basis_, [&](Index other) { return monomials_.divides(fresh, lead(other)); });
  const auto length = [&](Index member) { return supports_[member].size(); };
  basis_.insert(std::ranges::upper_bound(basis_, length(index), {}, length), index);
}

}  // namespace porism::groebner
