#include <gtest/gtest.h>

#include <pugixml.hpp>

#include "figure/drawing.hpp"
#include "figure/labels.hpp"
#include "import/reader.hpp"
#include "support/scripts.hpp"
#include "support/shell.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;
using figure::Mark;
using figure::Xy;

bool overlap(Xy a, Xy b, Xy reach) {
  return std::abs((a - b).real()) < reach.real() && std::abs((a - b).imag()) < reach.imag();
}

TEST(Layout, EveryTheoremDrawsWithItsPointsApartAndItsLabelsClear) {
  int labels = 0;
  int crossed = 0;
  for (const fs::path& file : fs::recursive_directory_iterator(source_folder() / "theorems")) {
    if (file.extension() != ".geo" || file.parent_path().filename() == "cad-bank") continue;
    SCOPED_TRACE(file.string());
    const lang::Theorem theorem = import::understand({{.file = file, .text = read_file(file)}});
    const figure::Picture picture = figure::draw(theorem, theorem.claims.back(), {}, 0).picture;
    for (const Mark& mark : picture.marks) {
      EXPECT_TRUE(picture.frame.contains(mark.place));
      if (mark.names.empty()) continue;
      const Xy reach = label_reach(mark);
      for (const Mark& other : picture.marks) {
        if (&other == &mark || other.names.empty()) continue;
        EXPECT_GT(std::abs(mark.place - other.place), 2 * figure::dot_radius);
        EXPECT_FALSE(overlap(mark.label, other.label, reach + label_reach(other))) << mark.names[0];
      }
      ++labels;
      crossed += std::ranges::any_of(picture.strokes, [&](const figure::Stroke& stroke) {
        return stroke.points.size() == 2 &&
               figure::distance_to_segment(mark.label, stroke.points[0], stroke.points[1]) < 3;
      });
    }
  }
  EXPECT_GT(labels, 1000);
  EXPECT_LT(crossed * 100, labels);
}

TEST(Layout, ARefutedClaimShowsItsCounterexample) {
  const std::string script =
      "point A, B, C\nM = meet(perpendicular_bisector(B, C), circumcircle(A, B, C))\nprove M on bisector(B, "
      "A, C)";
  const Result result = decide(script);
  const lang::Theorem theorem = import::understand({{.text = script}});
  const figure::Picture picture = figure::draw(theorem, theorem.claims[0], result.counterexample, 0).picture;
  ASSERT_EQ(picture.marks.size(), 4U);
  for (std::size_t i = 0; i < 4; ++i) {
    const std::vector<std::string>& value = result.counterexample[i].decimal;
    EXPECT_LT(std::abs(picture.origin + picture.marks[i].place / picture.scale -
                       Xy(std::stod(value[0]), std::stod(value[1]))),
              1e-9);
  }
}

TEST(Layout, TitlesStayTextAndFailuresKeepTheOldFile) {
  const Shell shell;
  const std::string title = "</script> 100% \\input{x} & $";
  shell.write("t.geo", "theorem \"" + title +
                           "\"\npoint A_1, B'\nnumber t\nprove collinear(A_1, B', divide(A_1, B', t))\n");
  const Finished run = shell.run(
      "porism draw t.geo -o t.svg && porism draw t.geo -o t.tex && porism prove t.geo --format latex -o "
      "p.tex && "
      "porism solve t.geo --format latex -o s.tex && for f in t p s; do pdflatex -halt-on-error $f.tex || "
      "exit 1; done");
  ASSERT_EQ(run.status, 0) << run.output << run.errors;
  EXPECT_NE(shell.read("p.tex").find("\\begin{tikzpicture}"), std::string::npos);
  pugi::xml_document picture;
  ASSERT_TRUE(picture.load_string(shell.read("t.svg").c_str()));
  EXPECT_EQ(picture.child("svg").child_value("title"), title);
  shell.write("old.svg", "old");
  EXPECT_EQ(shell.run("echo 'prove 1/0 = 1' | porism draw - -o old.svg").status, 3);
  EXPECT_EQ(shell.run("porism draw t.geo -o t.png").status, 2);
  EXPECT_EQ(shell.read("old.svg"), "old");
}

}  // namespace
}  // namespace porism::testing
