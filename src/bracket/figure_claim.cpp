// What a Figure is to prove, and whether brackets can do justice to its hypotheses.
#include <fmt/core.h>

#include <algorithm>

#include "bracket/figure.hpp"

namespace porism::bracket {
namespace {

using lang::ExprId;
using lang::ExprKind;
using lang::Function;
using lang::Type;
using Kind = Conclusion::Kind;

/// `not collinear(...)` and `!=` only leave out degenerate figures.
bool is_inequation(const lang::Theorem& theorem, ExprId id) {
  const lang::Expr& expr = theorem[id];
  const auto operands = theorem.operands(id);
  if (expr.kind == ExprKind::conjunction)
    return std::ranges::all_of(operands, [&](ExprId part) { return is_inequation(theorem, part); });
  if (expr.kind == ExprKind::comparison) return expr.relation() == lang::Relation::unequal;
  if (expr.kind == ExprKind::call)
    return expr.function() >= Function::inside_triangle && expr.function() <= Function::is_new;
  return expr.kind == ExprKind::negation &&
         (theorem[operands[0]].kind == ExprKind::call || theorem[operands[0]].kind == ExprKind::incidence);
}

}  // namespace

void Figure::check_circle(ExprId circle) const {
  if (!(*theorem_)[circle].is_call_of(Function::circle_through)) return;
  const ExprId center = theorem_->operands(circle)[0];
  const lang::Expr& expr = (*theorem_)[center];
  const bool is_unused = expr.kind == ExprKind::name && !symbols_.contains(expr.detail);
  require(is_unused && !theorem_->statement_of(expr.detail).expr, center,
          "is the center of a circle, which is a metric notion");
}

void Figure::check_hypotheses(std::size_t claim) const {
  for (const lang::Statement& statement : std::span(theorem_->statements).first(claim)) {
    const auto hypothesis = statement.kind == lang::StatementKind::assume ? statement.expr : statement.where;
    if (hypothesis)
      require(is_inequation(*theorem_, *hypothesis), *hypothesis, "is a hypothesis that brackets cannot use");
  }
}

bool Conclusion::follows_from(const Incidences& incidences) const {
  if (kind == Kind::on_polar) return (incidences.zeros_of(polar) & points) == points;
  if (kind == Kind::conconic) return std::popcount(points) < 6 || incidences.are_conconic(points);
  return std::popcount(points) < 3 || std::ranges::any_of(incidences.lines(), [this](const auto& line) {
           return (line.points & points) == points;
         });
}

void Conclusion::add_to(Incidences& incidences) const {
  if (kind == Kind::conconic) return incidences.add_conconic(points);
  incidences.add_line({points, kind == Kind::on_polar ? std::vector{polar} : std::vector<Form>()});
}

void Figure::conclude_on(PointSet points, const Line& line) {
  if (line.known.polars.empty()) {
    conclusions_.push_back({Kind::collinear, points | line.known.points});
  } else {
    conclusions_.push_back({Kind::on_polar, points, line.known.polars[0]});
  }
}

// Two lines are equal if two points of one are on the other, and dually.
void Figure::conclude_equal(ExprId claim) {
  const auto sides = theorem_->operands(claim);
  if ((*theorem_)[sides[0]].type == Type::line) {
    Line first = line(sides[0]);
    Line second = line(sides[1]);
    if (std::popcount(points_on(first)) < 2) std::swap(first, second);
    require(coordinates_.span_a_line(points_on(first)), claim, "needs two points on one of its lines");
    return conclude_on(points_on(first), second);
  }
  const std::array points{object(sides[0]), object(sides[1])};
  for (const std::size_t side : {0U, 1U}) {
    std::vector<Line> through;
    for (const Incidences::Line& known : incidences_.lines()) {
      if ((known.points & only(points.at(side))) == 0) continue;
      const std::vector<Index> others = members(known.points & ~only(points[0]) & ~only(points[1]));
      if (known.polars.empty() && others.size() < 2) continue;
      const Line one = line(known.polars.empty() ? Form{others[0], others[1]} : known.polars[0]);
      if (one.value != Triple{} && (through.empty() || cross(through[0].value, one.value) != Triple{}))
        through.push_back(one);
    }
    if (through.size() < 2) continue;
    for (const Line& one : std::span(through).first(2)) conclude_on(only(points.at(1 - side)), one);
    return;
  }
  require(points[0] == points[1], claim, "needs one of its points to be where two lines meet");
  conclusions_.push_back({Kind::collinear, only(points[0])});
}

void Figure::conclude(ExprId claim) {
  const lang::Expr& expr = (*theorem_)[claim];
  const auto operands = theorem_->operands(claim);
  if (expr.kind == ExprKind::conjunction) {
    for (const ExprId part : operands) conclude(part);
  } else if (expr.kind == ExprKind::incidence) {
    const Index point = object(operands[0]);
    if ((*theorem_)[operands[1]].type == Type::line) return conclude_on(only(point), line(operands[1]));
    conclusions_.push_back({Kind::on_polar, only(point), {point, object(operands[1])}});
  } else if (expr.is_call_of(Function::collinear) || expr.is_call_of(Function::conconic)) {
    conclusions_.push_back(
        {expr.is_call_of(Function::collinear) ? Kind::collinear : Kind::conconic, point_set(operands)});
  } else if (expr.is_call_of(Function::conjugate)) {
    const Index first = object(operands[0]);
    const Index second = object(operands[1]);
    conclusions_.push_back({Kind::on_polar, only(second), {first, object(operands[2])}});
  } else if (expr.is_call_of(Function::tangent_line_conic) || expr.is_call_of(Function::tangent_conic_line)) {
    // A tangent passes through its pole.
    const bool line_first = expr.is_call_of(Function::tangent_line_conic);
    const Line touching = line(operands[line_first ? 0 : 1]);
    const Index contact = pole_of(touching, object(operands[line_first ? 1 : 0]));
    expressions_.emplace_back(contact, fmt::format("pole({}, {})", text(operands[line_first ? 0 : 1]),
                                                   text(operands[line_first ? 1 : 0])));
    conclude_on(only(contact), touching);
  } else if (expr.kind == ExprKind::comparison && expr.relation() == lang::Relation::equal &&
             (*theorem_)[operands[0]].type <= Type::line) {
    conclude_equal(claim);
  } else if (expr.is_call_of(Function::concurrent)) {
    std::vector<Line> lines;
    for (const ExprId id : operands) lines.push_back(line(id));
    const auto second = std::ranges::find_if(
        lines, [&](const Line& one) { return cross(one.value, lines[0].value) != Triple{}; });
    require(second != lines.end(), claim, "is about one line");
    const Index point = meet(lines[0], *second);
    expressions_.emplace_back(point,
                              fmt::format("meet({}, {})", text(operands[0]),
                                          text(operands[static_cast<std::size_t>(second - lines.begin())])));
    for (const Line& one : std::span(lines).subspan(1)) {
      if (&one != &*second) conclude_on(only(point), one);
    }
  } else {
    // A metric step says more than the claim that it leads to.
    for (const ExprId operand : operands) {
      if ((*theorem_)[operand].type == Type::point) object(operand);
    }
    throw metric(claim);
  }
}

}  // namespace porism::bracket
