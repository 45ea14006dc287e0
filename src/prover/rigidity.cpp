#include "prover/rigidity.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "arith/meter.hpp"
#include "arith/subresultants.hpp"
#include "prover/hypersurfaces.hpp"
#include "real/solver.hpp"
#include "slp/expansion.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
using real::Formula;
using real::Formulas;
using slp::NodeId;
using slp::Problem;
namespace signs = arith::signs;

constexpr double work_limit = 1e9;

/// The values of the earlier parameters at which the unknowns have too many solutions.
class Jumps {
 public:
  Jumps(const Problem& problem, std::vector<std::uint32_t> unknowns, const arith::Budget& budget)
      : problem_(problem),
        unknowns_(std::move(unknowns)),
        expansion_(*problem.program, problem.parameters.size(), budget, work_limit, nullptr),
        formulas_(expansion_.ring()) {
    for (std::size_t index = 0; index < problem.parameters.size(); ++index) {
      if (problem.parameters[index].nonnegative)
        admitted_.push_back(formulas_.atom(formulas_.ring().variable(index), signs::nonnegative));
    }
    for (const slp::Premise& premise : problem.premises) {
      if (premise.role == slp::Premise::Role::shortcut) break;
      if (premise.is_duty()) continue;
      std::ranges::copy(formulas_.parts(real::Kind::all, weakened(premise.formula, true)),
                        std::back_inserter(admitted_));
    }
  }

  bool may_vanish(const Polynomial& curve) { return is_possible(vanishes(in_ring(curve))); }

  // Curves with a common component have the resultant zero along every direction that one of them does not
  // take at infinity. Two directions are tried, since one also finds the curves that both take it.
  bool may_overlap(const Polynomial& first, const Polynomial& second) {
    const std::array curves{in_ring(first), in_ring(second)};
    if (degree(curves[0]) == 0 || degree(curves[1]) == 0) return false;
    const std::uint32_t y = unknowns_[1];
    std::vector<Formula> conditions;
    for (std::int64_t slope = 0; conditions.size() < 2; ++slope) {
      const std::array turned{sheared(curves[0], slope), sheared(curves[1], slope)};
      if (turned[0].degree(y) < degree(curves[0]) || turned[1].degree(y) < degree(curves[1])) continue;
      const std::vector<Polynomial> chain = arith::subresultants(turned[0], turned[1], y);
      if (chain.empty() || chain.back().degree(y) > 0) return true;
      conditions.push_back(vanishes(chain.back()));
      if (!is_possible(formulas_.all(conditions))) return false;
    }
    return true;
  }

 private:
  /// A condition on the earlier parameters that holds wherever the gate has the wanted value.
  Formula weakened(slp::FormulaId id, bool wanted) {
    using Kind = slp::Logic::Kind;
    arith::charge(1000);
    const auto [kind, left, right] = problem_.program->logic()[id];
    switch (kind) {
      case Kind::negation: return weakened(left, !wanted);
      case Kind::tested: return weakened(left, wanted);
      case Kind::conjunction:
        return formulas_.junction(wanted ? real::Kind::all : real::Kind::any,
                                  {weakened(left, wanted), weakened(right, wanted)});
      case Kind::equivalence:
        return formulas_.any({formulas_.all({weakened(left, true), weakened(right, wanted)}),
                              formulas_.all({weakened(left, false), weakened(right, !wanted)})});
      case Kind::atom: return weakened_atom(left, static_cast<arith::SignSet>(right), wanted);
      default: return Formulas::always;
    }
  }

  Formula weakened_atom(NodeId node, arith::SignSet allowed, bool wanted) {
    if ((*problem_.program)[node].has_root || problem_.quantifier_marked_by(node) != nullptr)
      return Formulas::always;
    const std::vector<std::uint32_t> latest = latest_parameters(problem_, std::span(&node, 1));
    if (latest.empty() || problem_.parameters[latest[0]].owner >= problem_.parameters[unknowns_[0]].owner)
      return Formulas::always;
    const slp::Expansion::Element& value = expansion_[node];
    if (value.empty()) return Formulas::always;
    const Formula atom = formulas_.atom(value[0].coefficient, allowed);
    return wanted ? atom : formulas_.negation(atom);
  }

  [[nodiscard]] Polynomial in_ring(const Polynomial& polynomial) const {
    std::vector<Polynomial::Term> terms;
    for (std::size_t i = 0; i < polynomial.term_count(); ++i) terms.push_back(polynomial.term(i));
    return formulas_.ring().from_terms(terms);
  }

  /// In the unknowns together.
  [[nodiscard]] std::int64_t degree(const Polynomial& polynomial) const {
    std::uint64_t most = 0;
    for (std::size_t i = 0; i < polynomial.term_count(); ++i) {
      std::uint64_t sum = 0;
      const Polynomial::Term term = polynomial.term(i);
      for (const std::uint32_t unknown : unknowns_) sum += term.exponents[unknown];
      most = std::max(most, sum);
    }
    return static_cast<std::int64_t>(most);
  }

