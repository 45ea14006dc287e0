#include "groebner/monomials.hpp"

#include <algorithm>
#include <numeric>

#include "arith/budget.hpp"
#include "arith/random.hpp"

namespace porism::groebner {

Monomials::Monomials(std::size_t variable_count, std::size_t block_size)
    : count_(variable_count), block_size_(block_size), weights_(variable_count), scratch_(variable_count) {
  arith::Random random(0);
  for (std::uint64_t& weight : weights_) weight = random.word();
}

bool Monomials::is_greater(Monomial a, Monomial b) const {
  if (entries_[a].block_degree != entries_[b].block_degree)
    return entries_[a].block_degree > entries_[b].block_degree;
  const std::span<const Exponent> left = exponents(a);
  const std::span<const Exponent> right = exponents(b);
  for (std::size_t i = block_size_; i-- > 0;) {
    if (left[i] != right[i]) return left[i] < right[i];
  }
  if (degree(a) != degree(b)) return degree(a) > degree(b);
  for (std::size_t i = count_; i-- > block_size_;) {
    if (left[i] != right[i]) return left[i] < right[i];
  }
  return false;
}

Monomial Monomials::from(std::span<const Exponent> exponents) {
  std::uint64_t hash = 0;
  for (std::size_t i = 0; i < count_; ++i) {
    scratch_[i] = exponents[i];
    hash += weights_[i] * exponents[i];
  }
  return intern_scratch(hash);
}

Monomial Monomials::product(Monomial a, Monomial b) {
  std::ranges::transform(exponents(a), exponents(b), scratch_.begin(), std::plus<Exponent>());
  return intern_scratch(entries_[a].hash + entries_[b].hash);
}

Monomial Monomials::quotient(Monomial m, Monomial divisor) {
  std::ranges::transform(exponents(m), exponents(divisor), scratch_.begin(), std::minus<Exponent>());
  return intern_scratch(entries_[m].hash - entries_[divisor].hash);
}

Monomial Monomials::lcm(Monomial a, Monomial b) {
  for (std::size_t i = 0; i < count_; ++i) scratch_[i] = std::max(exponents(a)[i], exponents(b)[i]);
  return from(scratch_);
}

Monomial Monomials::intern_scratch(std::uint64_t hash) {
  std::size_t slot = home(hash);
  for (; slots_[slot] != 0; slot = (slot + 1) & (slots_.size() - 1)) {
    const Monomial known = slots_[slot] - 1;
    if (entries_[known].hash == hash && std::equal(scratch_.begin(), scratch_.end(), exponents(known).data()))
      return known;
  }
  entries_.push_back(entry_of_scratch(hash));
  exponents_.insert(exponents_.end(), scratch_.begin(), scratch_.end());
  slots_[slot] = static_cast<std::uint32_t>(size());
  if (2 * size() > slots_.size()) grow();
  return static_cast<Monomial>(size() - 1);
}

Monomials::Entry Monomials::entry_of_scratch(std::uint64_t hash) const {
  Entry entry{hash, 0, 0, 0};
  const std::size_t share = std::clamp<std::size_t>(64 / std::max<std::size_t>(count_, 1), 1, 16);
  for (std::size_t i = 0; i < count_; ++i) {
    entry.degree += scratch_[i];
    if (i < block_size_) entry.block_degree += scratch_[i];
    entry.mask |= ((std::uint64_t{1} << std::min<std::size_t>(scratch_[i], share)) - 1) << (i * share % 64);
  }
  if (entry.degree > highest_degree) throw arith::TooLarge("the degree of a polynomial is too high");
  return entry;
}

void Monomials::grow() {
  slots_.assign(2 * slots_.size(), 0);
  for (Monomial m = 0; m < size(); ++m) {
    std::size_t slot = home(entries_[m].hash);
    while (slots_[slot] != 0) slot = (slot + 1) & (slots_.size() - 1);
    slots_[slot] = m + 1;
  }
}

}  // namespace porism::groebner
