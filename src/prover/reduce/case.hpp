// A problem without equations: the unit on which every method works.
#pragma once

#include <memory>

#include "porism/result.hpp"
#include "prover/numeric/sampler.hpp"
#include "prover/system/decomposition.hpp"

namespace porism::prover {

/// One alternative of the hypotheses, as polynomials.
struct System {
  Alternative alternative;

  /// A positive parameter that may be taken as 1 where it stays free, as the scale does not matter.
  std::optional<std::uint32_t> scale;
  std::optional<Unknowns> unknowns;
  std::vector<Piece> pieces;
  std::optional<Decomposition> decomposition;
  bool is_exhausted = false;
};

/// The solutions of a triangular set.
struct Family {
  System* system;
  TriangularSet set;
};

/// Why a goal holds in all generic figures of a case.
struct Evidence {
  enum class Means : std::uint8_t { zero_test, figures, signs, real_algebra, left_out };

  Means means;
  /// No randomized test has a part in it.
  bool is_certain;
};

struct Case {
  Case(slp::Problem compiled, Session& session)
      : problem(std::move(compiled)),
        vanishing(*problem.program, session),
        sampler(problem, session, vanishing) {}

  slp::Problem problem;
  Vanishing vanishing;
  Sampler sampler;
  /// Null if the hypotheses have no equation.
  const System* system = nullptr;
  /// Absent if its alternative has none.
  std::optional<Family> family;

  /// For the claim.
  std::optional<Evidence> proof;
  /// For `false`: the case has no figure.
  std::optional<Evidence> emptiness;
  /// Has a generic figure in its sampler, or had one: this case, or the same in other parameters.
  Case* witness = nullptr;
  slp::Inputs witness_inputs;
  /// Real algebra has shown that there are generic figures, with no randomized test.
  bool is_witness_certain = false;
  /// The claim fails in it, but it may be a family that the language leaves out.
  bool is_in_doubt = false;
  /// The same generic figures in other parameters, by the name of the change; null where that does not apply.
  std::map<std::string_view, std::unique_ptr<Case>> reparametrized;
};

/// The system's problem on the generic solutions of the set.
std::unique_ptr<Case> case_of(System& system, TriangularSet set, Session& session);
/// For an alternative without equations.
std::unique_ptr<Case> case_of(const slp::Problem& problem, const Alternative& alternative, Session& session);

}  // namespace porism::prover
