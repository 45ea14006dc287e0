#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "check/counterexample_checker.hpp"
#include "check/rejection.hpp"
#include "check/value_reader.hpp"
#include "lang/parser.hpp"
#include "support/growth_scripts.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

using Texts = std::vector<std::string>;
using ExactFigure = std::vector<std::pair<std::string, Texts>>;

/// "accepted", "rejected" or "undecided", for the last claim.
std::string judgement_of(const std::string& script, const std::vector<NamedValue>& values,
                         const std::string& root = "") {
  const lang::Theorem theorem = lang::parse({.file = "test.geo", .text = script});
  try {
    check::check_counterexample(theorem, theorem.claims.back(), values, root, arith::Budget(60, 2000));
    return "accepted";
  } catch (const check::Rejection&) {
    return "rejected";
  } catch (const arith::TooLarge&) {
    return "undecided";
  }
}

std::vector<NamedValue> with_decimals(const ExactFigure& figure, const std::string& root = "") {
  const arith::Budget budget(60, 2000);
  check::Numbers numbers(budget);
  check::ValueReader reader(numbers, root);
  std::vector<NamedValue> values;
  for (const auto& [name, exact] : figure) {
    NamedValue& value = values.emplace_back(NamedValue{name, {}, exact});
    for (const std::string& text : exact) {
      const check::Real number = reader.read(text);
      value.decimal.push_back(number.sign() == 0 ? "0" : number.enclose(4096).to_decimal(17));
    }
  }
  return values;
}

std::string exactly(const std::string& script, const ExactFigure& figure, const std::string& root = "") {
  return judgement_of(script, with_decimals(figure, root), root);
}

/// The figure must refute one of the formula and its negation, and not the other.
void expect_truth(bool truth, const std::string& construction, const std::string& formula,
                  const ExactFigure& figure, const std::string& root = "") {
  EXPECT_EQ(exactly(construction + "\nprove " + formula, figure, root), truth ? "rejected" : "accepted")
      << formula;
  EXPECT_EQ(exactly(construction + "\nprove not (" + formula + ")", figure, root),
            truth ? "accepted" : "rejected")
      << formula;
}

ExactFigure scalene() { return {{"A", {"0", "0"}}, {"B", {"7", "0"}}, {"C", {"2", "5"}}}; }

TEST(Counterexample, PassesOverOtherClaimsAndLaterStatements) {
  const lang::Theorem theorem =
      lang::parse({.file = "test.geo",
                   .text = "point A, B, C\nprove 1 / (A.x - A.x) = 1\nplace A at (5, 5)\nM = midpoint(A, "
                           "B)\nlocus M\nprove M = C\npoint D\nassume false\nprove true"});
  const arith::Budget budget(60, 2000);
  EXPECT_NO_THROW(
      check::check_counterexample(theorem, theorem.claims[1], with_decimals(scalene()), "", budget));
  for (const std::size_t other : {theorem.claims[0], theorem.claims[2]})
    EXPECT_THROW(check::check_counterexample(theorem, other, with_decimals(scalene()), "", budget),
                 check::Rejection);
}

TEST(Counterexample, TellsTheRootsOfAPolynomialApart) {
  const std::string script = "number x\nassume x^3 - 3*x + 1 = 0 and 0 < x < 1\nprove x > 1/2";
  for (int index = 1; index <= 3; ++index) {
    const std::string root = fmt::format("root(t^3 - 3*t + 1, {})", index);
    EXPECT_EQ(exactly(script, {{"x", {root}}}, root), index == 2 ? "accepted" : "rejected");
    EXPECT_EQ(exactly(script, {{"x", {"t^2 - 2"}}}, root), index == 3 ? "accepted" : "rejected");
    EXPECT_EQ(exactly(script, {{"x", {"t + 1e-40"}}}, root), "rejected");
  }
}

