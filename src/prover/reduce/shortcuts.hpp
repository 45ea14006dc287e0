// Which premises mean what they say. Where a shortcut fails, all that is built on its step is meaningless,
// and equations solved from it could miss whole families.
#pragma once

#include "prover/zero/session.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

struct Trust {
  /// By premise: it is built on no shortcut that may fail.
  std::vector<bool> premises;
  /// The steps with such a shortcut on which a hypothesis with an equation is built.
  std::vector<lang::ExprId> steps_under_equations;
};

/// A shortcut holds if it is an identity, or if another premise says outright what suffices for it.
Trust trust_in(const slp::Problem& problem, Session& session);

}  // namespace porism::prover
