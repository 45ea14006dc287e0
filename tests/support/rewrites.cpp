#include "support/rewrites.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace porism::testing {
namespace {

using Rewritten = std::optional<Statements>;

Statements with_statement_at(Statements statements, std::size_t place, const std::string& statement) {
  statements.insert(statements.begin() + static_cast<std::ptrdiff_t>(place), statement);
  return statements;
}

std::string unused_name(const Statements& statements, std::string name) {
  const std::string script = script_from(statements);
  while (script.find(name) != std::string::npos) name += "_";
  return name;
}

/// Such a call is an input error without an incidence, which may come from a hypothesis above it.
bool needs_incidence(std::string_view statement) {
  return mentions(statement, {"other", "tangent_at", "ratio", "cross_ratio", "harmonic", "conic"});
}

/// `already` speaks of the hypotheses above it.
bool depends_on_order(const Statements& statements) { return mentions(script_from(statements), {"already"}); }

/// A hypothesis, and the first and last of the other statements that it may stand before.
struct MovableHypothesis {
  std::string formula;
  std::size_t earliest = 0;
  std::size_t latest = 0;
};

struct MovableScript {
  Statements fixed;
  std::vector<MovableHypothesis> hypotheses;

  explicit MovableScript(const Statements& statements) {
    std::size_t bounded = 0;
    for (const std::string& statement : with_single_hypotheses(statements)) {
      const bool is_barrier = needs_incidence(statement) || begins_with(statement, {"prove"});
      if (begins_with(statement, {"assume"}) && !is_barrier) {
        hypotheses.push_back({formula_of(statement), earliest_place(fixed, statement)});
        continue;
      }
      for (; is_barrier && bounded < hypotheses.size(); ++bounded) hypotheses[bounded].latest = fixed.size();
      fixed.push_back(statement);
    }
  }

