#pragma once

#include <functional>
#include <span>
#include <variant>

#include "check/angles.hpp"
#include "lang/builtins.hpp"

namespace porism::check {

using Value = std::variant<bool, Real, Point, Line, Conic, Angle>;

/// Gives +1 or −1: for a step with two values if there is no argument, else for that directed angle.
using Chooser = std::function<int(std::optional<Angle::Step>)>;

/// The value of a call. Throws Undefined.
Value meaning(lang::Function function, std::span<const Value> arguments, const Real& one,
              const Chooser& choose);

bool lies_on(const Point& point, const Value& curve);
/// Of two points, lines or conics.
bool coincide(const Value& a, const Value& b);

}  // namespace porism::check
