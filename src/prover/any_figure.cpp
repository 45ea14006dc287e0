#include "prover/any_figure.hpp"

#include "prover/prover.hpp"

namespace porism::prover {

// Every figure is a counterexample to `false`.
std::vector<NamedValue> any_figure(const lang::Theorem& theorem, std::size_t statement,
                                   const Options& options) {
  lang::Theorem changed = theorem;
  changed.statements.resize(std::min(statement, theorem.statements.size()));
  changed.claims = {changed.statements.size()};
  changed.statements.push_back(
      {.kind = lang::StatementKind::prove, .expr = static_cast<lang::ExprId>(changed.exprs.size())});
  changed.exprs.push_back({lang::ExprKind::truth, lang::Type::formula});
  return prove(changed, 0, options).counterexample;
}

}  // namespace porism::prover
