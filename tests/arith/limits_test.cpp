#include <gtest/gtest.h>
#include <unistd.h>

#include "arith/meter.hpp"
#include "arith/polynomial.hpp"
#include "arith/watchdog.hpp"

namespace porism::arith {
namespace {

TEST(Meter, TheTighterAllowanceEndsItsOwnTask) {
  const Budget budget(600, 4096);
  const Meter meter(budget);
  EXPECT_TRUE(within(100, [] { EXPECT_FALSE(within(10, [] { charge(20); })); }));
  EXPECT_FALSE(within(10, [] {
    within(100, [] { charge(20); });
    ADD_FAILURE() << "the outer task went on";
  }));
}

TEST(Watchdog, StopsATaskThatNeverPolls) {
  const auto sleeper = []() -> std::string {
    while (true) pause();
  };
  EXPECT_THROW(run_watched(Budget(0.05, 4096), sleeper), LimitReached);
  const auto hoarder = [&] {
    const std::string hoard(std::size_t{64} << 20, 'x');
    return sleeper() + hoard;
  };
  try {
    run_watched(Budget(600, 16), hoarder);
    ADD_FAILURE();
  } catch (const LimitReached& limit) {
    EXPECT_STREQ(limit.what(), "the memory limit was reached");
  }
}

TEST(Watchdog, PassesOnRepliesAndFailures) {
  const Budget budget(600, 4096);
  const std::string long_reply(1 << 20, 'x');
  EXPECT_EQ(run_watched(budget, [&] { return std::string(long_reply); }), long_reply);
  EXPECT_THROW(run_watched(budget, []() -> std::string { throw TooLarge("large"); }), TooLarge);
  EXPECT_THROW(run_watched(budget, []() -> std::string { _exit(1); }), std::runtime_error);
}

TEST(Watchdog, HeavyArithmeticGivesTheSameResultsUnderAMeter) {
  const Polynomial::Ring ring(3);
  const Polynomial sum =
      ring.variable(0) - ring.variable(1) + ring.constant(Integer(3).pow(50)) * ring.variable(2);
  const Polynomial other = sum + ring.variable(0) + ring.constant(1);
  const Polynomial product = -sum.pow(20) * other.pow(21);
  const Budget budget(600, 4096);
  const Meter meter(budget);
  EXPECT_EQ(-sum.pow(20) * other.pow(21), product);
  EXPECT_EQ(product.divided_by(other.pow(21)), -sum.pow(20));
  EXPECT_FALSE((product + sum).divided_by(other.pow(21)));
  EXPECT_EQ(gcd(product, sum.pow(25)), sum.pow(20));
  Polynomial rebuilt = ring.constant(1);
  const Factorization factors = (sum.pow(8) * -other.pow(7)).factor();
  for (const auto& [base, exponent] : factors.powers)
    rebuilt = rebuilt * base.pow(static_cast<std::uint64_t>(exponent));
  EXPECT_EQ(factors.powers.size(), 2U);
  EXPECT_EQ(ring.constant(factors.constant) * rebuilt, sum.pow(8) * -other.pow(7));
}

}  // namespace
}  // namespace porism::arith
