// Prime fields of one machine word and of any size, with one interface.
// Every prime here is 5 modulo 8. Then 2 is not a square, x^(2^k) − 2 is irreducible
// for every k (see field_tower.hpp), and a square root costs one exponentiation.
#pragma once

#include <cstdint>

#include "arith/budget.hpp"
#include "arith/integer.hpp"
#include "arith/random.hpp"

namespace porism::arith {

inline constexpr std::int64_t candidates_per_bit = 64;

/// Residues modulo an odd number below 2^62, in Montgomery form.
class WordField {
 public:
  using Element = std::uint64_t;
  static constexpr int prime_bits = 62;

  explicit WordField(std::uint64_t modulus);
  /// Uniform over the primes of `prime_bits` bits that are 5 modulo 8, and 1 modulo `odd_order`. If that is
  /// above 1, it throws TooLarge rather than try more than `candidates_per_bit` numbers for each bit.
  static WordField with_random_prime(Random& random, std::int64_t odd_order = 1);
  /// A repeating list of short primes, for questions whose answer is certain with any prime.
  static const WordField& with_listed_prime(std::size_t index);

  [[nodiscard]] std::uint64_t modulus() const { return modulus_; }
  [[nodiscard]] Element one() const { return one_; }
  [[nodiscard]] Element from(const Integer& value) const;
  [[nodiscard]] Element random_element(Random& random) const { return random.below(modulus_); }

  [[nodiscard]] Element add(Element a, Element b) const { return subtract(a, modulus_ - b); }
  [[nodiscard]] Element subtract(Element a, Element b) const { return a < b ? a - b + modulus_ : a - b; }
  [[nodiscard]] Element multiply(Element a, Element b) const {
    const Wide product = static_cast<Wide>(a) * b;
    const Wide correction = static_cast<Wide>(static_cast<Element>(product) * inverse_) * modulus_;
    return subtract(static_cast<Element>(product >> 64), static_cast<Element>(correction >> 64));
  }
  [[nodiscard]] Element half(Element a) const { return (a % 2 == 0 ? a : a + modulus_) / 2; }
  [[nodiscard]] Element inverse(Element a) const { return power(a, modulus_ - 2); }
  /// a^((p − 5)/8), the exponentiation in Atkin's square root.
  [[nodiscard]] Element atkin_power(Element a) const { return power(a, modulus_ / 8); }

 private:
  __extension__ using Wide = unsigned __int128;
  [[nodiscard]] Element power(Element base, std::uint64_t exponent) const;
  [[nodiscard]] bool has_prime_modulus() const;

  std::uint64_t modulus_;
  std::uint64_t inverse_;  // of the modulus, modulo 2^64
  Element one_;
  Element shift_;  // 2^128, which takes a residue into Montgomery form
};

/// Residues modulo a prime of any size.
class BigField {
 public:
  using Element = Integer;

  explicit BigField(Integer modulus) : modulus_(std::move(modulus)), eighth_(modulus_ / 8) {}
  /// As for a WordField, with a prime of `bits` bits, except that the modulus
  /// is composite with probability at most 2^−`confidence`.
  static BigField with_random_prime(std::int64_t bits, std::int64_t confidence, Random& random,
                                    const Budget& budget, std::int64_t odd_order = 1);

  [[nodiscard]] const Integer& modulus() const { return modulus_; }
  [[nodiscard]] static Element one() { return 1; }
  [[nodiscard]] Element from(const Integer& value) const { return value % modulus_; }
  [[nodiscard]] Element random_element(Random& random) const;

  [[nodiscard]] Element add(const Element& a, const Element& b) const { return from(a + b); }
  [[nodiscard]] Element subtract(const Element& a, const Element& b) const { return from(a - b); }
  [[nodiscard]] Element multiply(const Element& a, const Element& b) const { return from(a * b); }
  [[nodiscard]] Element half(const Element& a) const { return (a.residue(2) == 0 ? a : a + modulus_) / 2; }
  [[nodiscard]] Element inverse(const Element& a) const { return a.inverse_mod(modulus_); }
  [[nodiscard]] Element atkin_power(const Element& a) const { return a.pow_mod(eighth_, modulus_); }

 private:
  [[nodiscard]] bool passes_strong_test(const Integer& base) const;

  Integer modulus_;
  Integer eighth_;
};

}  // namespace porism::arith
