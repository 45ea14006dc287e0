// What `porism solve` finds: the dependent values of a figure, by radicals.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace porism {

struct Definition {
  std::string name;
  std::string formula;
};

/// Where the condition holds, the formulas give a solution of the hypotheses.
struct Representation {
  /// Each polynomial brings in one more dependent value.
  std::vector<std::string> triangular_set;
  /// In order; the dependent values stand among the auxiliary ones that they need.
  std::vector<Definition> definitions;
  std::string condition;
  /// Otherwise the quantifiers could not be eliminated, and the condition speaks of the solved values.
  bool is_condition_on_parameters = true;
  /// The certified dependent values at the parameters that were given, for each solution there.
  std::vector<std::vector<Definition>> values;
};

/// Hypotheses that share no dependent value with the others.
struct SolutionBlock {
  std::vector<std::string> dependents;
  std::vector<Representation> representations;
};

struct Solution {
  std::string file;
  std::string theorem;
  int line = 0;
  std::vector<std::string> parameters;
  /// Points that were put in a standard position, and points on curves by their parameter.
  std::vector<Definition> frame;
  /// Square roots of the parameters that the formulas use.
  std::vector<Definition> radicals;
  /// What the hypotheses ask of the parameters alone.
  std::string condition;
  std::vector<SolutionBlock> blocks;
  /// Values for the parameters were given.
  bool has_values = false;
  /// Why there is no result; empty if there is one.
  std::string reason;
  double seconds = 0;
};

}  // namespace porism
