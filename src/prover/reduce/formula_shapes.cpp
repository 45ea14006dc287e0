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

bool offers_quantifier(const lang::Theorem& theorem, lang::ExprId id, bool is_asserted) {
  const ExprKind kind = theorem[id].kind;
  if (kind == ExprKind::for_all || kind == ExprKind::exists) return false;
  if (kind == ExprKind::negation) return offers_quantifier(theorem, theorem.operands(id)[0], !is_asserted);
  if (kind != (is_asserted ? ExprKind::conjunction : ExprKind::disjunction))
    return has_quantifier(theorem, id);
  return std::ranges::any_of(
      theorem.operands(id), [&](lang::ExprId part) { return offers_quantifier(theorem, part, is_asserted); });
}

}  // namespace

bool offers_quantifier_as_choice(const lang::Theorem& theorem, std::size_t claim) {
  return std::ranges::any_of(
      std::span(theorem.statements).first(claim), [&](const lang::Statement& statement) {
        const auto hypothesis =
            statement.kind == lang::StatementKind::assume ? statement.expr : statement.where;
        return hypothesis && offers_quantifier(theorem, *hypothesis, true);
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
