#include <gtest/gtest.h>

#include "prover/zero/session.hpp"
#include "support/growth_scripts.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

const std::string arc_midpoint =
    "point A, B, C\nM = meet(perpendicular_bisector(B, C), circumcircle(A, B, C))\n";

TEST(Soundness, ARootOfASquareIsNotAnIdentity) {
  expect_outcome("in part", "number t\nprove sqrt(t^2) = t");
  expect_outcome("in part", "number a, b\nprove sqrt(a^2 + 2*a*b + b^2) = a + b");
  expect_outcome("in part", "number t\nprove abs(t - 10^40) = 10^40 - t");
  expect_outcome("proved", "number t where t > 3\nprove abs(t - 2) = t - 2");
  expect_outcome("proved",
                 "number a, b where a > 0 and b > 0\nprove sqrt(a + b + 2*sqrt(a*b)) = sqrt(a) + sqrt(b)");
  expect_outcome("proved", "number x\nprove sqrt(sqrt(x)) + x >= 0");
  expect_outcome("refuted", "number x, y where x^2 + y^2 = 1\nprove x <= sqrt(y)");
  expect_outcome("proved", "prove sqrt(5 + 2*sqrt(6)) = sqrt(2) + sqrt(3)");
}

TEST(Soundness, AFailureThatSamplingCannotFindIsNeverAProof) {
  for (const char* claim : {"abs(x^2 - 2) > 1e-60", "abs((x^2 - 2)^2 - 1e-60) = (x^2 - 2)^2 - 1e-60",
                            "x^2 + (x*y - 1)^2 > 1e-80"}) {
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
      EXPECT_NE(decide(std::string("number x, y\nprove ") + claim, {.seed = seed}).verdict, Verdict::proved)
          << claim;
    }
  }
}

TEST(Soundness, NoToleranceAndNoFixedPrime) {
  expect_outcome("refuted", "number t\nprove t + 1e-300 = t");
  expect_outcome("refuted",
                 "prove sqrt(10^40 + 1) + sqrt(10^40 + 5) + sqrt(10^40 + 6) = sqrt(10^40 + 2) + sqrt(10^40 + "
                 "3) + sqrt(10^40 + 7)");
  expect_outcome("refuted",
                 "number t\nprove (t + 1)^2 + (2^61 - 1) * (2^62 - 57) * 998244353 = t^2 + 2*t + 1");
}

TEST(Soundness, AClaimIsAboutGenericFigures) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    ASSERT_EQ(decide("point A, B, C\nprove not collinear(A, B, C)", {.seed = seed}).verdict, Verdict::proved);
    ASSERT_NE(decide("number t\nprove abs(t - 1) + t^2 > 0.75", {.seed = seed}).verdict, Verdict::refuted);
  }
}

TEST(Soundness, TheFrameIsFixedOnlyWhereItCannotBeSeen) {
  expect_outcome("refuted", "point A, B\nprove A.y = B.y");
  expect_outcome("refuted", "point A, B\nprove collinear(A, B, (5, 0))");
  expect_outcome("refuted", "point A, B\nprove dist(A, B) = 1");
  expect_outcome("refuted", "point A, B, C\nprove counterclockwise(A, B, C)");
  expect_outcome("proved", "point A, B, C\nassume A = B\nprove dist(A, C) = dist(B, C)");
}

TEST(Vacuous, NamesTheStepThatCannotBeDone) {
  const Result parallels =
      decide("point A, B, C\nX = meet(line(A, B), parallel_through(C, line(A, B)))\nprove X = A");
  EXPECT_EQ(parallels.verdict, Verdict::vacuous);
  EXPECT_TRUE(mentions(parallels, "AB is not parallel to") && mentions(parallels, "line 2"))
      << parallels.reason.plain();
  expect_outcome(
      "vacuous",
      "point A, B\nX = meet(circle(A, midpoint(A, B)), perpendicular_through(B, line(A, B)))\nprove X = X");
  expect_outcome("vacuous", "number t where t > 1 and t < 0\nprove t = t");
  expect_outcome("vacuous", "prove 1 / 0 = 1");
}

