#pragma once

#include <map>

#include "figure/scene.hpp"
#include "slp/step.hpp"

namespace porism::figure {

using Values = std::map<lang::ExprId, slp::Value>;

// These take no care of degenerate cases, where a picture just lacks the shape.
slp::Vec crossing_of(const slp::Line& a, const slp::Line& b);
slp::Circle circle_through(const slp::Vec& a, const slp::Vec& b, const slp::Vec& c);

/// The sides of the claim's comparisons, and a measure for each of its predicates that has one.
std::vector<Reading> readings_of(const lang::Theorem& theorem, lang::ExprId claim, const Values& values,
                                 slp::Program& program);

}  // namespace porism::figure
