#include "discover/givens.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace porism::discover {

using lang::ExprId;
using lang::ExprKind;
using lang::Function;
using lang::Type;

Givens::Givens(const lang::Theorem& theorem, const Samples& samples, const Candidates& candidates)
    : theorem_(theorem), samples_(samples), candidates_(candidates) {
  for (const lang::SymbolId point : samples.points) id_of_symbol(point);
  for (const lang::Statement& statement : theorem.statements) {
    if (statement.kind > lang::StatementKind::assume) continue;
    for (const lang::SymbolId name : statement.names) {
      if (!statement.expr) break;
      if (statement.kind == lang::StatementKind::points) {
        curves_[id_of(*statement.expr)].points.insert(id_of_symbol(name));
      } else if (theorem[*statement.expr].kind == ExprKind::call) {
        read_call(*statement.expr, id_of_symbol(name));
      } else {
        same_.join(id_of_symbol(name), id_of(*statement.expr));
      }
    }
    if (statement.kind == lang::StatementKind::assume) read_hypothesis(statement.expr.value());
    if (statement.where) read_hypothesis(*statement.where);
  }
  merge_curves();
}

Givens::Id Givens::id_for(const std::string& key) { return ids_.try_emplace(key, ids_.size()).first->second; }

Givens::Id Givens::id_of_symbol(lang::SymbolId symbol) {
  const Id id = id_for(theorem_.symbols[symbol].name);
  if (theorem_.symbols[symbol].type == Type::line) lines_.insert(id);
  return id;
}

Givens::Id Givens::id_of(ExprId expr) {
  if (theorem_[expr].kind == ExprKind::name) return id_of_symbol(theorem_[expr].detail);
  const auto [entry, is_new] =
      known_.try_emplace(expr, id_for("=" + theorem_.source.excerpt(theorem_[expr].span)));
  if (is_new && theorem_[expr].kind == ExprKind::call) read_call(expr, entry->second);
  return entry->second;
}

Givens::Id Givens::join(Id a, Id b) {
  const Id id = id_for(fmt::format("line {} {}", std::min(a, b), std::max(a, b)));
  curves_[id].points.insert({a, b});
  lines_.insert(id);
  return id;
}

Givens::Id Givens::length(Id a, Id b) {
  return id_for(fmt::format("length {} {}", std::min(a, b), std::max(a, b)));
}

void Givens::read_call(ExprId call, Id result) {
  std::vector<Id> given;
  for (const ExprId operand : theorem_.operands(call)) given.push_back(id_of(operand));
  const lang::Expr& expr = theorem_[call];
  if (expr.type == Type::line) lines_.insert(result);
  if (expr.type == Type::point) return read_point(expr.function(), result, given, call);
  if (expr.function() == Function::distance) same_.join(result, length(given[0], given[1]));
  read_curve(expr.function(), result, given);
}

