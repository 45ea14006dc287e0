#include <gtest/gtest.h>

#include <cmath>

#include "arith/random.hpp"
#include "slp/bounds.hpp"
#include "slp/expansion.hpp"
#include "slp/formula.hpp"
#include "slp/real_values.hpp"

namespace porism::slp {
namespace {

using arith::Rational;
using Tower = ExactValues::Surds::Tower;

/// A Scalar beside the value that plain exact arithmetic gives it.
struct Pair {
  Scalar scalar;
  ExactValues::Number value;
};

class RandomExpressions {
 public:
  explicit RandomExpressions(std::uint64_t seed) : random_(seed), values_(program_, inputs_, budget_, 1e9) {
    for (std::uint32_t index = 0; index < 3; ++index) {
      inputs_.parameters.emplace_back(random_.between(-9, 9), random_.between(1, 3));
      pool_.push_back(
          {Scalar(program_, program_.parameter(index, false)), Tower::from(inputs_.parameters.back())});
    }
    for (const Rational& constant :
         {Rational(2), Rational(-3, 4), Rational(random_.bits(40) + 1, random_.bits(35) + 1)}) {
      pool_.push_back({Scalar(program_, constant), Tower::from(constant)});
    }
  }

  void add_one() {
    ExactValues::Surds& surds = values_.surds();
    const Pair a = pool_[pool_.size() - 1 - random_.below(4)];
    const Pair b = pool_[random_.below(pool_.size())];
    switch (random_.below(9)) {
      case 0: return pool_.push_back({a.scalar + b.scalar, Tower::add(a.value, b.value)});
      case 1: return pool_.push_back({b.scalar - a.scalar, Tower::subtract(b.value, a.value)});
      case 2: return pool_.push_back({a.scalar * b.scalar, surds.multiply(a.value, b.value)});
      case 3: return pool_.push_back({a.scalar.squared(), surds.multiply(a.value, a.value)});
      case 4:
        return pool_.push_back({a.scalar.abs(), surds.sign(a.value) < 0 ? Tower::negate(a.value) : a.value});
      case 5: return pool_.push_back({(a.scalar + b.scalar) - b.scalar, a.value});
      case 6:
        if (surds.sign(a.value) < 0 || surds.size() > 3) return;
        return pool_.push_back({a.scalar.sqrt(program_), surds.sqrt(a.value)});
      default:
        if (surds.sign(b.value) == 0) return;
        return pool_.push_back({a.scalar / b.scalar, surds.divide(a.value, b.value)});
    }
  }

  void check_last() {
    ExactValues::Surds& surds = values_.surds();
    const Pair& last = pool_.back();
    const auto [numerator, denominator] = last.scalar.fraction(program_);
    ASSERT_NE(values_.sign(denominator), 0);
    const auto scaled = surds.multiply(last.value, values_[denominator]);
    ASSERT_EQ(surds.sign(Tower::subtract(values_[numerator], scaled)), 0);

    const SignSet actual = signs::of(surds.sign(last.value));
    Valuation truth(program_.logic(),
                    [this](NodeId id, SignSet /*allowed*/) { return signs::of(values_.sign(id)); });
    for (SignSet allowed = 1; allowed < signs::any; ++allowed) {
      ASSERT_EQ(truth(has_sign(last.scalar, allowed).id()), (allowed & actual) != 0 ? Truth::yes : Truth::no);
    }
  }

 private:
  arith::Random random_;
  arith::Budget budget_{60, 1000};
  Program program_;
  Inputs inputs_;
  ExactValues values_;
  std::vector<Pair> pool_;
};

TEST(Scalar, CancellingFactorsKeepsEveryValueAndSign) {
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    RandomExpressions expressions(seed);
    for (int step = 0; step < 16; ++step) {
      expressions.add_one();
      ASSERT_NO_FATAL_FAILURE(expressions.check_last()) << "seed " << seed << ", step " << step;
    }
  }
}

TEST(Scalar, KeepsItsValueBeyondItsCapacity) {
  Program program;
  const Inputs inputs{{Rational(1, 2)}, {}};
  const Scalar x(program, program.parameter(0, false));
  Scalar product = 1;
  Rational expected = 1;
  for (int k = 1; k <= 30; ++k) {
    product = (k % 3 == 0 ? product / (x + k) : product * (x - k)) * x.pow(100);
    expected = (k % 3 == 0 ? expected / (Rational(1, 2) + k) : expected * (Rational(1, 2) - k)) *
               Rational(1, 2).pow(100);
  }
  const arith::Budget budget(60, 1000);
  ExactValues values(program, inputs, budget, 1e9);
  const auto [numerator, denominator] = product.fraction(program);
  const arith::Algebraic top = values[numerator].at(0).coefficient;
  EXPECT_TRUE(top * values[denominator].at(0).coefficient.inverse() == expected);
}

// The error bound rests on these two numbers.
TEST(Bounds, CoverTheProductOfTheConjugatesAndAreOftenReached) {
  const arith::Budget budget(60, 1000);
  int reached = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    arith::Random random(seed);
    Program program;
    std::vector<NodeId> nodes{program.parameter(0, false), program.parameter(1, false),
                              program.constant(random.between(2, 999))};
    for (int step = 0; step < 7; ++step) {
      const NodeId a = nodes.back();
      const NodeId b = nodes[random.below(nodes.size() - 1)];
      if (step == 2 || step == 4) {
        nodes.push_back(program.root(a, Program::one));
      } else {
        nodes.push_back(step != 6 && random.below(2) == 0 ? program.multiply(a, b) : program.subtract(a, b));
      }
    }
    Expansion expansion(program, 2, budget, 1e9, [&](NodeId id) {
      return Expansion::Tower::from(expansion.ring().constant(1),
                                    expansion.tower().add_radical(expansion[program[id].left]));
    });
    Expansion::Element norm = expansion[nodes.back()];
    for (std::size_t radical = expansion.tower().size(); radical-- > 0;) {
      norm = expansion.tower().norm(Expansion::Tower::split(norm, radical));
    }
    if (norm.empty()) continue;
    const std::span target(&nodes.back(), 1);
    const Bounds bounds = bound(program, program.cone(target, Program::Signs::ignored), target);
    const auto degree = static_cast<double>(norm[0].coefficient.total_degree());
    ASSERT_LE(degree, std::exp2(bounds.degree_log2)) << seed;
    ASSERT_LE(static_cast<double>(norm[0].coefficient.coefficient_bits()), std::exp2(bounds.length_log2) + 1)
        << seed;
    reached += degree + 0.5 > std::exp2(bounds.degree_log2) ? 1 : 0;
  }
  EXPECT_GT(reached, 100);
}

TEST(Bounds, GoBeyondTheRangeOfADouble) {
  Program program;
  NodeId node = program.parameter(0, false);
  for (int step = 0; step < 5000; ++step) node = program.add(program.multiply(node, node), Program::one);
  const std::span target(&node, 1);
  EXPECT_NEAR(bound(program, program.cone(target, Program::Signs::ignored), target).degree_log2, 5000, 1e-3);
}

}  // namespace
}  // namespace porism::slp