  /// With each hypothesis at its latest place.
  [[nodiscard]] Statements statements(bool joins) const {
    Statements result;
    for (std::size_t place = 0; place < fixed.size(); ++place) {
      for (const MovableHypothesis& hypothesis : hypotheses) {
        if (hypothesis.latest != place) continue;
        if (joins && !result.empty()) {
          attach_hypothesis(result.back(), hypothesis.formula);
        } else {
          result.push_back("assume " + hypothesis.formula);
        }
      }
      result.push_back(fixed[place]);
    }
    return result;
  }
};

Rewritten reverse_hypotheses(const Statements& statements, Dice& /*dice*/) {
  if (depends_on_order(statements)) return {};
  MovableScript script(statements);
  std::ranges::reverse(script.hypotheses);
  return script.statements(false);
}

Rewritten shuffle_hypotheses(const Statements& statements, Dice& dice) {
  if (depends_on_order(statements)) return {};
  MovableScript script(statements);
  script.hypotheses = dice.shuffled(script.hypotheses);
  for (MovableHypothesis& moved : script.hypotheses)
    moved.latest = dice.between(moved.earliest, moved.latest);
  return script.statements(false);
}

Rewritten join_hypotheses(const Statements& statements, Dice& dice) {
  if (depends_on_order(statements)) return {};
  MovableScript script(statements);
  script.hypotheses = dice.shuffled(script.hypotheses);
  for (MovableHypothesis& moved : script.hypotheses) moved.latest = moved.earliest;
  return script.statements(true);
}

Rewritten rename_objects(const Statements& statements, Dice& dice) {
  std::vector<std::string> names;
  for (const std::string& statement : statements) {
    for (std::string& name : names_defined_by(statement)) names.push_back(std::move(name));
  }
  const std::string stem = unused_name(statements, "N_");
  std::map<std::string, std::string, std::less<>> new_names;
  for (const std::string& name : dice.shuffled(names))
    new_names.emplace(name, stem + std::to_string(new_names.size()));

  Statements renamed = statements;
  for (std::size_t line = 0; line < statements.size(); ++line) {
    const std::vector<Lexeme> lexemes = lexemes_of(statements[line]);
    for (std::size_t i = lexemes.size(); i-- > 0;) {
      const auto entry = new_names.find(lexemes[i].text);
      if (entry != new_names.end() && is_object_name(lexemes, i))
        renamed[line].replace(lexemes[i].offset, lexemes[i].text.size(), entry->second);
    }
  }
  return renamed;
}

Rewritten add_first_point(const Statements& statements, Dice& /*dice*/) {
  return with_statement_at(statements, 0, "point " + unused_name(statements, "Unused"));
}

Rewritten add_first_number(const Statements& statements, Dice& /*dice*/) {
  return with_statement_at(statements, 0, "number " + unused_name(statements, "unused"));
}

/// One of the patterns, with free objects of the script for {0} to {2}. Empty if it has none.
std::string about_free_objects(const Statements& statements, const std::vector<std::string_view>& on_points,
                               const std::vector<std::string_view>& on_numbers, Dice& dice) {
  const std::vector<std::string> points = free_names(statements, "point");
  const std::vector<std::string> numbers = free_names(statements, "number");
  const bool takes_points = numbers.empty() || (!points.empty() && dice.one_in(2));
  const std::vector<std::string> names = dice.shuffled(takes_points ? points : numbers);
  if (names.empty()) return {};
  return fmt::format(fmt::runtime(dice.pick(takes_points ? on_points : on_numbers)), names[0],
                     names[1 % names.size()], names[2 % names.size()]);
}

Statements with_statement_anywhere(const Statements& statements, const std::string& statement, Dice& dice) {
  const std::size_t last = statements.size() - 1;
  // A new point or hypothesis higher up could change what these two say.
  const bool goes_last = mentions(script_from(statements), {"is_new", "already"});
  return with_statement_at(
      statements, goes_last ? last : dice.between(earliest_place(statements, statement), last), statement);
}

Rewritten add_later_point(const Statements& statements, Dice& dice) {
  const std::string value = about_free_objects(
      statements, {"midpoint({0}, {1})", "translate({0}, {1}, {2})", "rotate({0}, {1}, 60deg)"},
      {"({0}, {1})", "({0} * {1}, abs({2}))"}, dice);
  if (value.empty()) return {};
  return with_statement_anywhere(statements, unused_name(statements, "Unused") + " = " + value, dice);
}

Rewritten add_identity(const Statements& statements, Dice& dice) {
  const std::string identity = about_free_objects(
      statements,
      {"4 * dist({0}, midpoint({1}, {2}))^2 = 2 * dist({0}, {1})^2 + 2 * dist({0}, {2})^2 - dist({1}, {2})^2",
       "collinear({0}, midpoint({0}, {1}), {1})", "2 * dist({0}, midpoint({0}, {1})) = dist({0}, {1})",
       "dist({0}, {1}) >= 0"},
      {"({0} + {1})^2 = {0}^2 + 2 * {0} * {1} + {1}^2", "abs({0} * {1}) = abs({0}) * abs({1})",
       "({0} - {1})^2 >= 0", "{0}^2 + 1 != 0"},
      dice);
  if (identity.empty()) return {};
  return with_statement_anywhere(statements, "assume " + identity, dice);
}

/// The hypotheses that say nothing new when they are said again, shuffled. A second `or` would bring
/// the alternative that both sides hold, and a second two-valued call a second choice.
std::vector<std::string> repeatable_hypotheses(const Statements& statements, Dice& dice) {
  std::vector<std::string> formulas;
  for (const std::string& statement : with_single_hypotheses(statements)) {
    if (begins_with(statement, {"assume"}) && !needs_incidence(statement) &&
        !mentions(statement, {"or", "and", "implies", "iff", "forall", "exists", "already", "meet",
                              "tangents_from", "external_tangents", "internal_tangents"}) &&
        !(mentions(statement, {"directed_angle"}) && mentions(statement, {"sin", "cos", "rotate"})))
      formulas.push_back(formula_of(statement));
  }
  return dice.shuffled(formulas);
}

Rewritten repeat_hypothesis(const Statements& statements, Dice& dice) {
  const std::vector<std::string> formulas = repeatable_hypotheses(statements, dice);
  if (formulas.empty()) return {};
  return with_statement_anywhere(statements, "assume " + formulas[0], dice);
}

Rewritten add_multiple_of_equation(const Statements& statements, Dice& dice) {
  const std::string factor =
      about_free_objects(statements, {"signed_area({0}, {1}, {2})", "dot({0}, {1}, {0}, {2})", "3"},
                         {"{0}", "({0} - 1)", "({0} + {1})"}, dice);
  for (const std::string& formula : repeatable_hypotheses(statements, dice)) {
    const std::vector<std::string> sides = split_at(formula, {"="});
    if (sides.size() < 2 || mentions(formula, {"not"})) continue;
    Statements result = with_statement_anywhere(
        statements, fmt::format("assume {} * ({} - ({})) = 0", factor, sides[0], sides[1]), dice);
    // Only the reader knows whether the sides are numbers.
    if (is_readable(script_from(result))) return result;
  }
  return {};
}

}  // namespace

const std::vector<Rewrite>& rewrites_that_keep_meaning() {
  static const std::vector<Rewrite> rewrites{
      {"hypotheses last and reversed", reverse_hypotheses},
      {"hypotheses shuffled", shuffle_hypotheses},
      {"hypotheses early and joined", join_hypotheses},
      {"other names", rename_objects},
      {"unused first point", add_first_point},
      {"unused first number", add_first_number},
      {"unused later point", add_later_point},
      {"an identity assumed", add_identity},
      {"a hypothesis repeated", repeat_hypothesis},
      {"a multiple of an equation", add_multiple_of_equation},
      {.name = "another seed", .seed_offset = 1},
      {.name = "method random", .method = Method::random},
      {.name = "method expand", .method = Method::expand},
      {.name = "method cad", .method = Method::cad},
  };
  return rewrites;
}

}  // namespace porism::testing
