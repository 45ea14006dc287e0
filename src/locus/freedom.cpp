#include "locus/freedom.hpp"

#include <algorithm>

#include "arith/evaluation.hpp"
#include "arith/random.hpp"
#include "locus/scope.hpp"

namespace porism::locus {
namespace {

bool may_be_parameter(const lang::Theorem& theorem, std::size_t statement, lang::SymbolId symbol) {
  const lang::Statement& query = theorem.statements[statement];
  if (!query.names.empty()) return std::ranges::count(query.names, symbol) == 0;
  if (!traces_numbers(theorem, statement)) return !theorem.statement_of(symbol).expr;
  return std::ranges::all_of(theorem.operands(query.expr.value()),
                             [&](lang::ExprId coordinate) { return symbol < theorem[coordinate].detail; });
}

}  // namespace

Polynomials specialised(Polynomials polynomials, const Values& values) {
  for (Polynomial& polynomial : polynomials) {
    for (const auto& [variable, value] : values) polynomial = arith::specialise(polynomial, variable, value);
  }
  return polynomials;
}

Values general_values(const Variables& variables, std::uint64_t attempt) {
  Values values;
  for (const std::size_t variable : variables)
    values.emplace(variable, arith::Random(1000 * attempt + variable).between(100, 9999));
  return values;
}

int degrees_of_freedom(const System& system, const Values& values) {
  Variables variables = system.other_variables();
  // The tracer's coordinates count if they are the figure's own.
  const Variables own = groebner::variables_of(system.figure());
  for (const std::size_t axis : {x, y}) {
    if (!system.names[axis].empty() || std::ranges::count(own, axis) > 0) variables.push_back(axis);
  }
  std::erase_if(variables, [&](std::size_t variable) { return values.contains(variable); });
  return Ideal(system.ring, specialised(system.figure(), values)).dimension(variables);
}

std::vector<FreeValue> parameters_of(const lang::Theorem& theorem, std::size_t statement,
                                     const System& system) {
  std::vector<FreeValue> parameters;
  const bool names_movers = !theorem.statements[statement].names.empty();
  for (const FreeValue& value : system.free_values) {
    if (!may_be_parameter(theorem, statement, value.symbol)) continue;
    // A point on a curve has one free coordinate, and one that depends on it.
    for (std::size_t count = value.variables.size(); count > 0; count = names_movers ? count - 1 : 0) {
      parameters.push_back(value);
      parameters.back().variables.resize(count);
      if (degrees_of_freedom(system, general_values(variables_of(parameters), 0)) >= 1) break;
      parameters.pop_back();
    }
  }
  return parameters;
}

Variables variables_of(const std::vector<FreeValue>& values) {
  Variables all;
  for (const FreeValue& value : values) all.insert(all.end(), value.variables.begin(), value.variables.end());
  return all;
}

}  // namespace porism::locus
