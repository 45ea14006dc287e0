// A short formula that tells two sets of sign conditions apart.
#pragma once

#include <vector>

#include "real/formulas.hpp"

namespace porism::real {

/// The signs of some factors on a cell. From some column on they may be `signs::any`: the cell
/// then stands for the whole cylinder above it.
struct SignRow {
  std::vector<SignSet> signs;
  bool truth;
};

struct SignTable {
  std::vector<FactorId> columns;
  std::vector<SignRow> rows;

  /// Pairs of a true and a false row that these columns, in ascending order, do not tell apart.
  [[nodiscard]] std::vector<std::pair<std::size_t, std::size_t>> conflicts(
      const std::vector<std::size_t>& chosen, std::size_t most) const;
};

/// Requires that all columns together leave no conflict.
Formula cover(Formulas& formulas, const SignTable& table);

}  // namespace porism::real
