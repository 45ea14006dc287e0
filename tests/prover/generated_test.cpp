#include <gtest/gtest.h>

#include "arith/meter.hpp"
#include "arith/prime_field.hpp"
#include "lang/parser.hpp"
#include "prover/reduce/cover.hpp"
#include "prover/zero/branch_test.hpp"
#include "slp/bounds.hpp"
#include "slp/modular_values.hpp"
#include "support/algebraic.hpp"
#include "support/construction_generator.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

using slp::NodeId;

class OracleValues {
 public:
  OracleValues(std::size_t node_count, const slp::Inputs& inputs) : inputs_(inputs), values_(node_count) {}

  const Algebraic& operator[](NodeId id) const { return values_[id]; }
  void constant(NodeId id, const arith::Integer& value) { values_[id] = Algebraic(value); }
  void parameter(NodeId id, std::uint32_t index) { values_[id] = Algebraic(inputs_.parameters[index]); }
  void choice(NodeId id, std::uint32_t index) { values_[id] = Algebraic(inputs_.choices[index]); }
  void add(NodeId id, NodeId a, NodeId b) { values_[id] = values_[a] + values_[b]; }
  void subtract(NodeId id, NodeId a, NodeId b) { values_[id] = values_[a] - values_[b]; }
  void multiply(NodeId id, NodeId a, NodeId b) { values_[id] = values_[a] * values_[b]; }
  void root(NodeId id, NodeId radicand, NodeId sign) {
    values_[id] = values_[sign].sign() < 0 ? -values_[radicand].sqrt() : values_[radicand].sqrt();
  }

 private:
  const slp::Inputs& inputs_;
  std::vector<Algebraic> values_;
};

/// A node that is zero in a generic real figure is zero on some branch modulo any prime, and one
/// that is not is non-zero on some branch.
void compare_with_residues(const slp::Program& program, NodeId target, bool is_zero,
                           prover::Session& session) {
  prover::BranchTest test(program, {target}, session);
  EXPECT_FALSE(test.glance([&](const auto& vanishes) { return vanishes(target) != is_zero; }));

  const std::vector<NodeId> cone = program.cone(std::span(&target, 1), slp::Program::Signs::ignored);
  if (!test.glance([&](const auto& vanishes) { return vanishes(target) == is_zero; })) return;
  const auto field = arith::BigField::with_random_prime(100, 30, session.random, session.budget);
  slp::ModularValues<arith::BigField> values(field, session.random, program.size(), 16);
  for (const NodeId id : cone) evaluate(program, id, values);
  EXPECT_EQ(values.is_zero(target), is_zero);
}

/// Returns whether there was a real figure to compare in, with few enough radicals.
bool compare_number_types(const lang::Theorem& theorem, std::size_t claim, std::uint64_t seed) {
  const Options options{.seed = seed};
  prover::Session session(options);
  const arith::Meter meter(session.budget);
  prover::Cover cover(theorem, theorem.claims[claim], {}, options, session);
  cover.solve_all();
  prover::Case& part = *cover.cases().at(0);
  if (!part.sampler.find_witness(200, prover::Sampler::Spread::ordinary)) return false;
  const slp::Program& program = *part.problem.program;
  const slp::Inputs inputs = part.sampler.figure().inputs();
  const std::vector<NodeId> targets = program.logic().nodes_under(std::span(&part.problem.claim, 1));

  // The oracle takes too long on numbers of degree 8.
  if (bound(program, program.cone(targets, slp::Program::Signs::ignored), targets).radicals > 2) return false;

  const auto is_target = [&](NodeId id) { return std::count(targets.begin(), targets.end(), id) > 0; };
  OracleValues oracle(program.size(), inputs);
  slp::Enclosures<arith::FastBall> fast(program, inputs);
  slp::Enclosures<arith::Ball> precise(program, inputs, 1024);
  slp::ExactValues exact(program, inputs, session.budget, 1e10);
  for (const NodeId id : program.cone(targets, slp::Program::Signs::followed)) {
    evaluate(program, id, oracle);
    const int sign = oracle[id].sign();
    EXPECT_EQ(fast[id].sign().value_or(sign), sign) << "node " << id;
    // No ball can tell the sign that is given to a zero, which is all that may stay open.
    const bool may_stay_open = !precise[id].sign() && program[id].has_root && !is_target(id);
    EXPECT_EQ(precise[id].sign().value_or(may_stay_open ? sign : 0), sign) << "node " << id;
    EXPECT_EQ(exact.sign(id), sign) << "node " << id;
  }
  for (const NodeId target : targets)
    compare_with_residues(program, target, oracle[target].sign() == 0, session);
  slp::Valuation truth(program.logic(), [&](NodeId id, slp::SignSet /*allowed*/) {
    return slp::signs::of(oracle[id].sign());
  });
  EXPECT_EQ(truth(part.problem.claim), claim == 0 ? slp::Truth::yes : slp::Truth::no);
  return true;
}

TEST(Generated, AllNumberTypesAgreeWithEachOtherAndWithCalcium) {
  int compared = 0;
  for (std::uint64_t seed = 0; seed < 80; ++seed) {
    const lang::Theorem theorem = lang::parse({.text = random_construction(seed)});
    SCOPED_TRACE(theorem.source.text);
    compared += compare_number_types(theorem, seed % 2, seed) ? 1 : 0;
  }
  EXPECT_GT(compared, 40);
}

TEST(Generated, TrueClaimsAreProvedAndPerturbedOnesRefuted) {
  constexpr int count = 1000;
  int decided = 0;
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    const std::string script = random_construction(seed);
    const std::vector<Result> results = decide_all(script, {.method = Method::random, .seed = seed});
    ASSERT_NE(results[0].verdict, Verdict::refuted) << script;
    ASSERT_NE(results[1].verdict, Verdict::proved) << script;
    ASSERT_FALSE(results[1].holds_in_part) << script;
    ASSERT_FALSE(results[0].verdict == Verdict::vacuous && results[1].verdict == Verdict::refuted) << script;
    const bool both = results[0].verdict == Verdict::proved && results[1].verdict == Verdict::refuted;
    decided += both || results[0].verdict == Verdict::vacuous ? 1 : 0;
  }
  EXPECT_GT(decided, count * 98 / 100);
}

TEST(Generated, ExpansionIsCertainAndNeverWrong) {
  int certain = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const std::string script = random_construction(seed);
    const std::vector<Result> results =
        decide_all(script, {.method = Method::expand, .timeout_seconds = 0.5});
    EXPECT_NE(results.at(0).verdict, Verdict::refuted) << script;
    EXPECT_NE(results.at(1).verdict, Verdict::proved) << script;
    certain += results[0].verdict == Verdict::proved && !results[0].error_log2 ? 1 : 0;
  }
  EXPECT_GE(certain, 100);
}

}  // namespace
}  // namespace porism::testing
