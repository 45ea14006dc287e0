// A verdict depends on what a script means, and not on how it is written or decided.
#include <gtest/gtest.h>

#include "support/cross_check.hpp"
#include "support/rewrites.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

void expect_no_contradiction(const Tally& tally) {
  for (const Discrepancy& contradiction : tally.contradictions)
    ADD_FAILURE() << contradiction.script.heading() << ":\n" << contradiction.report;
  for (const auto& [name, counts] : tally.rewrites) EXPECT_EQ(counts.rejected, 0U) << name;
}

TEST(Invariance, GeneratedScriptsShowNoContradiction) {
  Tally tally;
  cross_check(generated_scripts(0, 400), {.timeout_seconds = 0.05, .most_shrunk = 3}, tally);
  expect_no_contradiction(tally);
  // Agreement would say little if the verdicts were all alike, or none was reached.
  SCOPED_TRACE(tally.counts());
  EXPECT_EQ(tally.outcomes["input error"], 0U);
  EXPECT_GE(tally.outcomes["proved"], 60U);
  EXPECT_GE(tally.outcomes["refuted"] + tally.outcomes["refuted in part"], 60U);
  EXPECT_GE(tally.outcomes["vacuous"], 10U);
  EXPECT_GE(tally.z3_asked - tally.z3_gave_up, 120U);
  EXPECT_EQ(tally.rewrites.size(), rewrites_that_keep_meaning().size());
}

/// Rewrites the claims of a shared file that are decided within the first limit.
void expect_shared_cases_to_keep_verdicts(const char* name, double seconds, double rewrite_seconds) {
  const std::filesystem::path file = shared_folder() / "cases" / name;
  if (!std::filesystem::exists(file)) GTEST_SKIP() << "../shared is absent";
  Tally tally;
  cross_check(scripts_in(read_file(file)),
              {.timeout_seconds = seconds, .rewrite_timeout_seconds = rewrite_seconds, .most_shrunk = 0},
              tally);
  expect_no_contradiction(tally);
  EXPECT_EQ(tally.outcomes["input error"], 0U);
  EXPECT_LT(tally.undecided, tally.scripts);
}

TEST(Invariance, EdgesOfMeaningKeepTheirVerdicts) {
  expect_shared_cases_to_keep_verdicts("meaning.geo", 1, 0.2);
}

TEST(Invariance, StatedProblemsKeepTheirVerdicts) {
  expect_shared_cases_to_keep_verdicts("stated.geo", 0.2, 0.1);
}

}  // namespace
}  // namespace porism::testing
