#pragma once

#include <functional>
#include <span>
#include <vector>

#include "lang/theorem.hpp"
#include "slp/step.hpp"

namespace porism::slp {

/// Which points get two coordinates of their own, with premises that say where they lie.
enum class Implicit : std::uint8_t {
  none,
  curves,     ///< points on curves, and the two-valued `meet`
  crossings,  ///< also every point that two lines define
};

struct CompileOptions {
  /// Put the first free point at the origin and the second on the positive x-axis, if the
  /// theorem never looks at coordinates. Distances and orientations are not touched.
  bool fix_frame = true;
  /// Give each point on a segment, circle or conic a `chart` parameter. Without it one point of
  /// the curve is out of reach, which matters only when an equation picks that point.
  bool charts = false;
  /// Take no shortcuts; see Premise::Role.
  bool cautious = false;
  /// The steps that take none in any case.
  std::vector<lang::ExprId> cautious_steps;
  /// Give a point on a conic two coordinates and a hypothesis, as it needs on a pair of lines.
  bool allows_line_pairs = false;
  /// If not empty, and the frame is fixed: the free points for its origin, its axis and perhaps its apex. The
  /// caller vouches that coordinates do not matter.
  std::vector<lang::SymbolId> frame_points;
  /// The apex is not below the axis. The caller vouches that orientation does not matter.
  bool fixes_orientation = false;
  /// Write `angle(A, B, C) = 40deg` with the cosine of 40°, and not as an equation on three times the angle.
  bool keeps_constant_angles = false;
  /// Guesses which nodes vanish on all branches. A wrong guess costs time, not soundness.
  std::function<std::vector<bool>(const Program&, std::span<const NodeId>)> guess_vanishing;
  /// Leave nothing out, as `eliminate` demands: a point on a curve has two coordinates and a
  /// premise, and an atom of the formula is false wherever one of its steps is not defined.
  bool is_literal = false;
  Implicit implicit = Implicit::none;
  /// Points on curves that keep their one parameter all the same.
  std::vector<lang::SymbolId> explicit_points;
  /// By symbol: what to leave out, with its `where`. Empty for nothing.
  std::vector<bool> omitted;
  /// Gives the formula that replaces the problem's last quantifier, an outermost one.
  std::function<Formula(const Problem&)> eliminate_quantifier;
  /// Is shown the value of each expression outside quantifiers, operands first.
  std::function<void(lang::ExprId, const Value&)> observe;
};

/// Compiles the statement with index `claim` under those above it; past the last statement, the claim is
/// `true`, as it is for a `locus`, whose tracer is only observed.
/// The theorem must outlive the result. Throws Unsupported.
Problem compile(const lang::Theorem& theorem, std::size_t claim, const CompileOptions& options);

}  // namespace porism::slp
