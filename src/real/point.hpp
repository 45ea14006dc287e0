// A point with real algebraic coordinates, each defined over the ones before it.
#pragma once

#include <memory>
#include <optional>

#include "arith/real_roots.hpp"
#include "real/pool.hpp"

namespace porism::real {

using arith::Ball;

/// Over the point below `variable`, the first and last coefficients of the polynomial are not zero.
/// No variable with a rational value occurs in it.
struct Carrier {
  Polynomial polynomial;
  Variable variable;
  /// Irreducible, and in this variable alone.
  bool is_minimal;
  /// Its gcd with its derivative, if it has a multiple real root. Balls divide by it far more
  /// cheaply than exact arithmetic would.
  std::optional<Polynomial> repeated_part;
};

/// A rational number, or a simple root of a carrier. It has a meaning only over the point that gave it.
class Number {
 public:
  explicit Number(Rational value) : value_(std::move(value)) {}
  Number(std::shared_ptr<const Carrier> carrier, std::size_t index, arith::RootBracket bracket)
      : carrier_(std::move(carrier)), index_(index), bracket_(std::move(bracket)) {}

  /// False for a rational value that is known only as a root over an irrational point.
  [[nodiscard]] bool is_rational() const { return carrier_ == nullptr; }
  [[nodiscard]] const Rational& value() const { return value_; }
  [[nodiscard]] const Carrier& carrier() const { return *carrier_; }
  /// Among the carrier's distinct real roots, from 0.
  [[nodiscard]] std::size_t index() const { return index_; }

 private:
  friend class Point;
  Rational value_;
  std::shared_ptr<const Carrier> carrier_;
  std::size_t index_ = 0;
  mutable arith::RootBracket bracket_;
  mutable Ball ball_;
  mutable std::int64_t accuracy_ = 0;
  /// How much more precision than accuracy it takes.
  mutable std::int64_t guard_bits_ = 12;
};

class Point {
 public:
  /// Balls start with this many bits, which fit in one word even three levels down.
  static constexpr std::int64_t first_precision = 32;

  /// Reduction by a polynomial of higher degree swells coefficients more than it helps.
  static constexpr std::int64_t highest_reducing_degree = 8;

  explicit Point(Pool& pool);

  Pool& pool() { return pool_; }
  /// The variables that have values, lowest first.
  [[nodiscard]] const std::vector<Variable>& order() const { return order_; }
  [[nodiscard]] const Variables& assigned() const { return assigned_; }
  const Number& operator[](Variable variable) const { return coordinates_[variable].number; }
  /// `is_sector` marks a value that stands for a whole interval.
  void push(Variable variable, Number value, bool is_sector = false);
  [[nodiscard]] bool has_sector_from(std::size_t depth) const;
  void truncate(std::size_t depth);

  /// Changes whenever one of the variables gets a new value. They must all have one.
  [[nodiscard]] std::uint64_t stamp(const std::vector<Variable>& variables) const;
  /// Records the sign of a factor in the top variable.
  void note(FactorId factor, int sign);

  /// Exact signs. All variables that occur must have values.
  int sign(FactorId factor);
  int sign(const Polynomial& polynomial);
  bool vanishes(const Product& product);

  /// Positive multiples, with the rational coordinates put in.
  Polynomial specialised(FactorId factor);
  [[nodiscard]] Polynomial specialised(Polynomial polynomial) const;
  /// A positive multiple with the same value, of lower degree in the irrational coordinates other
  /// than `kept`, where their carriers are minimal.
  [[nodiscard]] Polynomial reduced(Polynomial polynomial, Variable kept) const;

  /// With at least this many correct bits.
  const Ball& enclose(const Number& number, std::int64_t accuracy);
  /// Of the carrier divided by its repeated part.
  std::vector<Ball> enclose_coefficients(const Carrier& carrier, std::int64_t precision);

 private:
  std::vector<Ball> enclose_coefficients(const Polynomial& polynomial, Variable variable,
                                         std::int64_t precision);
  struct Coordinate {
    Number number{0};
    /// Grows with every assignment, and so also tells which of two variables is higher.
    std::uint64_t stamp = 0;
    bool is_sector = false;
  };
  struct Memo {
    std::uint64_t stamp = 0;
    int sign = 0;
    /// The factor after each of its rational coordinates, with that coordinate's stamp.
    std::vector<std::pair<std::uint64_t, Polynomial>> stages;
  };
  Memo& memo(FactorId factor);
  int ball_sign(const Polynomial& polynomial, std::int64_t precision);
  bool is_zero(const Polynomial& polynomial);

  Pool& pool_;
  std::vector<Coordinate> coordinates_;
  std::vector<Variable> order_;
  Variables assigned_;
  std::uint64_t clock_ = 0;
  std::deque<Memo> memos_;
};

}  // namespace porism::real
