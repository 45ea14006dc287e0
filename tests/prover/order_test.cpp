// Claims that need real algebra.
#include <gtest/gtest.h>

#include "support/scripts.hpp"

namespace porism::testing {
namespace {

constexpr std::string_view triangle =
    "point A, B, C\nR = radius(circumcircle(A, B, C))\nr = radius(incircle(A, B, C))\n";

std::string in_triangle(const std::string& lines) { return std::string(triangle) + lines; }

Verification::Outcome verified(const Result& result) {
  return verify(render(std::span(&result, 1), OutputFormat::json)).outcome;
}

TEST(Order, InequalitiesAreProvedWithCertainty) {
  for (const std::string& script :
       {in_triangle("prove R >= 2 * r"), in_triangle("prove between(A, midpoint(A, B), B)"),
        in_triangle("prove dist(A, foot(A, line(B, C))) * dist(B, C) <= 2 * area(A, B, C)"),
        std::string(
            "point A, B, C\nassume exists t: 0 < t < 1 and C = divide(A, B, t)\nprove between(A, C, B)"),
        std::string("number a, b, c\nprove (a^2 + b^2 + c^2)^2 >= 3 * (a^3 * b + b^3 * c + c^3 * a)")}) {
    for (const Method method : {Method::automatic, Method::cad}) {
      const Result result = decide(script, {.method = method});
      EXPECT_EQ(result.verdict, Verdict::proved) << script;
      EXPECT_FALSE(result.error_log2) << script;
    }
  }
}

TEST(Order, ThinRegionsGiveCheckableCounterexamples) {
  for (const std::string& script : {in_triangle("prove R >= (2 + 1e-20) * r"),
                                    std::string("number x, y\nprove (x^2 - 2)^2 + (y^2 - 3)^2 > 1e-60"),
                                    std::string("number t where (t^2 - 7)^2 < 1e-50\nprove t > 0")}) {
    const Result result = decide(script, {.explain = true});
    EXPECT_EQ(result.verdict, Verdict::refuted) << script;
    EXPECT_EQ(verified(result), Verification::Outcome::accepted) << script;
  }
}

TEST(Order, RareFiguresAreFoundAndMissingOnesProvedMissing) {
  expect_outcome("proved", in_triangle("assume R < (2 + 1e-12) * r\nprove dist(A, B) < 1.001 * dist(A, C)"));
  expect_outcome("vacuous", in_triangle("assume R < 1.999 * r\nprove A = B"));
  // Equality holds only in equilateral triangles, which are not generic.
  expect_outcome("proved", in_triangle("prove R > 2 * r"));
}

TEST(Order, QuantifiedNumbersLeaveNothingOut) {
  expect_outcome("proved", "prove exists x: x^2 = 2");
  expect_outcome("refuted", "prove forall x: x^2 != 2");
  expect_outcome("refuted", "number a\nprove forall x: (x - a) / (x - a) = 1");
  expect_outcome("proved", "number a\nprove exists x: a * x = 1");
  expect_outcome("proved", "point A, B, P\nprove forall t: dist(P, divide(A, B, t)) >= dist(P, line(A, B))");
  expect_outcome("refuted", "point A, B, P\nprove exists t: dist(P, divide(A, B, t)) = dist(A, B)");
  EXPECT_EQ(verified(decide("prove forall x: x > 0", {.explain = true})), Verification::Outcome::accepted);
}

TEST(Order, QuantifiersInHypotheses) {
  expect_outcome("proved", "number p, q\nassume forall x: x^2 + p * x + q > 0\nprove q > 0");
  expect_outcome("refuted", "number p, q\nassume exists x: x^2 + p * x + q = 0\nprove q < 0");
  expect_outcome("proved", "number p, q\nassume exists x: x = p and x^2 = q\nprove q = p^2");
}

TEST(Order, AQuantifiedHypothesisIsTakenInItsHighestDimension) {
  const std::string on_segment = "point A, B, C\nassume exists t: 0 < t < 1 and C = divide(A, B, t)\n";
  expect_outcome("proved", on_segment + "prove between(A, C, B)");
  expect_outcome("refuted", on_segment + "prove dist(A, C) < dist(C, B)");
  expect_outcome("refuted", "number a, b\nassume a = 0\nassume exists x: a * x = b\nprove b = 1");
  expect_outcome("refuted",
                 "number a, b\nassume a > 0\nassume exists x: a * x^2 = -(a - b)^2\nprove a = 2 * b");
  expect_outcome("proved",
                 "point A, B, C, D\nassume not exists s, t: divide(A, B, s) = divide(C, D, t)\nprove "
                 "parallel(line(A, B), line(C, D))");
  expect_outcome("proved",
                 "number a, b\nassume forall x: x^2 + a * x + b >= 0\nassume exists x: x^2 + a * x + b = "
                 "0\nprove a^2 = 4 * b");
  // The user's own alternatives all count, whatever they cost.
  expect_outcome(
      "refuted",
      "number a, b, c, d\nassume (c = 0 and d = 0) or a = 0\nassume exists x: a * x = b\nprove a != 0");
  expect_outcome("vacuous", "number a\nassume exists x: x^2 + a^2 < 0\nprove a = 1");
}

TEST(Order, APointOnACurveGetsExactCoordinatesInTheRoot) {
  const Result result =
      decide("point P on circle((0, 0), 1)\nassume P.y = P.x^3\nprove P.x^2 > 0.69", {.explain = true});
  ASSERT_EQ(result.verdict, Verdict::refuted);
  ASSERT_EQ(result.counterexample.at(0).exact.size(), 2U);
  for (const std::string& coordinate : result.counterexample[0].exact) {
    EXPECT_NE(coordinate.find('t'), std::string::npos) << coordinate;
    EXPECT_LT(coordinate.size(), 60U) << coordinate;
  }
  EXPECT_EQ(verified(result), Verification::Outcome::accepted);
  EXPECT_TRUE(result.counterexample_root.starts_with("root(t^6"));
}

TEST(Order, EquationsOfHigherDegree) {
  expect_outcome("proved", "number a, b\nassume a^3 = 2 and b = a^2\nprove b^3 = 4");
  const std::string cubic = "number x, y\nassume x^3 + y^3 = 2\n";
  expect_outcome("proved", cubic + "prove x + y <= 2");
  expect_outcome("proved", cubic + "prove x^6 = (2 - y^3)^2");
  expect_outcome("refuted", cubic + "prove x + y <= 1.9999999");
  expect_outcome("vacuous", cubic + "assume x + y < 0\nprove x = y");
  const Result result = decide("number x where x^3 = 2\nprove x > 2", {.explain = true});
  EXPECT_EQ(result.counterexample.at(0).exact.at(0), "root(t^3 - 2, 1)");
  EXPECT_EQ(result.counterexample.at(0).decimal.at(0).substr(0, 12), "1.2599210498");
  EXPECT_EQ(verified(result), Verification::Outcome::accepted);
}

TEST(Order, WhatIsNotSettledInTimeStaysLikely) {
  const Result result = decide(
      "point A, B, C\npoint P where inside(P, A, B, C)\nprove dist(P, A) + dist(P, B) + dist(P, C) >= "
      "2 * (dist(P, line(A, B)) + dist(P, line(B, C)) + dist(P, line(C, A)))",
      {.timeout_seconds = 2});
  EXPECT_TRUE(result.verdict == Verdict::likely || result.verdict == Verdict::unknown);
  EXPECT_NE(result.reason.plain().find("time limit"), std::string::npos);
}

}  // namespace
}  // namespace porism::testing
