#include "check/projective_script.hpp"

#include <algorithm>

#include "check/rejection.hpp"

namespace porism::check {
namespace {

using lang::ExprId;
using lang::ExprKind;
using lang::Function;
using lang::Type;

constexpr const char* not_projective = "the claim depends on a step that is not projective";
constexpr const char* not_stated = "a step needs an incidence that the construction does not state";

bool leaves_generic(const lang::Theorem& theorem, ExprId id) {
  const lang::Expr& expr = theorem[id];
  switch (expr.kind) {
    case ExprKind::conjunction:
      return std::ranges::all_of(theorem.operands(id),
                                 [&](ExprId part) { return leaves_generic(theorem, part); });
    case ExprKind::comparison: return expr.relation() == lang::Relation::unequal;
    case ExprKind::call:
      return expr.function() >= Function::inside_triangle && expr.function() <= Function::is_new;
    case ExprKind::negation: {
      const ExprKind inner = theorem[theorem.operands(id)[0]].kind;
      return inner == ExprKind::call || inner == ExprKind::incidence;
    }
    default: return false;
  }
}

}  // namespace

Vector ProjectiveScript::random_vector() {
  Vector vector{};
  for (Residue& entry : vector) entry = facts_.field.random_element(random_);
  return vector;
}

Vector ProjectiveScript::mix(Residue s, const Vector& a, Residue t, const Vector& b) const {
  Vector sum{};
  for (std::size_t i = 0; i < 3; ++i) sum.at(i) = facts_.dot({s, t, 0}, {a.at(i), b.at(i), 0});
  return sum;
}

Residue ProjectiveScript::pairing(int conic, const Vector& a, const Vector& b) const {
  const auto& rows = facts_.conics.at(static_cast<std::size_t>(conic));
  return facts_.dot({facts_.dot(rows[0], a), facts_.dot(rows[1], a), facts_.dot(rows[2], a)}, b);
}

Vector ProjectiveScript::second(int conic, int known, const Vector& towards) const {
  const Residue across = facts_.field.multiply(facts_.field.from(-2), pairing(conic, at(known), towards));
  return mix(pairing(conic, towards, towards), at(known), across, towards);
}

int ProjectiveScript::new_point(const Vector& value) {
  require(value != Vector{}, "a point of the construction is not determined");
  require(facts_.points.size() < 100, "the construction has too many points");
  facts_.points.push_back(value);
  return static_cast<int>(facts_.points.size()) - 1;
}

lang::SymbolId ProjectiveScript::symbol_named(std::string_view name) const {
  const auto found = std::ranges::find(theorem_.symbols, name, &lang::Symbol::name);
  if (found == theorem_.symbols.end())
    throw Rejection("`" + std::string(name) + "` is not a name of the construction");
  return static_cast<lang::SymbolId>(found - theorem_.symbols.begin());
}

bool ProjectiveScript::names_a_conic(std::string_view name) const {
  const Type type = theorem_.symbols[symbol_named(name)].type;
  return type == Type::conic || type == Type::circle;
}

int ProjectiveScript::find(std::string_view name, bool is_conic) {
  const lang::SymbolId id = symbol_named(name);
  require(is_conic ? names_a_conic(name) : theorem_.symbols[id].type == Type::point,
          "a name stands for the wrong kind of object");
  return symbol(id);
}

int ProjectiveScript::symbol(lang::SymbolId id) {
  if (symbols_.contains(id)) return symbols_.at(id);
  if (const auto definition = theorem_.symbols[id].definition) return symbols_[id] = object(*definition);
  const std::optional<ExprId> carrier = theorem_.statement_of(id).expr;
  if (!carrier) return symbols_[id] = new_point(random_vector());
  if (theorem_[*carrier].type == Type::line) {
    const LinearForm on = line(*carrier);
    const int point = new_point(facts_.cross(facts_.coordinates(on), random_vector()));
    facts_.add_zero(on, point);
    return symbols_[id] = point;
  }
  const int conic = object(*carrier);
  const int point = new_point(second(conic, *facts_.on_conic(conic).begin(), random_vector()));
  facts_.add_zero({point, conic, true}, point);
  return symbols_[id] = point;
}

int ProjectiveScript::object(ExprId id) {
  if (objects_.contains(id)) return objects_.at(id);
  const lang::Expr& expr = theorem_[id];
  require(++depth_ < 500, "the construction is too deep");
  require(expr.kind == ExprKind::name || expr.kind == ExprKind::call, not_projective);
  const int index = expr.kind == ExprKind::name
                        ? symbol(expr.detail)
                        : (expr.type == Type::point ? point_from(id) : conic_from(id));
  --depth_;
  return objects_[id] = index;
}

LinearForm ProjectiveScript::line(ExprId id) {
  while (theorem_[id].kind == ExprKind::name) id = theorem_.symbols[theorem_[id].detail].definition.value();
  const Function function = theorem_[id].function();
  require(function == Function::line || function == Function::polar || function == Function::tangent_at,
          not_projective);
  const LinearForm form{object(theorem_.operands(id)[0]), object(theorem_.operands(id)[1]),
                        function != Function::line};
  require(facts_.coordinates(form) != Vector{}, "a line of the construction is not determined");
  require(function != Function::tangent_at || !facts_.is_nonzero(form.at(form.point)),
          "a tangent is taken at a point off its conic");
  return form;
}

int ProjectiveScript::meet(const LinearForm& a, const LinearForm& b) {
  const Vector value = facts_.cross(facts_.coordinates(a), facts_.coordinates(b));
  const Points known = common(facts_.zeros_of(a), facts_.zeros_of(b));
  if (!known.empty() && value != Vector{}) return *known.begin();
  const int point = new_point(value);
  parents_[point] = {{a.point, false}, {a.other, a.is_polar}, {b.point, false}, {b.other, b.is_polar}};
  facts_.add_zero(a, point);
  facts_.add_zero(b, point);
  return point;
}

int ProjectiveScript::harmonic_from(ExprId call) {
  const auto operands = theorem_.operands(call);
  const std::array p{object(operands[0]), object(operands[1]), object(operands[2])};
  require(facts_.has_two_distinct({p[0], p[1]}) && facts_.are_collinear({p[0], p[1], p[2]}), not_stated);
  for (const auto& [a, b, c, d] : facts_.harmonic) {
    if (Points{a, b} == Points{p[0], p[1]} && c == p[2]) return d;
  }
  const Vector through = facts_.cross(at(p[2]), random_vector());
  const int point =
      new_point(mix(facts_.dot(through, at(p[1])), at(p[0]), facts_.dot(through, at(p[0])), at(p[1])));
  facts_.add_zero({p[0], p[1], false}, point);
  facts_.harmonic.insert({p[0], p[1], p[2], point});
  return point;
}

int ProjectiveScript::other_from(ExprId call) {
  const auto operands = theorem_.operands(call);
  if (operands.size() == 3) {
    const bool line_first = theorem_[operands[0]].type == Type::line;
    const LinearForm along = line(operands[line_first ? 0 : 1]);
    const int conic = object(operands[line_first ? 1 : 0]);
    const int known = object(operands[2]);
    const Points both = common(facts_.zeros_of(along), facts_.on_conic(conic));
    require(both.contains(known), not_stated);
    const LinearForm tangent{known, conic, true};
    if (tangent == along || facts_.are_same_line(tangent, along)) return known;
    for (const int point : both) {
      if (facts_.has_two_distinct({known, point})) return point;
    }
    const int point =
        new_point(second(conic, known, facts_.cross(facts_.coordinates(along), random_vector())));
    facts_.add_zero(along, point);
    facts_.add_zero({point, conic, true}, point);
    return point;
  }
  const std::array k{object(operands[0]), object(operands[1])};
  const std::array p{object(operands[2]), object(operands[3]), object(operands[4])};
  require(
      std::ranges::includes(common(facts_.on_conic(k[0]), facts_.on_conic(k[1])), Points(p.begin(), p.end())),
      not_stated);
  const auto sides = [&](int conic) {
    return Vector{pairing(conic, at(p[1]), at(p[2])), pairing(conic, at(p[2]), at(p[0])),
                  pairing(conic, at(p[0]), at(p[1]))};
  };
  const auto [u, v, w] = facts_.cross(sides(k[0]), sides(k[1]));
  const int point = new_point(mix(w, mix(v, at(p[0]), u, at(p[1])), facts_.field.multiply(u, v), at(p[2])));
  parents_[point] = {{p[0], false}, {p[1], false}, {p[2], false}, {k[0], true}, {k[1], true}};
  for (const int conic : k) facts_.add_zero({point, conic, true}, point);
  return point;
}

int ProjectiveScript::point_from(ExprId call) {
  const auto operands = theorem_.operands(call);
  const Function function = theorem_[call].function();
  if (function == Function::harmonic) return harmonic_from(call);
  if (function > Function::other_circles && function <= Function::other_conics) return other_from(call);
  require(function == Function::meet_lines || function == Function::pole, not_projective);
  const LinearForm first = line(operands[0]);
  if (function == Function::meet_lines) return meet(first, line(operands[1]));

  const int conic = object(operands[1]);
  for (int point = 0; point < static_cast<int>(facts_.points.size()); ++point) {
    const LinearForm polar{point, conic, true};
    if (polar == first || facts_.are_same_line(polar, first)) return point;
  }
  // The pole is where the polars of two points of the line meet.
  std::array<Vector, 2> polars{};
  for (Vector& polar : polars) {
    const Vector on = facts_.cross(facts_.coordinates(first), random_vector());
    for (std::size_t i = 0; i < 3; ++i)
      polar.at(i) = facts_.dot(facts_.conics.at(static_cast<std::size_t>(conic)).at(i), on);
  }
  const int point = new_point(facts_.cross(polars[0], polars[1]));
  facts_.add_same_line(first, {point, conic, true});
  return point;
}

int ProjectiveScript::circle_again(ExprId call, const Points& through) const {
  const int conic = objects_.at(circle_.value());
  const auto center = [this](ExprId circle) { return theorem_.label(theorem_.operands(circle)[0]); };
  const bool is_same =
      theorem_[call].is_call_of(Function::circumcircle)
          ? facts_.has_general_points(through, 3)
          : theorem_[*circle_].is_call_of(Function::circle_through) && center(call) == center(*circle_);
  require(is_same && std::ranges::includes(facts_.on_conic(conic), through),
          "two circles are not two generic conics");
  return conic;
}

// One circle with an unused free center is any conic through its known points.
int ProjectiveScript::conic_from(ExprId call) {
  const Function function = theorem_[call].function();
  std::span<const ExprId> operands = theorem_.operands(call);
  require(function == Function::circle_through || function == Function::circumcircle ||
              function >= Function::conic_five_points,
          not_projective);
  if (function == Function::circle_through) operands = operands.last(1);
  std::vector<int> through;
  std::vector<LinearForm> tangents;
  for (const ExprId id : operands)
    theorem_[id].type == Type::point ? through.push_back(object(id)) : tangents.push_back(line(id));
  if (function < Function::conic_five_points && circle_)
    return circle_again(call, {through.begin(), through.end()});
  if (function < Function::conic_five_points) circle_ = call;
  for (int conic = 0; conic < static_cast<int>(facts_.conics.size()); ++conic) {
    if (facts_.fix_a_conic(common(facts_.on_conic(conic), Points(through.begin(), through.end()))))
      return conic;
  }
  const auto point = [&](std::size_t i) { return i < through.size() ? at(through[i]) : random_vector(); };
  const std::array p{point(0), point(1), point(2), point(3), point(4)};
  const auto join = [&](std::size_t i, std::size_t j) { return facts_.cross(p.at(i), p.at(j)); };
  // Two pairs of lines that meet all the conditions but the first point.
  std::array pairs{join(1, 2), join(3, 4), join(1, 3), join(2, 4)};
  if (tangents.size() == 1) pairs = {join(1, 2), facts_.coordinates(tangents[0]), join(1, 3), join(2, 3)};
  if (tangents.size() == 2)
    pairs = {facts_.coordinates(tangents[0]), facts_.coordinates(tangents[1]), join(1, 2), join(1, 2)};
  const auto weight = [&](std::size_t i) {
    return facts_.field.multiply(facts_.dot(pairs.at(i), p[0]), facts_.dot(pairs.at(i + 1), p[0]));
  };
  std::array<Vector, 3> rows{};
  for (std::size_t i = 0; i < 3; ++i) {
    rows.at(i) =
        mix(weight(2), mix(pairs[0].at(i), pairs[1], pairs[1].at(i), pairs[0]),
            facts_.field.subtract(0, weight(0)), mix(pairs[2].at(i), pairs[3], pairs[3].at(i), pairs[2]));
  }
  require(facts_.dot(rows[0], facts_.cross(rows[1], rows[2])) != 0,
          "a conic of the construction is degenerate");
  const int conic = static_cast<int>(facts_.conics.size());
  facts_.conics.push_back(rows);
  for (std::size_t i = 0; i < tangents.size(); ++i) {
    const int contact = through[through.size() - tangents.size() + i];
    require(facts_.zeros_of(tangents[i]).contains(contact), not_stated);
    facts_.add_same_line(tangents[i], {contact, conic, true});
  }
  for (const int on : through) facts_.add_zero({on, conic, true}, on);
  return conic;
}

bool ProjectiveScript::states(ExprId claim) {
  const lang::Expr& expr = theorem_[claim];
  const auto operands = theorem_.operands(claim);
  if (expr.kind == ExprKind::conjunction) {
    return std::ranges::count_if(operands, [this](ExprId part) { return !states(part); }) == 0;
  }
  if (expr.kind == ExprKind::incidence || expr.is_call_of(Function::conjugate)) {
    const int point = object(operands[0]);
    const int partner = expr.kind == ExprKind::call ? object(operands[1]) : point;
    const bool on_line = theorem_[operands.back()].type == Type::line;
    return facts_
        .zeros_of(on_line ? line(operands.back()) : LinearForm{partner, object(operands.back()), true})
        .contains(point);
  }
  if (expr.is_call_of(Function::concurrent)) {
    std::vector<LinearForm> lines;
    for (const ExprId id : operands) lines.push_back(line(id));
    Points shared = facts_.zeros_of(lines[0]);
    for (const LinearForm& one : lines) shared = common(shared, facts_.zeros_of(one));
    return !shared.empty();
  }
  if (expr.is_call_of(Function::tangent_line_conic) || expr.is_call_of(Function::tangent_conic_line)) {
    const bool line_first = theorem_[operands[0]].type == Type::line;
    const LinearForm touching = line(operands[line_first ? 0 : 1]);
    const int conic = object(operands[line_first ? 1 : 0]);
    return std::ranges::any_of(facts_.zeros_of(touching), [&](int point) {
      return facts_.are_same_line(touching, {point, conic, true});
    });
  }
  if (expr.kind == ExprKind::comparison && expr.relation() == lang::Relation::equal &&
      theorem_[operands[0]].type <= Type::line) {
    if (theorem_[operands[0]].type == Type::point) {
      const int first = object(operands[0]);
      return facts_.are_same_point(first, object(operands[1]));
    }
    const LinearForm first = line(operands[0]);
    const LinearForm second = line(operands[1]);
    return first == second || facts_.are_same_line(first, second) ||
           facts_.has_two_distinct(common(facts_.zeros_of(first), facts_.zeros_of(second)));
  }
  require(expr.is_call_of(Function::collinear) || expr.is_call_of(Function::conconic),
          "the claim is not projective");
  Points points;
  for (const ExprId id : operands) points.insert(object(id));
  return expr.is_call_of(Function::collinear) ? facts_.are_collinear(points) : facts_.are_conconic(points);
}

void ProjectiveScript::check_genericity() const {
  for (const lang::Statement& statement : theorem_.statements) {
    for (const auto& hypothesis :
         {statement.where, statement.kind == lang::StatementKind::assume ? statement.expr : std::nullopt}) {
      require(!hypothesis || leaves_generic(theorem_, *hypothesis), "a hypothesis makes the figure special");
    }
  }
  if (!circle_ || !theorem_[*circle_].is_call_of(Function::circle_through)) return;
  const lang::Expr& center = theorem_[theorem_.operands(*circle_)[0]];
  require(center.kind == ExprKind::name && !symbols_.contains(center.detail) &&
              !theorem_.statement_of(center.detail).expr,
          not_projective);
}

}  // namespace porism::check
