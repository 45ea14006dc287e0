#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "porism/query.hpp"
#include "real/formulas.hpp"

namespace porism::query {

struct Unknown {
  std::string name;
  bool is_free;
  /// An SMT-LIB `Bool`, which is true where the variable is positive.
  bool is_truth_value = false;
};

/// A formula of real algebra, with the names of its variables.
struct Question {
  std::unique_ptr<real::Formulas> formulas;
  real::Formula formula = real::Formulas::always;
  /// By variable. The ring may have further ones, which occur in no formula.
  std::vector<Unknown> unknowns;
  std::vector<std::string> notes;
};

enum class Quantifiers : bool { dropped, kept };

/// A query before it is translated, which may take long and so is done under its limits.
struct Origin {
  QueryHeading heading;
  std::function<Question(Quantifiers)> translate;
};

}  // namespace porism::query
