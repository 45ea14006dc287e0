#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "support/construction_generator.hpp"
#include "support/growth_scripts.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

using Claims = std::set<std::string>;

Claims discovered(const std::string& script) {
  const Discovery discovery = read(script).theorems.at(0).discover({.seed = 1});
  EXPECT_EQ(discovery.heading.reason, "");
  Claims claims;
  for (const Finding& fact : discovery.facts) claims.insert(fact.claim);
  return claims;
}

TEST(Discovery, FindsTheEulerLineAndTheNinePointCircle) {
  const std::string script = triangle_centers(12);
  const Claims claims = discovered(script);
  EXPECT_TRUE(claims.contains("collinear(H, G, O)"));
  EXPECT_TRUE(claims.contains("concyclic(D, E, F, P, Q, R)"));
  EXPECT_TRUE(claims.contains("parallel(line(A, B), line(D, E))"));
  EXPECT_TRUE(claims.contains("perpendicular(line(A, O), line(Q, R))"));
  const std::string pasted = script + render(read(script).theorems.at(0).discover(), AnswerFormat::text);
  const std::vector<Result> results = decide_all(pasted);
  EXPECT_EQ(results.size(), claims.size());
  for (const Result& result : results) EXPECT_EQ(result.verdict, Verdict::proved) << result.claim;
}

TEST(Discovery, LeavesOutWhatTheStepsSay) {
  EXPECT_EQ(discovered("point A, B, C\nM = midpoint(A, B)\nF = foot(C, line(A, B))\npoint P on line(A, M)"),
            Claims{});
  EXPECT_EQ(discovered("point O, A\npoint B, C, D on circle(O, A)"), Claims{});
  EXPECT_EQ(discovered("point A, B, C, D\nassume parallel(line(A, B), line(C, D))"), Claims{});
  EXPECT_EQ(discovered("number t"), Claims{});
}

TEST(Discovery, KnowsNamedLinesAndCoincidingPoints) {
  const std::string lines =
      "point A, B, C\nl = bisector(B, A, C)\nm = bisector(A, B, C)\nn = bisector(A, C, B)\n";
  EXPECT_EQ(discovered(lines), Claims{"concurrent(l, m, n)"});
  EXPECT_EQ(discovered(lines + "I = meet(l, m)\nJ = incenter(A, B, C)"), (Claims{"I = J", "dist(I, n) = 0"}));
}

TEST(Discovery, OmitsWhatHoldsForOneRootOnly) {
  EXPECT_FALSE(discovered("point A, B\nC = meet(circle(A, B), circle(B, A))\nD = rotate(B, A, 60deg)")
                   .contains("C = D"));
}

// The prover is the oracle.
TEST(Discovery, AgreesWithTheProverOnRandomConstructions) {
  int found = 0;
  for (std::uint64_t seed = 0; seed < 25; ++seed) {
    std::string script = random_construction(seed);
    script = script.substr(0, script.find("prove")) +
             "M = midpoint(A, P4)\nN = midpoint(B, P4)\nK = midpoint(M, N)\nL = midpoint(A, B)\n";
    const Discovery discovery = read(script).theorems.at(0).discover({.method = Method::random});
    if (!discovery.heading.reason.empty() ||
        std::ranges::count(discovery.facts, Finding::Kind::coinciding, &Finding::kind) > 0)
      continue;
    if (decide(script + "prove collinear(A, B, P4)").verdict != Verdict::refuted) continue;
    for (const char* third : {"P4", "C", "D"}) {
      const bool holds =
          decide(script + fmt::format("prove collinear(K, L, {})", third)).verdict == Verdict::proved;
      const bool is_listed = std::ranges::any_of(discovery.facts, [&](const Finding& fact) {
        const auto has = [&](const char* name) { return std::ranges::count(fact.objects, name) > 0; };
        return fact.kind == Finding::Kind::collinear && has("K") && has("L") && has(third);
      });
      EXPECT_EQ(is_listed, holds) << script << third;
      found += is_listed ? 1 : 0;
    }
  }
  EXPECT_GE(found, 15);
}

}  // namespace
}  // namespace porism::testing
