#include "locus/freedom.hpp"

#include <algorithm>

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

Values general_values(const Variables& variables, std::uint64_t attempt) {
  Values values;
  for (const std::size_t variable : variables)
    values.emplace(variable, arith::Random(1000 * attempt + variable).between(100, 9999));
  return values;
}

std::vector<FreeValue> parameters_of(const lang::Theorem& theorem, std::size_t statement,
                                     const System& system) {
  std::vector<FreeValue> candidates = system.free_values;
  std::erase_if(candidates,
                [&](const FreeValue& value) { return !may_be_parameter(theorem, statement, value.symbol); });
  std::vector<FreeValue> parameters = candidates;
  const auto still_moves = [&] {
    return Figures(system, general_values(variables_of(parameters), 0)).dimension() >= 1;
  };
  // The more values are fixed, the cheaper is the test.
  while (!parameters.empty() && !still_moves()) parameters.pop_back();
  const bool names_movers = !theorem.statements[statement].names.empty();
  for (const FreeValue& value : std::span(candidates).subspan(parameters.size())) {
    std::vector<Variables> choices{value.variables};
    // Under a hypothesis a point may have one free coordinate, and one that depends on it.
    if (names_movers) choices.insert(choices.end(), {{value.variables.front()}, {value.variables.back()}});
    for (const Variables& held : choices) {
      parameters.push_back({value.symbol, held});
      if (still_moves()) break;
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
