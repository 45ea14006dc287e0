// Ways to remove one existential variable, or to come closer to that, without a decomposition.
#pragma once

#include <optional>

#include "real/formulas.hpp"

namespace porism::real {

/// Each reach includes those before it. A wider one leaves fewer variables, but higher degrees and
/// more cases, so none is always best.
enum class Reach : std::uint8_t {
  plain,      ///< linear equations whose coefficient cannot vanish
  linear,     ///< all linear equations, remainders of equations, and linear inequalities
  quadratic,  ///< square roots too
};

/// Some value of the variable satisfies the body if and only if one of `without` holds, or some
/// value satisfies one of `remaining`. Each of `remaining` implies the body.
struct Step {
  Variable variable;
  std::vector<Formula> without;
  std::vector<Formula> remaining;
  /// Where one of `without` holds, every value that satisfies this satisfies the body.
  Formula locator = Formulas::always;
  /// The step may be undone by a later one, and so must not be repeated for ever.
  bool is_remainder = false;
};

struct StepOptions {
  Reach reach;
  bool allows_remainder;
  /// The body is open, and `without` need not be right on a set of lower dimension.
  bool is_generic;
};

/// `body` is simplified, and not a disjunction. The step is valid where `context` holds.
std::optional<Step> next_step(Formulas& formulas, Formula body, const Variables& variables, Formula context,
                              const StepOptions& options);

}  // namespace porism::real
