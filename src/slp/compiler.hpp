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
  /// If above 1, and the frame is fixed: the third free point is given by the tangents of these parts
  /// of the angles at the first two, so that all three angles can be divided.
  std::int64_t angle_parts = 1;
  /// Write a hypothesis such as `angle(A, B, C) = 40deg` with cot 10°, and not as a cubic.
  bool keeps_whole_degrees = false;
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
