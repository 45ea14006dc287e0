#include "locus/answer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "arith/meter.hpp"
#include "locus/conics.hpp"
#include "locus/scope.hpp"
#include "query/spelling.hpp"

namespace porism {

std::string_view to_string(LocusKind kind) {
  constexpr std::array<std::string_view, 4> words{"normal", "accumulation", "special", "degenerate"};
  return words.at(static_cast<std::size_t>(kind));
}

}  // namespace porism

namespace porism::locus {
namespace {

using Names = std::vector<std::string>;

std::string spelled(const Polynomial& polynomial, Names names) {
  names.resize(polynomial.ring().variable_count());
  return query::spell(polynomial, names);
}

PrimeSet described(const Polynomials& prime, const Names& names, bool has_points) {
  PrimeSet set;
  for (const Polynomial& polynomial : prime) set.polynomials.push_back(spelled(polynomial, names));
  if (!has_points) return set;
  for_each_real_point(prime, [&](real::Point& point) {
    PrimeSet::RealPoint& found = set.real_points.emplace_back();
    for (const std::size_t axis : {x, y}) {
      found.exact.at(axis) = query::Spelling::exact(
          point[axis], [&](const Polynomial& carrier) { return spelled(carrier, names); });
      found.decimal.at(axis) = query::Spelling::decimal(point, point[axis]);
    }
  });
  return set;
}

/// One entry for each prime: its real points, or else its equations.
Names alternatives(const Blame::Position& position) {
  const Names names =
      position.is_point ? Names{position.name + ".x", position.name + ".y"} : Names{"", position.name};
  Names found;
  for (const Polynomials& prime : position.primes) {
    const PrimeSet set = described(prime, names, true);
    for (const PrimeSet::RealPoint& point : set.real_points) {
      found.push_back(position.is_point
                          ? fmt::format("{} = ({})", position.name, fmt::join(point.exact, ", "))
                          : position.name + " = " + point.exact[y]);
    }
    if (set.real_points.empty())
      found.push_back(set.polynomials[0] + " = 0" +
                      (position.is_point ? " and " + set.polynomials[1] + " = 0" : ""));
  }
  return found;
}

Names positions_of(const Blame& blame) {
  Names positions;
  for (const Blame::Position& position : blame.positions)
    positions.push_back(fmt::format("{}", fmt::join(alternatives(position), " or ")));
  return positions;
}

/// As "`P = (0, 2)`, where the condition that `O` ≠ `P` fails"; or empty.
std::string circumstances(const Blame& blame, const Names& positions) {
  std::string words = positions.empty() ? "" : fmt::format("`{}`", fmt::join(positions, "`, `"));
  if (blame.failed_need.marked.empty()) return words;
  return words + (words.empty() ? "" : ", where ") + "the condition \"" + blame.failed_need.marked +
         "\" fails";
}

Sentence why_discarded(const Component& component, const Names& positions) {
  const std::string when = circumstances(component.blame, positions);
  if (component.kind == LocusKind::degenerate) {
    return {"each of its points comes from infinitely many figures" +
            (when.empty() ? "" : ", in which " + when)};
  }
  return {when.empty() ? "it is not traced by the movers, but comes from figures in which they stand still "
                         "or a step is not defined"
                       : "the whole curve comes from figures in which " + when};
}

LocusComponent described(const Component& component, const Analysis& analysis, const Names& names) {
  const bool is_generic = !analysis.parameters.empty();
  LocusComponent result{component.kind,
                        described(component.top, names, !is_generic && !component.is_curve())};
  for (const Polynomials& hole : component.holes) result.holes.push_back(described(hole, names, true));
  if (!component.is_curve()) {
    result.type = "point";
  } else if (component.top[0].variables().back() > y) {
    const std::int64_t degree = degree_in_plane(component.top[0]);
    const Polynomials by_x = component.top[0].coefficients(x);
    const bool is_circle =
        degree == 2 && by_x.size() == 3 && by_x[1].degree(y) <= 0 && by_x[2] == by_x[0].coefficient(y, 2);
    result.type = degree == 1 ? "line" : is_circle ? "circle" : degree == 2 ? "conic" : "curve";
    result.description = {degree <= 2 ? "a " + result.type : fmt::format("a curve of degree {}", degree)};
  } else {
    RealCurve(component, analysis.system).describe({names[x], names[y]}, result);
  }
  if (is_geometric(component.kind)) return result;
  result.bad_positions = positions_of(component.blame);
  result.why = why_discarded(component, result.bad_positions);
  return result;
}

Names notes_on(const Analysis& analysis) {
  Names notes;
  if (analysis.system.ignores_signs)
    notes.emplace_back(
        "lengths, bisectors and square roots are taken with both signs, so the figure may trace only a part");
  if (analysis.system.ignores_order)
    notes.emplace_back(
        "inequalities and the ends of segments are ignored, so the figure may trace only a part");
  if (analysis.has_spare_freedom)
    notes.emplace_back("the figure has freedom to spare: infinitely many positions give each point");
  if (analysis.lacks_loose_form)
    notes.emplace_back(
        "figures with an undefined step were too hard to study, so discarded curves may be missing");
  if (analysis.fills_region && analysis.system.free_values.size() > 1)
    notes.emplace_back("to hold all free values but one fixed, write `moving` and its name after the tracer");
  return notes;
}

void describe(const Analysis& analysis, bool names_numbers, Locus& locus) {
  Names names = analysis.system.names;
  for (const std::size_t variable : variables_of(analysis.parameters))
    locus.parameters.push_back(names[variable]);
  for (const std::size_t axis : {x, y}) {
    if (!names_numbers || names[axis].empty()) names[axis] = axis == x ? "x" : "y";
    while (std::ranges::count(locus.parameters, names[axis]) > 0 || (axis == y && names[y] == names[x]))
      names[axis] += "_";
    locus.variables.at(axis) = names[axis];
  }
  for (const Component& component : analysis.components)
    locus.components.push_back(described(component, analysis, names));
  locus.fills_region = analysis.fills_region;
  locus.generic_segment_discarded = analysis.fills_region || analysis.collapse;
  if (analysis.collapse) {
    const std::string when = circumstances(*analysis.collapse, positions_of(*analysis.collapse));
    locus.collapse = {when.empty()
                          ? "some solutions reach almost every point of the plane; they are left out"
                          : "the construction collapses when " + when +
                                ": then the tracer may lie almost anywhere, and those figures are left out"};
  }
  locus.heading.notes = notes_on(analysis);
}

}  // namespace

Locus answer(const lang::Theorem& theorem, std::size_t statement, const Options& options) {
  const lang::Statement& query = theorem.statements[statement];
  const lang::Expr& tracer = theorem[query.expr.value()];
  const Locus blank{.heading = {theorem.source.file, theorem.source.title, theorem.source.line_of(query.span),
                                theorem.source.excerpt(tracer.span)},
                    .is_envelope = tracer.type != lang::Type::point,
                    .variables = {"x", "y"}};
  Locus locus = blank;
  const arith::Budget budget(options.timeout_seconds, options.memory_megabytes);
  try {
    const arith::Meter meter(budget);
    describe(analyse(theorem, statement), traces_numbers(theorem, statement), locus);
  } catch (const InputError&) {
    throw;
  } catch (const std::runtime_error& error) {
    locus = blank;
    locus.heading.reason = error.what();
  }
  locus.heading.seconds = budget.elapsed_seconds();
  return locus;
}

}  // namespace porism::locus
