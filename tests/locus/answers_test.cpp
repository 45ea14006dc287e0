// Known loci: the collection, the shared reference cases, and the kinds of answer.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "support/loci.hpp"
#include "support/shell.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;

std::string collected(const std::string& name) {
  return read_file(source_folder() / "theorems" / "loci" / (name + ".geo"));
}

void expect_components(const std::string& script, const std::vector<Expected>& wanted) {
  SCOPED_TRACE(script);
  const Locus locus = locus_of(script);
  ASSERT_EQ(locus.heading.reason, "");
  EXPECT_EQ(canonical(locus), canonical(wanted));
}

TEST(Loci, ThePapersExamplesGiveItsCurves) {
  expect_components(collected("limacon"),
                    {{"normal", {"x^4+2*x^2*y^2-9*x^2+y^4-9*y^2+4*y+12"}}, {"special", {"x^2+y^2-4*y+3"}}});
  expect_components(collected("sketchpad"),
                    {{"normal",
                      {"3*x^2+x*y-9*x+2*y^2+3*y"},
                      {{"2*y+5", "2*x-1"}, {"4*y+7", "2*x-7"}, {"y^2+8*y+65", "7*x-y-60"}}}});
  expect_components(collected("sketchpad-generic"), {{"normal",
                                                      {"m*n*C.y*x^2+m*C.x*y^2+n*C.x*y^2-C.y*y^2-3*n*y^2+3*m*"
                                                       "n*x*y-2*m*n*C.x*x*y-3*m*n*C.y*x+3*m*n*C.x*y"}}});
  expect_components(collected("offset-of-circle"), {{"normal", {"x^2+y^2-4"}}, {"accumulation", {"y", "x"}}});
  expect_components(
      collected("bad-mover"),
      {{"normal", {"x^2-6*x+y^2+y+7"}, {{"y-2", "x^2-6*x+13"}}},
       {"normal",
        {"x^4-12*x^3+2*x^2*y^2-13*x^2*y+236*x^2-12*x*y^2+78*x*y-1200*x+y^4-13*y^3+60*y^2-85*y+1495"},
        {{"y-4", "x-3"}}},
       {"degenerate", {"x^2-6*x+y^2-8*y+25"}}});
  expect_components(
      collected("steiner-lehmus"),
      {{"normal", {"2*x-1"}, {{"y", "2*x-1"}, {"4*y^2+1", "2*x-1"}}},
       {"normal",
        {"8*x^10-40*x^9+41*x^8*y^2+76*x^8-164*x^7*y^2-64*x^7+84*x^6*y^4+246*x^6*y^2+16*x^6-252*x^5*y^4"
         "-164*x^5*y^2+8*x^5+86*x^4*y^6+278*x^4*y^4+31*x^4*y^2-4*x^4-172*x^3*y^6-136*x^3*y^4+20*x^3*y^2"
         "+44*x^2*y^8+122*x^2*y^6+14*x^2*y^4-10*x^2*y^2-44*x*y^8-36*x*y^6+12*x*y^4+9*y^10+14*y^8-y^6"
         "-6*y^4+y^2"},
        {{"y", "x"}, {"y", "x-1"}, {"y", "2*x^2-2*x-1"}}},
       {"degenerate", {"y"}}});
}

TEST(Loci, ClassicalCurvesHaveTheirTextbookEquations) {
  const std::map<std::string, std::vector<Expected>> wanted{
      {"apollonius", {{"normal", {"x^2+y^2-8*x+12"}}}},
      {"astroid", {{"normal", {"x^6+3*x^4*y^2+3*x^2*y^4+y^6-3*x^4+21*x^2*y^2-3*y^4+3*x^2+3*y^2-1"}}}},
      {"cardioid", {{"normal", {"x^4+2*x^2*y^2+y^4-2*x^3-2*x*y^2-y^2"}}}},
      {"cissoid", {{"normal", {"x^3+x*y^2-2*y^2"}}, {"special", {"x-2"}}}},
      {"conchoid", {{"normal", {"x^2*y^2+y^4-4*x^2*y-4*y^3+4*x^2+3*y^2"}}}},
      {"lemniscate", {{"normal", {"x^4+2*x^2*y^2+y^4-2*x^2+2*y^2"}}}},
      {"orthocenter", {{"normal", {"x^2+y^2+6*y-16"}}, {"special", {"x-4"}}, {"special", {"x+4"}}}},
      {"parabola", {{"normal", {"x^2-4*y"}}}},
      {"peaucellier", {{"normal", {"2*x-5"}, {{"4*y^2+25", "2*x-5"}}}}},
      {"strophoid", {{"normal", {"x^3+x*y^2+x^2-y^2"}, {{"y", "x+1"}}}}},
      {"trammel", {{"normal", {"x^2+4*y^2-4"}}}},
      {"watt", {{"normal", {"x^6+3*x^4*y^2+3*x^2*y^4+y^6-14*x^4-12*x^2*y^2+2*y^4+49*x^2-15*y^2"}}}},
      {"witch", {{"normal", {"x^2*y+4*y-8"}}, {"special", {"y"}}}}};
  for (const auto& [name, components] : wanted) expect_components(collected(name), components);
  EXPECT_EQ(locus_of(collected("deltoid")).components.at(0).description.plain(), "a curve of degree 4");
}

