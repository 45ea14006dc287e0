#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>

namespace porism::arith {

/// An integer of any size. Values below 2^62 need no allocation.
class Integer {
 public:
  Integer() = default;
  Integer(std::int64_t value) {  // NOLINT(google-explicit-constructor): literals are integers
    if (value > -inline_limit && value < inline_limit) {
      word_ = value;
    } else {
      assign_large(value);
    }
  }
  Integer(const Integer& other) {
    if (other.is_inline()) {
      word_ = other.word_;
    } else {
      copy_large(other);
    }
  }
  Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}
  Integer& operator=(Integer other) noexcept {
    std::swap(word_, other.word_);
    return *this;
  }
  ~Integer() {
    if (!is_inline()) release();
  }

  static Integer from_digits(const std::string& decimal_digits);

  [[nodiscard]] std::optional<std::int64_t> small() const {
    return is_inline() ? std::optional<std::int64_t>(word_) : std::nullopt;
  }
  [[nodiscard]] bool is_zero() const { return word_ == 0; }
  [[nodiscard]] int sign() const;
  /// The length of the magnitude in binary.
  [[nodiscard]] std::int64_t bits() const;
  [[nodiscard]] std::uint64_t residue(std::uint64_t modulus) const;
  [[nodiscard]] std::string to_string() const;
  [[nodiscard]] Integer pow(std::uint64_t exponent) const;
  [[nodiscard]] Integer pow_mod(const Integer& exponent, const Integer& modulus) const;
  [[nodiscard]] Integer inverse_mod(const Integer& modulus) const;
  [[nodiscard]] std::optional<Integer> exact_sqrt() const;

  Integer operator-() const;
  Integer operator<<(std::uint64_t shift) const;
  friend Integer operator+(const Integer& a, const Integer& b);
  friend Integer operator-(const Integer& a, const Integer& b);
  friend Integer operator*(const Integer& a, const Integer& b);
  /// Division rounds down, so a remainder has the sign of the divisor.
  friend Integer operator/(const Integer& a, const Integer& b);
  friend Integer operator%(const Integer& a, const Integer& b);
  friend bool operator==(const Integer& a, const Integer& b);
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b);

 private:
  friend struct Raw;
  // FLINT's fmpz: a word whose top bits are 01 points to a GMP integer.
  static constexpr std::int64_t inline_limit = std::int64_t{1} << 62;
  [[nodiscard]] bool is_inline() const { return word_ < inline_limit; }
  void assign_large(std::int64_t value);
  void copy_large(const Integer& other);
  void release() noexcept;

  std::int64_t word_ = 0;
};

Integer abs(const Integer& value);
Integer gcd(const Integer& a, const Integer& b);

/// A positive value as root² × rest.
struct SquareSplit {
  Integer root;
  Integer rest;
};

/// Takes out the square factors that are cheap to find; `rest` may keep large ones.
SquareSplit split_square(Integer value);

}  // namespace porism::arith
