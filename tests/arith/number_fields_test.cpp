// Real algebraic numbers, roots modulo a prime and the quick test of irreducibility, against their laws
// and against FLINT.
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "arith/irreducibility.hpp"
#include "arith/modular_roots.hpp"
#include "arith/polynomial_data.hpp"
#include "arith/random.hpp"
#include "arith/real_algebraic.hpp"

namespace porism::arith {
namespace {

/// Each exponent is at most `degree`.
Polynomial sparse_polynomial(const Polynomial::Ring& ring, std::uint64_t degree, Random& random) {
  Polynomial sum = ring.constant(0);
  while (sum.term_count() < 2 || random.below(3) != 0) {
    Polynomial term = ring.constant(random.between(-9, 9));
    for (std::size_t variable = 0; variable < ring.variable_count(); ++variable)
      term = term * ring.variable(variable).pow(random.below(degree + 1));
    sum = sum + term;
  }
  return sum;
}

std::string printed(const Polynomial& polynomial) {
  return adopt_string(
      fmpz_mpoly_get_str_pretty(RawPolynomial::of(polynomial), nullptr, RawPolynomial::context(polynomial)));
}

/// Counted with multiplicity. Polynomial::factor would not do, as it uses the test in question.
std::int64_t factor_count_by_flint(const Polynomial& polynomial) {
  const fmpz_mpoly_ctx_struct* context = RawPolynomial::context(polynomial);
  fmpz_mpoly_factor_t factors;
  fmpz_mpoly_factor_init(factors, context);
  EXPECT_NE(fmpz_mpoly_factor(factors, RawPolynomial::of(polynomial), context), 0);
  std::int64_t count = 0;
  for (slong i = 0; i < factors->num; ++i) count += fmpz_get_si(factors->exp + i);
  fmpz_mpoly_factor_clear(factors, context);
  return count;
}

/// Requires a polynomial in one variable without a repeated factor.
std::size_t real_root_count_by_flint(const Polynomial& polynomial) {
  fmpz_poly_t dense;
  fmpz_poly_init(dense);
  slong power = 0;
  for (const Polynomial& coefficient : polynomial.coefficients(0)) {
    const Integer value = coefficient.constant_term();
    fmpz_poly_set_coeff_fmpz(dense, power++, Raw::of(value));
  }
  const slong count = fmpz_poly_num_real_roots_sturm(dense);
  fmpz_poly_clear(dense);
  return static_cast<std::size_t>(count);
}

Polynomial without_contents(Polynomial polynomial) {
  for (const std::size_t variable : polynomial.variables()) {
    while (const auto quotient = polynomial.divided_by(polynomial.ring().variable(variable)))
      polynomial = *quotient;
  }
  return polynomial.primitive();
}

Algebraic value_at_root(const Polynomial& polynomial, const Algebraic& root) {
  Algebraic sum;
  Algebraic power(1);
  for (const Polynomial& coefficient : polynomial.coefficients(0)) {
    sum = sum + power * Rational(coefficient.constant_term());
    power = power * root;
  }
  return sum;
}

bool overlap(const Ball& a, const Ball& b) { return !a.is_below(b) && !b.is_below(a); }

TEST(RealRoot, AllAreFoundInOrderAndAreRoots) {
  const Polynomial::Ring ring(1);
  std::size_t found = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Polynomial polynomial = sparse_polynomial(ring, 5, random) * sparse_polynomial(ring, 3, random);
    if (!gcd(polynomial, polynomial.derivative(0)).is_constant()) continue;
    SCOPED_TRACE(printed(polynomial));
    const std::vector<RealRoot> roots = RealRoot::simple_roots_of(polynomial, 0);
    ASSERT_EQ(roots.size(), real_root_count_by_flint(polynomial));
    for (std::size_t i = 0; i < roots.size(); ++i) {
      EXPECT_TRUE(value_at_root(polynomial, Algebraic(roots[i], "t")).is_zero());
      EXPECT_TRUE(i == 0 || roots[i - 1].enclose(200).is_below(roots[i].enclose(200)));
    }
    found += roots.size();
  }
  EXPECT_GT(found, 200U);
}

TEST(RealRoot, RepeatedOnesAreLeftOutAndCloseOnesKeptApart) {
  const Polynomial::Ring ring(1);
  const Polynomial x = ring.variable(0);
  const auto simple =
      RealRoot::simple_roots_of((x * x - ring.constant(2)).pow(2) * (x + ring.constant(3)), 0);
  ASSERT_EQ(simple.size(), 1U);
  EXPECT_EQ(simple[0].rational(), Rational(-3));
  // Two roots of Mignotte's polynomial agree in more than 150 bits.
  const Polynomial steep = ring.constant(1'000'000'000) * x - ring.constant(1);
  const auto close = RealRoot::simple_roots_of(x.pow(9) - ring.constant(2) * steep.pow(2), 0);
  ASSERT_EQ(close.size(), 3U);
  EXPECT_TRUE(close[0].enclose(400).is_below(close[1].enclose(400)));
  for (std::size_t i = 0; i < close.size(); ++i) EXPECT_EQ(close[i].index(), i);
  EXPECT_EQ(value_at_root(steep, Algebraic(close[0], "t")).sign(), -1);
  EXPECT_EQ(value_at_root(steep, Algebraic(close[1], "t")).sign(), 1);
}

TEST(RealRoot, ACosineHasItsOrderAndIsSeparatedFromItsConjugates) {
  const Polynomial::Ring ring(1);
  for (std::int64_t order = 3; order <= 100; ++order) {
    SCOPED_TRACE(order);
    const RealRoot root = RealRoot::twice_cosine(order);
    EXPECT_NEAR(root.enclose(64).to_double(), 2 * std::cos(2 * std::numbers::pi / static_cast<double>(order)),
                1e-12);
    // Twice the cosines of the multiples of the angle, by Chebyshev's recurrence.
    const Algebraic first(root, "t");
    Algebraic previous(2);
    Algebraic current = first;
    for (std::int64_t multiple = 1; multiple <= order; ++multiple) {
      ASSERT_EQ((current + Algebraic(-2)).sign(), multiple == order ? 0 : -1) << multiple;
      previous = std::exchange(current, first * current + -previous);
    }
    if (order % 4 != 0 || order == 4) continue;
    std::vector<Polynomial> coefficients;
    for (const Integer& value : root.minimal_polynomial()) coefficients.push_back(ring.constant(value));
    const auto conjugates = RealRoot::simple_roots_of(ring.from_coefficients(coefficients, 0), 0);
    const Ball bar(RealRoot::below_twice_cosine(order), 200);
    EXPECT_TRUE(bar.is_below(root.enclose(200)));
    EXPECT_TRUE(conjugates.at(conjugates.size() - 2).enclose(200).is_below(bar));
  }
}

TEST(NumberField, ObeysTheLawsOfAnOrderedFieldAndAgreesWithArb) {
  const Polynomial::Ring ring(1);
  int irrational = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Polynomial modulus = sparse_polynomial(ring, 7, random);
    SCOPED_TRACE(printed(modulus));
    for (const RealRoot& root : RealRoot::simple_roots_of(modulus, 0)) {
      const Algebraic t(root, "t");
      const auto draw = [&] { return value_at_root(sparse_polynomial(ring, 8, random), t); };
      const Algebraic a = draw();
      const Algebraic b = draw();
      const Algebraic c = draw();
      SCOPED_TRACE(a.to_string() + ", " + b.to_string() + ", " + c.to_string());
      EXPECT_TRUE((a * b) * c == a * (b * c));
      EXPECT_TRUE(a * (b + c) == b * a + c * a);
      EXPECT_TRUE((a + -a).is_zero());
      EXPECT_TRUE(a.is_zero() || a * a.inverse() == Algebraic(1));
      EXPECT_EQ((a * b).sign(), a.sign() * b.sign());
      const Ball expected = a.enclose(100) * b.enclose(100) + c.enclose(100);
      EXPECT_TRUE(overlap((a * b + c).enclose(100), expected));
      EXPECT_EQ(expected.sign().value_or(0), (a * b + c).sign());
      if (a.rational() != nullptr) continue;
      ++irrational;
      // No tolerance: a bound that is very near is still on its own side.
      const Ball tight = a.enclose(1000);
      EXPECT_EQ((a + -tight.bound(-1)).sign(), 1);
      EXPECT_EQ((a + -tight.bound(1)).sign(), -1);
    }
  }
  EXPECT_GT(irrational, 100);
}

TEST(NumberField, WritesItsElementsInTheInputLanguage) {
  const Algebraic t(RealRoot::twice_cosine(7), "t");
  EXPECT_EQ((-t).to_string(), "-t");
  EXPECT_EQ((t * Rational(2, 3)).to_string(), "2/3*t");
  EXPECT_EQ((t * t * t).to_string(), "(-t^2 + 2*t + 1)");
}

Integer residue_at(const Polynomial& polynomial, std::vector<Integer> point, const Integer& prime) {
  std::vector<fmpz*> values;
  values.reserve(point.size());
  for (Integer& value : point) values.push_back(Raw::of(value));
  Integer result;
  fmpz_mpoly_evaluate_all_fmpz(Raw::of(result), RawPolynomial::of(polynomial), values.data(),
                               RawPolynomial::context(polynomial));
  return result % prime;
}

TEST(ModularRoots, OneIsFoundJustWhereTrialFindsOne) {
  constexpr std::int64_t prime = 37;
  const Polynomial::Ring ring(3);
  int with_root = 0;
  int without_root = 0;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    Random random(seed);
    const Polynomial polynomial = sparse_polynomial(ring, 4, random);
    SCOPED_TRACE(printed(polynomial));
    const std::size_t variable = random.below(3);
    std::vector<Integer> point{random.between(0, prime - 1), random.between(0, prime - 1),
                               random.between(0, prime - 1)};
    const std::optional<Integer> root = root_modulo(polynomial, variable, point, prime);
    std::vector<Integer> roots;
    for (std::int64_t value = 0; value < prime; ++value) {
      point[variable] = value;
      if (residue_at(polynomial, point, prime).is_zero()) roots.emplace_back(value);
    }
    // A polynomial that vanishes at the point fixes no root.
    ASSERT_EQ(root.has_value(), !roots.empty() && std::ssize(roots) < prime);
    EXPECT_TRUE(!root || std::ranges::count(roots, *root) == 1);
    ++(root ? with_root : without_root);
  }
  EXPECT_GT(with_root, 100);
  EXPECT_GT(without_root, 50);
}

