#include "arith/integer.hpp"

#include <array>

#include "arith/flint.hpp"

namespace porism::arith {
namespace {

Integer apply(void (*operation)(fmpz*, const fmpz*, const fmpz*), const Integer& a, const Integer& b) {
  Integer result;
  operation(Raw::of(result), Raw::of(a), Raw::of(b));
  return result;
}

}  // namespace

void Integer::assign_large(std::int64_t value) { fmpz_set_si(&word_, value); }
void Integer::copy_large(const Integer& other) { fmpz_set(&word_, &other.word_); }
void Integer::release() noexcept { fmpz_clear(&word_); }

Integer Integer::from_digits(const std::string& decimal_digits) {
  Integer result;
  fmpz_set_str(&result.word_, decimal_digits.c_str(), 10);
  return result;
}

int Integer::sign() const { return fmpz_sgn(&word_); }
std::int64_t Integer::bits() const { return static_cast<std::int64_t>(fmpz_bits(&word_)); }
std::uint64_t Integer::residue(std::uint64_t modulus) const { return fmpz_fdiv_ui(&word_, modulus); }

std::string Integer::to_string() const {
  return is_inline() ? std::to_string(word_) : adopt_string(fmpz_get_str(nullptr, 10, &word_));
}

Integer Integer::pow(std::uint64_t exponent) const {
  Integer result;
  fmpz_pow_ui(&result.word_, &word_, exponent);
  return result;
}

Integer Integer::pow_mod(const Integer& exponent, const Integer& modulus) const {
  Integer result;
  fmpz_powm(&result.word_, &word_, &exponent.word_, &modulus.word_);
  return result;
}

Integer Integer::inverse_mod(const Integer& modulus) const {
  Integer result;
  fmpz_invmod(&result.word_, &word_, &modulus.word_);
  return result;
}

std::optional<Integer> Integer::exact_sqrt() const {
  if (fmpz_is_square(&word_) == 0) return std::nullopt;
  Integer root;
  fmpz_sqrt(&root.word_, &word_);
  return root;
}

Integer Integer::operator-() const { return Integer() - *this; }

Integer Integer::operator<<(std::uint64_t shift) const {
  Integer result;
  fmpz_mul_2exp(&result.word_, &word_, shift);
  return result;
}

Integer operator+(const Integer& a, const Integer& b) { return apply(fmpz_add, a, b); }
Integer operator-(const Integer& a, const Integer& b) { return apply(fmpz_sub, a, b); }
Integer operator*(const Integer& a, const Integer& b) { return apply(fmpz_mul, a, b); }
Integer operator/(const Integer& a, const Integer& b) { return apply(fmpz_fdiv_q, a, b); }
Integer operator%(const Integer& a, const Integer& b) { return apply(fmpz_fdiv_r, a, b); }
bool operator==(const Integer& a, const Integer& b) { return fmpz_equal(&a.word_, &b.word_) != 0; }
std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
  return fmpz_cmp(&a.word_, &b.word_) <=> 0;
}

Integer abs(const Integer& value) { return value.sign() < 0 ? -value : value; }
Integer gcd(const Integer& a, const Integer& b) { return apply(fmpz_gcd, a, b); }

SquareSplit split_square(Integer value) {
  constexpr std::array<std::int64_t, 15> primes{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47};
  SquareSplit split{1, 1};
  for (const std::int64_t prime : primes) {
    if (value == 1) return split;
    if (value.residue(static_cast<std::uint64_t>(prime)) != 0) continue;
    const Integer factor(prime);
    const auto count =
        static_cast<std::uint64_t>(fmpz_remove(Raw::of(value), Raw::of(value), Raw::of(factor)));
    split.root = split.root * factor.pow(count / 2);
    if (count % 2 == 1) split.rest = split.rest * factor;
  }
  if (const auto root = value.exact_sqrt()) {
    split.root = split.root * *root;
  } else {
    split.rest = split.rest * value;
  }
  return split;
}

}  // namespace porism::arith
