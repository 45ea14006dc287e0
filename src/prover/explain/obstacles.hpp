// Words for what stands in the way of a verdict, and for what a verdict leaves out. None of it decides one.
#pragma once

#include "prover/reduce/cover.hpp"

namespace porism::prover {

/// The premise that stopped the search for a figure, with its place.
std::string obstacle(const lang::Theorem& theorem, const Cover& cover);

/// For a claim that fails in one case and holds in the other.
Sentence describe_other_solution(Case& failing, Case& other, Session& session);

/// What the proof with this witness leaves out by the language's refinements.
std::vector<Sentence> omissions(Cover& cover, Case& witnessed, Session& session);

/// What was done about a claim that stays open, and what would help.
std::string progress(Cover& cover, Session& session);

}  // namespace porism::prover
