#include <gtest/gtest.h>

#include <sstream>

#include "support/scripts.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;

const std::string triangle = "point A 10 10 point B 60 14\npoint C 25 50 % the apex\n";

void expect_gclc(const std::string& wanted, const std::string& text) {
  expect_outcome(wanted, triangle + text, "test.gcl");
  expect_outcome(wanted, read(triangle + text, "test.gcl").theorems.at(0).script());
}

TEST(Gclc, EachConstructionHasItsMeaning) {
  expect_gclc("proved", "mediatrice m A B med n B C intersection O m n prove { same_length O A O C }");
  expect_gclc("proved",
              "bisector s B A C line a B C intersec D s a\nprove { equal { angle B A D } { angle D A C } }");
  expect_gclc("proved", "translate D A B C prove { equal { sratio A B C D } 1 }");
  expect_gclc("proved", "towards D A B 0.25 prove { equal { sratio A D D B } { ratio 1 3 } }");
  expect_gclc("proved", "rotate D A 90 B prove { equal { mult 2 { signed_area3 A B D } } { segment A B } }");
  expect_gclc("proved", "sim D A B prove { midpoint A B D }");
  expect_gclc("proved", "circle k A B sim D k C symmetrical E k D prove { identical C E }");
  expect_gclc("proved", "turtle D A B 45 7 prove { equal { sum { segment B D } { angle A B D } } 50 }");
  expect_gclc("proved",
              "distance d A B expression e { 2*d^2 } prove { equal e { pythagoras_difference3 A B A } }");
  expect_gclc("proved", "line c A B foot F C c prove { equal { pythagoras_difference4 A C B F } 0 }");
  expect_gclc("proved",
              "online P A B prove { alg_sum_zero3 { segment A P } { segment P B } { segment A B } }");
  expect_gclc("refuted", "prove { alg_sum_zero3 { segment A C } { segment C B } { segment A B } }");
}

TEST(Gclc, CoordinatesAreNoHypotheses) {
  const Result result =
      decide("point A 0 0\npoint B 5 0\npoint C 0 5\nprove { perpendicular A B A C }", {}, "test.gcl");
  EXPECT_EQ(result.verdict, Verdict::refuted);
  EXPECT_EQ(result.holds_at_figure, true);
}

TEST(Gclc, RightAnglesHaveAnInfiniteTangentThatEqualsNothingElse) {
  const std::string thales = "midpoint O A B oncircle P O A\n";
  expect_gclc("proved", thales + "prove { equal { ratio 1 { angle A P B } } 0 }");
  expect_gclc("refuted", thales + "prove { equal { sum { angle A P B } { angle A P B } } 5 }");
}

TEST(Gclc, RootsAreThoseOfTheFigure) {
  const std::string circles =
      "circle ab A B circle ba B A circle bc B C circle cb C B\nintersec2 X X1 ab ba\nintersec2 Y1 Y bc cb\n";
  expect_gclc("proved", circles + "prove { same_length C X A Y }");
  expect_gclc("refuted", circles + "prove { same_length C X1 A Y }");
  const std::string arc =
      "med m B C med n A B intersec O m n circle k O A intersec2 L U m k\nbis s B A C online P A L foot F P "
      "s\n";
  expect_gclc("proved", arc + "prove { identical P F }");
  expect_gclc("proved", "circle j A C circle k B C intersec2 D E j k prove { identical C E }");
  expect_gclc("refuted", "circle j A C circle k B C intersec2 D E j k prove { identical C D }");
}

TEST(Gclc, MeasuredAnglesAreSignedDegrees) {
  expect_gclc("proved",
              "angle a B A C angle b A B C angle c A C B expression s { a+b+c } prove { equal s 180 }");
  const std::string halves =
      "angle_o a C A B angle b C A B expression h { a/2 } expression k { 0-b/2 } rotate R A h C rotate S A k "
      "C\n";
  expect_gclc("proved", halves + "prove { identical R S }");
}

TEST(Gclc, WhatMayHaveBeenRedefinedIsNotUsed) {
  for (const char* steps : {"midpoint P[1] A B number i 1 midpoint P[i] A C set_equal M P[1]",
                            "midpoint M A B call unknown { M A C }"})
    EXPECT_NE(
        fault_in(triangle + steps + "\nprove { collinear M M M }", "test.gcl").message.find("not supported"),
        std::string::npos);
}

TEST(Gclc, DrawingAndUnusedCommandsArePassedOver) {
  expect_gclc(
      "proved",
      "dim 80 60 cmark_lt A printat_b B {\\frac{1}{2}} drawsegment A B\nrotateonellipse Z A B C 20 B\n"
      "procedure half { M P Q } { midpoint M P Q drawpoint M }\ncall half { M_{1} A B }\n"
      "prove { collinear A M_{1} B }");
}

TEST(Gclc, CaseAndTypographyDoNotMatter) {
  expect_gclc("proved", "TOWARDS\u00a0D A B\t−1\r\nProve { Equal { SRATIO A D A B } –1 }");
  EXPECT_NE(fault_in("point A 1,5 2\nprove { identical A A }", "test.gcl").hint.find("comma"),
            std::string::npos);
}

TEST(Gclc, FaultsNameTheirPlaceAndCommand) {
  const Diagnostic needed =
      fault_in(triangle + "  rotateonellipse Z A B C 20 B\nprove { collinear A B Z }", "test.gcl");
  EXPECT_EQ(std::pair(needed.line, needed.column), std::pair(3, 3));
  EXPECT_NE(needed.message.find("rotateonellipse"), std::string::npos);
  EXPECT_NE(fault_in(triangle + "while { 1 } { midpoint A A B }\nprove { identical A B }", "test.gcl")
                .message.find("while"),
            std::string::npos);
  EXPECT_EQ(fault_in(triangle + "cmark A\nmdpoint M A B", "test.gcl").line, 4);
  EXPECT_EQ(fault_in(triangle + "prove { collinear A B C", "test.gcl").column, 7);
}

TEST(Gclc, TheSharedGoalsGetTheirVerdictsByBothMethods) {
  const fs::path folder = shared_folder() / "data" / "gclc";
  if (!fs::exists(folder)) GTEST_SKIP() << "../shared is absent";
  std::istringstream table(read_file(folder / "expected.tsv"));
  std::string name;
  std::string holds;
  std::string rest;
  std::getline(table, rest);
  int certain = 0;
  while (table >> name >> holds && std::getline(table, rest)) {
    const Theorem theorem = read(read_file(folder / name), name).theorems.at(0);
    EXPECT_EQ(outcome(theorem.prove(0)), holds == "true" ? "proved" : "refuted") << name;
    const Result expanded = theorem.prove(0, {.method = Method::expand, .timeout_seconds = 3});
    EXPECT_NE(expanded.verdict, holds == "true" ? Verdict::refuted : Verdict::proved) << name;
    certain += expanded.verdict == Verdict::proved && !expanded.error_log2 ? 1 : 0;
  }
  EXPECT_GE(certain, 120);
}

}  // namespace
}  // namespace porism::testing
