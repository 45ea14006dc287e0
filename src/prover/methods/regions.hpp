// What a method needs to run real algebra on a case in other parameters.
#pragma once

#include "prover/methods/methods.hpp"

namespace porism::prover {

/// The case, in lowest terms if it comes from equations.
Case& tidied(const Task& task);
/// The task's case after a change of parameters, which is made once and kept under its name. Null if the
/// change does not apply.
Case* reparametrized(const Task& task, std::string_view name,
                     const std::function<std::optional<slp::Problem>()>& change);
/// Real algebra on one form of the task's case. A null form gives no finding.
Finding search_regions(const Task& task, Case* form);

}  // namespace porism::prover
