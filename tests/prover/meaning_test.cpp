// Figures that are given by conditions: which families count, angles, pairs of lines, and what an
// undecided claim says.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "support/scripts.hpp"

namespace porism::testing {
namespace {

std::vector<Result> decide_script_file(const std::string& name, std::uint64_t seed) {
  return decide_all(read_file(source_folder() / "tests" / "prover" / "scripts" / name), {.seed = seed});
}

void expect_labelled_verdicts(const std::string& name, std::uint64_t seeds) {
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    const std::vector<Result> results = decide_script_file(name, seed);
    ASSERT_FALSE(results.empty());
    for (const Result& result : results) {
      EXPECT_EQ(to_string(result.verdict), to_string(result.expected))
          << result.theorem << ": " << result.claim << ", seed " << seed << ": " << result.reason.plain();
    }
  }
}

bool has_condition(const Result& result, const std::string& words) {
  return std::ranges::any_of(result.conditions, [&](const Sentence& condition) {
    return condition.plain().find(words) != std::string::npos;
  });
}

TEST(Families, ThoseThatCountAreJudgedAndNoOthers) { expect_labelled_verdicts("families.geo", 10); }

TEST(Families, RedundantHypothesesChangeNothing) { expect_labelled_verdicts("redundant-hypotheses.geo", 10); }

TEST(Families, ADoubtNeverGivesTheWrongVerdict) {
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    const std::vector<Result> results = decide_script_file("doubtful-families.geo", seed);
    ASSERT_FALSE(results.empty());
    for (const Result& result : results) {
      if (result.verdict == result.expected) continue;
      // The claim fails in a known figure, so it is not even likely.
      EXPECT_EQ(outcome(result), "unknown") << result.theorem << ", seed " << seed;
      EXPECT_TRUE(mentions(result, "may be too degenerate to count")) << result.reason.plain();
    }
  }
}

TEST(Families, AProofNamesWhatItLeavesOut) {
  const Result coinciding = decide(
      "point B, C, O\nassume dist(O, B) = dist(O, C) and collinear(O, B, C)\nprove O = midpoint(B, C)");
  EXPECT_EQ(outcome(coinciding), "proved");
  EXPECT_TRUE(has_condition(coinciding, "B ≠ C"));
  const Result thin = decide("number x, y\npoint P, Q\nassume dist(P, Q) * (x - y) = 0\nprove x = y");
  EXPECT_EQ(outcome(thin), "proved");
  EXPECT_TRUE(has_condition(thin, "Q = P is left out"));
}

TEST(Families, ADegenerateCounterexampleComesWithTheLineThatExcludesIt) {
  const std::string figure = "point A, B, C, P\nassume collinear(A, B, P) and collinear(A, C, P)\n";
  const Result result = decide(figure + "prove P = A");
  EXPECT_EQ(outcome(result), "in part");
  EXPECT_TRUE(mentions(result, "assume not collinear(A, B, C)")) << result.reason.plain();
  expect_outcome("proved", figure + "assume not collinear(A, B, C)\nprove P = A");
}

TEST(Angles, GetTheirVerdicts) { expect_labelled_verdicts("angles.geo", 3); }

TEST(Angles, AnyTwoOfATriangleLeaveTheThird) {
  for (int first = 1; first < 100; first += 14) {
    const std::string figure = fmt::format(
        "point A, B, C\nassume angle(B, A, C) = {}deg and angle(A, B, C) = 47deg\nprove angle(A, C, B) = ",
        first);
    EXPECT_EQ(outcome(decide(figure + fmt::format("{}deg", 133 - first))), "proved") << first;
    EXPECT_EQ(outcome(decide(figure + fmt::format("{}deg", 134 - first))), "refuted") << first;
  }
  expect_outcome("vacuous",
                 "point A, B, C\nassume angle(B, A, C) = 91deg and angle(A, B, C) = 92deg\nprove A != B");
}

TEST(Angles, ARegularPolygonClosesAfterItsLastSideAndNoSooner) {
  for (int sides = 3; sides <= 20; ++sides) {
    std::string script = "point O, P0\n";
    for (int k = 1; k <= sides; ++k)
      script += fmt::format("P{0} = rotate(P{1}, O, 360deg / {2})\nprove P{0} = P0\n", k, k - 1, sides);
    const std::vector<Result> results = decide_all(script);
    for (const Result& result : results)
      EXPECT_EQ(outcome(result), &result == &results.back() ? "proved" : "refuted") << sides << result.claim;
  }
}

const std::string line_pair = "point A, B, D, E\npoint C on line(A, B)\npoint F on conic(A, B, C, D, E)\n";

TEST(PairOfLines, AFreePointLiesOnEither) {
  expect_outcome("proved", line_pair + "prove collinear(A, B, F) or collinear(D, E, F)");
  expect_outcome("in part", line_pair + "prove collinear(A, B, F)");
  expect_outcome("in part", line_pair + "prove collinear(D, E, F)");
  expect_outcome("refuted", line_pair + "prove F = A");
  expect_outcome("proved", line_pair + "assume not collinear(A, B, F)\nprove collinear(D, E, F)");
}

TEST(PairOfLines, TwoFreePointsChooseApart) {
  const std::string figure = line_pair + "point G on conic(A, B, C, D, E)\n";
  expect_outcome("in part", figure + "prove collinear(A, F, G) or collinear(D, F, G)");
  expect_outcome("proved", figure + "prove G on conic(A, B, C, D, E)");
}

// The zero test and reasoning on signs alone can neither prove nor refute it.
const std::string quartic_inequality = "a^4 + b^4 + c^4 >= a*b*c*(a + b + c)";

TEST(Undecided, LikelySaysHowManyFiguresWereTriedAndWhatStayedOpen) {
  const Result result = decide("number a, b, c\nprove " + quartic_inequality, {.method = Method::random});
  EXPECT_EQ(outcome(result), "likely");
  const std::string opening = "the claim holds in all ";
  ASSERT_TRUE(result.reason.plain().starts_with(opening)) << result.reason.plain();
  EXPECT_GE(std::stoi(result.reason.plain().substr(opening.size())), 100);
  EXPECT_TRUE(mentions(result, "a region where it may fail")) << result.reason.plain();
  EXPECT_EQ(result.error_log2, std::nullopt);
}

TEST(Undecided, SaysHowManySolutionsAreSettled) {
  const Result result =
      decide("number x, a, b, c\nassume x * (x - 1) = 0\nprove x = 1 or " + quartic_inequality,
             {.method = Method::random});
  EXPECT_EQ(outcome(result), "likely");
  EXPECT_TRUE(mentions(result, "1 of the 2 solutions")) << result.reason.plain();
}

TEST(Undecided, UnknownNamesTheHypothesisThatNoFigureMet) {
  const std::string script = "number a, b, c\nassume not " + quartic_inequality + "\nprove a = a";
  const Result result = decide(script, {.method = Method::random});
  EXPECT_EQ(outcome(result), "unknown");
  for (const char* words : {"may be vacuous", "a^4 + b^4 + c^4", "line 2"})
    EXPECT_TRUE(mentions(result, words)) << result.reason.plain();
  expect_outcome("vacuous", script);
}

}  // namespace
}  // namespace porism::testing
