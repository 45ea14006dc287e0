// Proofs by the randomized zero test alone.
#pragma once

#include <optional>

#include "prover/zero/session.hpp"
#include "prover/zero/vanishing.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

/// Whether `goal` and the duties hold on every branch, with no help from the other premises.
/// What vanished throughout is passed on to `vanishing`. `size` describes the test.
bool holds_on_all_branches(const slp::Problem& problem, slp::FormulaId goal, Session& session,
                           Vanishing& vanishing, TestSize& size);

/// Whether every branch satisfies `goal`, or breaks a premise, or cannot be real because it
/// makes one length the negative of another.
bool holds_on_admitted_branches(slp::Problem& problem, slp::FormulaId goal, Session& session, TestSize& size);

/// Throws ShortcutFails unless each shortcut holds on every branch that the premises before it admit.
void check_shortcuts(const slp::Problem& problem, Session& session);

/// True only if `goal` fails on a branch on which no premise does. It leaves nothing to chance.
bool fails_on_some_branch(const slp::Problem& problem, slp::FormulaId goal, Session& session);

/// False if, on every branch, the claim certainly fails or a premise does.
bool may_hold_somewhere(const slp::Problem& problem, Session& session);

}  // namespace porism::prover
