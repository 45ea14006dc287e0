// What is tried, in what order, and with how much work.
//
// The work goes in rounds, each with four times the allowance of the last. In a round, every row that has not
// yet finished on an open case gets its share of the allowance there. Work is counted, not timed, so the
// course is the same on every machine.
#pragma once

#include <span>

#include "prover/methods/methods.hpp"
#include "prover/reduce/cover.hpp"

namespace porism::prover {

/// The unit of all shares, about a hundredth of a second.
inline constexpr double first_allowance = 1e7;
inline constexpr double growth = 4;
/// A row with at least this share is quick, and meets each solution of the equations as soon as it is found.
inline constexpr double quick_share = 16;
inline constexpr double unlimited = std::numeric_limits<double>::infinity();

struct Row {
  enum class Chance : std::uint8_t {
    used,       ///< only where the zero test is allowed
    avoided,    ///< only where certainty is wanted
    as_wanted,  ///< with certainty if that is wanted
  };

  std::string_view name;
  /// Null for the question whether the language counts the case at all.
  ProofMethod method;
  Chance chance;
  bool needs_real_algebra;
  int first_round;
  double share;
};

inline bool allows_real_algebra(Method method) {
  return method == Method::automatic || method == Method::cad;
}

/// To prove the claim on a case, or to find a counterexample.
std::span<const Row> rows_for_claims();
/// To find a figure in a case, or to show that there is none.
std::span<const Row> rows_for_figures();

/// For a counterexample whose exact values would be long.
const Row& row_for_a_plainer_figure();

/// The equations are solved in several orders, in turns.
struct Turn {
  std::string_view name;
  Plan plan;
  int first_round;
  /// For solving; the rows have their own.
  double share;
};
std::span<const Turn> turns();

/// In first allowances: to learn whether a neighbouring family has a figure, to make a proof certain, and to
/// find where a refuted claim holds.
inline constexpr int rounds_for_a_neighbour = 3;
inline constexpr int rounds_for_certainty = 4;
inline constexpr int rounds_for_another_order = 2;
inline constexpr double share_while_solving = 0.1;
/// The pace of a turn that is still solving when another has all solutions.
inline constexpr double share_when_outrun = 0.125;
inline constexpr double share_for_partial_truth = 8;

}  // namespace porism::prover