TEST(Counterexample, RejectsWhatIsNoNumber) {
  const std::string script = "number x\nprove false";
  EXPECT_EQ(judgement_of(script, {{"x", {"1.5"}, {"t"}}}, "root(2*t - 3, 1)"), "accepted");
  EXPECT_EQ(judgement_of(script, {{"x", {"-4.5e+0"}, {"-2^2 + 2^(1 - 2) * cos(-(360/2)deg)"}}}), "accepted");
  for (const char* root : {"root(t^2 - 2, 3)", "root(t^2 - 2, 0)", "root(t^2 + 2, 1)", "root(t^2 - 1, 1)",
                           "root(t - t, 1)", "root(t^2 - u, 1)", "root(t^2 - 2, 1) + 1", "root("})
    EXPECT_EQ(judgement_of(script, {{"x", {"1"}, {"1"}}}, root), "rejected") << root;
  for (const char* text :
       {"", "t", "1 +", "1 1", "(1", "1/0", "0^-1", "sqrt(-1)", "cos(0)", "cos((1/0)deg)", "exp(0)"})
    EXPECT_EQ(judgement_of(script, {{"x", {"1"}, {text}}}), "rejected") << text;
}

TEST(Counterexample, IsUndecidedAtItsOwnLimits) {
  EXPECT_EQ(judgement_of("number x\nprove false", {{"x", {"1"}, {}}}), "undecided");
  EXPECT_EQ(judgement_of("number x\nprove false",
                         {{"x", {"1"}, {std::string(5000, '(') + "1" + std::string(5000, ')')}}}),
            "undecided");
  EXPECT_EQ(
      exactly("point A, B, C\nprove cos(angle(A, B, C) / 997 * 2) + 1 != 2 * cos(angle(A, B, C) / 997)^2",
              scalene()),
      "undecided");
}

TEST(Counterexample, ChecksTheValuesOfDefinedObjects) {
  const std::string script = "number x\ny = 1/2 + (3*x^2 - 1) * sqrt(5 + x)\nz = x^3 - 2\nprove y = z";
  const std::string root = "root(t^3 - 2, 1)";
  const std::string y = "1/2 + (3*t^2 - 1)*sqrt(5 + t)";
  std::vector<NamedValue> values = with_decimals({{"x", {"t"}}, {"y", {y}}, {"z", {"0"}}}, root);
  EXPECT_EQ(judgement_of(script, values, root), "accepted");
  values[1].exact = {y + " - 1e-40"};
  EXPECT_EQ(judgement_of(script, values, root), "rejected");
  values[1].exact = values[2].exact = {};
  EXPECT_EQ(judgement_of(script, values, root), "accepted");
  values[2].decimal = {"1e-40"};
  EXPECT_EQ(judgement_of(script, values, root), "rejected");
}

TEST(Counterexample, TakesLongValuesInARootOfHighDegree) {
  std::string x = "1";
  for (int i = 1; i < 100; ++i) x += fmt::format(" + {0}{1}/{1}7*t^{0}", i, std::string(100, '3'));
  const ExactFigure figure{{"A", {"0", "1"}}, {"B", {x, "t"}}, {"C", {"t^2", x}}};
  const std::string construction = "point A, B, C\nO = circumcenter(A, B, C)";
  expect_truth(true, construction, "dist(O, B) = dist(O, C)", figure, "root(t^100 - 6*t - 2, 1)");
  expect_truth(false, construction, "dist(O, B) = dist(O, C) + 1e-40", figure, "root(t^100 - 6*t - 2, 1)");
}

TEST(Counterexample, VerifiesARecordWithARoot) {
  nlohmann::json record = nlohmann::json::parse(R"json({"format_version": 1, "verdict": "refuted",
      "construction": ["number x", "assume x^3 = 2"], "claim": "x < 1", "counterexample_root": "root(t^3 - 2, 1)",
      "counterexample": {"x": "1.2599210498948732"}, "counterexample_exact": {"x": "root(t^3 - 2, 1)"}})json");
  EXPECT_EQ(verify(record.dump()).outcome, Verification::Outcome::accepted);
  record["counterexample_root"] = record["counterexample_exact"]["x"] = "root(t^3 - 2, 2)";
  EXPECT_EQ(verify(record.dump()).outcome, Verification::Outcome::rejected);
}

