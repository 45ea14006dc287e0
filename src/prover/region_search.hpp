// Cases on signs, with real algebra to say which cases exist. It always ends in a proof or in a
// figure, given the time.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "prover/case.hpp"
#include "prover/sign_cases.hpp"

namespace porism::prover {

class RegionSearch {
 public:
  enum class Goal : std::uint8_t { counterexample, any_figure };

  /// A figure that meets the goal or breaks a duty. Unless a parameter is irrational, it has been
  /// confirmed and is the figure of its case's sampler.
  struct Sighting {
    Case* part;
    OpenCase open;
  };

  /// If `is_certain`, the zero test is not used.
  RegionSearch(const std::vector<Case*>& parts, Goal goal, bool is_certain, Session& session);

  /// Goes on with growing allowances of work, up to `most`.
  std::optional<Sighting> run(double most);
  /// The case has no figure that meets the goal.
  [[nodiscard]] bool has_cleared(const Case& part) const;
  [[nodiscard]] bool has_cleared_all() const;

 private:
  /// Equivalent ways to give one case its parameters.
  struct Task {
    std::vector<Case*> forms;
    const Case* original;
    bool is_cleared = false;
  };
  bool confirm(Case& part, const OpenCase& open);

  Goal goal_;
  bool is_certain_;
  Session& session_;
  std::vector<Task> tasks_;
  std::vector<std::unique_ptr<Case>> own_forms_;
  double allowance_ = 1e7;
};

}  // namespace porism::prover
