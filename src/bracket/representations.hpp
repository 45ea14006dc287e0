// The ways to write a constructed point or conic in other objects: Li and Wu's section 2.
#pragma once

#include "bracket/expressions.hpp"

namespace porism::bracket {

/// docs/brackets.md lists the arguments and the formula of each kind.
struct Representation {
  enum class Kind : std::uint8_t {
    meet,
    harmonic,
    chord,
    second_intersection,
    fourth_intersection,
    pole,
    polar_line,
    five_points,
    one_tangent,
    two_tangents,
  };
  Kind kind;
  std::vector<Index> arguments;
  auto operator<=>(const Representation&) const = default;
};

/// The kind and the names of the arguments.
std::vector<std::string> words_of(const Representation& representation, const Figure& figure);

/// The expansions of a symbol that holds `object`, when that is the representation. There may be none.
Terms expansions_by(const Representation& representation, Index object, Symbol symbol, Expressions& in);

}  // namespace porism::bracket
