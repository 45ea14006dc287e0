// The methods. Each looks at one case and one goal, under the thread's meter, and concludes nothing by
// itself.
#pragma once

#include "prover/reduce/case.hpp"

namespace porism::prover {

struct Task {
  Case& part;
  /// Seek any generic figure, or show that there is none, and not a counterexample.
  bool wants_any_figure;
  /// Use no randomized test.
  bool is_certain;
  const Options& options;
  Session& session;
  /// Of the last zero test, for the transcript.
  TestSize& size;

  [[nodiscard]] slp::FormulaId goal(const Case& form) const {
    return wants_any_figure ? slp::Logic::never : form.problem.claim;
  }
};

/// One of the two, or neither.
struct Finding {
  std::optional<Evidence> evidence;
  /// The case, perhaps in other parameters, whose sampler holds a generic figure that meets the premises and
  /// not the goal.
  Case* figure = nullptr;
  /// For a figure.
  bool is_by_real_algebra = false;
  bool was_too_large = false;
};

/// These throw ShortcutFails or InputError at a figure that breaks a duty.
using ProofMethod = Finding (*)(const Task&);

Finding zero_test(const Task& task);
Finding zero_test_with_premises(const Task& task);
/// Throws ShortcutFails if a shortcut fails on a branch, real or not.
Finding test_shortcuts(const Task& task);

Finding first_figures(const Task& task);
Finding short_search(const Task& task);
Finding long_search(const Task& task);
Finding wide_search(const Task& task);
/// For a rigid case, whose figures are finitely many.
Finding every_figure(const Task& task);

Finding cases_on_signs(const Task& task);
Finding regions(const Task& task);
Finding regions_with_rational_sides(const Task& task);
Finding regions_with_rational_radicals(const Task& task);

/// The case in parameters that make its lengths rational; null if there are none.
Case* in_rational_radicals(const Task& task);
/// A counterexample with fewer square roots, for one whose exact values are long.
Finding plainer_figure(const Task& task);

/// Throws ShortcutFails, or InputError for an incidence that does not hold, if the standing is a broken duty.
void insist_on_duties(const slp::Problem& problem, const slp::Standing& standing);

}  // namespace porism::prover
