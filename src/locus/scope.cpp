#include "locus/scope.hpp"

#include <algorithm>

namespace porism::locus {

using lang::ExprId;
using lang::ExprKind;
using lang::StatementKind;

std::vector<std::size_t> locus_statements(const lang::Theorem& theorem) {
  std::vector<std::size_t> found;
  for (std::size_t index = 0; index < theorem.statements.size(); ++index) {
    if (theorem.statements[index].kind == StatementKind::locus) found.push_back(index);
  }
  return found;
}

bool traces_numbers(const lang::Theorem& theorem, std::size_t statement) {
  const ExprId tracer = theorem.statements[statement].expr.value();
  return theorem[tracer].kind == ExprKind::coordinates &&
         std::ranges::all_of(theorem.operands(tracer), [&](ExprId id) {
           return theorem[id].kind == ExprKind::name && !theorem.symbols[theorem[id].detail].definition;
         });
}

std::vector<lang::SymbolId> held_symbols(const lang::Theorem& theorem, std::size_t statement) {
  const std::vector<lang::SymbolId>& movers = theorem.statements[statement].names;
  std::vector<lang::SymbolId> held;
  for (lang::SymbolId symbol = 0; symbol < theorem.symbols.size() && !movers.empty(); ++symbol) {
    if (std::ranges::count(movers, symbol) == 0) held.push_back(symbol);
  }
  return held;
}

std::vector<bool> unneeded_symbols(const lang::Theorem& theorem, std::size_t statement) {
  std::vector<bool> unneeded(theorem.symbols.size(), true);
  const auto need = [&](std::optional<ExprId> root) {
    for (std::vector<ExprId> pending(root ? 1 : 0, root.value_or(0)); !pending.empty();) {
      const ExprId id = pending.back();
      pending.pop_back();
      if (theorem[id].kind == ExprKind::name) unneeded[theorem[id].detail] = false;
      if (theorem[id].is_call_of(lang::Function::is_new))
        std::fill_n(unneeded.begin(), theorem[theorem.operands(id)[0]].detail, false);
      std::ranges::copy(theorem.operands(id), std::back_inserter(pending));
    }
  };
  need(theorem.statements[statement].expr);
  const bool is_system = traces_numbers(theorem, statement);
  for (std::size_t index = statement; index-- > 0;) {
    const lang::Statement& earlier = theorem.statements[index];
    for (const lang::SymbolId name : earlier.names) {
      if (is_system && earlier.kind == StatementKind::numbers) unneeded[name] = false;
    }
    const bool is_needed = earlier.kind <= StatementKind::definition &&
                           !std::ranges::all_of(earlier.names, [&](auto name) { return unneeded[name]; });
    if (!is_needed && earlier.kind != StatementKind::assume) continue;
    need(earlier.expr);
    need(earlier.where);
  }
  return unneeded;
}

}  // namespace porism::locus
