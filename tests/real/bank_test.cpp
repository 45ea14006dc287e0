// Wilson's example bank: the project's own files, and the reference answers beside the checkout.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "porism/query.hpp"
#include "support/scripts.hpp"
#include "support/z3.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;

class Bank : public ::testing::Test {
 protected:
  void SetUp() override {
    for (const fs::path& file : fs::directory_iterator(source_folder() / "theorems" / "cad-bank")) {
      const QueryDocument document = read_queries(read_file(file), file.string());
      ASSERT_TRUE(document.errors.empty()) << file;
      for (const Query& query : document.queries) {
        const std::string& title = query.heading().theorem;
        examples.emplace(title.substr(0, title.find(' ')), query);
      }
    }
  }

  std::map<std::string, Query> examples;
};

TEST_F(Bank, HasAllExamples) { EXPECT_EQ(examples.size(), 67U); }

TEST_F(Bank, AnswersAreShort) {
  EXPECT_LE(examples.at("2.1").eliminate().formula.size(), 60U);
  EXPECT_EQ(examples.at("2.11").eliminate().formula, "y <= 0");
  EXPECT_EQ(examples.at("2.14").eliminate().formula, "r + s + t = 0");
  EXPECT_EQ(examples.at("5.7").eliminate().formula, "a = 1 and b = -11/27");
  EXPECT_EQ(examples.at("6.13").eliminate().formula, "d != 0");
}

TEST_F(Bank, SentencesHaveTheirTruth) {
  for (const char* name : {"2.8", "2.9", "2.16", "7.1", "7.3"})
    EXPECT_EQ(examples.at(name).eliminate().truth, true) << name;
  for (const char* name : {"5.3", "5.4", "7.2"})
    EXPECT_EQ(examples.at(name).eliminate().truth, false) << name;
}

// QEPCAD's counts, where its projection and Lazard's give the same polynomials.
TEST_F(Bank, CellCountsEqualQepcads) {
  const std::vector<std::tuple<std::string, std::vector<std::string>, std::size_t>> counts{
      {"2.4", {"z", "y", "x"}, 509},
      {"2.5", {"x", "y"}, 55},
      {"3.2", {"y", "x"}, 1143},
      {"8.1", {"x", "y", "z"}, 3723},
      {"8.7", {"a", "b", "x", "y"}, 54037},
      {"8.9", {"a", "t", "x", "y"}, 8387}};
  for (const auto& [name, order, count] : counts) {
    EXPECT_EQ(examples.at(name).decompose({.order = order, .lists_cells = false}).cell_count, count) << name;
  }
}

// In this order a projection factor vanishes on the line r = q = 0, where x^4 + p x^2 needs p >= 0.
TEST_F(Bank, TheQuarticSurvivesNullification) {
  const Answer answer = examples.at("2.3").eliminate({.order = {"r", "q", "p", "x"}});
  EXPECT_EQ(ask_z3({fmt::format("(declare-const p Real)(assert (let ((r 0) (q 0)) (distinct (>= p 0) {})))",
                                asserted(answer.smt2))})[0],
            "unsat");
}

TEST_F(Bank, AnswersAreEquivalentToTheReferences) {
  const fs::path folder = shared_folder() / "data" / "cad-bank";
  if (!fs::exists(folder)) GTEST_SKIP() << "../shared is absent";
  std::vector<std::string> scripts;
  for (const fs::path& file : fs::directory_iterator(folder / "answers")) {
    std::string number = file.filename().string().substr(0, 4);
    if (number[2] == '0') number.erase(2, 1);
    const Query original = read_queries(read_file(folder / file.filename()), "original.smt2").queries.at(0);
    for (const Query& query : {original, examples.at(number)}) {
      const std::string ours = query.eliminate().smt2;
      scripts.push_back(fmt::format("{}(assert (distinct {} {}))", ours.substr(0, ours.find("(assert")),
                                    asserted(ours), asserted(read_file(file))));
    }
  }
  const std::vector<std::string> words = ask_z3(scripts);
  for (std::size_t i = 0; i < words.size(); ++i) EXPECT_NE(words[i], "sat") << scripts[i];
  EXPECT_GE(std::ranges::count(words, "unsat"), 46);
}

}  // namespace
}  // namespace porism::testing