TEST(Counterexample, KnowsAnyRationalNumberOfDegrees) {
  for (const std::string degrees : {"41deg", "(360/7)deg", "12.5deg", "20deg", "(1080/11)deg"}) {
    ExactFigure figure = scalene();
    figure.push_back({"P", {"7*cos(" + degrees + ")", "7*sin(" + degrees + ")"}});
    const std::string construction = "point A, B, C, P\nd = " + degrees;
    for (const char* formula :
         {"P = rotate(B, A, d)", "angle(B, A, P) = d", "directed_angle(B, A, P) = d - 540deg",
          "tan(d) = P.y / P.x", "cos(3*d) = 4*cos(d)^3 - 3*cos(d)", "angle(B, A, P) < d + 1e-40deg"})
      expect_truth(true, construction, formula, figure);
    for (const char* formula :
         {"P = rotate(B, A, d + 1e-40deg)", "angle(B, A, P) = d + 180deg", "angle(B, A, P) < d",
          "directed_angle(B, A, P) = d + 90deg", "directed_angle(B, A, P) = d + 1e-40deg"})
      expect_truth(false, construction, formula, figure);
  }
}

TEST(Counterexample, FindsCosinesInTheFieldOfTheRoot) {
  const std::string sevenths = "root(8*t^3 + 4*t^2 - 4*t - 1, 3)";
  expect_truth(true, "number x", "x = cos((720/7)deg)", {{"x", {"2*t^2 - 1"}}}, sevenths);
  expect_truth(true, "number x", "x = sin((360/7)deg)", {{"x", {"sqrt(1 - t^2)"}}}, sevenths);
  expect_truth(false, "number x", "x = cos((720/7)deg)", {{"x", {"t"}}}, sevenths);
  expect_truth(true, "number x", "x = cos((720/7)deg)^3 * 2", {{"x", {"(t*(2*cos((360/7)deg)^2 - 1))^3"}}},
               "root(t^3 - 2, 1)");
}

TEST(Counterexample, DividesAnglesByAnyNumber) {
  const std::string morley =
      "point A, B, C\na = angle(B, A, C) / 3\nb = angle(A, B, C) / 3\nc = angle(A, C, B) / 3\n"
      "X = meet(line(A, rotate(B, A, a)), line(B, rotate(A, B, -b)))\n"
      "Y = meet(line(B, rotate(C, B, b)), line(C, rotate(B, C, -c)))\n"
      "Z = meet(line(C, rotate(A, C, c)), line(A, rotate(C, A, -a)))";
  expect_truth(true, morley, "dist(X, Y) = dist(Y, Z) and a + b + c = 60deg", scalene());
  expect_truth(false, morley, "dist(X, Y) = dist(Y, Z) + 1e-40", scalene());
  const std::string fifths = "point A, B, C\nP = rotate(B, A, 2/5 * angle(B, A, C))";
  expect_truth(true, fifths, "rotate(P, A, 3/5 * angle(B, A, C)) on ray(A, C)", scalene());
  expect_truth(true, fifths, "angle(B, A, P) / 2 = angle(P, A, C) / 3", scalene());
  expect_truth(true, fifths, "cos(angle(A, midpoint(A, B), B) / 3) = 1/2 and sin(angle(A, B, A) / 7) = 0",
               scalene());
}

TEST(Counterexample, GivesEachDirectedAngleItsOwnTwoValues) {
  const auto sines = [](const std::string& first, const std::string& second) {
    return exactly(
        "point A, B, C\nD = translate(A, B, C)\na = directed_angle(line(B, A), line(B, C))\nprove sin(" +
            first + ")^2 = sin(" + first + ") * sin(" + second + ") or sin(" + first + ") = 0",
        scalene());
  };
  EXPECT_EQ(sines("a", "a"), "rejected");
  EXPECT_EQ(sines("a", "3 * a - 2 * a"), "rejected");
  EXPECT_EQ(sines("directed_angle(A, B, C)", "directed_angle(A, B, C)"), "rejected");
  EXPECT_EQ(sines("2 * a", "2 * directed_angle(A, B, C)"), "rejected");
  EXPECT_EQ(sines("directed_angle(A, B, C)", "directed_angle(C, D, A)"), "accepted");
  EXPECT_EQ(sines("a", "directed_angle(line(B, A), line(B, C))"), "accepted");
}

