// The commands `qe` and `cad`.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "support/scripts.hpp"
#include "support/shell.hpp"

namespace porism::testing {
namespace {

class Queries : public ::testing::Test {
 protected:
  void SetUp() override {
    shell.write("disc.geo", "theorem \"<A & $B_%>\"\nnumber x, y\neliminate x^2 + y^2 <= 1\n");
    shell.write("root.smt2", "(declare-const a Real)\n(assert (exists ((x Real)) (= (* x x) a)))\n");
    shell.write("bad.smt2", "(assert (> a 0))\n");
    shell.write("hard.geo", read_file(source_folder() / "theorems" / "cad-bank" / "motion-planning.geo"));
  }

  [[nodiscard]] nlohmann::json record(const std::string& arguments) const {
    return nlohmann::json::parse(shell.run("porism " + arguments + " --format json").output);
  }

  Shell shell;
};

TEST_F(Queries, ReadStandardInputAndWriteEachFormat) {
  EXPECT_EQ(shell.run("porism qe - < root.smt2").output, "a >= 0\n");
  EXPECT_EQ(shell.run("porism qe root.smt2 --format smt2").output,
            "(declare-const a Real)\n(assert (>= a 0))\n");
  EXPECT_EQ(record("qe root.smt2")["formula"], "a >= 0");
  EXPECT_FALSE(record("qe root.smt2").contains("truth"));
  EXPECT_EQ(shell.run("echo 'eliminate exists x: 2 * x = 1' | porism qe -").output,
            "true\nwitness:\n  x = 1/2\n");
  for (const std::string command : {"qe", "cad"}) {
    const Finished run =
        shell.run("porism " + command +
                  " disc.geo root.smt2 --format latex -o out.tex && pdflatex -halt-on-error out.tex");
    EXPECT_EQ(run.status, 0) << run.output;
  }
}

TEST_F(Queries, TheDiscHasThirteenCells) {
  const nlohmann::json cad = record("cad disc.geo --order y,x");
  EXPECT_EQ(cad["order"], nlohmann::json({"y", "x"}));
  EXPECT_EQ(cad["cell_count"], 13);
  EXPECT_EQ(cad["true_cell_count"], 5);
  EXPECT_EQ(cad["cells"][6], nlohmann::json::parse(R"({"index": [3, 3], "dimension": 2, "truth": true,
                                                       "sample": ["0", "0"], "sample_exact": ["0", "0"]})"));
}

TEST_F(Queries, ThePictureHasAShapeForEachCell) {
  ASSERT_EQ(shell.run("porism cad disc.geo -o cells.svg").status, 0);
  pugi::xml_document picture;
  ASSERT_TRUE(picture.load_string(shell.read("cells.svg").c_str()));
  EXPECT_STREQ(picture.child("svg").child_value("title"), "<A & $B_%>");
  EXPECT_EQ(picture.select_nodes("//g/polygon").size(), 5U);
  EXPECT_EQ(picture.select_nodes("//g/polyline").size(), 6U);
  EXPECT_EQ(picture.select_nodes("//g/circle").size(), 2U);
  EXPECT_EQ(shell.run("porism cad hard.geo -o cells.svg").status, 2);
}

TEST_F(Queries, ABatchGoesOnAndAFailureReplacesNoFile) {
  const Finished batch = shell.run("porism qe bad.smt2 root.smt2");
  EXPECT_EQ(batch.status, 2);
  EXPECT_EQ(batch.output, "root.smt2:2:\na >= 0\n");
  EXPECT_TRUE(batch.errors.starts_with("bad.smt2:1:12: error")) << batch.errors;
  shell.write("out", "old");
  EXPECT_EQ(shell.run("porism qe bad.smt2 -o out").status, 2);
  EXPECT_EQ(shell.run("porism qe root.smt2 --order a,z -o out").status, 2);
  EXPECT_EQ(shell.run("porism cad hard.geo --timeout 0.05 -o out").status, 3);
  EXPECT_EQ(shell.read("out"), "old");
  EXPECT_EQ(shell.run("porism prove root.smt2").status, 2);
}

TEST_F(Queries, LimitsNameThemselves) {
  EXPECT_EQ(record("cad hard.geo --timeout 0.05")["reason"], "the time limit was reached");
  EXPECT_EQ(record("cad hard.geo --memory 8")["reason"], "the memory limit was reached");
}

}  // namespace
}  // namespace porism::testing
