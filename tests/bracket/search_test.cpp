#include <gtest/gtest.h>

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "bracket/complete_elimination.hpp"
#include "bracket/conic_combination.hpp"
#include "bracket/li_wu.hpp"
#include "bracket/rules.hpp"
#include "check/proof_checker.hpp"
#include "check/rejection.hpp"
#include "lang/parser.hpp"
#include "prover/methods/bracket_proof.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;
using lang::ExprId;
using lang::Function;

const Options by_brackets{.method = Method::bracket};

std::vector<fs::path> files_of(const char* folder) {
  std::vector<fs::path> files(fs::directory_iterator(source_folder() / "theorems" / folder), {});
  std::ranges::sort(files);
  return files;
}

void expect_two_termed(const std::string& script) {
  for (const Result& result : decide_all(script, by_brackets)) {
    ASSERT_TRUE(result.proof) << script << result.reason.plain();
    EXPECT_LE(result.proof->max_terms, 2) << script;
    EXPECT_EQ(result.error_log2, std::nullopt);
    EXPECT_EQ(verify(render(std::span(&result, 1), OutputFormat::json)).outcome,
              Verification::Outcome::accepted)
        << script;
  }
}

/// The same theorem with other names, and its statements and symmetric arguments in another order.
class Shuffler {
 public:
  Shuffler(const std::string& script, std::uint64_t seed)
      : theorem_(lang::parse({.text = script})), random_(seed) {
    for (std::size_t i = 0; i < theorem_.symbols.size(); ++i) names_.push_back(fmt::format("ω{}'", i));
    shuffle(names_);
  }

  std::string run() {
    std::vector<lang::SymbolId> order(theorem_.symbols.size());
    for (lang::SymbolId i = 0; i < order.size(); ++i) order[i] = i;
    shuffle(order);
    for (const lang::SymbolId symbol : order) define(symbol);
    for (const std::size_t claim : theorem_.claims)
      script_ += "prove " + write(theorem_.statements[claim].expr.value()) + "\n";
    return script_;
  }

 private:
  template <class Item>
  void shuffle(std::vector<Item>& items, std::size_t count = SIZE_MAX) {
    for (std::size_t i = std::min(count, items.size()); i > 1; --i)
      std::swap(items[i - 1], items[random_.below(i)]);
  }

  const std::string& define(lang::SymbolId symbol) {
    if (!defined_.insert(symbol).second) return names_[symbol];
    const auto statement = std::ranges::find_if(
        theorem_.statements, [&](const auto& one) { return std::ranges::count(one.names, symbol) > 0; });
    const std::string value = statement->expr ? write(*statement->expr) : "";
    const bool is_free = statement->kind == lang::StatementKind::points;
    script_ += is_free ? fmt::format("point {}{}{}\n", names_[symbol], value.empty() ? "" : " on ", value)
                       : fmt::format("{} = {}\n", names_[symbol], value);
    return names_[symbol];
  }

  std::string write(ExprId id) {
    const lang::Expr& expr = theorem_[id];
    if (expr.kind == lang::ExprKind::name) return define(expr.detail);
    std::vector<std::string> parts;
    for (const ExprId operand : theorem_.operands(id)) parts.push_back(write(operand));
    if (expr.kind == lang::ExprKind::incidence) return parts[0] + " on " + parts[1];
    const std::set wholly{Function::line,      Function::meet_lines, Function::conic_five_points,
                          Function::collinear, Function::concurrent, Function::conconic};
    const std::set first_two{Function::harmonic, Function::conjugate, Function::other_line_conic,
                             Function::other_conics};
    if (wholly.contains(expr.function())) shuffle(parts);
    if (first_two.contains(expr.function())) shuffle(parts, 2);
    std::string text = std::string(lang::builtin(expr.function()).name) + "(";
    for (const std::string& part : parts) text += part + (&part == &parts.back() ? ")" : ", ");
    return text;
  }

  lang::Theorem theorem_;
  arith::Random random_;
  std::vector<std::string> names_;
  std::set<lang::SymbolId> defined_;
  std::string script_;
};

TEST(Brackets, EveryProjectiveTheoremHasATwoTermedProof) {
  EXPECT_GE(files_of("conics").size(), 35U);
  EXPECT_GE(files_of("conics").size() + files_of("incidence").size(), 50U);
  for (const char* folder : {"incidence", "conics"}) {
    for (const fs::path& file : files_of(folder)) expect_two_termed(read_file(file));
  }
}

TEST(Brackets, NamesAndOrderLoseNoProofAndWidenNone) {
  std::uint64_t seed = 0;
  for (const char* folder : {"incidence", "conics"}) {
    for (const fs::path& file : files_of(folder)) {
      for (int round = 0; round < 2; ++round) expect_two_termed(Shuffler(read_file(file), ++seed).run());
    }
  }
}

