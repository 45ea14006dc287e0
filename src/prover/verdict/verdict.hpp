// The only code that makes a `proved`, `refuted` or `vacuous`. It takes no method's word for more than one
// case.
#pragma once

#include "prover/reduce/cover.hpp"

namespace porism::prover {

/// Requires a complete cover, a proof or emptiness for each case, and a witness in this one.
void conclude_proved(const Cover& cover, Case& witnessed, Session& session, Result& result);

/// Requires a complete cover in which each case is empty or thin.
void conclude_vacuous(const Cover& cover, const Session& session, Sentence reason, Result& result);

/// Requires a generic figure in the sampler in which the claim fails, and that `counts` holds of it. Rounds
/// it as far as that stays so. Returns false, with the reason in `result`, if the checker rejects it.
bool conclude_refuted(const Cover& cover, Case& form, std::size_t claim, const std::function<bool()>& counts,
                      Session& session, Result& result);

}  // namespace porism::prover
