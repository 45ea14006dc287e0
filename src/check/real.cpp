#include "check/real.hpp"

#include <algorithm>

namespace porism::check {

bool Real::is_plainly_nonzero() const {
  if (node_->is_constant()) return !node_->value.is_zero();
  return !node_->is_symbolic && std::ranges::any_of(std::array{128, 512}, [this](std::int64_t precision) {
    return numbers_->enclose(node_, precision).sign().value_or(0) != 0;
  });
}

Real Real::abs() const { return sign() < 0 ? -*this : *this; }

Real Real::sqrt() const {
  if (sign() < 0) throw Undefined("a square root is not real");
  return sign() == 0 ? constant(0) : apply(Operation::sqrt, *this);
}

Real Real::pow(std::int64_t exponent) const {
  if (exponent <= 0) return exponent == 0 ? constant(1) : constant(1) / pow(-exponent);
  const Real half = pow(exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * *this;
}

Real Real::cosine_of_part(const arith::Integer& parts) const {
  if (parts == 2) return ((constant(1) + *this) * arith::Rational(1, 2)).sqrt();
  return apply(Operation::divided_angle, constant(parts));
}

Real Real::operator/(const Real& other) const {
  if (other.sign() == 0) throw Undefined("a step is degenerate");
  return *this * other.apply(Operation::inverse, other);
}

bool are_zero(std::span<const Real> numbers) {
  return std::ranges::none_of(numbers, &Real::is_plainly_nonzero) &&
         std::ranges::all_of(numbers, [](const Real& number) { return number.sign() == 0; });
}

std::vector<Row> null_space(std::vector<Row> rows) {
  const Real zero = rows.at(0).at(0).constant(0);
  const std::size_t width = rows[0].size();
  std::vector<std::size_t> pivots;
  std::vector<Row> basis;
  for (std::size_t column = 0; column < width; ++column) {
    const auto top = rows.begin() + static_cast<std::ptrdiff_t>(pivots.size());
    auto found =
        std::find_if(top, rows.end(), [column](const Row& row) { return row[column].is_plainly_nonzero(); });
    if (found == rows.end())
      found = std::find_if(top, rows.end(), [column](const Row& row) { return row[column].sign() != 0; });
    if (found == rows.end()) {
      Row& vector = basis.emplace_back(width, zero);
      vector[column] = zero.constant(1);
      for (std::size_t i = 0; i < pivots.size(); ++i) vector[pivots[i]] = -rows[i][column];
      continue;
    }
    std::iter_swap(top, found);
    const Real scale = zero.constant(1) / (*top)[column];
    // This column and those before it are not read again.
    for (std::size_t i = column + 1; i < width; ++i) (*top)[i] = (*top)[i] * scale;
    for (Row& row : rows) {
      const Real share = &row == &*top ? zero : row[column];
      for (std::size_t i = column + 1; i < width; ++i) row[i] = row[i] - share * (*top)[i];
    }
    pivots.push_back(column);
  }
  return basis;
}

}  // namespace porism::check