void Givens::read_point(Function function, Id result, const std::vector<Id>& given, ExprId call) {
  const auto on = [&](Id curve) { curves_[curve].points.insert(result); };
  const auto as_far = [&](Id center, Id a, Id b) { same_.join(length(center, a), length(center, b)); };
  if (function >= Function::meet_lines && function <= Function::other_conics) {
    for (const Id curve : {given[0], given[1]}) on(curve);
    if (given.size() == 3) {
      for (const Id curve : {given[0], given[1]}) curves_[curve].points.insert(given[2]);
    }
  }
  switch (function) {
    case Function::midpoint: as_far(result, given[0], given[1]); [[fallthrough]];
    case Function::divide:
    case Function::harmonic: return on(join(given[0], given[1]));
    case Function::reflect_in_point: as_far(given[1], given[0], result); return on(join(given[0], given[1]));
    case Function::foot:
    case Function::reflect_in_line:
      families_.join(join(given[0], result), given[1]);
      return function == Function::foot ? on(given[1])
                                        : curves_[given[1]].mirrored.push_back({given[0], result});
    case Function::rotate: {
      const arith::Rational* degrees = theorem_.constant_value(theorem_.operands(call)[2]);
      if (degrees != nullptr && (*degrees / 90).is_integer())
        families_.join(join(given[1], given[0]), join(given[1], result));
      if (degrees != nullptr && (*degrees / 180).is_integer()) on(join(given[1], given[0]));
      return as_far(given[1], given[0], result);
    }
    case Function::translate:
      families_.join(join(given[0], result), join(given[1], given[2]));
      same_.join(length(given[0], result), length(given[1], given[2]));
      return;
    case Function::invert:
      if (const std::optional<Id> center = curves_[given[1]].center) on(join(*center, given[0]));
      return;
    case Function::center: curves_[given[0]].center = result; return;
    case Function::circumcenter:
      as_far(result, given[0], given[1]);
      return as_far(result, given[0], given[2]);
    case Function::orthocenter:
      for (std::size_t i = 0; i < 3; ++i)
        families_.join(join(given[i], result), join(given[(i + 1) % 3], given[(i + 2) % 3]));
      return;
    default: return;
  }
}

void Givens::read_curve(Function function, Id result, const std::vector<Id>& given) {
  Curve& curve = curves_[result];
  switch (function) {
    case Function::line:
    case Function::segment:
    case Function::ray: return curve.points.insert({given[0], given[1]});
    case Function::parallel_through:
    case Function::perpendicular_through:
      families_.join(result, given[1]);
      return curve.points.insert({given[0]});
    case Function::perpendicular_bisector:
      families_.join(result, join(given[0], given[1]));
      return curve.mirrored.push_back({given[0], given[1]});
    case Function::bisector:
    case Function::external_bisector: return curve.points.insert({given[1]});
    case Function::tangent_at:
      if (const std::optional<Id> center = curves_[given[1]].center)
        families_.join(result, join(*center, given[0]));
      [[fallthrough]];
    case Function::tangents_from: return curve.points.insert({given[0]});
    case Function::circle_through: curve.points.insert(given[1]); [[fallthrough]];
    case Function::circle_with_radius: curve.center = given[0]; return;
    case Function::circumcircle: return curve.points.insert(given.begin(), given.end());
    default: return;
  }
}

void Givens::read_hypothesis(ExprId formula) {
  const lang::Expr& expr = theorem_[formula];
  std::vector<Id> given;
  for (const ExprId operand : theorem_.operands(formula)) {
    if (expr.kind == ExprKind::conjunction) read_hypothesis(operand);
    if (theorem_[operand].type != Type::formula) given.push_back(id_of(operand));
  }
  if (expr.kind == ExprKind::incidence) curves_[given[1]].points.insert(given[0]);
  if (expr.kind == ExprKind::comparison && expr.relation() == lang::Relation::equal)
    same_.join(given[0], given[1]);
  if (expr.is_call_of(Function::parallel) || expr.is_call_of(Function::perpendicular))
    families_.join(given[0], given[1]);
  if (expr.kind == ExprKind::comparison && expr.relation() == lang::Relation::equal) {
    const std::span<const ExprId> sides = theorem_.operands(formula);
    const arith::Rational* degrees = theorem_.constant_value(sides[1]);
    if (theorem_[sides[0]].is_call_of(Function::angle) && degrees != nullptr && *degrees == 90) {
      const std::span<const ExprId> corner = theorem_.operands(sides[0]);
      families_.join(join(id_of(corner[1]), id_of(corner[0])), join(id_of(corner[1]), id_of(corner[2])));
    }
  }
  if (expr.is_call_of(Function::concurrent)) pencils_.emplace_back(given.begin(), given.end());
  if (expr.is_call_of(Function::concyclic)) curves_[id_of(formula)].points.insert(given.begin(), given.end());
  if (expr.is_call_of(Function::collinear) || expr.is_call_of(Function::between))
    curves_[join(given[0], given[1])].points.insert(given.begin(), given.end());
}

