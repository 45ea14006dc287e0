#include "benchmark/core_peer.hpp"

#include <CGAL/CORE_Expr.h>

#include <chrono>

#include "arith/meter.hpp"
#include "lang/parser.hpp"
#include "prover/reduce/cover.hpp"
#include "slp/bounds.hpp"

namespace porism::testing {
namespace {

using slp::NodeId;

CORE::Expr to_core(const arith::Integer& value) { return CORE::BigInt(value.to_string()); }

class CoreValues {
 public:
  CoreValues(std::size_t node_count, const std::vector<CORE::Expr>& parameters, std::uint64_t choices)
      : parameters_(parameters), choices_(choices), values_(node_count) {}

  const CORE::Expr& operator[](NodeId id) const { return values_[id]; }
  void constant(NodeId id, const arith::Integer& value) { values_[id] = to_core(value); }
  void parameter(NodeId id, std::uint32_t index) { values_[id] = parameters_[index]; }
  void choice(NodeId id, std::uint32_t index) { values_[id] = (choices_ >> index) % 2 == 0 ? 1 : -1; }
  void add(NodeId id, NodeId a, NodeId b) { values_[id] = values_[a] + values_[b]; }
  void subtract(NodeId id, NodeId a, NodeId b) { values_[id] = values_[a] - values_[b]; }
  void multiply(NodeId id, NodeId a, NodeId b) { values_[id] = values_[a] * values_[b]; }
  void root(NodeId id, NodeId radicand, NodeId sign) {
    const CORE::Expr size = sqrt(values_[radicand]);
    values_[id] = values_[sign].sign() < 0 ? -size : size;
  }

 private:
  const std::vector<CORE::Expr>& parameters_;
  std::uint64_t choices_;
  std::vector<CORE::Expr> values_;
};

/// Long random integers near a multiple of a real figure's parameters, at which it is still real.
std::vector<CORE::Expr> integer_point(prover::Case& part, std::int64_t bits, arith::Random& random) {
  for (int attempt = 0; attempt < 10'000; ++attempt) {
    if (!part.sampler.find_witness(1000, prover::Sampler::Spread::ordinary)) break;
    prover::Configuration& figure = part.sampler.figure();
    std::vector<CORE::Expr> point;
    for (std::size_t index = 0; index < part.problem.parameters.size(); ++index) {
      const arith::Rational scaled =
          figure.inputs().parameters[index] * (arith::Integer(1) << static_cast<std::uint64_t>(bits));
      const arith::Integer value = scaled.floor() + random.bits(bits);
      figure.set_parameter(index, value);
      point.push_back(to_core(value));
    }
    if (figure.assess_premises(prover::Configuration::Rigor::presumed).kind == slp::Standing::Kind::holds)
      return point;
  }
  throw std::runtime_error("no real figure with integer parameters was found");
}

}  // namespace

double seconds_in_core(const std::string& script, std::uint64_t seed) {
  const lang::Theorem theorem = lang::parse({.text = script});
  const Options options{.seed = seed};
  prover::Session session(options);
  const arith::Meter meter(session.budget);
  prover::Cover cover(theorem, theorem.claims.at(0), {}, options, session);
  cover.solve_all();
  prover::Case& part = *cover.cases().at(0);
  const slp::Program& program = *part.problem.program;
  const std::vector<NodeId> targets = program.logic().nodes_under(std::span(&part.problem.claim, 1));
  const std::vector<NodeId> cone = program.cone(targets, slp::Program::Signs::followed);
  const auto bits = static_cast<std::int64_t>(
      bound(program, program.cone(targets, slp::Program::Signs::ignored), targets).degree_log2);
  const std::vector<CORE::Expr> point = integer_point(part, options.confidence + bits + 1, session.random);

  const auto start = std::chrono::steady_clock::now();
  for (std::uint64_t choices = 0; choices < std::uint64_t{1} << part.problem.choices.size(); ++choices) {
    CoreValues values(program.size(), point, choices);
    for (const NodeId id : cone) evaluate(program, id, values);
    slp::Valuation truth(program.logic(), [&](NodeId id, slp::SignSet /*allowed*/) {
      return slp::signs::of(values[id].sign());
    });
    if (truth(part.problem.claim) != slp::Truth::yes) throw std::runtime_error("CORE finds the claim false");
  }
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

}  // namespace porism::testing