TEST(Loci, TheSharedReferenceCasesMatch) {
  const fs::path folder = shared_folder() / "data" / "loci";
  if (!fs::exists(folder)) GTEST_SKIP() << "../shared is absent";
  int count = 0;
  for (const fs::path& file : fs::directory_iterator(folder)) {
    if (file.extension() != ".geo") continue;
    const Json reference = Json::parse(read_file(fs::path(file).replace_extension(".json")));
    std::vector<Expected> wanted;
    for (const Json& one : reference["components"]) wanted.push_back({one["kind"], one["top"], one["holes"]});
    const Locus locus = locus_of(read_file(file));
    EXPECT_EQ(canonical(locus), canonical(wanted)) << file;
    EXPECT_EQ(locus.generic_segment_discarded, reference["generic_segment_discarded"]) << file;
    ++count;
  }
  EXPECT_GE(count, 28);
}

TEST(Loci, BadPositionsAndCollapsesAreNamed) {
  const Locus limacon = locus_of(collected("limacon"));
  EXPECT_EQ(limacon.components.at(1).bad_positions, std::vector<std::string>{"P = (0, 2)"});
  EXPECT_EQ(limacon.components.at(1).radius, "1");
  const Locus collapsing = locus_of(collected("bad-mover"));
  EXPECT_FALSE(collapsing.fills_region);
  EXPECT_NE(collapsing.collapse.plain().find("M = (3, 4)"), std::string::npos);
}

TEST(Loci, TwoMoversFillARegionUnlessOneIsHeld) {
  const std::string script =
      "point P on circle((0, 0), 1)\npoint Q on line((3, 0), (3, 1))\nlocus midpoint(P, Q)";
  EXPECT_TRUE(locus_of(script).fills_region);
  EXPECT_EQ(locus_of(script + " moving P").components.at(0).type, "circle");
  EXPECT_EQ(locus_of(script + " moving Q").components.at(0).type, "line");
}

TEST(Loci, ConicsAreNamed) {
  const std::map<std::string, std::string> types{
      {"x^2 + y^2 = 2", "circle"},   {"x^2 + x*y + y^2 = 1", "ellipse"}, {"x*y = 1", "hyperbola"},
      {"(x + y)^2 = x", "parabola"}, {"x^2 = 2*y^2", "lines"},           {"x^2 + y^2 = -1", "empty conic"},
      {"x + y = 1", "line"},         {"x = 1 and y = 2", "point"}};
  for (const auto& [equation, type] : types)
    EXPECT_EQ(locus_of("number x, y\nassume " + equation + "\nlocus (x, y)").components.at(0).type, type);
  const LocusComponent turned =
      locus_of("point P on circle((2, 0), 1)\nlocus rotate(P, (0, 0), 60deg)").components.at(0);
  EXPECT_EQ(turned.center, (std::vector<std::string>{"1", "sqrt(3)"}));
}

TEST(Loci, AGenericTriangleGivesItsCircumcircle) {
  const Locus locus = locus_of(
      "point A, B, C, P\nassume collinear(foot(P, line(A, B)), foot(P, line(B, C)), foot(P, line(A, "
      "C)))\nlocus P");
  ASSERT_EQ(locus.components.size(), 1U);
  EXPECT_EQ(locus.components[0].type, "circle");
  EXPECT_EQ(locus.parameters.size(), 6U);
}

TEST(Loci, SpareFreedomDiscardsNothing) {
  expect_components("point C\nlocus circumcenter((0, 0), (4, 0), C)", {{"normal", {"x-2"}}});
}

