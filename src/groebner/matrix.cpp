#include "groebner/matrix.hpp"

#include <algorithm>
#include <span>

#include "arith/meter.hpp"
#include "arith/rows.hpp"

namespace porism::groebner {
namespace {

using arith::Integer;
using ColumnView = std::span<const std::uint32_t>;

class IntegerRow {
 public:
  using Value = Integer;

  explicit IntegerRow(std::size_t width) : entries_(width) {}

  void set(std::size_t column, const Value& value) { entries_[column] = value; }
  [[nodiscard]] bool is_zero(std::size_t column) const { return entries_[column].is_zero(); }
  void cancel(ColumnView columns, std::span<const Value> values) { cancel_entry(entries_, columns, values); }
  Value take(std::size_t column) { return std::exchange(entries_[column], 0); }
  static void normalise(std::vector<Value>& values) { make_primitive(values); }

 private:
  std::vector<Integer> entries_;
};

/// Entries are reduced only when they are looked at.
class ResidueRow {
 public:
  using Value = std::uint64_t;

  ResidueRow(std::size_t width, std::uint64_t prime) : entries_(width), prime_(prime) {}

  void set(std::size_t column, Value value) { entries_[column] = value; }
  bool is_zero(std::size_t column) { return entries_[column] == 0 || (entries_[column] %= prime_) == 0; }
  /// The sparse row is monic.
  void cancel(ColumnView columns, std::span<const Value> values) {
    arith::charge(20 + static_cast<double>(values.size()));
    const Value factor = prime_ - take(columns[0]);
    for (std::size_t i = 1; i < columns.size(); ++i) entries_[columns[i]] += Wide{factor} * values[i];
  }
  Value take(std::size_t column) { return static_cast<Value>(std::exchange(entries_[column], 0)); }
  void normalise(std::vector<Value>& values) const {
    if (values.empty() || values[0] == 1) return;
    const Wide inverse = arith::inverse_modulo(values[0], prime_);
    for (Value& value : values) value = static_cast<Value>(inverse * value % prime_);
  }

 private:
  __extension__ using Wide = unsigned __int128;
  std::vector<Wide> entries_;
  std::uint64_t prime_;
};

template <class Dense>
std::vector<Remainder> reduce_with(Dense dense, const Matrix& matrix,
                                   std::vector<std::vector<typename Dense::Value>>& rows) {
  using Values = std::vector<typename Dense::Value>;
  using Sparse = std::pair<ColumnView, std::span<const typename Dense::Value>>;
  std::vector<Sparse> pivots(matrix.width);
  for (const Matrix::Row& row : matrix.reducers) pivots[row.columns[0]] = {row.columns, rows[row.polynomial]};

  const auto reduced = [&](Sparse row, bool keeps_first) {
    const std::uint32_t first = row.first[0];
    arith::charge(static_cast<double>(2 * (matrix.width - first)));
    for (std::size_t i = 0; i < row.first.size(); ++i) dense.set(row.first[i], row.second[i]);
    std::pair<Columns, Values> result;
    for (std::uint32_t column = first; column < matrix.width; ++column) {
      if (dense.is_zero(column)) continue;
      if (pivots[column].first.empty() || (keeps_first && column == first)) {
        result.first.push_back(column);
      } else {
        dense.cancel(pivots[column].first, pivots[column].second);
      }
    }
    result.second.reserve(result.first.size());
    for (const std::uint32_t column : result.first) result.second.push_back(dense.take(column));
    dense.normalise(result.second);
    return result;
  };

  // A vector's elements stay in place when it is moved, so the views remain good.
  const bool is_echelon = matrix.goal == Matrix::Goal::echelon;
  const std::size_t known = rows.size();
  std::vector<Remainder> remainders;
  for (std::size_t target = 0; target < matrix.targets.size(); ++target) {
    const Matrix::Row& row = matrix.targets[target];
    auto [columns, values] = reduced({row.columns, rows[row.polynomial]}, matrix.goal == Matrix::Goal::tails);
    if (columns.empty()) continue;
    if (is_echelon) pivots[columns[0]] = {columns, values};
    remainders.push_back({target, std::move(columns)});
    rows.push_back(std::move(values));
  }
  // A remainder can hold only the pivots of later ones.
  for (std::size_t i = remainders.size(); is_echelon && i-- > 0;) {
    Columns& columns = remainders[i].columns;
    if (std::all_of(columns.begin() + 1, columns.end(), [&](auto at) { return pivots[at].first.empty(); }))
      continue;
    std::tie(columns, rows[known + i]) = reduced({columns, rows[known + i]}, true);
    pivots[columns[0]] = {columns, rows[known + i]};
  }
  return remainders;
}

}  // namespace

std::vector<Remainder> IntegerCoefficients::reduce(const Matrix& matrix) {
  return reduce_with(IntegerRow(matrix.width), matrix, rows);
}

ResidueCoefficients::ResidueCoefficients(const IntegerCoefficients& integers, std::uint64_t prime)
    : prime_(prime) {
  for (const std::vector<Integer>& row : integers.rows) {
    std::vector<std::uint64_t>& residues = rows.emplace_back();
    residues.reserve(row.size());
    for (const Integer& entry : row) residues.push_back(entry.residue(prime));
  }
}

std::vector<Remainder> ResidueCoefficients::reduce(const Matrix& matrix) {
  return reduce_with(ResidueRow(matrix.width, prime_), matrix, rows);
}

}  // namespace porism::groebner
