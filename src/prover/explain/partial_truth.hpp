// What can be said of a refuted claim that holds in part. None of it decides a verdict.
#pragma once

#include <optional>

#include "prover/reduce/case.hpp"

namespace porism::prover {

/// Whether a claim asserts an equation: `=`, `on`, or a predicate such as `collinear`.
bool is_equational(const lang::Theorem& theorem, lang::ExprId claim);

/// Looks for a generic figure in the case in which the claim holds.
bool holds_somewhere(Case& part, Session& session);

/// For the case whose sampler holds the counterexample: where else in it the claim holds, if anywhere.
std::optional<Sentence> partial_truth(Case& failing, const Options& options, Session& session);

}  // namespace porism::prover
