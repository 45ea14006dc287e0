// The real solution formulas of Zhao, Wang, Hong and Aubry, with their misprints corrected. They
// divide by nothing but the leading coefficient, and each real root belongs to a known formula.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "constraint/triangular_sets.hpp"
#include "porism/solution.hpp"
#include "real/formulas.hpp"

namespace porism::constraint {

struct RootFormula {
  /// The last one is the root's own.
  std::vector<Definition> definitions;
  /// A real root at which this holds equals the formula's value.
  real::Formula selector;
};

struct Naming {
  std::string variable;
  /// Makes the name of an auxiliary value unique.
  std::function<std::string(const std::string&)> auxiliary;
  std::function<std::string(const arith::Polynomial&)> spell;
};

/// Every real root is selected by at least one. Above degree four there is one, for all real roots.
std::vector<RootFormula> root_formulas(real::Formulas& formulas, const Link& link, const Naming& naming);

}  // namespace porism::constraint