TEST(Brackets, TheExamplesOfLiAndWuAreTwoTermed) {
  if (!fs::exists(shared_folder() / "cases")) GTEST_SKIP() << "../shared is absent";
  expect_two_termed(read_file(shared_folder() / "cases" / "li-wu.geo"));
}

TEST(Brackets, TakeCirclesEqualitiesAndTangency) {
  expect_two_termed(
      "point O, A\npoint B, C, D, E, F on circle(O, A)\nassume A != B\n"
      "prove collinear(meet(line(A, B), line(D, E)), meet(line(B, C), line(E, F)), meet(line(C, D), line(F, "
      "A)))");
  expect_two_termed(
      "point A, B, C, D, E\nk = conic(A, B, C, D, E)\nP = meet(line(A, B), line(C, D))\n"
      "l = line(meet(line(A, C), line(B, D)), meet(line(A, D), line(B, C)))\n"
      "prove polar(P, k) = l\nprove meet(l, line(A, B)) = harmonic(A, B, P)\nprove A on conic(E, D, C, B, "
      "A)\n"
      "prove tangent(line(A, meet(line(C, D), line(meet(line(A, B), line(D, E)), meet(line(B, C), line(E, "
      "A))))), k)");
}

TEST(Brackets, CopeWithRatiosThatAreConstant) {
  const std::string range = "point A, B, P\npoint C on line(A, B)\n";
  EXPECT_TRUE(
      decide(
          range + "prove collinear(P, B, harmonic(harmonic(A, B, C), harmonic(B, C, A), harmonic(A, C, B)))",
          by_brackets)
          .proof);
}

TEST(Brackets, AFalseClaimIsRefutedAndAMetricOneUnknown) {
  const Result wrong =
      decide("point A, B, C, D\nprove collinear(A, C, meet(line(A, B), line(C, D)))", by_brackets);
  EXPECT_EQ(wrong.verdict, Verdict::refuted);
  EXPECT_FALSE(wrong.counterexample.empty());
  const Result metric = decide("point A, B\nM = midpoint(A, B)\nprove collinear(A, B, M)", by_brackets);
  EXPECT_EQ(metric.verdict, Verdict::unknown);
  EXPECT_NE(metric.reason.plain().find("midpoint(A, B) (line 2)"), std::string::npos)
      << metric.reason.plain();
}

TEST(Brackets, AutoAddsTheProofToATranscriptOnly) {
  const std::string script = read_file(source_folder() / "theorems" / "conics" / "pascal.geo");
  EXPECT_TRUE(decide(script, {.explain = true}).proof);
  EXPECT_FALSE(decide(script).proof);
  EXPECT_FALSE(decide(script, {.method = Method::random, .explain = true}).proof);
}

// The search reads signs off the coordinates, which works only if its terms are the right ones.
TEST(Brackets, EveryIdentityOfTheSearchHolds) {
  std::set<bracket::Rule> seen;
  for (const char* name :
       {"harmonic-quadrangle.geo", "pencil-poles.geo", "pascal.geo", "concurrent-chords-axis.geo"}) {
    const lang::Theorem theorem =
        lang::parse({.text = read_file(source_folder() / "theorems" / "conics" / name)});
    const bracket::Figure figure(theorem, theorem.claims[0]);
    const bracket::Symbols symbols(figure);
    const bracket::Rules rules(figure, symbols, figure.incidences());
    for (const bracket::Binomial& binomial : rules.binomials(true)) {
      ASSERT_TRUE(symbols.small_ratio(binomial.left, binomial.right)) << name_of(binomial.use.rule);
      seen.insert(binomial.use.rule);
    }
    rules.for_each_trinomial([&](const bracket::Trinomial& trinomial) {
      const auto& field = bracket::field();
      const auto square = [&](bracket::Residue x) { return field.multiply(x, x); };
      const auto value = [&](std::size_t i) { return symbols.value(trinomial.terms.at(i)); };
      EXPECT_TRUE(square(value(0)) == square(field.add(value(1), value(2))) ||
                  square(value(0)) == square(field.subtract(value(1), value(2))));
      seen.insert(trinomial.use.rule);
    });
  }
  EXPECT_EQ(seen.size(), static_cast<std::size_t>(bracket::Rule::lemma));
}

