// What `porism discover` finds in a construction.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "porism/query.hpp"

namespace porism {

/// A proved claim about a set that cannot be extended.
struct Finding {
  enum class Kind : std::uint8_t {
    coinciding,
    collinear,
    concyclic,
    concurrent,
    parallel,
    perpendicular,
    equal_lengths
  };
  Kind kind;
  /// What follows `prove`.
  std::string claim;
  /// The points, lines or lengths that it is about.
  std::vector<std::string> objects;
  /// Absent if the proof is certain.
  std::optional<double> error_log2;
};

std::string_view to_string(Finding::Kind kind);

struct Discovery {
  /// With a `reason`, the facts are those found so far.
  QueryHeading heading;
  std::vector<Finding> facts;
  std::uint64_t seed = 0;
};

/// A whole document in text, LaTeX or JSON, as `porism discover` writes it.
std::string render(const Discovery& discovery, AnswerFormat format);

}  // namespace porism