  /// With x + slope × y for x.
  [[nodiscard]] Polynomial sheared(const Polynomial& curve, std::int64_t slope) const {
    const Polynomial::Ring& ring = formulas_.ring();
    const Polynomial x = ring.variable(unknowns_[0]) + ring.constant(slope) * ring.variable(unknowns_[1]);
    const std::vector<Polynomial> coefficients = curve.coefficients(unknowns_[0]);
    Polynomial result = ring.constant(0);
    for (auto next = coefficients.rbegin(); next != coefficients.rend(); ++next) result = result * x + *next;
    return result;
  }

  /// The same few factors come back in high powers, and to divide by them is far cheaper than to factor.
  Formula is_zero(Polynomial polynomial) {
    if (polynomial.is_zero()) return Formulas::always;
    std::vector<Formula> cases;
    for (const real::FactorId id : known_) {
      const Polynomial factor = formulas_.pool()[id].polynomial;
      while (std::optional<Polynomial> quotient = polynomial.divided_by(factor)) {
        polynomial = *std::move(quotient);
        cases.push_back(formulas_.atom(id, signs::zero));
      }
    }
    cases.push_back(formulas_.atom(polynomial, signs::zero));
    for (const auto& power : formulas_.pool().factor(polynomial).powers) known_.insert(power.factor);
    return formulas_.any(std::move(cases));
  }

  /// For all values of the unknowns from this one on.
  Formula vanishes(const Polynomial& polynomial, std::size_t unknown = 0) {
    if (unknown == unknowns_.size()) return is_zero(polynomial);
    std::vector<Formula> parts;
    for (const Polynomial& coefficient : polynomial.coefficients(unknowns_[unknown]))
      parts.push_back(vanishes(coefficient, unknown + 1));
    return formulas_.all(std::move(parts));
  }

  /// The conditions on the formula's own variables are often enough, and much cheaper.
  bool is_possible(Formula formula) {
    const auto is_satisfiable = [&](std::vector<Formula> parts) {
      parts.push_back(formula);
      real::Point scratch(formulas_.pool());
      return real::Solver(formulas_).satisfy(formulas_.all(std::move(parts)), scratch);
    };
    std::vector<Formula> own = admitted_;
    std::erase_if(own, [&](Formula one) { return (formulas_[one].free & ~formulas_[formula].free).any(); });
    return is_satisfiable(own) && is_satisfiable(admitted_);
  }

  const Problem& problem_;
  std::vector<std::uint32_t> unknowns_;
  slp::Expansion expansion_;
  Formulas formulas_;
  std::vector<Formula> admitted_;
  std::set<real::FactorId> known_;
};

bool never_jump(Problem& problem, std::span<const NodeId> equations,
                const std::vector<std::uint32_t>& unknowns, const arith::Budget& budget) {
  Jumps jumps(problem, unknowns, budget);
  std::vector<Polynomial> earlier;
  for (const NodeId equation : equations) {
    const std::optional<std::vector<Polynomial>> curves =
        Hypersurfaces(problem, equation, budget).components();
    if (!curves) return false;
    for (const Polynomial& curve : *curves) {
      const auto overlaps = [&](const Polynomial& other) { return jumps.may_overlap(other, curve); };
      if (jumps.may_vanish(curve) || std::ranges::any_of(earlier, overlaps)) return false;
    }
    earlier = *curves;
  }
  return true;
}

}  // namespace

std::vector<std::uint32_t> latest_parameters(const Problem& problem, std::span<const NodeId> nodes) {
  std::map<lang::SymbolId, std::vector<std::uint32_t>> by_owner;
  for (const NodeId id : problem.program->cone(nodes, slp::Program::Signs::followed)) {
    const slp::Node& input = (*problem.program)[id];
    if (input.op != slp::Op::parameter || problem.parameters[input.left].kind >= slp::Parameter::Kind::chart)
      continue;
    by_owner[problem.parameters[input.left].owner].push_back(input.left);
  }
  return by_owner.empty() ? std::vector<std::uint32_t>() : by_owner.rbegin()->second;
}

bool are_rigid(Problem& problem, std::span<const NodeId> equations, const arith::Budget& budget) {
  std::vector<std::uint32_t> unknowns = latest_parameters(problem, equations);
  if (unknowns.size() < equations.size() || unknowns.size() > 2) return false;
  // An equation on a curve is homogeneous in the position and its chart.
  const std::uint32_t next = unknowns.back() + 1;
  if (next < problem.parameters.size() && problem.parameters[next].kind == slp::Parameter::Kind::chart) {
    if (unknowns.size() > 1) return false;
    unknowns.push_back(next);
  }
  bool is_rigid = false;
  try {
    arith::within(work_limit, [&] { is_rigid = never_jump(problem, equations, unknowns, budget); });
  } catch (const arith::TooLarge&) {
    return false;
  }
  return is_rigid;
}

}  // namespace porism::prover
