#pragma once

#include <string>
#include <vector>

#include "arith/budget.hpp"
#include "lang/theorem.hpp"
#include "porism/result.hpp"

namespace porism::prover {

/// The statements that the one with index `claim` stands under.
std::vector<std::string> construction_of(const lang::Theorem& theorem, std::size_t claim);

/// Where the options ask for it, adds a checked bracket proof to a claim that the zero test has
/// proved, which makes the verdict certain. Under Method::bracket, a claim that is not refuted or
/// vacuous and gets no such proof becomes unknown.
void add_bracket_proof(const lang::Theorem& theorem, std::size_t claim, const Options& options,
                       const arith::Budget& budget, Result& result);

}  // namespace porism::prover
