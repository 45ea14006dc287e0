// The formulas that `solve` prints, evaluated as a reader would, against certified roots.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "arith/random.hpp"
#include "porism/query.hpp"
#include "support/radical_evaluator.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

constexpr std::string_view example_1 = R"(number u1, u2, x1, x2, x3, x4
assume x1 - x1*x2 = u2 and x2^2 + u2^2 + 2*x1 = 2*u2*x1 + 1
assume x4^2 + u1^2 + 2*x1 = 2*u1*x1 + 1 and x4^2 + x1*x3 + u1^2 = u1*x3 + u1*x1
assume x1 > 1 and 0 < x2 < 1 and x1 != u1
)";

Solution solve(std::string_view script, const std::vector<Definition>& at = {}, double seconds = 600) {
  return read(script).theorems.at(0).solve({.timeout_seconds = seconds}, at);
}

/// Checks every formula that applies, and returns the distinct values of the first dependent.
std::set<std::string> checked_values(std::string_view script, const std::vector<Definition>& at,
                                     double seconds = 600) {
  const Solution solution = solve(script, at, seconds);
  EXPECT_EQ(solution.reason, "");
  std::set<std::string> found;
  for (const Representation& representation : solution.blocks.at(0).representations) {
    for (const std::vector<Definition>& values : representation.values) {
      RadicalEvaluator evaluator;
      for (const auto* list : {&at, &representation.definitions}) {
        for (const auto& [name, formula] : *list) evaluator.define(name, formula);
      }
      for (const auto& [name, decimal] : values)
        EXPECT_LT(evaluator.relative_error(name, decimal), 1e-14) << name << " = " << decimal;
      found.insert(values[0].formula);
    }
  }
  return found;
}

// The roots are small integers and pairs c ± di, so that they often coincide and radicands lie on the axes.
TEST(Solve, FormulasGiveEveryRealRootOfCubicsAndQuartics) {
  arith::Random random(1);
  for (int round = 0; round < 150; ++round) {
    const std::size_t degree = 3 + static_cast<std::size_t>(round % 2);
    std::vector<std::int64_t> product{round % 3 == 0 ? -2 : 1};
    std::set<std::string> roots;
    while (product.size() <= degree) {
      const std::int64_t middle = random.between(-2, 2);
      const bool is_pair = product.size() < degree && random.below(4) == 0;
      const std::vector<std::int64_t> factor =
          is_pair ? std::vector<std::int64_t>{middle * middle + random.between(1, 3), -2 * middle, 1}
                  : std::vector<std::int64_t>{-middle, 1};
      if (!is_pair) roots.insert(std::to_string(middle));
      std::vector<std::int64_t> next(product.size() + factor.size() - 1);
      for (std::size_t i = 0; i < product.size() * factor.size(); ++i)
        next[i / factor.size() + i % factor.size()] += product[i / factor.size()] * factor[i % factor.size()];
      product = next;
    }
    // One parameter keeps the polynomial irreducible, and the elimination quick.
    std::string script = "number u, x\nassume u";
    for (std::size_t power = 0; power <= degree; ++power)
      script += fmt::format(" + ({}) * x^{}", product[power], power);
    SCOPED_TRACE(script);
    EXPECT_EQ(checked_values(script + " = 0", {{"u", "0"}}), roots);
    checked_values(script + " = 0", {{"u", "1/3"}});
  }
}

// Cardano's formula divides by zero at u = 0 and at the root 1.115749397 of u^3 - 12u + 12.
TEST(Solve, TheCubicOfExampleOneKeepsItsDigits) {
  const std::string script = "number u, x\nassume (2 - 2*u) * x^3 + u^2 * x^2 - 2*u*x + u^2 = 0";
  for (const char* u :
       {"1.115749396", "1.1157493966630", "1.115749397", "1.115749398", "1e-9", "-1e-9", "0"}) {
    EXPECT_EQ(checked_values(script, {{"u", u}}).size(), std::string_view(u) == "1e-9" ? 3U : 1U) << u;
  }
  EXPECT_EQ(checked_values(script, {{"u", "1.115749397"}}).begin()->substr(0, 10), "1.06692191");
}

