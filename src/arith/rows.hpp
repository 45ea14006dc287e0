// What linear algebra needs of integers: arithmetic in place, and the way back from residues.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "arith/integer.hpp"

namespace porism::arith {

/// Makes `row[columns[0]]` zero: scales the row as little as possible, and takes away a multiple of
/// the sparse row that has `values` in `columns`.
void cancel_entry(std::span<Integer> row, std::span<const std::uint32_t> columns,
                  std::span<const Integer> values);

/// Divides by the content, and makes the first entry positive.
void make_primitive(std::span<Integer> row);

std::uint64_t prime_after(std::uint64_t number);
std::uint64_t inverse_modulo(std::uint64_t residue, std::uint64_t prime);

/// A row of fractions that is known modulo a growing product of primes.
class ResidueRow {
 public:
  void include(std::span<const std::uint64_t> residues, std::uint64_t prime);
  /// A primitive multiple of the shortest row with these residues, if that is shorter than chance
  /// would have it. It is a guess, which the caller must check.
  [[nodiscard]] std::optional<std::vector<Integer>> guess() const;

 private:
  std::vector<Integer> residues_;
  Integer modulus_ = 1;
};

}  // namespace porism::arith
