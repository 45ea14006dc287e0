// Random SMT-LIB formulas that are rich in what a decomposition finds hard.
#pragma once

#include <string>
#include <vector>

#include "arith/random.hpp"

namespace porism::testing {

/// Without quantifiers. Its polynomials have multiple roots, leading coefficients that vanish, and
/// whole lines of zeros in the last variable, whose degree is at most `degree`.
std::string random_matrix(const std::vector<std::string>& variables, int degree, arith::Random& random);

/// An integer or a half, in SMT-LIB.
std::string random_small_number(arith::Random& random);

}  // namespace porism::testing
