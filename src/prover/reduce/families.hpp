// Which solutions of a system are families that the language counts.
//
// A case is left out only if all of it lies within a larger solution or on the border of a larger family, or
// if its earlier objects are special in two ways at once (refinement 3). Each answer has three values, and
// whatever cannot be shown stays open: such a case can neither be dropped nor give a counterexample.
#pragma once

#include <functional>

#include "prover/reduce/tangent_space.hpp"

namespace porism::prover {

class Families {
 public:
  using Truth = arith::Truth;

  /// `cases` are all those of one system. `has_figure` says whether a case has a generic one.
  Families(std::vector<Case*> cases, std::function<Truth(Case&)> has_figure)
      : cases_(std::move(cases)), has_figure_(std::move(has_figure)) {}

  /// At a figure, only `yes` is an answer.
  Truth counts(Case& part, Where where);
  /// Whether it lies within a larger solution, real or not, of its own piece. That is `x² + y² = 0`.
  Truth is_thin(Case& part, Where where);

 private:
  struct Range {
    int low;
    int high;
  };

  Truth is_family(Case& part, Where where);
  /// Whether the projection of `part` is a limit of real figures of `larger`.
  Truth is_limit_of(Case& larger, Case& part, std::int64_t owner, Where where);
  Truth is_special(Case& part, Case& general, std::int64_t owner, Where where);
  /// Of the projection on the objects up to `owner`.
  Range dimension(Case& part, std::int64_t owner, bool is_exact);
  bool leaves_free(Case& part, std::int64_t owner);
  Truth exceeds(Case& larger, Case& part, std::int64_t owner, int gap);
  /// Whether the projection of `part` lies in the closure of that of `outer`.
  Truth contains(Case& outer, Case& part, std::int64_t owner, Where where);

  std::vector<Case*> cases_;
  std::function<Truth(Case&)> has_figure_;
  std::map<const Case*, std::optional<Variables>> pivots_;
  std::map<const Case*, Truth> counts_;
};

/// True only if the family of the sampler's figure counts, whatever other solutions there are: the equations
/// are independent there, and the later ones take at most one dimension from the earlier objects.
bool is_regular_at_figure(Case& part);

}  // namespace porism::prover
