// Whether strict signs leave any room.
#pragma once

#include "prover/system/sign_facts.hpp"

namespace porism::prover {

/// True only if no real values meet the strict facts, the signs of single variables, and `further`. Such
/// a set is empty if its interior is, so only open cells are searched. Gives up after `work`.
bool leave_no_room(Unknowns& unknowns, const SignFacts& facts, std::vector<SignFacts::Fact> further,
                   double work);

}  // namespace porism::prover
