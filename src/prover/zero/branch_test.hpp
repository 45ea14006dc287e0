// The randomized zero test, on every branch of the radicals.
//
// On a connected region of generic configurations, each node is one algebraic function: it
// vanishes throughout or almost nowhere. A trial evaluates all branches, real or not, at one
// random point modulo one random prime. Unless the point or the prime is unlucky, the branches
// show exactly the patterns of zeros that the regions can have. A node that vanishes on a region
// is zero on its branch in every trial; luck can only add zeros. The roots of an algebraic
// parameter are conjugate, so one of them stands for all.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "porism/result.hpp"
#include "prover/zero/session.hpp"
#include "slp/program.hpp"

namespace porism::prover {

class BranchTest {
 public:
  /// Whether a target is zero on the present branch.
  using Vanishes = std::function<bool(slp::NodeId)>;
  using Check = std::function<bool(const Vanishes&)>;

  /// The tests throw TooLarge if there are too many branches to visit.
  BranchTest(const slp::Program& program, std::vector<slp::NodeId> targets, Session& session);

  /// Whether every branch passes in one trial with a fixed prime. A non-zero value is certain;
  /// a zero is only a guess.
  bool glance(const Check& check);
  /// Whether every branch passes in enough trials for the session's confidence. If so, the
  /// error bound goes into the session's ledger.
  bool confirm(const Check& check);

  /// On how many branches the first target is identically zero, with the error in the ledger.
  std::optional<std::size_t> count_vanishing();

  /// Stage 0 is the same on all branches. Each later one starts with a root that takes both
  /// signs, and holds the nodes for which that root is the last such.
  [[nodiscard]] const std::vector<std::vector<slp::NodeId>>& stages() const { return stages_; }
  /// Of the last call of confirm().
  [[nodiscard]] const TestSize& size() const { return size_; }

 private:
  void plan_stages();
  [[nodiscard]] int attempts_log2() const { return depth_ > 3 ? 6 : 0; }
  /// log2 of the primes and points that a trial may pass over, for want of a root of the algebraic parameter.
  [[nodiscard]] double root_attempts_log2() const;
  [[nodiscard]] std::int64_t odd_order() const;
  /// With a value for each parameter up to the algebraic one and those of its surface.
  std::optional<std::vector<arith::Integer>> draw_point(const arith::Integer& prime);
  template <class DrawField>
  bool trial(DrawField draw_field, const Check& check);
  template <class Values>
  bool visit(Values& values, std::size_t stage, const Check& check);

  const slp::Program& program_;
  std::vector<slp::NodeId> targets_;
  Session& session_;
  std::vector<slp::NodeId> cone_;
  const slp::AlgebraicParameter* algebraic_;
  std::uint32_t depth_ = 0;
  std::vector<std::vector<slp::NodeId>> stages_;
  /// A root that is zero makes two equal branches, which only a count needs to see both of.
  bool visits_twins_ = false;
  TestSize size_;
};

}  // namespace porism::prover
