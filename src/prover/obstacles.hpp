// Words for the premise that stands in the way.
#pragma once

#include <string>

#include "prover/case.hpp"

namespace porism::prover {

/// The premise that stopped the search for a figure, with its place.
std::string obstacle(const lang::Theorem& theorem, const Cases& cases);

/// Throws ShortcutFails, or InputError for an incidence that does not hold.
[[noreturn]] void report_duty(const slp::Problem& problem, const slp::Premise& duty);

}  // namespace porism::prover
