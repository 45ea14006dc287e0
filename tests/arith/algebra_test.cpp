// Laws of division, subresultants and root isolation, on seeded random polynomials.
#include <gtest/gtest.h>

#include <algorithm>

#include "arith/evaluation.hpp"
#include "arith/random.hpp"
#include "arith/real_roots.hpp"
#include "arith/subresultants.hpp"

namespace porism::arith {
namespace {

/// In variables 0 and 1, and sparse, so that degrees often fall by more than one.
Polynomial random_polynomial(const Polynomial::Ring& ring, std::int64_t degree, Random& random) {
  std::vector<Polynomial::Term> terms{
      {random.between(1, 4), {static_cast<std::uint64_t>(degree), random.below(2)}}};
  for (int i = 0; i < 3 && degree > 0; ++i) {
    terms.push_back(
        {random.between(-5, 5), {random.below(static_cast<std::uint64_t>(degree)), random.below(3)}});
  }
  return ring.from_terms(terms);
}

Polynomial determinant(const std::vector<std::vector<Polynomial>>& rows) {
  if (rows.size() == 1) return rows[0][0];
  Polynomial sum = rows[0][0].ring().constant(0);
  for (std::size_t column = 0; column < rows.size(); ++column) {
    if (rows[0][column].is_zero()) continue;
    std::vector<std::vector<Polynomial>> minor(rows.begin() + 1, rows.end());
    for (auto& row : minor) row.erase(row.begin() + static_cast<std::ptrdiff_t>(column));
    sum = sum + (column % 2 == 0 ? rows[0][column] : -rows[0][column]) * determinant(minor);
  }
  return sum;
}

/// The principal subresultant coefficient, by its definition.
Polynomial sylvester_minor(const Polynomial& a, const Polynomial& b, std::int64_t index) {
  const std::int64_t size = a.degree(0) + b.degree(0) - 2 * index;
  std::vector<std::vector<Polynomial>> rows;
  for (const auto& [one, other] : {std::pair(a, b), std::pair(b, a)}) {
    for (std::int64_t shift = 0; shift < other.degree(0) - index; ++shift) {
      std::vector<Polynomial>& row = rows.emplace_back();
      for (std::int64_t column = 0; column < size; ++column) {
        const std::int64_t power = one.degree(0) + shift - column;
        row.push_back(power < 0 ? a.ring().constant(0)
                                : one.coefficient(0, static_cast<std::uint64_t>(power)));
      }
    }
  }
  return determinant(rows);
}

TEST(Algebra, PseudoDivisionObeysItsIdentity) {
  const Polynomial::Ring ring(2);
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const std::int64_t low = random.between(0, 3);
    const std::int64_t high = low + random.between(0, 4);
    const Polynomial a = random_polynomial(ring, high, random);
    const Polynomial b = random_polynomial(ring, low, random);
    const auto [quotient, remainder] = pseudo_divide(a, b, 0);
    EXPECT_LT(remainder.degree(0), low) << round;
    EXPECT_EQ(b.leading_coefficient(0).pow(static_cast<std::uint64_t>(high - low + 1)) * a,
              quotient * b + remainder)
        << round;
  }
}

TEST(Algebra, SubresultantsLeadWithSylvestersMinors) {
  const Polynomial::Ring ring(2);
  Random random(2);
  int gaps = 0;
  for (int round = 0; round < 200; ++round) {
    const Polynomial a = random_polynomial(ring, random.between(1, 5), random);
    const Polynomial b = random_polynomial(ring, random.between(1, 4), random);
    const std::vector<Polynomial> chain = subresultants(a, b, 0);
    for (std::int64_t index = 0; index < std::min(a.degree(0), b.degree(0)); ++index) {
      const auto member =
          std::ranges::find(chain, index, [](const Polynomial& one) { return one.degree(0); });
      const Polynomial found = member == chain.end() ? ring.constant(0) : member->leading_coefficient(0);
      const Polynomial wanted = sylvester_minor(a, b, index);
      EXPECT_TRUE(found == wanted || found == -wanted) << round << ", index " << index;
      gaps += wanted.is_zero() ? 1 : 0;
    }
  }
  EXPECT_GT(gaps, 10);
}

TEST(Algebra, IsolationFindsThePlantedRoots) {
  const Polynomial::Ring ring(1);
  const Polynomial x = ring.variable(0);
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    std::vector<Rational> roots;
    Polynomial product = round % 2 == 0 ? ring.constant(-3) : x * x + ring.constant(1);
    for (Rational next(random.between(-900, 99), 7); roots.size() < 1 + static_cast<std::size_t>(round % 7);
         next = next + Rational(10).pow(random.between(-25, 3))) {
      if (next.is_zero()) continue;
      roots.push_back(next);
      product = product * (ring.constant(next.denominator()) * x - ring.constant(next.numerator()));
    }
    std::optional<std::vector<RootBracket>> brackets;
    for (std::int64_t precision = 64; !brackets; precision *= 2) {
      brackets = isolate_roots(enclose_coefficients(product, 0, {}, precision), precision);
    }
    ASSERT_EQ(brackets->size(), roots.size()) << round;
    for (std::size_t i = 0; i < roots.size(); ++i) {
      const Ball ball = enclose_root(enclose_coefficients(product, 0, {}, 2048), (*brackets)[i], 2048);
      EXPECT_TRUE(ball.bound(-1) <= roots[i] && roots[i] <= ball.bound(1)) << round;
      EXPECT_GT(ball.accurate_bits(), 1000) << round;
    }
  }
}

TEST(Algebra, IsolationRefusesAMultipleRoot) {
  const Polynomial::Ring ring(1);
  const Polynomial x = ring.variable(0);
  for (const Polynomial& rest : {ring.constant(1), x + ring.constant(5)}) {
    const Polynomial product = (ring.constant(3) * x - ring.constant(1)).pow(2) * rest;
    EXPECT_FALSE(isolate_roots(enclose_coefficients(product, 0, {}, 512), 512));
  }
}

TEST(Algebra, NoFractionIsSimplerThanTheSimplest) {
  Random random(4);
  for (int round = 0; round < 500; ++round) {
    const Rational low(random.between(-60, 60), random.between(1, 12));
    const Rational high = low + Rational(random.between(1, 9), random.between(1, 40));
    const Rational found = simplest_between(low, high);
    ASSERT_TRUE(low < found && found < high) << round;
    for (Integer denominator = 1; denominator < found.denominator(); denominator = denominator + 1) {
      EXPECT_GE(Rational((low * denominator).floor() + 1, denominator), high) << round;
    }
  }
  EXPECT_EQ(simplest_between(std::nullopt, Rational(-3)), -4);
  EXPECT_EQ(simplest_between(Rational(-7), std::nullopt), 0);
}

}  // namespace
}  // namespace porism::arith
