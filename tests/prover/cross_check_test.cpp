// The means of invariance_test.cpp, tried on planted faults. None of this rests on a verdict of the prover.
#include "support/cross_check.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "support/rewrites.hpp"
#include "support/shrinker.hpp"
#include "support/z3_comparison.hpp"

namespace porism::testing {
namespace {

std::string rewritten_by(std::string_view name, const std::string& script, std::uint64_t seed = 1) {
  Dice dice(seed);
  const auto rewrite = std::ranges::find(rewrites_that_keep_meaning(), name, &Rewrite::name);
  return script_from(rewrite->apply(statements_of(script), dice).value_or(Statements{}));
}

TEST(Rewrites, GeneratedScriptsStayReadable) {
  for (const SeededScript& script : generated_scripts(0, 500)) {
    ASSERT_TRUE(is_readable(script.text)) << script.text;
    for (const Rewrite& rewrite : rewrites_that_keep_meaning()) {
      const std::string text = rewrite.apply ? rewritten_by(rewrite.name, script.text, script.seed) : "";
      EXPECT_TRUE(text.empty() || is_readable(text)) << rewrite.name << "\n" << text;
    }
  }
}

TEST(Rewrites, SplitAndJoinByPrecedence) {
  EXPECT_EQ(
      rewritten_by("hypotheses last and reversed",
                   "theorem \"(\"\nnumber x where x ≥ 0 and (x < 1 or  # and\n  x > 2)\nprove x > 9\n"
                   "number y where y = 0 or y > 1 and x > 1\nprove y > x\nexpect refuted\nassume x = 3\n"),
      "number x\nnumber y\nassume y = 0 or y > 1 and x > 1\nassume (x < 1 or x > 2)\nassume x >= 0\n"
      "prove y > x\n");
  std::string statement = "number x where x = 0 or x = 1";
  attach_hypothesis(statement, "exists t: t^2 = x");
  EXPECT_EQ(statement, "number x where (x = 0 or x = 1) and (exists t: t^2 = x)");
}

TEST(Rewrites, KeepAnIncidenceAboveTheStepThatNeedsIt) {
  const std::string script =
      "point O, A, B\nassume B on circle(O, A)\nC = other(line(O, B), circle(O, A), B)\nprove C != B\n";
  EXPECT_EQ(rewritten_by("hypotheses last and reversed", script), script);
}

TEST(Rewrites, RenameOnlyObjects) {
  EXPECT_EQ(rewritten_by("other names", "point x\nprove x.x = 1e-3"), "point N_0\nprove N_0.x = 1e-3\n");
  EXPECT_EQ(rewritten_by("other names", "number abs\nprove abs(abs) > 0"),
            "number N_0\nprove abs(N_0) > 0\n");
}

TEST(Rewrites, DoNotRepeatAlternativesOrScalePoints) {
  EXPECT_EQ(rewritten_by("a hypothesis repeated", "number x, y where x = 0 or y = 0\nprove x != y"), "");
  EXPECT_EQ(rewritten_by("a multiple of an equation", "point A, B where A = B\nprove A = B"), "");
}

TEST(Shrinker, DropsLinesConjunctsTermsAndNames) {
  const std::string script =
      "point A\nnumber a, b, x where a > 0 and b != 1\nassume a * x = b\n"
      "assume b > 2 and (x - 1) * (3 + abs(x^2 - a)) = 0 or a = b\nprove not x = 0 or b > a\n";
  EXPECT_EQ(shrink(script, [](const std::string& text) { return mentions(text, {"abs"}); }),
            "number a, b\nassume abs(a) = 0\nprove b > a\n");
}

Tally tally_with_fault(const std::string& script, const Decider& faulty, bool asks_z3 = false) {
  Tally tally;
  cross_check({{script}}, {.asks_z3 = asks_z3, .decide = faulty}, tally);
  return tally;
}

TEST(CrossCheck, FindsAndShrinksAVerdictThatDependsOnAnUnusedPoint) {
  Tally tally = tally_with_fault("number x, y where y > 1\nassume x * y = 0\nprove x = 0\n",
                                 [](const std::string& script, const Options& /*options*/) {
                                   const bool errs = mentions(script, {"point"}) && mentions(script, {"*"});
                                   return Result{.verdict = errs ? Verdict::refuted : Verdict::proved};
                                 });
  ASSERT_EQ(tally.contradictions.size(), 1U);
  EXPECT_EQ(tally.contradictions[0].script.text, "number x, y\nassume x * y = 0\nprove x = 0\n");
  EXPECT_EQ(tally.rewrites["unused first point"].contradictions, 1U);
}

TEST(CrossCheck, CountsALostVerdictAndReportsAnInternalError) {
  for (const char* reason : {"the time limit was reached", "internal error: planted"}) {
    Tally tally =
        tally_with_fault("number x\nprove x = x\n", [&](const std::string&, const Options& options) {
          return options.method == Method::cad ? Result{.reason = {reason}}
                                               : Result{.verdict = Verdict::proved};
        });
    EXPECT_EQ(tally.rewrites["method cad"].lost, 1U);
    EXPECT_EQ(tally.contradictions.size(), mentions(reason, {"internal"}) ? 1U : 0U);
  }
}

TEST(CrossCheck, FindsAVerdictThatIsWrongUnderEveryRewrite) {
  const auto proves_all = [](const std::string&, const Options&) {
    return Result{.verdict = Verdict::proved};
  };
  const Tally tally = tally_with_fault("number a, x\nassume a * x = 0\nprove x = 0\n", proves_all, true);
  EXPECT_EQ(tally.z3_objections, 1U);
  ASSERT_EQ(tally.contradictions.size(), 1U);
  EXPECT_EQ(tally.contradictions[0].script.text, "number x\nprove x = 0\n");
}

TEST(Z3Comparison, ObjectsToPlantedVerdictsAndNotToRightOnes) {
  using enum Verdict;
  struct Case {
    std::string script;
    Verdict right;
    std::vector<Verdict> caught;
  };
  const std::vector<Case> cases{
      {"number x where x > 1\nprove x^2 > x", proved, {refuted, vacuous}},
      {"number x where x >= 0\nprove x > 0", proved, {refuted, vacuous}},
      {"number x where x > 0 or x = 0\nprove x > 0", refuted, {proved, vacuous}},
      {"number x, y\nassume x * y = 0 and x = 0\nprove y != 0", proved, {refuted}},
      {"number a, b, x\nassume a * x = b and b = 0\nprove a = 0", refuted, {proved, vacuous}},
      {"number x, y where sqrt(x) = abs(y)\nprove x / y > 0", refuted, {proved, vacuous}},
      {"number x where x < 0\nprove sqrt(x) > 0", vacuous, {proved, refuted}},
      // What is too thin, or special in two ways, is no ground for an objection.
      {"number x, y where x^2 + y^2 = 0\nprove x = 1", vacuous, {proved}},
      {"number x where x^2 <= 0\nprove x = 0", vacuous, {refuted}},
      {"number a, b, x\nassume a * x = 0 and b * x = 0\nprove x = 0", proved, {}},
  };
  std::vector<GivenVerdict> given;
  for (const Case& each : cases) {
    given.push_back({each.script, each.right});
    for (const Verdict wrong : each.caught) given.push_back({each.script, wrong});
  }
  const std::vector<Z3Opinion> opinions = compare_with_z3(given);
  for (std::size_t i = 0; i < given.size(); ++i) {
    const bool is_right = i == 0 || given[i].script != given[i - 1].script;
    EXPECT_TRUE(opinions[i].was_asked) << given[i].script;
    EXPECT_EQ(opinions[i].objection.empty(), is_right)
        << given[i].script << "\n"
        << to_string(given[i].verdict) << ": " << opinions[i].objection;
  }
  EXPECT_FALSE(compare_with_z3({{"point A, B\nprove A = B", proved}})[0].was_asked);
}

}  // namespace
}  // namespace porism::testing
