// Verdicts on scripts of numbers, held against what follows from the definition of a claim's meaning.
#pragma once

#include <string>
#include <vector>

#include "porism/result.hpp"

namespace porism::testing {

struct GivenVerdict {
  std::string script;
  Verdict verdict = Verdict::unknown;
};

struct Z3Opinion {
  /// Whether the script is one of numbers, and the verdict a decided one.
  bool was_asked = false;
  bool gave_up = false;
  /// Why the verdict cannot be right; empty if z3 found no such reason.
  std::string objection;
};

/// One opinion for each verdict, from a single run of z3.
std::vector<Z3Opinion> compare_with_z3(const std::vector<GivenVerdict>& verdicts);

}  // namespace porism::testing
