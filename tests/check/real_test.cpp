#include <gtest/gtest.h>

#include "arith/random.hpp"
#include "check/angles.hpp"
#include "check/value_reader.hpp"
#include "support/algebraic.hpp"

namespace porism::testing {
namespace {

/// Numbers in a root, cosines and square roots that often depend on each other.
class RandomReals {
 public:
  explicit RandomReals(std::uint64_t seed)
      : random_(seed), reader_(numbers_, roots.at(seed % roots.size())) {}

  check::Real next(int depth) {
    if (depth == 0) return reader_.read(leaves.at(random_.below(leaves.size())));
    const check::Real a = next(depth - 1);
    const check::Real b = next(static_cast<int>(random_.below(static_cast<std::uint64_t>(depth))));
    switch (random_.below(5)) {
      case 0: return a + b;
      case 1: return a - b;
      case 2: return a * b;
      case 3: return b.sign() == 0 ? a : a / b;
      default: return a.abs().sqrt();
    }
  }

 private:
  static constexpr std::array roots{"root(t^3 - 2, 1)", "root(8*t^3 - 6*t - 1, 3)",
                                    "root(t^4 - 10*t^2 + 1, 2)", "root(3*t^7 - 5*t + 1, 2)"};
  static constexpr std::array leaves{"t",       "t^2 - 1", "2",          "-3/7",       "sqrt(2)",
                                     "sqrt(6)", "sqrt(3)", "cos(20deg)", "sin(15deg)", "sqrt(5 + 2*sqrt(6))"};

  arith::Random random_;
  arith::Budget budget_{60, 2000};
  check::Numbers numbers_{budget_};
  check::ValueReader reader_;
};

TEST(CheckersReals, ObeyTheLawsOfAnOrderedField) {
  const arith::Rational tiny = arith::Rational(10).pow(-400);
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    RandomReals reals(seed);
    const check::Real a = reals.next(2);
    const check::Real b = reals.next(2);
    const check::Real c = reals.next(1);
    const check::Real nothing = a * (b + c) - (a * b + c * a);
    EXPECT_EQ((nothing + a.constant(tiny)).sign(), 1);
    EXPECT_EQ(nothing.sign(), 0);
    EXPECT_EQ(((a * a).sqrt() - a.abs() - a.constant(tiny)).sign(), -1);
    EXPECT_TRUE((a * a).sqrt() == a.abs());
    EXPECT_TRUE(a.abs().sqrt() * c.abs().sqrt() == (a * c).abs().sqrt());
    EXPECT_TRUE(b.sign() == 0 || (a + c) / b * b - c == a);
    EXPECT_EQ((a * b).sign(), a.sign() * b.sign());
  }
}

TEST(CheckersReals, HaveTheSignsThatCalciumFinds) {
  int zeros = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    arith::Random random(seed);
    const arith::Budget budget(60, 2000);
    check::Numbers numbers(budget);
    std::vector<std::pair<check::Real, Algebraic>> pool;
    for (const int square : {1, 2, 3, 6, 8})
      pool.emplace_back(check::Real(numbers, square).sqrt(), Algebraic(square).sqrt());
    for (int roots = 0; pool.size() < 15;) {
      const auto [a, x] = pool[random.below(pool.size())];
      const auto [b, y] = pool[random.below(pool.size())];
      const std::uint64_t kind = random.below(4);
      if (kind == 0) pool.emplace_back(a + b, x + y);
      if (kind == 1) pool.emplace_back(a - b, x - y);
      if (kind == 2) pool.emplace_back(a * b, x * y);
      if (kind == 3 && x.sign() > 0 && ++roots == 1) pool.emplace_back(a.sqrt(), x.sqrt());
      for (const auto& [c, z] : std::span(pool).first(pool.size() - 1)) {
        const int sign = (pool.back().second - z).sign();
        ASSERT_EQ((pool.back().first - c).sign(), sign) << seed;
        zeros += sign == 0 ? 1 : 0;
      }
    }
  }
  EXPECT_GT(zeros, 50);
}

TEST(CheckersReals, AddAnglesAsTheirUnitVectorsMultiply) {
  constexpr std::array parts{1, 2, 3, 4, 5, 7, 8, 9, 12, 24};
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    arith::Random random(seed);
    const arith::Budget budget(60, 2000);
    check::Numbers numbers(budget);
    const check::Real one(numbers, 1);
    const check::Point turn{one * random.between(-9, 9), one * random.between(1, 9)};
    const std::int64_t divisor = random.between(1, 5);
    const auto next = [&] {
      const arith::Rational multiple(random.between(-4, 4), divisor);
      return check::Angle{{{turn, false, multiple}},
                          {360 * random.between(-30, 30), parts.at(random.below(parts.size()))}};
    };
    const check::Angle a = next();
    const check::Angle b = next();
    const check::Point unit = a.plus(b).unit(one);
    EXPECT_TRUE(unit == a.unit(one) * b.unit(one)) << seed;
    const check::Angle measured{{{unit * arith::Rational(unit.y.sign() < 0 ? -1 : 1), true, -1}}, 0};
    EXPECT_TRUE(a.plus(b).plus(measured).is_straight(one)) << seed;
  }
}

}  // namespace
}  // namespace porism::testing