TEST(Counterexample, TakesPointsOnEitherLineOfAPair) {
  const auto at = [](const Texts& point) {
    return exactly("point A, B, C, D, E\npoint F on conic(A, B, midpoint(A, B), D, E)\nprove F = C",
                   {{"A", {"0", "0"}},
                    {"B", {"2", "0"}},
                    {"C", {"9", "9"}},
                    {"D", {"0", "1"}},
                    {"E", {"1", "2"}},
                    {"F", point}});
  };
  EXPECT_EQ(at({"sqrt(2)", "0"}), "accepted");
  EXPECT_EQ(at({"sqrt(2)", "1 + sqrt(2)"}), "accepted");
  EXPECT_EQ(at({"sqrt(2)", "1e-40"}), "rejected");
}

TEST(Counterexample, FollowsALongChainByBallsAlone) {
  std::string script = meet_chain(200);
  script.replace(script.rfind("prove"), std::string::npos, "prove collinear(P201, P199, A0)\n");
  const Result result = decide(script);
  ASSERT_EQ(result.verdict, Verdict::refuted);
  EXPECT_EQ(judgement_of(script, result.counterexample), "accepted");
  // An incidence that holds by construction needs no exact value.
  for (const char* claim : {"prove not (P201 on line(P199, A3))", "prove not collinear(P201, A3, P199)"})
    EXPECT_EQ(judgement_of(script + claim, result.counterexample), "accepted");
}

// Lines have no decimals that would pick their values.
TEST(Counterexample, GoesBackOnlyToTheChoicesThatMatter) {
  std::string script = "point A, B, C\nc = circle(A, 1)\n";
  for (int i = 0; i < 60; ++i) script += fmt::format("l{0} = tangents_from(({0}, 2), c)\n", i + 2);
  for (const char* side : {"<", ">"})
    EXPECT_EQ(exactly(script + fmt::format("prove foot(A, l2).y {} 0", side), scalene()), "accepted");
  EXPECT_EQ(exactly(script + "prove tangent(l2, c) and tangent(l40, c)", scalene()), "rejected");
}

TEST(Counterexample, DecidesQuantifiersOverNumbers) {
  const ExactFigure figure{{"a", {"-t"}}};
  for (const char* formula :
       {"exists x: x^3 = a", "forall x: x^2 - 2*a*x + a^2 >= 0", "forall x: exists y: y > x and y^2 > a",
        "exists x: x^3 = -2 and x = a", "forall x: abs(x) = sqrt(x^2)", "forall x: x != 0 iff x / x = 1",
        "forall x: not sqrt(a / (x^2 + 1)) < 0", "exists x: sqrt(1 + sqrt(x)) = -a"})
    expect_truth(true, "number a", formula, figure, "root(t^3 - 2, 1)");
  for (const char* formula :
       {"exists x: x^2 = a", "forall x: x^2 - 2*a*x + a^2 > 0", "exists y: forall x: y > x",
        "exists x: x^3 = -2 and x = a + 1e-40", "forall x: x / x = 1", "exists x: sqrt(x) < 0",
        "forall x: sqrt(a / (x^2 + 1)) >= 0", "exists x: 1 / (x - x) != 0"})
    expect_truth(false, "number a", formula, figure, "root(t^3 - 2, 1)");
  // This root belongs to the construction.
  EXPECT_EQ(exactly("number a\nprove exists x: 1 / (x - x) = sqrt(a)", {{"a", {"-1"}}}), "rejected");
}

TEST(Counterexample, DecidesQuantifiersInGeometry) {
  const std::string triangle = "point A, B, C\nl = line(A, B)";
  for (const char* formula :
       {"exists t: foot(C, l) = divide(A, B, t)", "forall t: dist(C, divide(A, B, t)) >= dist(C, l)",
        "exists x, y: inside((x, y), A, B, C) and x = y", "exists t: divide(A, B, t) on incircle(A, B, C)"})
    expect_truth(true, triangle, formula, scalene());
  for (const char* formula : {"exists t: C = divide(A, B, t)", "exists t: collinear(B, C, (t, t)) and t < 0",
                              "forall t: divide(A, B, t) on segment(A, B)"})
    expect_truth(false, triangle, formula, scalene());
  EXPECT_EQ(exactly(triangle + "\nprove exists t: angle(A, C, (t, 0)) = 1deg", scalene()), "undecided");
}

}  // namespace
}  // namespace porism::testing
