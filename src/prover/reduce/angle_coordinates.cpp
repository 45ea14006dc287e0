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
    if (expr.kind == lang::ExprKind::name &&
        (expr.type == lang::Type::angle || expr.type == lang::Type::directed_angle))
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
    const std::optional<ExprId> hypothesis =
        statement.kind == lang::StatementKind::assume ? statement.expr : statement.where;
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
    return factors && std::ranges::all_of(
                          *factors, [&](const arith::Polynomial& factor) { return known_.contains(factor); });
  }

 private:
  std::optional<std::vector<arith::Polynomial>> factors_of(NodeId id) {
    constexpr std::size_t most_nodes = 80;
    if (program_[id].has_root ||
        program_.cone(std::span(&id, 1), slp::Program::Signs::ignored).size() > most_nodes ||
        expansion_[id].empty())
      return std::nullopt;
    std::vector<arith::Polynomial> found;
    for (const auto& power : expansion_.factor(expansion_[id][0].coefficient).powers)
      found.push_back(power.base);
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

class AngleCoordinates {
 public:
  AngleCoordinates(const slp::Problem& problem, std::size_t claim, const std::vector<bool>& trusted,
                   const arith::Budget& budget)
      : change(problem),
        problem_(problem),
        arms_(arms_of(*problem.theorem, claim)),
        nonzero_(problem, trusted, budget) {}

  /// For the point whose first parameter has this index. Returns whether it has changed.
  bool place(std::uint32_t index) {
    const SymbolId symbol = problem_.parameters[index].owner;
    const auto point = std::ranges::find(problem_.objects, symbol, &slp::Object::symbol);
    if (point == problem_.objects.end() || (index > 0 && problem_.parameters[index - 1].owner == symbol))
      return false;
    const bool is_free = problem_.parameters[index].kind == slp::Parameter::Kind::coordinate &&
                         index + 1 < problem_.parameters.size() &&
                         problem_.parameters[index + 1].owner == symbol;
    if (!is_free && !point->carrier) return false;
    std::optional<std::pair<slp::Vec, slp::Vec>> base;
    int best = 0;
    for (auto u = problem_.objects.begin(); u != point; ++u) {
      for (auto v = problem_.objects.begin(); v != point && count(*u, *point) > 0; ++v) {
        const int score =
            count(*u, *point) + (is_free ? count(*v, *point) : 0) + std::min(2 * count(*u, *v), 2);
        if (u == v || count(*v, is_free ? *point : *u) == 0 || score <= best) continue;
        if (is_free ? !nonzero_.cover(orientation(u->value, v->value, point->value))
                    : !sees_whole_line(u->value, v->value, *point->carrier))
          continue;
        base = {u->value, v->value};
        best = score;
      }
    }
    if (base && is_free) place_by_two_angles(index, change(base->first), change(base->second));
    if (base && !is_free) place_on_line(index, change(base->first), change(base->second), *point->carrier);
    return base.has_value();
  }

  slp::Substitution change;

 private:
  [[nodiscard]] int count(const slp::Object& a, const slp::Object& b) const {
    const auto found = arms_.find(std::minmax(a.symbol, b.symbol));
    return found == arms_.end() ? 0 : found->second;
  }

  /// Whether U is off the line, and V, as a point of it, is not U.
  bool sees_whole_line(const slp::Vec& u, const slp::Vec& v, const slp::Line& line) {
    return nonzero_.cover(line.side_of(u)) && (line.side_of(v).is_zero() || v == line.base + line.direction ||
                                               nonzero_.cover(cross(line.direction, v - u)));
  }

  void place_by_two_angles(std::uint32_t index, const slp::Vec& u, const slp::Vec& v) {
    const slp::Parameter cotangent{slp::Parameter::Kind::position, false, problem_.parameters[index].owner};
    const Scalar at_u = change.add_parameter(cotangent);
    const Scalar at_v = change.add_parameter(cotangent);
    change.require(is_nonzero(at_u + at_v));
    const slp::Vec value = u + complex_product(v - u, {at_u, 1}) / (at_u + at_v);
    change.set_parameter(index, value.x);
    change.set_parameter(index + 1, value.y);
  }

  void place_on_line(std::uint32_t index, const slp::Vec& u, const slp::Vec& v, const slp::Line& line) {
    const SymbolId owner = problem_.parameters[index].owner;
    const Scalar cosine = change.add_parameter({slp::Parameter::Kind::position, false, owner});
    const Scalar sine = change.add_parameter({slp::Parameter::Kind::chart, false, owner});
    const slp::Vec ray = complex_product(v - u, {cosine, sine});
    const Scalar slant = cross(change(line.direction), ray);
    change.require(is_nonzero(slant));
    const Scalar along = cross(u - change(line.base), ray) / slant;
    change.set_parameter(index, along);
    if (line.extent == slp::Line::Extent::segment) change.set_parameter(index + 1, 1 - along);
  }

  const slp::Problem& problem_;
  Arms arms_;
  NonzeroFactors nonzero_;
};

}  // namespace

std::optional<slp::Problem> with_angle_coordinates(const slp::Problem& problem, std::size_t claim,
                                                   std::vector<bool>& trusted, const arith::Budget& budget) {
  AngleCoordinates coordinates(problem, claim, trusted, budget);
  bool has_changed = false;
  for (std::uint32_t index = 0; index < problem.parameters.size(); ++index)
    has_changed |= coordinates.place(index);
  if (!has_changed) return std::nullopt;
  trusted = coordinates.change.surviving(trusted);
  return coordinates.change.finish();
}

}  // namespace porism::prover