TEST(Loci, AHeldPointOfACircleIsOneParameter) {
  const Locus locus = locus_of("point A, B, C on circle((0, 0), 5)\nlocus centroid(A, B, C) moving C");
  EXPECT_EQ(locus.parameters, (std::vector<std::string>{"A.t", "B.t"}));
  EXPECT_EQ(locus.components.at(0).type, "circle");
}

TEST(Loci, ConditionsOnAnglesGiveTheirCurvesAndGaps) {
  const std::string points = "A = (0, 0)\nB = (3, 0)\npoint P where ";
  expect_components(points + "angle(A, P, B) = 90deg\nlocus P",
                    {{"normal", {"x^2+y^2-3*x"}, {{"y", "x"}, {"y", "x-3"}}}});
  EXPECT_EQ(locus_of(points + "angle(P, B, A) = 2*angle(P, A, B)\nlocus P").components.at(0).type,
            "hyperbola");
  const Locus director =
      locus_of("point P\nl, m = tangents_from(P, circle((0, 0), 5))\nassume perpendicular(l, m)\nlocus P");
  EXPECT_EQ(std::ranges::count_if(director.components, is_geometric, &LocusComponent::kind), 1);
  EXPECT_EQ(director.components.at(0).radius, "5*sqrt(2)");
}

TEST(Loci, AMissingIncidenceIsAFault) {
  EXPECT_THROW(locus_of("point P on line((0, 0), (1, 0))\nlocus tangent_at(P, circle((0, 5), 1))"),
               InputError);
}

TEST(Loci, PicturesShowHolesIsolatedPointsAndDiscardedCurves) {
  const auto count = [](const std::string& name, const char* query) {
    pugi::xml_document svg;
    EXPECT_TRUE(svg.load_string(
        read(collected(name)).theorems.at(0).draw_locus(0, FigureFormat::svg).document.c_str()));
    return svg.select_nodes(query).size();
  };
  EXPECT_EQ(count("sketchpad", "//circle[@fill='#FFFFFF']"), 2U);
  EXPECT_EQ(count("sketchpad", "//polyline[@stroke='#047857']"), 1U);
  EXPECT_EQ(count("conchoid", "//circle[@fill='#047857']"), 1U);
  EXPECT_EQ(count("cardioid", "//circle[@fill='#047857']"), 0U);
  EXPECT_EQ(count("orthocenter", "//polyline[@stroke-dasharray]"), 2U);
}

TEST(Loci, TheCommandWritesEveryFormat) {
  const Shell shell;
  shell.write("a.geo", collected("limacon"));
  const Json record = Json::parse(shell.run("porism locus a.geo --format json").output);
  EXPECT_EQ(record["components"][1]["kind"], "special");
  EXPECT_EQ(record["components"][1]["center"], Json({"0", "2"}));
  EXPECT_EQ(shell.run("porism locus a.geo -o a.svg && porism draw a.geo -o b.svg && cmp a.svg b.svg").status,
            0);
  const std::string folder = (source_folder() / "theorems" / "loci").string();
  const Finished typeset =
      shell.run("porism locus '" + folder + "' -o a.tex && pdflatex -halt-on-error a.tex");
  EXPECT_EQ(typeset.status, 0) << typeset.output;
  EXPECT_NE(shell.read("a.tex").find("dashed"), std::string::npos);
  EXPECT_EQ(shell.run("echo 'point A' | porism locus -").status, 2);
}

TEST(Loci, LimitsEndAHardCaseAndSpareTheOutput) {
  const Shell shell;
  shell.write(
      "hard.geo",
      "number x, y, a, b, c, d\nassume a^7 + b^5*c + d^3*x = y^4 + 3\nassume b^7 + c^5*d*y + a^3 = x^5 + 2\n"
      "assume c^7 + d^5*a + b^3*x*y = 5\nassume d^7 + a^5*b + c^3*y = x + 7\nassume a*b*c*d*x*y + a + b^2 = "
      "1\n"
      "locus (x, y)\n");
  shell.write("old.txt", "old");
  const Finished late = shell.run("porism locus hard.geo --timeout 0.3 -o old.txt");
  EXPECT_EQ(late.status, 3);
  EXPECT_NE(late.errors.find("time limit"), std::string::npos);
  EXPECT_EQ(shell.read("old.txt"), "old");
  const Finished full = shell.run("porism locus hard.geo --memory 8");
  EXPECT_EQ(full.status, 3);
  EXPECT_NE(full.output.find("memory limit"), std::string::npos);
}

}  // namespace
}  // namespace porism::testing
