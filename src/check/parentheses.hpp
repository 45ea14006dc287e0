// Lines as they are written. A sum in parentheses is one atom, so that a step which rewrites one
// part of a line cannot multiply out on the quiet.
#pragma once

#include <vector>

#include "check/free_ring.hpp"

namespace porism::check {

class Parentheses {
 public:
  /// As a single term, or zero: the common factor times an atom for the rest.
  Sum enclose(const Sum& sum);
  /// Puts single terms for atoms, at any depth. Throws Rejection if one has a negative exponent.
  Sum substitute(const Sum& sum, const std::map<Atom, Sum>& values);

 private:
  std::vector<Sum> contents_;
};

}  // namespace porism::check