TEST(Tangency, ARadicandThatIsZeroIsNoFault) {
  expect_outcome("proved",
                 "point A, B, C\nX = meet(incircle(A, B, C), line(A, B))\nprove X = foot(incenter(A, B, C), "
                 "line(A, B))");
}

TEST(Equations, EachFactorAndEachRootIsACase) {
  expect_outcome("in part", "number x, y\nassume (x - y) * (x + y - 1) = 0\nprove x = y");
  expect_outcome("proved", "number x, y\nassume x^2 = y^2\nprove x = y or x = -y");
  expect_outcome("in part", "number x, y\nassume x = 1 or y = 2\nprove x = 1");
  expect_outcome("proved", "number x where x^2 = 2 and x > 0\nprove x = sqrt(2)");
  expect_outcome("proved",
                 "point A, B, C\nassume perpendicular(line(A, B), line(A, C))\nprove dist(B, C) = 2 * "
                 "dist(A, midpoint(B, C))");
  expect_outcome("proved",
                 "point A, B, C where angle(B, A, C) = 60deg\nprove dist(B, C)^2 = dist(A, B)^2 + dist(A, "
                 "C)^2 - dist(A, B) * dist(A, C)");
  expect_outcome("vacuous", "number x where x^2 + 1 = 0\nprove x = 7");
}

TEST(Equations, NoSolutionIsLostToAParametrization) {
  expect_outcome("in part", "point O, A\npoint P on circle(O, A) where collinear(O, A, P)\nprove P = A");
  expect_outcome(
      "in part",
      "point A, B\npoint P on segment(A, B) where dist(P, midpoint(A, B)) = dist(A, B) / 2\nprove P = A");
  expect_outcome("in part", "number a, b, x\nassume a * x = b and a * (a - 1) = 0\nprove x = b");
  expect_outcome("in part", "number x, y\nassume (x - sqrt(2)) * y + x^2 - 2 = 0\nprove y = -x - sqrt(2)");
}

TEST(Equations, EarlierPointsStayFreeWithOrWithoutAFrame) {
  for (const std::string points : {"point A, B, C", "point Z, Y, A, B, C", "O = (0, 0)\npoint A, B, C"}) {
    expect_outcome(
        "proved",
        points + "\nassume collinear(A, B, C) and dist(A, C) = dist(B, C)\nprove C = midpoint(A, B)");
    expect_outcome("proved", points +
                                 "\npoint P where collinear(A, C, P) and perpendicular(line(A, B), line(A, "
                                 "C))\nprove dot(A, B, A, P) = 0");
  }
  expect_outcome("in part", "number a, y, x\nassume x^2 = a * y and a = x\nprove x = y");
}

TEST(Equations, AreSolvedOnTheTrueFigureWhereAShortcutFails) {
  const std::string straight = "point A, B\nM = midpoint(A, B)\npoint P on bisector(A, M, B)\n";
  expect_outcome("proved", straight + "assume dist(P, M) = 1\nprove dist(P, A) = dist(P, B)");
  expect_outcome("in part", straight + "assume dist(P, M) = 1 or dist(A, B) = 1\nprove dist(A, B) = 1");
  expect_outcome("in part",
                 "point P on bisector((-1, 0), (0, 0), (1, 0))\nassume P.y * (P.y - 1) = 0\nprove P.y = 0");
  expect_outcome("in part",
                 "point A, B, C where collinear(A, B, C)\npoint P on bisector(A, C, B) where dist(P, C) = "
                 "1\nprove P on line(A, B)");
}

TEST(Equations, NeedNoSolutionByRadicals) {
  const std::string quintic = "number x where x^5 + x = 7\nprove x > 0";
  EXPECT_EQ(decide(quintic, {.method = Method::random}).verdict, Verdict::proved);
  expect_outcome("proved", quintic);
  expect_outcome("refuted", "number x where (x^5 + x - 7) * (x + 1) = 0\nprove x > 0");
}

