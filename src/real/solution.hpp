#pragma once

#include "real/projection.hpp"

namespace porism::real {

/// An equivalent formula without quantifiers, read off a decomposition of the free variables.
Formula solution_formula(Formulas& formulas, Formula formula, const std::vector<Variable>& order);

}  // namespace porism::real
