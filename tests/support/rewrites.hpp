// Changes to a script, or to the way it is decided, that keep its meaning.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "porism/result.hpp"
#include "support/dice.hpp"
#include "support/script_text.hpp"

namespace porism::testing {

struct Rewrite {
  std::string name;
  /// Gives nothing where it does not apply. Absent if only the options change.
  std::function<std::optional<Statements>(const Statements&, Dice&)> apply;
  Method method = Method::automatic;
  std::uint64_t seed_offset = 0;
};

/// None of them reorders the declarations, on which it depends which families are degenerate.
const std::vector<Rewrite>& rewrites_that_keep_meaning();

}  // namespace porism::testing