TEST(Refutation, IsSmallAndExact) {
  const Result result =
      decide("point A, B, C\nI = incenter(A, B, C)\nprove I = centroid(A, B, C)", {.seed = 1});
  ASSERT_EQ(result.counterexample.size(), 4U);
  std::string replay;
  for (const NamedValue& value : result.counterexample) {
    replay += value.name + " = (" + value.exact.at(0) + ", " + value.exact.at(1) + ")\n";
    for (std::size_t i = 0; i < 2; ++i)
      expect_outcome("proved", "prove abs(" + value.exact[i] + " - (" + value.decimal[i] + ")) < 1e-14");
    EXPECT_TRUE(value.name == "I" || value.exact[0].size() + value.exact[1].size() < 10) << replay;
  }
  expect_outcome("proved", replay + "prove I = incenter(A, B, C) and I != centroid(A, B, C)");
}

TEST(Refutation, SaysWhatDecidesAPartlyTrueClaim) {
  const Result result = decide(arc_midpoint + "prove M on bisector(B, A, C)", {.explain = true});
  EXPECT_TRUE(result.holds_in_part);
  EXPECT_TRUE(mentions(result, "root of M = meet(")) << result.reason.plain();
  EXPECT_TRUE(mentions(result, "M and A are on opposite sides of BC")) << result.reason.plain();
  expect_outcome("proved",
                 arc_midpoint + "assume opposite_sides(M, A, line(B, C))\nprove M on bisector(B, A, C)");
}

TEST(Refutation, SuggestsOtherWhenOnlyTheKnownPointFails) {
  const std::string figure = "point O, A\nc = circle(O, A)\nX = meet(line(O, A), c)";
  const Result result = decide(figure + "\nprove O = midpoint(A, X)", {.explain = true});
  EXPECT_TRUE(mentions(result, "other(line(O, A), c, A)")) << result.reason.plain();
  expect_outcome("proved", figure + " where X != A\nprove O = midpoint(A, X)");
}

TEST(Branches, AVerdictOnFewerSaysSo) {
  const std::string script = "point O, A\nX = meet(line(O, A), circle(O, A))\nprove X = A";
  const Result plus = decide(script, {.branches = "+"});
  const Result minus = decide(script, {.branches = "-"});
  EXPECT_EQ(outcome(plus), "proved");
  EXPECT_EQ(outcome(minus), "refuted");
  EXPECT_EQ(plus.branches, "+");
  int proved = 0;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const Result result = decide(script, {.branches = "random", .seed = seed});
    EXPECT_EQ(result.verdict, result.branches == "+" ? plus.verdict : minus.verdict);
    proved += result.verdict == Verdict::proved ? 1 : 0;
  }
  EXPECT_TRUE(proved > 0 && proved < 20);
  EXPECT_EQ(decide("point A, B\nprove A != B", {.branches = "+"}).branches, "all");
}

TEST(Confidence, TheBoundMeetsWhatIsAsked) {
  for (const int confidence : {1, 64, 300, 5000}) {
    for (const std::string& script : {meet_chain(3), meet_chain(60)}) {
      const Result result = decide(script, {.confidence = confidence});
      ASSERT_EQ(result.verdict, Verdict::proved);
      EXPECT_LE(result.error_log2.value(), -confidence);
      const double per_trial = static_cast<double>(result.size.prime_bits - 1) - result.size.degree_log2;
      EXPECT_GE(per_trial * static_cast<double>(result.size.trials), -*result.error_log2);
    }
  }
  EXPECT_EQ(decide(meet_chain(2), {.method = Method::expand}).error_log2, std::nullopt);
}

