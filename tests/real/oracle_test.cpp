// Seeded random formulas against z3.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "arith/meter.hpp"
#include "porism/query.hpp"
#include "query/smt_translation.hpp"
#include "query/spelling.hpp"
#include "real/solution.hpp"
#include "real/solver.hpp"
#include "support/formula_generator.hpp"
#include "support/z3.hpp"

namespace porism::testing {
namespace {

constexpr std::string_view declarations = "(declare-const a Real)(declare-const b Real)";
constexpr double work_for_each = 3e8;

/// Scripts that z3 must not find satisfiable, and must mostly refute.
class Disagreements {
 public:
  void add(std::string script) { scripts_.push_back(std::move(script)); }

  void expect_none(std::size_t least_checked) const {
    const std::vector<std::string> words = ask_z3(scripts_);
    for (std::size_t i = 0; i < words.size(); ++i) EXPECT_NE(words[i], "sat") << scripts_[i];
    EXPECT_GE(static_cast<std::size_t>(std::ranges::count(words, "unsat")), least_checked)
        << "of " << words.size();
  }

 private:
  std::vector<std::string> scripts_;
};

/// By the decomposition alone, and as users get it; only those that are found soon.
std::vector<std::string> answers_to(const std::string& formula) {
  const arith::Budget budget(600, 4096);
  const arith::Meter meter(budget);
  const import::SmtScript script({.text = fmt::format("{}(assert {})", declarations, formula)});
  const query::Question question =
      query::translate(script, script.questions().at(0), query::Quantifiers::kept);
  std::vector<std::string> answers;
  for (const bool substitutes : {false, true}) {
    arith::within(work_for_each, [&] {
      real::Formulas& formulas = *question.formulas;
      const real::Formula result = substitutes ? real::Solver(formulas).eliminate(question.formula)
                                               : real::solution_formula(formulas, question.formula, {});
      answers.push_back(asserted(query::Spelling(question).smt_script(result)));
    });
  }
  return answers;
}

/// Along a whole line, and so wherever it crosses a boundary; and at points that are often special.
void compare(const std::string& formula, arith::Random& random, Disagreements& found) {
  for (const std::string& answer : answers_to(formula)) {
    const std::string differs = fmt::format("(distinct {} {})", answer, formula);
    for (const char* fixed : {"a", "b"}) {
      found.add(fmt::format("{}(assert (let (({} {})) {}))", declarations, fixed, random_small_number(random),
                            differs));
    }
    for (int point = 0; point < 2; ++point) {
      const std::string a = random_small_number(random);
      found.add(fmt::format("(assert (let ((a {}) (b {})) {}))", a, random_small_number(random), differs));
    }
  }
}

std::string quantified(const std::string& variable, const std::string& body, arith::Random& random) {
  return random.sign() > 0 ? fmt::format("(exists (({} Real)) {})", variable, body)
                           : fmt::format("(forall (({} Real)) (not {}))", variable, body);
}

TEST(Oracle, OneQuantifier) {
  arith::Random random(1);
  Disagreements found;
  for (int round = 0; round < 150; ++round) {
    const std::string matrix = random_matrix({"a", "b", "x"}, 2 + round % 3, random);
    compare(quantified("x", matrix, random), random, found);
  }
  found.expect_none(1000);
}

TEST(Oracle, TwoQuantifiers) {
  arith::Random random(2);
  Disagreements found;
  for (int round = 0; round < 80; ++round) {
    const std::string inner =
        quantified("y", random_matrix({"a", "b", "x", "y"}, 2 + round % 2, random), random);
    const std::string beside = round % 2 == 0 ? "true" : random_matrix({"a", "x"}, 2, random);
    compare(quantified("x", fmt::format("(and {} {})", beside, inner), random), random, found);
  }
  found.expect_none(450);
}

/// A value that is a fraction, in SMT-LIB.
std::optional<std::string> as_smt(const std::string& exact) {
  if (exact.find('(') != std::string::npos) return std::nullopt;
  const std::size_t slash = std::min(exact.find('/'), exact.size());
  return fmt::format("(/ {} {})", exact.substr(0, slash),
                     slash == exact.size() ? "1" : exact.substr(slash + 1));
}

TEST(Oracle, SentencesAndTheirWitnesses) {
  arith::Random random(3);
  Disagreements found;
  std::map<bool, int> truths;
  for (int round = 0; round < 200; ++round) {
    const std::string first = random_matrix({"a", "b", "x"}, 3, random);
    const std::string script =
        fmt::format("{}(declare-const x Real)(assert (and {} {} {}))", declarations, first,
                    random_matrix({"x", "b"}, 2, random), "(< (+ (* a a) (* b b) (* x x)) 2)");
    const Answer answer = read_queries(script + "(check-sat)", "test.smt2").queries.at(0).eliminate();
    ASSERT_TRUE(answer.truth.has_value()) << script;
    ++truths[answer.truth == true];
    if (answer.truth == false) found.add(script);
    std::string values;
    for (const NamedValue& value : answer.witness) {
      if (const auto fraction = as_smt(value.exact[0]))
        values += fmt::format("({} {})", value.name, *fraction);
    }
    // The irrational coordinates are left to z3.
    if (!values.empty()) {
      found.add(fmt::format("(assert (forall ((a Real) (b Real) (x Real)) (let ({}) (not {}))))", values,
                            asserted(script)));
    }
  }
  EXPECT_GT(std::min(truths[false], truths[true]), 30);
  found.expect_none(160);
}

TEST(Oracle, CellsHaveTheTruthOfTheirSamples) {
  arith::Random random(4);
  Disagreements found;
  for (int round = 0; round < 30; ++round) {
    const std::string matrix = random_matrix({"a", "b", "x"}, 3, random);
    const std::string script = fmt::format("{}(declare-const x Real)(assert {})", declarations, matrix);
    const Decomposition cad =
        read_queries(script, "test.smt2").queries.at(0).decompose({.order = {"a", "b", "x"}});
    ASSERT_EQ(cad.cells.size(), cad.cell_count);
    int euler_characteristic = 0;
    std::string claims;
    for (const Decomposition::Cell& cell : cad.cells) {
      euler_characteristic += cell.dimension() % 2 == 0 ? 1 : -1;
      const auto value = [&](std::size_t level) { return as_smt(cad.coordinates[cell.sample[level]].exact); };
      if (!value(0) || !value(1) || !value(2)) continue;
      claims += fmt::format("(let ((a {}) (b {}) (x {})) (distinct {} {}))", value(0).value_or(""),
                            value(1).value_or(""), value(2).value_or(""), cell.truth, matrix);
    }
    EXPECT_EQ(euler_characteristic, -1) << script;
    found.add("(assert (or false " + claims + "))");
  }
  found.expect_none(25);
}

}  // namespace
}  // namespace porism::testing
