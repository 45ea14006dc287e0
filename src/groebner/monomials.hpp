// Monomials, each stored once and known by its number.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace porism::groebner {

using Monomial = std::uint32_t;
using Exponent = std::uint16_t;
/// The monomials of a polynomial, greatest first.
using Support = std::vector<Monomial>;

/// The order compares the first `block_size` variables by degree and then in reverse
/// lexicographic order, and breaks ties in the same way with the others.
class Monomials {
 public:
  static constexpr std::uint32_t highest_degree = 30'000;

  Monomials(std::size_t variable_count, std::size_t block_size);

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] std::span<const Exponent> exponents(Monomial m) const {
    return {exponents_.data() + m * count_, count_};
  }
  [[nodiscard]] std::uint32_t degree(Monomial m) const { return entries_[m].degree; }
  [[nodiscard]] bool is_greater(Monomial a, Monomial b) const;
  [[nodiscard]] bool divides(Monomial divisor, Monomial m) const {
    if ((entries_[divisor].mask & ~entries_[m].mask) != 0) return false;
    for (std::size_t i = 0; i < count_; ++i) {
      if (exponents(divisor)[i] > exponents(m)[i]) return false;
    }
    return true;
  }

  // These throw TooLarge beyond the highest degree.
  Monomial from(std::span<const Exponent> exponents);
  Monomial product(Monomial a, Monomial b);
  Monomial quotient(Monomial m, Monomial divisor);
  Monomial lcm(Monomial a, Monomial b);

 private:
  struct Entry {
    /// Linear in the exponents, so that a product's is a sum.
    std::uint64_t hash;
    /// A divisor's bits are among its multiple's.
    std::uint64_t mask;
    std::uint32_t degree;
    std::uint32_t block_degree;
  };
  Monomial intern_scratch(std::uint64_t hash);
  [[nodiscard]] Entry entry_of_scratch(std::uint64_t hash) const;
  [[nodiscard]] std::size_t home(std::uint64_t hash) const { return (hash >> 32) & (slots_.size() - 1); }
  void grow();

  std::size_t count_;
  std::size_t block_size_;
  std::vector<std::uint64_t> weights_;
  std::vector<Exponent> scratch_;
  std::vector<Exponent> exponents_;
  std::vector<Entry> entries_;
  /// Open addressing; a slot holds a monomial's number plus one.
  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(256);
};

}  // namespace porism::groebner