// `prove` would fall back on another proof if the checker rejected one of these.
TEST(Brackets, EliminationGivesProofsThatTheCheckerAccepts) {
  std::set<std::string> seen;
  int count = 0;
  const auto run = [&](const fs::path& file, const bracket::Effort& effort) {
    const lang::Theorem theorem = lang::parse({.text = read_file(file)});
    const std::size_t claim = theorem.claims[0];
    const arith::Budget budget(600, 1000);
    const auto proof = prove_by_elimination(bracket::Figure(theorem, claim), effort, budget);
    if (!proof) return;
    ++count;
    const std::string text = theorem.source.excerpt(theorem[*theorem.statements[claim].expr].span);
    EXPECT_LE(check::check_proof(prover::construction_of(theorem, claim), text, *proof, budget).max_terms,
              effort.width)
        << file;
    for (const ProofStep& step : proof->steps)
      seen.insert(step.rule == "elimination" ? step.arguments[1] : step.rule);
  };
  for (const char* folder : {"incidence", "conics"}) {
    for (const fs::path& file : files_of(folder)) run(file, {.beam = 16, .width = 2, .length = 40});
  }
  EXPECT_GE(count, 65);
  for (const char* name :
       {"conics/li-wu-6-1.geo", "conics/li-wu-7-4.geo", "conics/miquel-conics.geo", "incidence/saam.geo"})
    run(source_folder() / "theorems" / name, {.beam = 48, .width = 16, .length = 40});
  for (const char* rule : {"meet", "harmonic", "second intersection", "fourth intersection", "pole",
                           "five points", "contraction", "strong contraction", "conic transformation",
                           "pseudoconic transformation", "conic contraction"})
    EXPECT_TRUE(seen.contains(rule)) << rule;
}

TEST(Brackets, BinomialsInParenthesesAreUnifiedAndFactored) {
  const lang::Theorem theorem = lang::parse(
      {.text = "point A, B, C, D, E\npoint F on conic(A, B, C, D, E)\nprove conconic(A, B, C, D, E, F)"});
  const bracket::Figure figure(theorem, theorem.claims[0]);
  const bracket::Symbols symbols(figure);
  bracket::Expressions in(figure, symbols, figure.incidences());
  const std::vector<bracket::Index> p = bracket::members(figure.conclusions()[0].points);
  const auto two = [&](int first, int second) {
    const auto of = [&](int digits) {
      return in.bracket(p[digits / 100 - 1], p[digits / 10 % 10 - 1], p[digits % 10 - 1]);
    };
    return of(first) * of(second);
  };
  // Both binomials have the same ratio of terms, since the six points lie on a conic.
  const bracket::Derivation start(in,
                                  {in.sum({two(135, 245), -two(125, 345)}) * two(126, 346),
                                   -in.sum({two(136, 246), -two(126, 346)}) * two(125, 345)},
                                  {});
  bracket::ConicCombination combination(in, figure.objects());
  const auto unified = combination.unify(start).value();
  EXPECT_LT(in.sums(unified.line()).size(), 2U);
  EXPECT_TRUE(in.vanishes(unified.line()));

  const bracket::Derivation with_wedge(
      in,
      {in.sum({two(123, 456), -two(124, 356)}) * two(135, 245) * two(126, 346),
       in.sum({two(125, 346), -two(126, 345)}) * two(125, 345) * two(136, 246)},
      {});
  const auto factored = combination.factor(with_wedge).value();
  EXPECT_EQ(factored.steps().back().rule, "Cayley factorization");
}

TEST(Brackets, TheOtherPointOfATangentIsItsPointOfContact) {
  const std::string figure = "point A, B, C, D, E\nk = conic(A, B, C, D, E)\n";
  expect_two_termed(figure + "P = other(tangent_at(A, k), k, A)\nprove collinear(P, A, B)");
  expect_two_termed(figure +
                    "point T on tangent_at(A, k)\nP = other(line(T, A), k, A)\nprove conjugate(P, T, k)");
}

TEST(Brackets, CompleteEliminationGivesProofsThatTheCheckerAccepts) {
  for (const char* name : {"incidence/desargues.geo", "incidence/harmonic-diagonals.geo", "conics/pascal.geo",
                           "conics/brianchon-triangle.geo", "conics/bicevian-conic.geo",
                           "conics/harmonic-homology.geo", "conics/li-wu-7-4.geo", "conics/inconic.geo"}) {
    const lang::Theorem theorem = lang::parse({.text = read_file(source_folder() / "theorems" / name)});
    const std::size_t claim = theorem.claims[0];
    std::optional<BracketProof> proof =
        eliminate_completely(bracket::Figure(theorem, claim), arith::Budget(60, 1000));
    ASSERT_TRUE(proof) << name;
    const auto check = [&] {
      return check::check_proof(prover::construction_of(theorem, claim),
                                theorem.source.excerpt(theorem[*theorem.statements[claim].expr].span), *proof,
                                arith::Budget(60, 1000));
    };
    EXPECT_GE(check().max_terms, 2) << name;
    for (ProofStep& step : proof->steps) {
      const std::size_t sign = step.result.find(" - ");
      if (sign == std::string::npos) continue;
      step.result[sign + 1] = '+';
      EXPECT_THROW(check(), check::Rejection) << name << ": " << step.result;
      step.result[sign + 1] = '-';
    }
  }
}

}  // namespace
}  // namespace porism::testing
