#include "prover/reduce/formula_shapes.hpp"

#include <algorithm>

namespace porism::prover {
namespace {

using lang::ExprKind;

bool has_part(const lang::Theorem& theorem, lang::ExprId id, bool (*is_wanted)(const lang::Expr&)) {
  if (theorem[id].type != lang::Type::formula) return false;
  return is_wanted(theorem[id]) || std::ranges::any_of(theorem.operands(id), [&](lang::ExprId part) {
           return has_part(theorem, part, is_wanted);
         });
}

bool offers_choice(const lang::Theorem& theorem, lang::ExprId id, bool is_asserted) {
  const ExprKind kind = theorem[id].kind;
  const auto parts = theorem.operands(id);
  if (kind == ExprKind::negation) return offers_choice(theorem, parts[0], !is_asserted);
  if (kind == (is_asserted ? ExprKind::conjunction : ExprKind::disjunction))
    return std::ranges::any_of(parts,
                               [&](lang::ExprId part) { return offers_choice(theorem, part, is_asserted); });
  return kind != ExprKind::for_all && kind != ExprKind::exists &&
         std::ranges::any_of(parts,
                             [&](lang::ExprId part) { return theorem[part].type == lang::Type::formula; });
}

}  // namespace

bool has_alternatives(const lang::Theorem& theorem, std::size_t claim) {
  return std::ranges::any_of(
      std::span(theorem.statements).first(claim), [&](const lang::Statement& statement) {
        const auto hypothesis =
            statement.kind == lang::StatementKind::assume ? statement.expr : statement.where;
        return hypothesis && offers_choice(theorem, *hypothesis, true);
      });
}

bool has_quantifier(const lang::Theorem& theorem, lang::ExprId formula) {
  return has_part(theorem, formula, [](const lang::Expr& expr) { return expr.kind >= ExprKind::for_all; });
}

bool has_order(const lang::Theorem& theorem, lang::ExprId formula) {
  return has_part(theorem, formula, [](const lang::Expr& expr) {
    if (expr.kind == ExprKind::comparison) return expr.relation() >= lang::Relation::less;
    if (expr.kind != ExprKind::call) return expr.kind >= ExprKind::for_all;
    return expr.function() >= lang::Function::between && expr.function() <= lang::Function::counterclockwise;
  });
}

}  // namespace porism::prover
