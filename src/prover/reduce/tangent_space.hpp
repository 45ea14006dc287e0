// Ranks of Jacobian matrices on a family, and with them its dimension over the first objects.
#pragma once

#include "prover/reduce/case.hpp"

namespace porism::prover {

/// Where a polynomial is looked at.
enum class Where : bool { generically, at_figure };

/// `yes` if it is zero on all branches of the family; `no` if it is on none, or not at the sampler's figure.
arith::Truth vanishes(Case& part, const arith::Polynomial& polynomial, Where where);

/// The variables that Gaussian elimination solves the derivatives for, trying the latest objects first. There
/// are as many as the rank. Absent if a pivot is in doubt.
std::optional<Variables> pivots_of(Case& part, const std::vector<arith::Polynomial>& polynomials,
                                   Where where);

/// The variables that are coordinates on the family: of each point (t : h), just one.
Variables coordinates_of(const Case& part);
/// Those of the variables that belong to this object or to earlier ones.
Variables up_to(std::int64_t owner, Variables variables, const Unknowns& unknowns);
/// Without the steps that only scale.
std::vector<arith::Polynomial> polynomials_of(const TriangularSet& set);

}  // namespace porism::prover
