#include "arith/prime_field.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "arith/flint.hpp"

namespace porism::arith {
namespace {

// Constant divisors, which the compiler turns into multiplications.
template <std::uint64_t... Primes>
bool divisible_by_any(std::uint64_t value) {
  return ((value % Primes == 0) | ...) != 0;
}

bool has_tiny_factor(std::uint64_t value) {
  return divisible_by_any<3, 5, 7, 11, 13>(value) ||
         divisible_by_any<17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97>(value);
}

/// The residue modulo 8 × `odd_order` that is 5 modulo 8 and 1 modulo `odd_order`.
std::int64_t wanted_residue(std::int64_t odd_order) { return 4 * odd_order + 1; }

void count_candidate(std::int64_t& tried, std::int64_t bits, std::int64_t odd_order) {
  if (odd_order > 1 && ++tried > candidates_per_bit * bits) throw TooLarge("no prime fits the angles");
}

}  // namespace

WordField::WordField(std::uint64_t modulus)
    : modulus_(modulus),
      inverse_(modulus),
      one_((0 - modulus) % modulus),
      shift_(static_cast<Element>(static_cast<Wide>(one_) * one_ % modulus)) {
  // Newton's iteration doubles the three correct bits five times.
  for (int step = 0; step < 5; ++step) inverse_ *= 2 - modulus * inverse_;
}

WordField::Element WordField::from(const Integer& value) const {
  const auto small = value.small();
  if (!small) return multiply(value.residue(modulus_), shift_);
  const Element magnitude = multiply(static_cast<Element>(std::abs(*small)), shift_);
  return *small < 0 ? subtract(0, magnitude) : magnitude;
}

WordField::Element WordField::power(Element base, std::uint64_t exponent) const {
  // From the low bit up, the two products of a round do not wait for each other.
  Element result = one_;
  for (; exponent != 0; exponent /= 2) {
    result = multiply(result, exponent % 2 == 1 ? base : one_);
    base = multiply(base, base);
  }
  return result;
}

// The strong test to Sinclair's seven bases makes no mistake below 2^64.
// The modulus is 5 modulo 8, so modulus − 1 is 4 times an odd number.
bool WordField::has_prime_modulus() const {
  const Element minus_one = modulus_ - one_;
  const auto passes = [&](Element x) { return x == one_ || x == minus_one || multiply(x, x) == minus_one; };
  if (!passes(power(from(2), modulus_ / 4))) return false;

  std::array<Element, 6> bases{from(325),    from(9375),    from(28178),
                               from(450775), from(9780504), from(1795265022)};
  std::array<Element, 6> powers{};
  powers.fill(one_);
  for (std::uint64_t exponent = modulus_ / 4; exponent != 0; exponent /= 2) {
    if (exponent % 2 == 1) {
      for (std::size_t i = 0; i < bases.size(); ++i) powers[i] = multiply(powers[i], bases[i]);
    }
    for (Element& base : bases) base = multiply(base, base);
  }
  return std::ranges::all_of(powers, passes);
}

WordField WordField::with_random_prime(Random& random, std::int64_t odd_order) {
  constexpr std::uint64_t top_bit = std::uint64_t{1} << (prime_bits - 1);
  const std::uint64_t period = 8 * static_cast<std::uint64_t>(odd_order);
  const std::uint64_t first =
      (top_bit + period - 1) / period * period + static_cast<std::uint64_t>(wanted_residue(odd_order));
  const std::uint64_t count = (2 * top_bit - first + period - 1) / period;
  for (std::int64_t tried = 0;;) {
    count_candidate(tried, prime_bits, odd_order);
    const std::uint64_t candidate = first + random.below(count) * period;
    if (has_tiny_factor(candidate)) continue;
    const WordField field(candidate);
    if (field.has_prime_modulus()) return field;
  }
}

const WordField& WordField::with_listed_prime(std::size_t index) {
  static const std::vector<WordField> fields = [] {
    std::vector<WordField> found;
    for (std::uint64_t candidate = (1 << 24) + 5; found.size() < 32; candidate += 8) {
      if (!has_tiny_factor(candidate) && WordField(candidate).has_prime_modulus())
        found.emplace_back(candidate);
    }
    return found;
  }();
  return fields[index % fields.size()];
}

BigField::Element BigField::random_element(Random& random) const {
  for (;;) {
    Integer candidate = random.bits(modulus_.bits());
    if (candidate < modulus_) return candidate;
  }
}

bool BigField::passes_strong_test(const Integer& base) const {
  const Integer x = base.pow_mod(modulus_ / 4, modulus_);
  const Integer minus_one = modulus_ - 1;
  return base.is_zero() || x == 1 || x == minus_one || multiply(x, x) == minus_one;
}

BigField BigField::with_random_prime(std::int64_t bits, std::int64_t confidence, Random& random,
                                     const Budget& budget, std::int64_t odd_order) {
  // A composite survives a round with probability below 1/4, and fewer than `bits`
  // composites are expected before a prime.
  const auto rounds = (confidence + std::bit_width(static_cast<std::uint64_t>(bits))) / 2 + 2;
  const Integer odd_primes_to_47 = 307444891294245705;
  Integer small_primes;
  fmpz_primorial(Raw::of(small_primes),
                 static_cast<ulong>(std::min<std::int64_t>(bits * bits / 64, 1 << 20)));
  const Integer top_bit = Integer(1) << static_cast<std::uint64_t>(bits - 1);
  const Integer period = 8 * odd_order;
  const Integer first = (top_bit + period - 1) / period * period + wanted_residue(odd_order);
  for (std::int64_t tried = 0;;) {
    const Integer candidate = first + random.bits(bits - period.bits() + (odd_order > 1 ? 1 : 0)) * period;
    if (candidate.bits() > bits) continue;
    count_candidate(tried, bits, odd_order);
    if (gcd(candidate, odd_primes_to_47) != 1) continue;
    budget.check_time();
    if (gcd(candidate, small_primes) != 1) continue;
    BigField field(candidate);
    std::uint64_t passed = 0;
    while (passed < rounds && field.passes_strong_test(field.random_element(random))) {
      budget.check_time();
      ++passed;
    }
    if (passed == rounds) return field;
  }
}

}  // namespace porism::arith
