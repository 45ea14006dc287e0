// An object is a non-zero multiple of its representation. A line of one degree in the object
// therefore vanishes exactly when it does with the representation in the object's place.
#pragma once

#include "check/lines.hpp"
#include "porism/result.hpp"

namespace porism::check {

/// The step's formulas, once each is found to be an expansion to one scale, and to be all that `line` needs.
std::map<Atom, Sum> check_elimination(const ProofStep& step, const Sum& line, ProjectiveScript& script,
                                      Lines& lines);

}  // namespace porism::check
