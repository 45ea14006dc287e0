// Collects the steps of another tool's figure, and writes for each goal a script with those that it needs.
#pragma once

#include <optional>

#include "arith/random.hpp"
#include "import/term.hpp"

namespace porism::import {

struct Goal {
  /// A formula to prove, or with a `mover` the tracer of a locus. Empty for the construction alone.
  std::string text;
  std::string mover;
  /// What it assumes.
  std::string condition;
  /// Whether the mirror image of a figure has the same truth.
  bool is_symmetric = true;
};

/// Tells the two common points of a line and a curve apart.
struct RootRule {
  /// From the first point to the second is the way from `from` to `to`, or with `is_turned` to the left of
  /// it.
  Term from;
  Term to;
  bool is_turned;
  /// A point that says nothing about the sides.
  std::string center;
};

/// The texts of its terms hold placeholders for names, which only `written` fills in.
class Script {
 public:
  /// Its numbers are a little off `saved`, so that what coincides there by accident comes apart.
  Term free_point(Xy saved);
  Term free_number(double saved, double least = unknown_number, double most = unknown_number);
  /// `held` is the same point as a construction, for a locus in which it does not move; or empty.
  Term point_on(const Term& path, Xy place, const std::string& held = "");
  /// Both values of a two-valued call.
  std::array<Term, 2> both(const std::string& call, const std::array<Xy, 2>& places,
                           std::optional<RootRule> rule);
  /// With a name of its own, and perhaps a condition for the text to be right.
  Term defined(Term term, const std::string& condition = "");
  /// A term with a long text gets a name, so that nesting cannot multiply it.
  Term shortened(Term term);
  Term labelled(Term term, const std::string& label);
  /// Whether it is the name of a free point or number, or of a point on a path.
  [[nodiscard]] bool is_free(const Term& term) const;
  /// The labelled points so far.
  [[nodiscard]] const Terms& points() const { return points_; }

  /// With `keeps_rest`, the labelled steps that the goal does not need follow it.
  [[nodiscard]] std::string written(const Goal& goal, bool keeps_rest) const;

 private:
  friend class ScriptWriter;
  struct Step {
    enum class Kind : std::uint8_t { free_point, free_number, on_path, definition };
    Kind kind;
    Sort sort;
    /// One for each value; empty where the file gives none.
    std::vector<std::string> labels;
    /// The path, or the definition.
    std::string text;
    std::string held;
    std::optional<Xy> saved;
    std::optional<RootRule> rule;
    /// What follows `where`.
    std::string condition;
  };
  std::string add(Step step);

  std::vector<Step> steps_;
  Terms points_;
  arith::Random random_{0};
};

/// The shortest decimal numeral for a finite number.
std::string numeral(double value);

}  // namespace porism::import
