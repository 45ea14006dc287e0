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

}  // namespace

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