// A bound that was clamped to the request would say nothing of the tests that were run.
TEST(Confidence, TheBoundIsWhatTheTestsGive) {
  const std::string euler =
      "point A, B, C\nprove collinear(centroid(A, B, C), orthocenter(A, B, C), circumcenter(A, B, C))";
  const std::string isosceles =
      "point A, B, C where dist(A, B) = dist(A, C)\nprove angle(A, B, C) = angle(A, C, B)";
  const std::string two_families =
      "point A, B, C where dist(A, B) = dist(A, C) or dist(B, A) = dist(B, C)\n"
      "prove angle(A, B, C) = angle(A, C, B) or angle(B, A, C) = angle(A, C, B)";
  const std::string rotation =
      "point O, A, B\nprove dist(rotate(A, O, 40deg), rotate(B, O, 40deg)) = dist(A, B)";
  for (const std::string& script : {euler, isosceles, two_families, rotation}) {
    SCOPED_TRACE(script);
    int well_below = 0;
    for (int confidence = 1; confidence <= 200; ++confidence) {
      const Result result = decide(script, {.method = Method::random, .confidence = confidence, .seed = 1});
      ASSERT_EQ(result.verdict, Verdict::proved);
      ASSERT_LE(result.error_log2.value(), -confidence);
      well_below += *result.error_log2 < -confidence - 2 ? 1 : 0;
    }
    EXPECT_GT(well_below, 100);
  }
}

TEST(Confidence, TheSharesOfAnyNumberOfTestsStayWithinTheWhole) {
  prover::ErrorLedger ledger(64);
  EXPECT_EQ(ledger.total_log2(), std::nullopt);
  for (int tests = 1; tests <= 1000; ++tests) {
    ledger.record(-ledger.next_confidence());
    ASSERT_NEAR(ledger.total_log2().value(), -64 + std::log2(tests / (tests + 1.0)), 1e-9);
  }
  ledger.record(-10);
  EXPECT_NEAR(ledger.total_log2().value(), -10, 1e-9);
}

TEST(Growth, IndependentRadicalsShareOneEvaluation) {
  for (const std::string& script : {independent_radicals(12), independent_radicals(30), nested_radicals(8)}) {
    const Result result = decide(script);
    EXPECT_EQ(result.verdict, Verdict::proved);
    EXPECT_GE(result.size.radicals, 8U);
    EXPECT_LE(result.size.branches, 4U);
  }
}

// If dependent radicals passed for independent ones, one lucky branch would prove these.
TEST(Growth, DependentRadicalsAreNotTakenForIndependent) {
  const std::string numbers = "number a, b, c, d where a > 0 and b > 0 and c > 0 and d > 0\n";
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    for (const char* claim :
         {"sqrt(a*a + a*b) * sqrt(b + c) * sqrt(d + 1) + 1 = 1 - sqrt((a*a + a*b) * (b*d + b + c*d + c))",
          "sqrt(a + b + c + 2*sqrt(a*b) - 2*sqrt(a*c) - 2*sqrt(b*c)) = sqrt(a) + sqrt(b) - sqrt(c)"}) {
      ASSERT_EQ(decide(numbers + "prove " + claim, {.seed = seed}).verdict, Verdict::refuted) << claim;
    }
  }
}

TEST(Growth, LongChainsAreDecided) {
  EXPECT_EQ(decide(reflection_chain(2000)).verdict, Verdict::proved);
  const std::vector<Result> results = decide_all(meet_chain(200) + "prove collinear(P201, P199, P0)");
  EXPECT_EQ(results.at(0).verdict, Verdict::proved);
  EXPECT_GT(results.at(0).size.prime_bits, 200);
  EXPECT_EQ(results.at(1).verdict, Verdict::refuted);
}

TEST(Limits, GiveUnknownAndTheReason) {
  const Result slow = decide(meet_chain(2000), {.timeout_seconds = 1e-6});
  EXPECT_EQ(slow.verdict, Verdict::unknown);
  EXPECT_TRUE(mentions(slow, "time limit"));
  EXPECT_TRUE(mentions(decide(meet_chain(2000), {.memory_megabytes = 1}), "memory limit"));
}

TEST(Places, SelectOneFigure) {
  const std::string figure = "point A, B\npoint P on line(A, B)\nplace A at (0, 0)\nplace B at (4, 2)\n";
  const std::string claim = "prove dist(A, P) + dist(P, B) = dist(A, B)";
  EXPECT_EQ(decide(figure + "place P at (3.9, 1.9)\n" + claim).holds_at_figure, true);
  EXPECT_EQ(decide(figure + "place P at (4.1, 2.1)\n" + claim).holds_at_figure, false);
  EXPECT_EQ(outcome(decide(figure + claim)), "in part");
}

}  // namespace
}  // namespace porism::testing
