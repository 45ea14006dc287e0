// Small random scripts with hypotheses and one claim, which may be true, false, true in part or vacuous.
#pragma once

#include <cstdint>
#include <string>

namespace porism::testing {

/// Up to four numbers. Hypotheses and claim are made of the same few polynomials, so that equations
/// share factors, repeat each other, and have degenerate families.
std::string random_number_script(std::uint64_t seed);

/// Four or five points, with conditions on them, and a claim that is near to what those say.
std::string random_geometry_script(std::uint64_t seed);

/// Numbers for an even seed, and geometry for an odd one.
std::string random_script_with_hypotheses(std::uint64_t seed);

}  // namespace porism::testing