TEST(ModularRoots, ALongPrimeServesAsWell) {
  const Integer prime = (Integer(1) << 127) - 1;
  const Polynomial::Ring ring(2);
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    Random random(seed);
    const Polynomial polynomial =
        (ring.variable(0) - ring.variable(1).pow(3)) * sparse_polynomial(ring, 3, random);
    std::vector<Integer> point{0, random.bits(126)};
    point[0] = root_modulo(polynomial, 0, point, prime).value();
    EXPECT_TRUE(residue_at(polynomial, point, prime).is_zero()) << printed(polynomial);
  }
}

TEST(ModularRoots, ACosineIsARootOfItsMinimalPolynomial) {
  Random random(1);
  for (std::int64_t order = 3; order <= 200; ++order) {
    std::int64_t prime = order + 1;
    while (n_is_prime(static_cast<ulong>(prime)) == 0) prime += order;
    const Integer cosine = twice_cosine_modulo(order, prime, random);
    const RealRoot root = RealRoot::twice_cosine(order);
    Integer sum;
    Integer power = 1;
    for (const Integer& coefficient : root.minimal_polynomial()) {
      sum = (sum + coefficient * power) % prime;
      power = power * cosine % prime;
    }
    EXPECT_TRUE(sum.is_zero()) << order;
  }
}

