// Splits equations into triangular sets over the field of the parameters (after Wu and Wang).
#pragma once

#include <vector>

#include "real/pool.hpp"

namespace porism::constraint {

struct Link {
  real::Variable variable;
  /// Irreducible over the parameters, with no later dependent in it.
  arith::Polynomial polynomial;

  bool operator==(const Link&) const = default;
};

/// Lowest first. It stands for its zeros at which no leading coefficient vanishes.
using Chain = std::vector<Link>;

/// The chains that determine all dependents; together they have the equations' isolated zeros for
/// generic parameters. `radicals` define further variables, which count as parameters.
std::vector<Chain> triangular_sets(real::Pool& pool, const std::vector<arith::Polynomial>& equations,
                                   const std::vector<real::Variable>& dependents, const Chain& radicals);

}  // namespace porism::constraint
