// What SMT-LIB scripts and `eliminate` lines mean.
#include <gtest/gtest.h>

#include "porism/query.hpp"

namespace porism::testing {
namespace {

constexpr std::string_view two_reals = "(declare-const a Real)\n(declare-fun b () Real)\n";

std::vector<std::string> formulas_of(const std::string& text, const std::string& file) {
  const QueryDocument document = read_queries(text, file);
  if (!document.errors.empty()) throw InputError(document.errors[0]);
  std::vector<std::string> formulas;
  formulas.reserve(document.queries.size());
  for (const Query& query : document.queries) formulas.push_back(query.eliminate().formula);
  return formulas;
}

std::string smt(const std::string& commands) {
  return formulas_of(std::string(two_reals) + commands, "t.smt2").at(0);
}
std::string geo(const std::string& text) { return formulas_of(text, "t.geo").at(0); }

std::string fault_in_smt(const std::string& commands) {
  try {
    return "no fault: " + smt(commands);
  } catch (const InputError& error) {
    return std::to_string(error.diagnostic().line) + ":" + std::to_string(error.diagnostic().column) + " " +
           error.what();
  }
}

TEST(SmtLib, LetBindsInParallelAndShadows) {
  EXPECT_EQ(smt("(assert (let ((a b) (b a)) (< a (- b 1))))"), "a > b + 1");
  EXPECT_EQ(smt("(assert (let ((t a)) (exists ((a Real)) (= (* a a) t))))"), "a >= 0");
  std::string chain = "(assert ";
  for (int i = 0; i < 20'000; ++i) chain += "(let ((a (+ a 1))) ";
  EXPECT_EQ(smt(chain + "(> a 0)" + std::string(20'001, ')')), "a > -20000");
}

TEST(SmtLib, FunctionsSeeTheirOwnScope) {
  EXPECT_EQ(smt("(define-fun f ((x Real)) Real (- x a))(assert (let ((a 5)) (> (f a) 0)))"), "a < 5");
  EXPECT_EQ(smt("(define-fun square ((x Real)) Bool (exists ((y Real)) (= x (* y y))))"
                "(assert (and (square a) (square (- b)) (not (square (- a))) (square 1)))"),
            "a > 0 and b <= 0");
}

TEST(SmtLib, ConditionalsAndQuotients) {
  EXPECT_EQ(smt("(assert (< (ite (> a 0) a (- a)) 0.5))"), "a > -1/2 and a < 1/2");
  EXPECT_EQ(smt("(assert (> (/ 1 a) 2))"), "a > 0 and a < 1/2");
  EXPECT_EQ(smt("(assert (= (/ a a) 0))"), "a = 0");
  EXPECT_EQ(smt("(assert (xor (> a 0) (> a 1) (=> (> a 5) (> a 6) false)))"), "a <= 0 or (a > 1 and a <= 6)");
  EXPECT_EQ(smt("(declare-const p Bool)(assert (forall ((q Bool)) (=> q (not p))))"), "not p");
}

TEST(SmtLib, EachCheckSatSeesItsScope) {
  const std::string script =
      "(assert (> a b))(check-sat)(push 1)(assert (< a b))(check-sat)(pop 1)(check-sat-assuming ((= a "
      "0)))(get-model)"
      "(exit)(check-sat)";
  EXPECT_EQ(formulas_of(std::string(two_reals) + script, "script"),
            (std::vector<std::string>{"true", "false", "true"}));
}

TEST(SmtLib, FaultsHaveAPlace) {
  EXPECT_EQ(fault_in_smt("(assert (> a c))"), "3:14 `c` is not declared");
  EXPECT_EQ(fault_in_smt("(assert (> a 1)"), "3:1 this `(` is never closed");
  EXPECT_EQ(fault_in_smt("(assert (+ a 1))"), "3:9 expected a formula, not a number");
  EXPECT_EQ(fault_in_smt("(assert (exists ((n Int)) (> n a)))"), "3:21 the sort must be `Real` or `Bool`");
  EXPECT_EQ(fault_in_smt("(assert (> (sin a) 0))"), "3:13 `sin` is not a function of real arithmetic");
  EXPECT_EQ(fault_in_smt("(define-fun f ((x Real)) Real (f x))(assert (> (f a) 0))"),
            "3:32 `f` is not a function of real arithmetic");
  EXPECT_EQ(fault_in_smt("(assert (exists ((z Real)) (! (> z a) :named n)))"),
            "3:39 a term under a quantifier cannot be named");
  EXPECT_EQ(fault_in_smt("(declare-const |\x1b| Real)(check-sat)"),
            "3:16 a name cannot hold a control character");
  std::string deep;
  for (int i = 0; i < 100'000; ++i) deep += "(not ";
  EXPECT_TRUE(
      fault_in_smt("(assert " + deep + "true" + std::string(100'001, ')')).ends_with("nested too deeply"));
}

TEST(SmtLib, OutputReadsBackWhateverTheNames) {
  const std::string script =
      "(declare-const |x y| Real)(declare-const |let| Real)(assert (< |x y| (- |let|)))";
  const Answer first = read_queries(script, "t.smt2").queries.at(0).eliminate();
  EXPECT_EQ(first.formula, "|x y| + let < 0");
  EXPECT_EQ(read_queries(first.smt2, "t.smt2").queries.at(0).eliminate().smt2, first.smt2);
}

TEST(Eliminate, LeavesNothingOut) {
  EXPECT_EQ(geo("number a\neliminate exists x: a * x = 1"), "a != 0");
  EXPECT_EQ(geo("number a\neliminate a / a = 1"), "a != 0");
  EXPECT_EQ(geo("number a\neliminate not 1 / a != 0"), "a = 0");
  EXPECT_EQ(geo("number a\neliminate exists x: sqrt(x) + abs(x - 4) = a and x < 1"), "a >= 4 and a <= 17/4");
  EXPECT_EQ(geo("number a where a > 1\neliminate exists x: x^2 < 9 - a^2"), "a > 1 and a < 3");
}

TEST(Eliminate, CellsRespectAtomsThatArePlainlyTrueOrFalse) {
  const auto cells = [](const std::string& formula) {
    return read_queries("number x, y\neliminate " + formula)
        .queries.at(0)
        .decompose({.order = {"x", "y"}})
        .cell_count;
  };
  EXPECT_EQ(cells("(x - y)^2 >= 0"), 3U);
  EXPECT_EQ(cells("x^2 + y^2 < 0"), 5U);
}

TEST(Eliminate, KnowsGeometry) {
  EXPECT_EQ(geo("point P\neliminate exists t: dist(P, (t, 0)) < 1"), "P.y > -1 and P.y < 1");
  EXPECT_EQ(geo("point P on segment((0, 0), (2, 0))\neliminate forall t: dist(P, (1, t)) >= 1"),
            "P.y = 0 and (P.x = 0 or P.x = 2)");
}

TEST(Eliminate, SentencesGiveExactWitnesses) {
  const auto answer = [](const std::string& formula) {
    return read_queries("eliminate " + formula).queries.at(0).eliminate();
  };
  EXPECT_EQ(answer("exists x: x^2 = x + 1 and x < 0").witness.at(0).exact[0], "1/2 - sqrt(5)/2");
  const Answer cubic = answer("forall x: x^3 - 3*x + 1 != 0 or x < 1");
  EXPECT_EQ(cubic.truth, false);
  EXPECT_EQ(cubic.witness.at(0).exact[0], "root(x^3 - 3*x + 1, 3)");
  EXPECT_EQ(cubic.witness.at(0).decimal[0].substr(0, 12), "1.5320888862");
  EXPECT_TRUE(answer("forall x: exists y: y^3 = x").witness.empty());
}

}  // namespace
}  // namespace porism::testing
