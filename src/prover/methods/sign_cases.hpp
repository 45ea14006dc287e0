// Proof by cases on signs, for claims that fail on a branch that may not be real.
//
// The sign of low + high × √a follows from those of low, high and low² − high² × a. So, after
// expanding and factoring, every sign in a theorem comes down to the signs of irreducible
// polynomials in the parameters, and to the choices. A case fixes those that are asked for.
// It is closed if the claim holds in it, a premise fails, or its signs contradict each other.
#pragma once

#include "prover/signs/regions.hpp"
#include "prover/zero/session.hpp"
#include "prover/zero/vanishing.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

enum class CaseOutcome : std::uint8_t { all_closed, one_open, too_large };

/// With a null `vanishing` nothing is left to chance. `work_limit` counts products of terms.
CaseOutcome prove_by_cases(const slp::Problem& problem, slp::FormulaId goal, Session& session,
                           Vanishing* vanishing, double work_limit);

/// A real figure in which the goal fails, or a duty does.
struct OpenCase {
  slp::Standing standing;
  slp::Inputs inputs;
};

struct RealOutcome {
  CaseOutcome kind = CaseOutcome::too_large;
  std::optional<OpenCase> open;
};

/// As prove_by_cases, but a case stays open only if it has a real figure. The thread's Meter limits the work.
/// With a `guide`, which proves nothing, a figure of each case shows which premise to expand.
RealOutcome search_real_cases(const slp::Problem& problem, slp::FormulaId goal, Session& session,
                              Vanishing* vanishing, Vanishing* guide);

}  // namespace porism::prover
