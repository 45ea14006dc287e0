#include "prover/reduce/tangent_space.hpp"

#include "slp/expansion.hpp"

namespace porism::prover {
namespace {

using arith::Polynomial;
using arith::Truth;
using slp::Scalar;

/// Absent if a variable has no value.
std::optional<Scalar> value_on(const Case& part, const Polynomial& polynomial) {
  const std::vector<std::optional<Scalar>>& values = part.problem.unknowns;
  const auto has_value = [&](Variable variable) { return variable < values.size() && values[variable]; };
  if (!std::ranges::all_of(polynomial.variables(), has_value)) return std::nullopt;
  return to_scalar(polynomial, *part.problem.program,
                   [&](Variable variable) { return values[variable].value(); });
}

Truth is_zero_on(Case& part, const Scalar& value, Where where) {
  if (value.factors().empty()) return value.is_zero() ? Truth::yes : Truth::no;
  const Vanishing::Extent extent = part.vanishing(value.zero_node());
  if (extent == Vanishing::Extent::everywhere) return Truth::yes;
  if (where == Where::at_figure)
    return part.sampler.figure().sign_of(value).value_or(0) != 0 ? Truth::no : Truth::open;
  return extent == Vanishing::Extent::nowhere ? Truth::no : Truth::open;
}

}  // namespace

Truth vanishes(Case& part, const Polynomial& polynomial, Where where) {
  const std::optional<Scalar> value = value_on(part, polynomial);
  return value ? is_zero_on(part, *value, where) : Truth::open;
}

Variables coordinates_of(const Case& part) {
  const Family& family = part.family.value();
  const Unknowns& unknowns = family.system->unknowns.value();
  Variables found = family.set.introduced;
  for (Variable variable = 0; variable < unknowns.size(); ++variable) {
    if (unknowns.variable(variable).kind != Unknown::Kind::parameter) continue;
    const bool is_infinite = unknowns.is_chart(variable) && part.problem.unknowns[variable].value().is_zero();
    found[variable] = !unknowns.is_chart(variable) || is_infinite;
    if (is_infinite) found.reset(variable - 1);
  }
  return found;
}

Variables up_to(std::int64_t owner, Variables variables, const Unknowns& unknowns) {
  for (const Variable variable : real::members(variables))
    variables[variable] = unknowns.variable(variable).owner <= owner;
  return variables;
}

std::vector<Polynomial> polynomials_of(const TriangularSet& set) {
  std::vector<Polynomial> found;
  for (const Step& step : set.chain) {
    if (!step.is_scaling) found.push_back(step.polynomial);
  }
  return found;
}

std::optional<Variables> pivots_of(Case& part, const std::vector<Polynomial>& polynomials, Where where) {
  const Family& family = part.family.value();
  std::vector<Variable> columns = real::members(coordinates_of(part));
  std::ranges::reverse(columns);
  std::ranges::stable_sort(columns, std::greater(), [&](Variable variable) {
    return family.system->unknowns->variable(variable).owner;
  });
  std::vector<std::vector<Scalar>> rows;
  for (const Polynomial& polynomial : polynomials) {
    std::vector<Scalar>& row = rows.emplace_back();
    for (const Variable variable : columns) {
      const std::optional<Scalar> slope = value_on(part, polynomial.derivative(variable));
      if (!slope) return std::nullopt;
      row.push_back(*slope);
    }
  }
  Variables pivots;
  for (std::size_t column = 0; column < columns.size() && !rows.empty(); ++column) {
    bool is_in_doubt = false;
    const auto found = std::ranges::find_if(rows, [&](const std::vector<Scalar>& row) {
      const Truth is_zero = is_zero_on(part, row[column], where);
      is_in_doubt = is_in_doubt || is_zero == Truth::open;
      return is_zero == Truth::no;
    });
    if (found == rows.end() && is_in_doubt) return std::nullopt;
    if (found == rows.end()) continue;
    const std::vector<Scalar> pivot = std::move(*found);
    rows.erase(found);
    pivots.set(columns[column]);
    for (std::vector<Scalar>& row : rows) {
      const Scalar multiple = row[column] / pivot[column];
      for (std::size_t later = column + 1; later < columns.size(); ++later)
        row[later] = row[later] - multiple * pivot[later];
    }
  }
  return pivots;
}

}  // namespace porism::prover
