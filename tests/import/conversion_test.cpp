#include <gtest/gtest.h>

#include "porism/query.hpp"
#include "support/scripts.hpp"
#include "support/shell.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;

std::string converted(const fs::path& file) {
  const Finished run = Shell().run("porism convert '" + file.string() + "'");
  EXPECT_EQ(run.status, 0) << file << run.errors;
  return run.output;
}

TEST(Conversion, SmtKeepsItsQuantifiersAndOddNames) {
  const Shell shell;
  shell.write("a.smt2",
              "(declare-const |a b| Real)(declare-const on Bool)(assert (and on (forall ((x Real)) (> (* x "
              "x) |a b|))))");
  const Finished run = shell.run("porism convert a.smt2 | porism qe -");
  EXPECT_EQ(run.output, "ab < 0 and on' > 0\n") << run.errors;
}

TEST(Conversion, AGoalThatIsNoClaimBecomesAComment) {
  EXPECT_EQ(read(read("t\na b c = triangle a b c ? acompute a b a c", "t.txt").theorems.at(0).script())
                .theorems.at(0)
                .claim_count(),
            0U);
}

TEST(Conversion, KeepsEveryVerdictOfTheSharedData) {
  if (!fs::exists(shared_folder() / "data")) GTEST_SKIP() << "../shared is absent";
  int compared = 0;
  int decided_figures = 0;
  for (const char* folder : {"gclc", "geogebra", "alphageometry"}) {
    for (const fs::path& file : fs::directory_iterator(shared_folder() / "data" / folder)) {
      if (file.extension() != ".gcl" && file.extension() != ".ggb" && file.extension() != ".txt") continue;
      if (file.stem().string().starts_with("LICENSE")) continue;
      const std::vector<Theorem> originals = read(read_file(file), file.string()).theorems;
      const std::vector<Theorem> copies = read(converted(file)).theorems;
      ASSERT_EQ(originals.size(), copies.size()) << file;
      for (std::size_t i = 0; i < copies.size(); ++i) {
        ASSERT_EQ(originals[i].locus_count(), copies[i].locus_count());
        if (originals[i].claim_count() == 0) continue;
        const Options options{.method = Method::random, .seed = 1, .timeout_seconds = 10};
        const std::string before = outcome(originals[i].prove(0, options));
        EXPECT_EQ(copies[i].claim_count() == 0 ? "unknown" : outcome(copies[i].prove(0, options)), before)
            << originals[i].title();
        ++compared;
        decided_figures += file.extension() == ".ggb" && (before == "proved" || before == "refuted") ? 1 : 0;
      }
    }
  }
  EXPECT_GT(compared, 750);
  EXPECT_GE(decided_figures, 41);
}

TEST(Conversion, KeepsTheAnswersOfTheSharedBank) {
  const fs::path folder = shared_folder() / "data" / "cad-bank";
  if (!fs::exists(folder)) GTEST_SKIP() << "../shared is absent";
  int sentences = 0;
  for (const fs::path& file : fs::directory_iterator(folder)) {
    if (file.extension() != ".smt2") continue;
    const QueryDocument copy = read_queries(converted(file));
    ASSERT_EQ(copy.queries.size(), 1U) << file;
    const Answer before =
        read_queries(read_file(file), file.string()).queries.at(0).eliminate({.timeout_seconds = 0.3});
    if (!before.truth) continue;
    EXPECT_EQ(copy.queries[0].eliminate().truth, before.truth) << file;
    ++sentences;
  }
  EXPECT_GE(sentences, 5);
}

}  // namespace
}  // namespace porism::testing
