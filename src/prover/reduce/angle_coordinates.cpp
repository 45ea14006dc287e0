#include "prover/reduce/angle_coordinates.hpp"

#include "slp/expansion.hpp"
#include "slp/substitute.hpp"

namespace porism::prover {
namespace {

using lang::ExprId;
using lang::Function;
using lang::SymbolId;
using slp::Logic;
using slp::NodeId;
using slp::Scalar;

/// By pair of points, the earlier first: how often their line is the arm of an angle in an equation.
using Arms = std::map<std::pair<SymbolId, SymbolId>, int>;

void count_arms(const lang::Theorem& theorem, ExprId id, Arms& arms) {
  // A sum may be too long for recursion.
  for (std::vector<ExprId> pending{id}; !pending.empty();) {
    const lang::Expr& expr = theorem[pending.back()];
    const auto operands = theorem.operands(pending.back());
    pending.pop_back();
    if (expr.kind == lang::ExprKind::comparison && expr.relation() != lang::Relation::equal) continue;
    pending.insert(pending.end(), operands.begin(), operands.end());
    if (expr.kind == lang::ExprKind::name && (expr.type == lang::Type::angle || expr.type == lang::Type::directed_angle))
      pending.push_back(theorem.symbols[expr.detail].definition.value());
    if (!expr.is_call_of(Function::angle) && !expr.is_call_of(Function::directed_angle_at)) continue;
    for (const ExprId end : {operands[0], operands[2]}) {
      if (theorem[end].kind == lang::ExprKind::name && theorem[operands[1]].kind == lang::ExprKind::name)
        ++arms[std::minmax(theorem[end].detail, theorem[operands[1]].detail)];
    }
  }
}

Arms arms_of(const lang::Theorem& theorem, std::size_t claim) {
  Arms arms;
  for (const lang::Statement& statement : std::span(theorem.statements).first(claim)) {
    const std::optional<ExprId> hypothesis = statement.kind == lang::StatementKind::assume ? statement.expr : statement.where;
    if (hypothesis) count_arms(theorem, *hypothesis, arms);
  }
  return arms;
}

/// The irreducible polynomials that the premises keep from zero.
class NonzeroFactors {
 public:
  NonzeroFactors(const slp::Problem& problem, const std::vector<bool>& trusted, const arith::Budget& budget)
      : program_(*problem.program), expansion_(program_, problem.parameters.size(), budget, 1e7, nullptr) {
    for (std::size_t index = 0; index < trusted.size(); ++index) {
      if (trusted[index] && !problem.premises[index].is_duty()) note(problem.premises[index].formula);
    }
  }

  bool cover(const Scalar& value) {
    if (value.factors().empty()) return !value.is_zero();
    const auto factors = factors_of(value.zero_node());
    return factors && std::ranges::all_of(*factors, [&](const arith::Polynomial& factor) { return known_.contains(factor); });
  }

 private:
  std::optional<std::vector<arith::Polynomial>> factors_of(NodeId id) {
    constexpr std::size_t most_nodes = 80;
    if (program_[id].has_root || program_.cone(std::span(&id, 1), slp::Program::Signs::ignored).size() > most_nodes || expansion_[id].empty()) return std::nullopt;
    std::vector<arith::Polynomial> found;
    for (const auto& power : expansion_.factor(expansion_[id][0].coefficient).powers) found.push_back(power.base);
    return found;
  }

  void note(slp::FormulaId id) {
    const auto [kind, left, right] = program_.logic()[id];
    if (kind == Logic::Kind::tested || kind == Logic::Kind::conjunction) note(left);
    if (kind == Logic::Kind::conjunction) note(right);
    if (kind != Logic::Kind::atom || (right & slp::signs::zero) != 0) return;
    for (const NodeId factor : program_.factors(left)) {
      if (const auto factors = factors_of(factor)) known_.insert(factors->begin(), factors->end());
    }
  }

  const slp::Program& program_;
  slp::Expansion expansion_;
  std::set<arith::Polynomial> known_;
};

}  // namespace

bool assumes_angles(const lang::Theorem& theorem, std::size_t claim) { return !arms_of(theorem, claim).empty(); }

std::optional<slp::Problem> with_angle_coordinates(const slp::Problem& problem, std::size_t claim, std::vector<bool>& trusted, const arith::Budget& budget) {
  Arms arms = arms_of(*problem.theorem, claim);
  NonzeroFactors nonzero(problem, trusted, budget);
  slp::Substitution change(problem);
  bool has_changed = false;
  for (std::uint32_t index = 0; index + 1 < problem.parameters.size(); ++index) {
    const SymbolId point = problem.parameters[index].owner;
    if (problem.parameters[index].kind != slp::Parameter::Kind::coordinate || problem.parameters[index + 1].owner != point) continue;
    const auto place = std::ranges::find(problem.objects, point, &slp::Object::symbol);
    std::optional<std::pair<slp::Vec, slp::Vec>> base;
    int best = 0;
    for (auto v = problem.objects.begin(); v != place; ++v) {
      for (auto u = problem.objects.begin(); u != v && arms.contains({v->symbol, point}); ++u) {
        if (!arms.contains({u->symbol, point})) continue;
        const int score = arms[{u->symbol, point}] + arms[{v->symbol, point}] + (arms.contains({u->symbol, v->symbol}) ? 2 : 0);
        if (score <= best || !nonzero.cover(orientation(u->value, v->value, place->value))) continue;
        base = {u->value, v->value};
        best = score;
      }
    }
    if (!base) continue;
    const Scalar at_u = change.add_parameter({slp::Parameter::Kind::position, false, point});
    const Scalar at_v = change.add_parameter({slp::Parameter::Kind::position, false, point});
    change.require(is_nonzero(at_u + at_v));
    const slp::Vec from = change(base->first);
    const slp::Vec value = from + complex_product(change(base->second) - from, {at_u, 1}) / (at_u + at_v);
    change.set_parameter(index, value.x);
    change.set_parameter(index + 1, value.y);
    has_changed = true;
  }
  if (!has_changed) return std::nullopt;
  trusted = change.surviving(trusted);
  return change.finish();
}

}  // namespace porism::prover