/// Two points make one line, and three one circle.
void Givens::merge_curves() {
  std::erase_if(curves_, [](const auto& entry) {
    return entry.second.points.empty() && entry.second.mirrored.empty();
  });
  for (bool has_merged = true; std::exchange(has_merged, false);) {
    for (auto one = curves_.begin(); one != curves_.end(); ++one) {
      for (auto other = std::next(one); other != curves_.end();) {
        Curve& curve = one->second;
        const bool is_line = lines_.contains(one->first);
        const auto shared = std::ranges::count_if(other->second.points,
                                                  [&](Id point) { return curve.points.contains(point); });
        const bool has_center = curve.center && curve.center == other->second.center;
        if (same_.find(one->first) != same_.find(other->first) &&
            (is_line != lines_.contains(other->first) || shared < (is_line      ? 2
                                                                   : has_center ? 1
                                                                                : 3))) {
          ++other;
          continue;
        }
        curve.points.merge(other->second.points);
        std::ranges::copy(other->second.mirrored, std::back_inserter(curve.mirrored));
        if (!curve.center) curve.center = other->second.center;
        same_.join(one->first, other->first);
        families_.join(one->first, other->first);
        other = curves_.erase(other);
        has_merged = true;
      }
    }
  }
  for (const auto& [id, curve] : curves_) {
    for (const Id point : curve.points) {
      if (curve.center)
        same_.join(length(*curve.center, point), length(*curve.center, *curve.points.begin()));
      for (const auto& [a, b] : curve.mirrored) same_.join(length(point, a), length(point, b));
    }
  }
}

bool Givens::has_curve_through(const Indices& points, bool is_line) {
  return std::ranges::any_of(curves_, [&](const auto& entry) {
    return lines_.contains(entry.first) == is_line &&
           std::ranges::all_of(points, [&](Id point) { return entry.second.points.contains(point); });
  });
}

Givens::Id Givens::id_of_line(std::size_t line) {
  const Candidates::Line& found = candidates_.lines[line];
  if (!found.names.empty()) return id_of_symbol(samples_.lines[found.names[0]]);
  const auto given = std::ranges::find_if(curves_, [&](const auto& entry) {
    return lines_.contains(entry.first) && std::ranges::count_if(found.points, [&](Id point) {
                                             return entry.second.points.contains(point);
                                           }) > 1;
  });
  return given != curves_.end() ? given->first : id_for(fmt::format("found {}", line));
}

bool Givens::coincide(const Indices& points) {
  return std::ranges::all_of(points, [&](Id point) { return same_.find(point) == same_.find(points[0]); });
}

bool Givens::are_collinear(const Indices& points) { return has_curve_through(points, true); }
bool Givens::are_concyclic(const Indices& points) { return has_curve_through(points, false); }

bool Givens::lies_on(std::size_t point, std::size_t named_line) {
  const Id line = same_.find(id_of_symbol(samples_.lines[named_line]));
  return std::ranges::any_of(curves_, [&](const auto& entry) {
    return same_.find(entry.first) == line && entry.second.points.contains(point);
  });
}

bool Givens::are_concurrent(const Indices& lines) {
  return std::ranges::any_of(pencils_, [&](const std::set<Id>& pencil) {
    return std::ranges::all_of(lines, [&](std::size_t line) {
      return std::ranges::any_of(
          pencil, [&](Id member) { return same_.find(member) == same_.find(id_of_line(line)); });
    });
  });
}

std::size_t Givens::family_of(std::size_t line) { return families_.find(id_of_line(line)); }

bool Givens::are_equal(const Indices& segments) {
  const auto class_of = [&](std::size_t segment) {
    return same_.find(length(candidates_.segments[segment][0], candidates_.segments[segment][1]));
  };
  return std::ranges::all_of(segments,
                             [&](std::size_t segment) { return class_of(segment) == class_of(segments[0]); });
}

}  // namespace porism::discover
