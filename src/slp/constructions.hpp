// The formula of each row of the table of built-ins.
//
// A premise may say only what geometry demands. If a formula breaks down in a figure where its
// object exists, that is a shortcut, to be stated with Step::rely_on. Stated as a condition, it
// would drop such figures from the claim, and a false claim could be proved.
#pragma once

#include "slp/step.hpp"

namespace porism::slp {

/// For a built-in whose result is a point, line, circle or conic.
Value construct(Step& step);
/// For `meet` with two values.
Vec intersect(Step& step);
/// For `other`; and for `meet` when `known` is one of its two values and the other is wanted.
Vec second_intersection(Step& step, const Vec& known);
/// The step's point as two unknowns and their incidences, if it is a two-valued `meet` or, with
/// `takes_lines`, the crossing of two lines. Where its curves are not defined it may lie anywhere.
std::optional<Vec> implicit_point(Step& step, bool takes_lines);
/// For a built-in whose result is a number or an angle, the trigonometric functions apart.
Value measure(Step& step);
/// For a built-in whose result is a formula.
Formula predicate(Step& step);

/// With the bounds of a segment or ray ignored.
Formula lies_on_whole(const Vec& point, const Value& curve);
/// Of two points, lines, circles or conics.
Formula are_equal(const Value& a, const Value& b);

}  // namespace porism::slp
