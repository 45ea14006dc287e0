// The project's theorems, and the acceptance cases and public data beside the checkout.
#include <gtest/gtest.h>

#include <set>
#include <sstream>

#include "support/scripts.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;

std::vector<Result> decide_file(const fs::path& file, const Options& options) {
  return decide_all(read_file(file), options, file.string());
}

TEST(Theorems, AllAreNamedStatedAndGetTheirVerdicts) {
  std::set<std::string> titles;
  int false_ones = 0;
  for (const fs::path& file : fs::recursive_directory_iterator(source_folder() / "theorems")) {
    if (file.extension() != ".geo" || file.parent_path().filename() == "cad-bank") continue;
    const std::vector<Result> results = decide_file(file, {.seed = 1, .explain = true});
    ASSERT_FALSE(results.empty()) << file;
    EXPECT_TRUE(titles.insert(results[0].theorem).second) << file;
    EXPECT_GT(results[0].description.size(), 20U) << file;
    for (const Result& result : results) {
      EXPECT_EQ(to_string(result.verdict), to_string(result.expected))
          << file << ": " << result.reason.plain();
      false_ones += result.expected == Verdict::refuted ? 1 : 0;
    }
  }
  EXPECT_GE(titles.size(), 100U);
  EXPECT_GE(false_ones, 10);
}

class SharedData : public ::testing::Test {
 protected:
  void SetUp() override {
    if (!fs::exists(shared_folder() / "cases")) GTEST_SKIP() << "../shared is absent";
  }
};

TEST_F(SharedData, CasesGetTheirVerdicts) {
  for (const char* name :
       {"classics.geo", "reports.geo", "li-wu.geo", "inequalities.geo", "soundness.geo", "papers.geo"}) {
    for (const Result& result : decide_file(shared_folder() / "cases" / name, {.seed = 1})) {
      EXPECT_EQ(to_string(result.verdict), to_string(result.expected)) << result.theorem;
    }
  }
}

TEST_F(SharedData, CasesWithOrderGetNoWrongVerdict) {
  for (const char* name : {"inequalities.geo", "constraints.geo"}) {
    for (const Result& result : decide_file(shared_folder() / "cases" / name,
                                            {.method = Method::random, .seed = 1, .timeout_seconds = 3})) {
      EXPECT_TRUE(result.verdict == result.expected || is_undecided(result)) << result.theorem;
    }
  }
}

TEST_F(SharedData, SoundnessCasesGetNoWrongVerdictUnderAThousandSeeds) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    for (const Result& result : decide_file(shared_folder() / "cases" / "soundness.geo", {.seed = seed})) {
      ASSERT_TRUE(result.verdict == result.expected || is_undecided(result))
          << result.theorem << ", seed " << seed;
    }
  }
}

TEST_F(SharedData, EdgesOfMeaningGetTheirVerdictsUnderAHundredSeeds) {
  const Document document = read(read_file(shared_folder() / "cases" / "meaning.geo"));
  ASSERT_TRUE(document.errors.empty() && !document.theorems.empty());
  for (const Theorem& theorem : document.theorems) {
    // That one takes far longer than all the others.
    const std::uint64_t seeds = theorem.title() == "A long exact value" ? 5 : 100;
    for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
      const Result result = theorem.prove(0, {.seed = seed});
      EXPECT_EQ(to_string(result.verdict), to_string(result.expected))
          << result.theorem << ", seed " << seed << ": " << result.reason.plain();
    }
  }
}

TEST_F(SharedData, StatedProblemsGetTheirVerdicts) {
  const std::set<std::string> slow{"IMO 2020/1", "Poncelet's closure for triangles", "Malfatti's circles"};
  const Document document = read(read_file(shared_folder() / "cases" / "stated.geo"));
  ASSERT_TRUE(document.errors.empty() && !document.theorems.empty());
  for (const Theorem& theorem : document.theorems) {
    const bool is_slow = slow.contains(theorem.title());
    for (std::size_t claim = 0; claim < theorem.claim_count(); ++claim) {
      const Result result = theorem.prove(claim, {.seed = 1, .timeout_seconds = is_slow ? 1.0 : 120.0});
      EXPECT_TRUE(result.verdict == result.expected || (is_slow && is_undecided(result)))
          << result.theorem << " is " << outcome(result) << ": " << result.reason.plain();
    }
  }
}

TEST_F(SharedData, AlphaGeometryVerdictsAgreeWithTheLabels) {
  const std::map<std::string, std::string> outcome_of{
      {"true", "proved"}, {"partly", "in part"}, {"false", "refuted"}};
  for (const std::string name : {"jgex_ag_231", "imo_ag_30", "newclid_imo", "perturbed"}) {
    const fs::path folder = shared_folder() / "data" / "alphageometry";
    std::istringstream labels(read_file(folder / (name + ".tsv")));
    std::string title;
    std::string label;
    std::string rest;
    std::getline(labels, rest);
    std::size_t undecided = 0;
    const std::vector<Result> results =
        decide_file(folder / (name + ".txt"), {.method = Method::random, .seed = 1, .timeout_seconds = 10});
    for (const Result& result : results) {
      std::getline(std::getline(std::getline(labels, title, '\t'), label, '\t'), rest);
      ASSERT_EQ(result.theorem, title);
      EXPECT_TRUE(is_undecided(result) || outcome(result) == outcome_of.at(label))
          << title << " is " << outcome(result);
      EXPECT_TRUE(rest.find("at the @ coordinates: true") == std::string::npos ||
                  result.holds_at_figure == true)
          << title;
      undecided += is_undecided(result) ? 1 : 0;
    }
    EXPECT_FALSE(std::getline(labels, rest)) << name << " has more labels than results";
    EXPECT_LE(undecided * 100, results.size()) << name;
  }
}

TEST_F(SharedData, NewclidsExamplesAreAllRead) {
  EXPECT_EQ(decide_file(shared_folder() / "data" / "alphageometry" / "newclid_examples.txt", {}).size(), 74U);
}

}  // namespace
}  // namespace porism::testing