TEST(Irreducibility, IsNeverClaimedAgainstFlintAndOftenSeen) {
  int irreducible = 0;
  int seen = 0;
  for (std::uint64_t seed = 0; seed < 3000; ++seed) {
    Random random(seed);
    const Polynomial::Ring ring(1 + random.below(4));
    Polynomial polynomial = sparse_polynomial(ring, 1 + random.below(3), random);
    if (seed % 3 == 1) polynomial = polynomial * sparse_polynomial(ring, 1 + random.below(2), random);
    // A factor in one variable shows in no image in another.
    if (seed % 3 == 2)
      polynomial = polynomial * (ring.variable(random.below(ring.variable_count())).pow(1 + random.below(5)) +
                                 ring.constant(random.between(1, 9)));
    polynomial = without_contents(polynomial);
    const bool is_irreducible = factor_count_by_flint(polynomial) == 1;
    const bool is_seen = is_evidently_irreducible(polynomial);
    ASSERT_TRUE(is_irreducible || !is_seen) << printed(polynomial);
    irreducible += is_irreducible ? 1 : 0;
    seen += is_seen ? 1 : 0;
  }
  EXPECT_GT(irreducible, 500);
  EXPECT_GT(seen, irreducible * 3 / 4);
}

TEST(Irreducibility, AFactorThatIsConstantModuloThePrimeIsNotMissed) {
  const Polynomial::Ring ring(2);
  const Polynomial x = ring.variable(0);
  const Polynomial y = ring.variable(1);
  const Polynomial one = ring.constant(1);
  const Polynomial prime = ring.constant(2147483647);
  for (const Polynomial& hidden : {prime * x + one, prime * y + one, prime * x * y + one}) {
    for (const Polynomial& other : {x + y + one, x + y.pow(3), x * x + y * y + one})
      EXPECT_FALSE(is_evidently_irreducible(hidden * other)) << printed(hidden * other);
  }
}

}  // namespace
}  // namespace porism::arith
