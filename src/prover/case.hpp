#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "arith/polynomial.hpp"
#include "prover/sampler.hpp"
#include "prover/session.hpp"
#include "prover/vanishing.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

/// One solution of the hypotheses' equations, or the whole problem if there are none.
struct Case {
  Case(slp::Problem compiled, Session& session)
      : problem(std::move(compiled)),
        vanishing(*problem.program, session),
        sampler(problem, session, vanishing) {}

  slp::Problem problem;
  Vanishing vanishing;
  Sampler sampler;
  /// The claim is known to hold in all its generic configurations.
  bool is_closed = false;
  /// And that rests on no randomized test.
  bool is_certain = false;
  /// See SolvedCase. Only real algebra can find figures on it.
  std::optional<arith::Polynomial> surface;
};

struct Cases {
  std::vector<std::unique_ptr<Case>> all;
  /// The cases with a surface, which are not among `all`.
  std::vector<std::unique_ptr<Case>> curved;
  /// Why some configurations are in no case, if so.
  std::optional<Sentence> gap;
  /// The problem before its equations were solved, as the reader knows it.
  std::vector<Sentence> conditions;
  /// "all", or the signs that were fixed.
  std::string branches = "all";
  bool had_quantifiers = false;
};

inline bool allows_real_algebra(Method method) {
  return method == Method::automatic || method == Method::cad;
}

/// Compiles the statement with index `claim`, solves its equations, and fixes the branches that
/// `options` ask for. Throws Unsupported.
Cases prepare_cases(const lang::Theorem& theorem, std::size_t claim, bool cautious, const Options& options,
                    Session& session);

}  // namespace porism::prover
