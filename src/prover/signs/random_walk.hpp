#pragma once

#include <map>

#include "arith/random.hpp"
#include "prover/signs/sign_knowledge.hpp"

namespace porism::prover {

/// Walks towards a point with all the signs, in floating point, and so proves nothing. The variables in
/// `fixed` keep their values; those that do not occur are zero.
std::optional<std::vector<double>> walk_to(std::span<const SignedPolynomial> wanted,
                                           const std::map<std::size_t, double>& fixed, double work,
                                           arith::Random& random);

}  // namespace porism::prover