TEST(Solve, ExampleOneHasTheKnownConditions) {
  const std::string q1 = "(u1^3 - u1^2 - u1 - 4 <= 27)";
  const std::string q4 =
      "u1^2*u2^2 + 2*u1*u2^2 + 5*u2^2 - u1^3*u2 - 3*u1^2*u2 - 7*u1*u2 - 5*u2 + u1^3 + 3*u1^2 + 3*u1 + 1";
  const std::string cubic = "((2 - 2*u2)*x^3 + u2^2*x^2 - 2*u2*x + u2^2)";
  const std::string slope = "(3*(2 - 2*u2)*x^2 + 2*u2^2*x - 2*u2)";
  const std::string common = "u1 >= 1 and u2 > 1 and u2^3 + 2*u2^2 + 11*u2 <= 16";
  // With u2 > 1 the cubic rises at its middle root, and is concave at its largest.
  const std::map<std::string, std::string> known{
      {"(-a2 + c1 + c2)/3",
       fmt::format(
           "{} and (u1 <= 2*u2 - 1 or ({} and {} <= 0)) and not (exists x: x = u1 and {} = 0 and {} >= 0)",
           common, q1, q4, cubic, slope)},
      {"(-a2 + omega*c1 + omega^2*c2)/3", fmt::format("{} and ({} or {} >= 0) and not (exists x: x = u1 and "
                                                      "{} = 0 and {} <= 0 and 3*(2 - 2*u2)*x + u2^2 <= 0)",
                                                      common, q1, q4, cubic, slope)}};
  std::map<std::string, std::string> found;
  const Solution solution = solve(example_1);
  for (const Representation& representation : solution.blocks.at(0).representations) {
    ASSERT_TRUE(representation.is_condition_on_parameters);
    std::string& condition =
        found[std::ranges::find(representation.definitions, "x1", &Definition::name)->formula];
    condition.append(condition.empty() ? "(" : " or (").append(representation.condition).append(")");
  }
  for (const auto& [formula, condition] : known) {
    const std::string sentence =
        fmt::format("eliminate forall u1, u2: ({}) iff ({})", condition, found.at(formula));
    EXPECT_EQ(read_queries(sentence).queries.at(0).eliminate().truth, true) << formula;
  }
  EXPECT_EQ(checked_values(example_1, {{"u1", "1.5"}, {"u2", "1.05"}}).size(), 1U);
}

TEST(Solve, BlocksAreApartAndHighDegreesAreIsolated) {
  const Solution napoleon =
      solve(read_file(source_folder() / "theorems" / "constraints" / "napoleon-by-constraints.geo"));
  ASSERT_EQ(napoleon.blocks.size(), 3U);
  EXPECT_EQ(napoleon.blocks[2].dependents, (std::vector<std::string>{"R.x", "R.y"}));
  const Solution quintic = solve("number u, x\nassume x^5 + x = u", {{"u", "1"}});
  EXPECT_EQ(quintic.blocks.at(0).representations.at(0).condition, "true");
  EXPECT_EQ(quintic.blocks[0].representations[0].values.at(0).at(0).formula.substr(0, 14), "0.754877666246");
}

TEST(Solve, WholeDegreesAreProvedAndRefuted) {
  expect_outcome("proved", "prove cos(20deg) * cos(40deg) * cos(80deg) = 1/8");
  expect_outcome("proved", "prove tan(1deg) * tan(59deg) * tan(61deg) = tan(3deg)");
  const std::string triangle = "point A, B, C\nassume angle(B, A, C) = 100deg and angle(A, B, C) = 40deg\n";
  EXPECT_EQ(decide(triangle + "prove dist(A, B) = dist(A, C)").verdict, Verdict::proved);
  EXPECT_EQ(decide(triangle + "prove dist(A, B) = dist(B, C)").verdict, Verdict::refuted);
  expect_outcome("refuted", "prove cos(20deg) = cos(140deg)");
  expect_outcome("refuted", "prove sin(1deg) < 0.01745");
}

