#pragma once

#include "check/interpreter.hpp"

namespace porism::check {

/// The truth of a `forall` or `exists`, with the free values fixed. Throws TooLarge, and Undefined
/// for a step that depends on no quantified number.
bool decide_quantified(Interpreter& interpreter, lang::ExprId id);

}  // namespace porism::check
