// Free points in their parameters: in the plane, where the first are fixed by the frame, and on curves.
#pragma once

#include "slp/compiler.hpp"
#include "slp/constructions.hpp"

namespace porism::slp {

/// The first of the `frame` is the origin, and the second lies on the positive x-axis.
Vec free_point(lang::SymbolId name, const std::vector<lang::SymbolId>& frame, const CompileOptions& options,
               Workshop& workshop);

/// The lines through one point of a conic reach all the others only if it is not a pair of lines.
bool may_be_a_line_pair(const Value& carrier, lang::ExprId expr, const CompileOptions& options);

/// `expr` names the carrier. Throws Unsupported for a pair of lines.
Vec point_on(const Value& carrier, lang::SymbolId name, lang::ExprId expr, const CompileOptions& options,
             Workshop& workshop);

}  // namespace porism::slp