TEST(Solve, NoSolutionIsLostAtTheEndOfACurveOrInAnAlternative) {
  EXPECT_EQ(solve("point C on circle((0, 0), (1, 0))\nassume C.y = 0").blocks.at(0).representations.size(),
            2U);
  const Solution mixed = solve("number x\nassume x = 1 or x > 5");
  EXPECT_TRUE(mixed.blocks.empty());
  EXPECT_EQ(solve("number u, x\nassume x^2 = u").blocks.at(0).representations.at(0).definitions.at(0).formula,
            "sqrt(u)");
}

TEST(Solve, AFigureThatOnlyNearlyFitsGivesNoAnswer) {
  for (const char* hypothesis : {"x = u and x = u + 1/10^30", "x^2 - 2*x + 1 + 1/10^30 = 0"}) {
    const Solution solution = solve(std::string("number u, x\nassume ") + hypothesis);
    EXPECT_TRUE(solution.blocks.empty()) << hypothesis;
    EXPECT_NE(solution.reason.find("no isolated real solution"), std::string::npos) << solution.reason;
  }
}

TEST(Solve, OtherParametersKeepTheSpecialValuesThatALaterEquationPicks) {
  // The trisectors make the prover turn to other parameters, in which it prunes.
  const std::string trisected = R"(point A, B, C
point X where inside(X, A, B, C)
assume 3 * angle(C, B, X) = angle(C, B, A) and 3 * angle(B, C, X) = angle(B, C, A)
number a, b, s, t
)";
  for (const char* rest : {"r = sqrt(-(a - b)^2)\nassume a = b\nprove a > 0",
                           "assume a^2 = 1\nassume sqrt(b) = -a*(s - t)^2\nassume s = t\nprove a = -1",
                           "assume a*s^2 + s = b\nassume a*t = 0\nprove t = 0"})
    EXPECT_EQ(decide(trisected + rest).verdict, Verdict::refuted) << rest;
  // This fails only where a = b = 0, which is special in two ways at once. The proof must own up to it.
  const Result result = decide("number a, b, s, t\nassume a*s = b\nassume a*t = b\nprove s = t");
  EXPECT_EQ(result.verdict, Verdict::proved);
  EXPECT_TRUE(std::ranges::any_of(result.conditions, [](const Sentence& condition) {
    return condition.plain().find("family is left out") != std::string::npos;
  }));
}

TEST(Solve, AnEquationThatLostItsUnknownBindsEarlierValues) {
  const std::string trisected = R"(point A, B, C
point X where inside(X, A, B, C)
assume 3 * angle(C, B, X) = angle(C, B, A) and 3 * angle(B, C, X) = angle(B, C, A)
prove u = 0
)";
  for (const char* before :
       {"number a, s, t, u\nassume t*u = 0 and a*s^2 + s = 1 and t = a\n",
        "number a, t, u\nassume u^2 = -u\nassume u + 1 = t\nassume a^2 <= u + 1\nassume t = a\n"}) {
    for (const std::uint64_t seed : {1U, 3U, 4U}) {
      EXPECT_EQ(decide(before + trisected, {.seed = seed}).verdict, Verdict::refuted) << before;
    }
  }
}

TEST(Solve, OtherParametersKeepFlatTriangles) {
  EXPECT_EQ(decide("point A, B, C, X\nassume 3 * angle(C, B, X) = angle(C, B, A) and 3 * angle(B, C, X) = "
                   "angle(B, C, A)\nprove not collinear(A, B, C)")
                .verdict,
            Verdict::refuted);
}

TEST(Solve, OtherParametersStillRefute) {
  std::string morley = read_file(source_folder() / "theorems" / "constraints" / "morley.geo");
  morley.replace(morley.find("prove"), std::string::npos, "prove dist(X, Y) = dist(A, Z)");
  EXPECT_EQ(decide(morley).verdict, Verdict::refuted);
  std::string thebault = read_file(source_folder() / "theorems" / "constraints" / "thebault.geo");
  thebault.replace(thebault.find("incenter(A"), 8, "centroid");
  EXPECT_EQ(decide(thebault).verdict, Verdict::refuted);
}

}  // namespace
}  // namespace porism::testing
