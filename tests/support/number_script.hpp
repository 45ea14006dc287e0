// A script of numbers in the terms of SMT-LIB, read without the help of the program.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace porism::testing {

/// Every variable is written with a `?` at its end, which a caller replaces to get a copy of its own.
struct NumberScript {
  struct Equation {
    /// By each of `numbers`, of the difference of its sides; "0" for one that does not occur.
    std::vector<std::string> gradient;
    bool is_polynomial = true;
  };
  /// One way to choose a side of each `or` in the hypotheses.
  struct Alternative {
    std::string holds;
    /// With all inequalities strict.
    std::string holds_strictly;
    std::vector<Equation> equations;
  };

  /// Those that are used, in the order of their declaration.
  std::vector<std::string> numbers;
  /// One for each square root and each reciprocal.
  std::vector<std::string> auxiliaries;
  /// Fixes the auxiliaries, and so says that every step is defined and real.
  std::string defined;
  /// With `defined`, says that each step is defined and differentiable all around.
  std::string smooth;
  std::vector<Alternative> alternatives;
  std::string claim;
  /// An open condition under which the claim fails.
  std::string claim_fails_strictly;
};

/// Nothing if the script has more than free numbers, arithmetic on integers, `abs`, `sqrt` and connectives,
/// or a hypothesis with `not` or `implies`, whose alternatives are open to interpretation.
std::optional<NumberScript> read_number_script(const std::string& script);

/// The conjunction and the disjunction of any number of formulas.
std::string smt_all(const std::vector<std::string>& formulas);
std::string smt_any(const std::vector<std::string>& formulas);

}  // namespace porism::testing
