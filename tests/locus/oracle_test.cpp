// Seeded random systems beside Singular's Gröbner cover, and random constructions beside their own figures.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>

#include "arith/random.hpp"
#include "support/browser.hpp"
#include "support/loci.hpp"
#include "support/shell.hpp"

namespace porism::testing {
namespace {

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

/// Sparse, so that special fibres are common.
std::string random_polynomial(arith::Random& random, bool has_tracer) {
  constexpr std::array movers{"1", "a", "b", "a", "b", "a*b", "a^2", "b^2"};
  constexpr std::array tracers{"1", "1", "x", "y", "(x - 1)", "(x + y)"};
  std::string sum = "0";
  for (std::int64_t terms = random.between(2, 3); terms > 0; --terms) {
    sum += fmt::format(" {} {}*{}*{}", random.sign() > 0 ? '+' : '-', random.between(1, 2),
                       movers.at(random.below(movers.size())),
                       tracers.at(has_tracer ? random.below(tracers.size()) : 0));
  }
  return sum;
}

std::vector<Expected> components_in(const std::string& answer) {
  std::vector<Expected> components;
  for (const std::string& line : split(answer, '\n')) {
    if (line.starts_with("//")) continue;
    const std::vector<std::string> parts = split(line, '|');
    components.push_back({parts.at(0).substr(0, parts[0].size() - 1), split(parts.at(1), ',')});
    for (std::size_t i = 2; i < parts.size(); ++i) components.back().holes.push_back(split(parts[i], ','));
  }
  return components;
}

TEST(LocusOracle, RandomSystemsAgreeWithSingular) {
  const std::string oracle = read_file(source_folder() / "tests" / "locus" / "taxonomy.sing");
  const Shell shell;
  std::set<std::string> kinds;
  int compared = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    arith::Random random(seed);
    const std::array system{random_polynomial(random, seed % 2 == 0), random_polynomial(random, true),
                            random_polynomial(random, true)};
    const std::string script =
        fmt::format("number x, y, a, b\nassume {} = 0\nlocus (x, y)", fmt::join(system, " = 0\nassume "));
    shell.write("case.sing", fmt::format("{}ring R = (0,x,y),(a,b),dp;\ntaxonomy(ideal({}));\nquit;\n",
                                         oracle, fmt::join(system, ", ")));
    const Finished peer = shell.run("timeout -s KILL 3 Singular -q case.sing < /dev/null");
    // A few covers take Singular minutes.
    if (peer.status != 0) continue;
    ++compared;
    SCOPED_TRACE(script + "\n" + peer.output);
    const Locus locus = locus_of(script);
    ASSERT_EQ(locus.generic_segment_discarded, peer.output.starts_with("dominant"));
    if (locus.generic_segment_discarded) continue;
    const std::vector<Expected> wanted = components_in(peer.output);
    EXPECT_EQ(canonical(locus), canonical(wanted));
    for (const Expected& component : wanted) kinds.insert(component.holes.empty() ? component.kind : "holes");
  }
  EXPECT_GE(compared, 80);
  EXPECT_EQ(kinds.size(), 5U);
}

std::string random_construction_with_mover(arith::Random& random) {
  // {0} is the latest point, and the others are earlier ones.
  constexpr std::array<std::string_view, 9> steps{"midpoint({0}, {1})",
                                                  "foot({1}, line({0}, {2}))",
                                                  "reflect({0}, line({1}, {2}))",
                                                  "circumcenter({0}, {1}, {2})",
                                                  "orthocenter({0}, {1}, {2})",
                                                  "invert({0}, circle({1}, {2}))",
                                                  "meet(line({0}, {1}), line({2}, {3}))",
                                                  "meet(line({0}, {1}), circle({1}, {2}))",
                                                  "rotate({0}, {1}, 90deg)"};
  std::vector<std::string> points{"A", "B", "C", "D"};
  std::string script;
  for (std::size_t i = 0; i < points.size(); ++i)
    script += fmt::format("{} = ({}, {})\n", points[i], 2 * i, random.between(-3, 3));
  script += random.below(2) == 0 ? "point P0 on circle(A, B)\n" : "point P0 on line((1, 5), D)\n";
  std::string latest = "P0";
  for (int step = 1; step <= 2; ++step) {
    for (std::size_t i = 0; i < 3; ++i) std::swap(points[i], points[i + random.below(points.size() - i)]);
    script += fmt::format("P{} = ", step) +
              fmt::format(fmt::runtime(steps.at(random.below(steps.size()))), latest, points[0], points[1],
                          points[2]) +
              "\n";
    points.push_back(std::exchange(latest, fmt::format("P{}", step)));
  }
  return script + "x = P2.x\ny = P2.y\n";
}

// The prover shares no algebra with the locus. It traces the point at random positions of the mover.
TEST(LocusOracle, TracedPointsLieOnTheLocusOfRandomConstructions) {
  int proved = 0;
  for (std::uint64_t seed = 0; seed < 80; ++seed) {
    arith::Random random(seed);
    const std::string script = random_construction_with_mover(random);
    SCOPED_TRACE(script);
    const Locus locus = locus_of(script + "locus P2", {.timeout_seconds = 4});
    ASSERT_EQ(locus.heading.reason, "");
    std::string claim = "prove false";
    for (const LocusComponent& component : locus.components) {
      if (is_geometric(component.kind))
        claim += fmt::format(" or ({} = 0)", fmt::join(component.top.polynomials, " = 0 and "));
    }
    const Result result = decide(script + claim);
    EXPECT_NE(result.verdict, Verdict::refuted);
    proved += result.verdict == Verdict::proved ? 1 : 0;
  }
  EXPECT_GE(proved, 70);
}

TEST(LocusOracle, OnThePageTheTracerRunsAlongTheCurve) {
  const Theorem theorem =
      read(read_file(source_folder() / "theorems" / "loci" / "limacon.geo")).theorems.at(0);
  const nlohmann::json frames = play(theorem.draw_locus(0, FigureFormat::html).document,
                                     nlohmann::json::array({loop("P", 0.3, 40)}))["frames"];
  std::set<double> places;
  for (const nlohmann::json& frame : frames) {
    const double x = frame["points"]["T"][0];
    const double y = frame["points"]["T"][1];
    EXPECT_NEAR(std::pow(x * x + y * y - 4, 2), x * x + (y - 2) * (y - 2), 1e-7);
    places.insert(x);
  }
  EXPECT_GT(places.size(), 30U);
}

}  // namespace
}  // namespace porism::testing
