// The ways to split a branch into simpler ones. Each returns branches that cover it, the generic one first.
#pragma once

#include "prover/system/branch.hpp"

namespace porism::prover {

using Branches = std::vector<Branch>;

/// Each factor in turn vanishes while those before it do not.
Branches split_factors(Branch branch, std::size_t equation);
/// For a point (t : h): h is 1, or the point is (1 : 0).
Branches split_chart(Branch branch, Variable chart, Unknowns& unknowns);
/// The leading coefficient is not zero, or one of its factors is.
Branches split_leading_coefficient(Branch branch, std::size_t equation, Variable variable,
                                   Unknowns& unknowns);
Branches solve_linear(Branch branch, std::size_t equation, Variable variable, Unknowns& unknowns);
/// One step of Euclid's algorithm.
Branches take_remainder(Branch branch, std::size_t dividend, std::size_t divisor, Variable variable,
                        Unknowns& unknowns);
/// A quadratic as two linear factors over a root of its discriminant, if that root is a constant or belongs
/// to earlier points, as for a pair of lines.
std::optional<Branches> split_quadratic(const Branch& branch, std::size_t equation, Variable variable,
                                        Unknowns& unknowns);
/// For an equation a w² + c(x) = 0: a new variable in which both w and x are rational, by Euler's
/// substitution.
std::optional<Branch> rationalise(const Branch& branch, std::size_t equation, Variable radical,
                                  Variable variable, Unknowns& unknowns);
/// The real zeros of a polynomial that keeps its sign are zeros of its terms or of its derivatives.
std::optional<Branch> restrict_to_singular_zeros(const Branch& branch, std::size_t equation,
                                                 Unknowns& unknowns);
/// Gives the constants variables and equations, so that factors are irreducible over Q.
Branch unfold_constants(Branch branch, Unknowns& unknowns);
/// Takes upper + c × lower as a variable, in which `lower` is then linear for all but a few c.
Branch merge_roots(Branch branch, Variable upper, Variable lower, Unknowns& unknowns);

}  // namespace porism::prover
