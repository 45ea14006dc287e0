#include "support/hypothesis_generator.hpp"

#include <algorithm>
#include <vector>

#include "support/dice.hpp"
#include "support/script_text.hpp"

namespace porism::testing {
namespace {

// In a pattern, $1 to $4 are different operands, $x and $y are numbers, and $k is a small constant.
using Patterns = std::vector<std::string_view>;

/// Hypotheses, and claims that follow from some of them, or nearly do.
struct Topic {
  Patterns hypotheses;
  Patterns claims;
};

const Patterns number_operands{"$x",
                               "$x",
                               "$y",
                               "$y",
                               "($x - $k)",
                               "($x + $k)",
                               "($x - $y)",
                               "($x + $y)",
                               "($x + $y - $k)",
                               "($x - 2 * $y)",
                               "($x * $y - $k)",
                               "($x^2 - $k)",
                               "($x^2 - $y)",
                               "($x^2 + $y^2 - $k)"};

const std::vector<Topic> number_topics{
    {{"$1 = 0", "$1^2 = 0", "$1 * $2 = 0", "$1^2 * $2 = 0", "$1 * $2 = 0 and $1 * $3 = 0",
      "$1 * $2 = 0 and $1 = 0", "$1 * $2 = 0 and $2 != 0", "$1 = 0 or $2 = 0", "$1 * ($2^2 + $3^2) = 0",
      "$1 * ($2^2 + $k) = 0", "$1 + $2 = 0 and $1 - $2 = 0"},
     {"$1 = 0", "$1 = 0", "$2 != 0", "$1 * $2 = 0", "$1 = 0 or $2 = 0", "$1 * $3 = 0", "$1 != 0 or $2 != 0",
      "$2 != 0 implies $1 = 0"}},
    {{"$1 * $x = $2", "$1 * $x = $2 and $2 = 0", "$1 * $x = $2 and $1 * $y = $2", "$1 * $x = $2 * $y",
      "$1 * $x = 0 and $2 * $y = 0", "$1 * $x^2 + $2 * $x = 0", "$2 / $1 = $x"},
     {"$x = $2 / $1", "$1 != 0", "$x = 0", "$x = $y", "$x * $y = 0", "$1 * $2 * $x >= 0", "$1 * $x = $2"}},
    {{"abs($1) = $1", "abs($1) = $2", "abs($1) = abs($2)", "abs($1) + abs($2) = abs($1 + $2)",
      "sqrt($1) = $2", "sqrt($1^2) = $2", "sqrt($1 * $2) = $1", "$1^2 = $2^2", "abs($1) + abs($2) = $k",
      "$1 * abs($2) = $1 * $2"},
     {"$1 >= 0", "$2 > 0", "$1 = $2", "$1^2 = $2^2", "$1 * $2 >= 0", "$1 = $2^2", "abs($1) = $2",
      "$1 = $2 or $1 = -$2", "abs($1) <= 3"}},
    {{"$1 > 0", "$1 >= 0", "$1 > 0 or $1 = 0", "$1 >= 0 and $2 >= 0", "$1 * $2 > 0",
      "$1 * $2 >= 0 and $2 > 0", "$1 >= $2 >= 0", "$1^2 * $2 >= 0", "$1 >= 0 and $1 * $2 = 0",
      "$1 > 0 or $2 > 0"},
     {"$1 > 0", "$1 >= 0", "$2 >= 0", "$1 + $2 > 0", "$1 * $2 >= 0", "$1 != 0", "abs($1) = $1",
      "$1^2 >= $2^2", "sqrt($1^2) = $1"}},
    {{"$1^2 + $2^2 = 0", "$1^2 <= 0", "$1 >= 0 and $1 <= 0", "$1^2 + $2^2 = $k", "$1^2 = $2^3",
      "$1^2 = $3 * $2^2", "$1 = 0 and $2 = 0", "$1^2 + $2^2 = 0 or $3 = 0"},
     {"$1 = 0", "$2 >= 0", "$3 >= 0", "$1^2 <= 3", "$1 != 0", "$3 = 0"}},
    {{"$1^2 = 2", "$1^3 = 2", "$1^3 = $1", "$1^4 = 2 * $1", "$1^4 = 2 * $1 and $1 < 1",
      "$1^2 = 2 and $2^2 = 2", "$1^2 = $2", "$1 * $2 = 1"},
     {"$1 > 0", "$1 = sqrt(2)", "$1 != 0", "$1^2 < 3", "$1 = $2", "$1 = 0", "$2 > 0"}},
};

const Patterns number_conditions{
    "$1 = 0",       "$1 = $2", "$1 * $2 = 0", "$1 * $x = $2",     "$1 != 0",
    "$1 != 0",      "$1 > 0",  "$1 >= 0",     "$1 <= $2",         "abs($1) < $k",
    "$1 * $2 >= 0", "$1 < 0",  "$1 != $2",    "$1 = 0 or $2 > 0", "($1 + 1)^2 = $1^2 + 2 * $1 + 1"};

const Patterns point_steps{"point $x",
                           "point $x",
                           "point $x",
                           "point $x",
                           "point $x on line($1, $2)",
                           "point $x on line($1, $2)",
                           "point $x on segment($1, $2)",
                           "point $x on circle($1, $2)",
                           "point $x on perpendicular_bisector($1, $2)",
                           "point $x on bisector($1, $2, $3)",
                           "$x = midpoint($1, $2)",
                           "$x = foot($1, line($2, $3))",
                           "$x = rotate($1, $2, 90deg)",
                           "$x = meet(line($1, $2), circle($1, $3))",
                           "$x = meet(perpendicular_bisector($1, $2), line($1, $3))"};

const std::vector<Topic> geometry_topics{
    {{"dist($1, $2) = dist($1, $3)", "dist($1, $2) = dist($1, $3) and collinear($1, $2, $3)",
      "$1 on perpendicular_bisector($2, $3)", "angle($1, $2, $3) = angle($1, $3, $2)",
      "$3 on circle($1, $2)"},
     {"dist($1, $2) = dist($1, $3)", "$1 = midpoint($2, $3)", "foot($1, line($2, $3)) = midpoint($2, $3)",
      "angle($1, $2, $3) = angle($1, $3, $2)", "$2 != $3", "not collinear($1, $2, $3)"}},
    {{"perpendicular(line($1, $2), line($1, $3))", "angle($2, $1, $3) = 90deg", "dot($1, $2, $1, $3) = 0",
      "dist($1, $2)^2 + dist($1, $3)^2 = dist($2, $3)^2", "$1 on circle(midpoint($2, $3), $2)",
      "dot($1, $2, $1, $3) = 0 and dot($1, $2, $1, $4) = 0"},
     {"dist($1, $2)^2 + dist($1, $3)^2 = dist($2, $3)^2", "dist($2, $3) > dist($1, $2)",
      "collinear($1, $3, $4)", "2 * dist($1, midpoint($2, $3)) = dist($2, $3)",
      "counterclockwise($1, $2, $3)", "$1 != $2"}},
    {{"collinear($1, $2, $3)", "$1 on segment($2, $3)", "between($2, $1, $3)", "$1 on ray($2, $3)",
      "dist($2, $1) + dist($1, $3) = dist($2, $3)", "collinear($1, $2, $3) and collinear($2, $3, $4)",
      "signed_area($1, $2, $3) * signed_area($2, $3, $4) = 0", "collinear($1, $2, $3) or $1 = $4"},
     {"collinear($1, $2, $3)", "between($2, $1, $3)", "collinear($1, $2, $4)", "$2 != $3",
      "dist($2, $1) + dist($1, $3) = dist($2, $3)", "dist($1, $2) <= dist($2, $3)", "area($1, $2, $3) = 0"}},
    {{"parallel(line($1, $2), line($3, $4))", "midpoint($1, $3) = midpoint($2, $4)",
      "parallel(line($1, $2), line($3, $4)) and parallel(line($1, $4), line($2, $3))",
      "signed_area($1, $2, $3) = signed_area($1, $2, $4)", "area($1, $2, $3) = area($1, $2, $4)"},
     {"parallel(line($1, $2), line($3, $4))", "dist($1, $2) = dist($3, $4)",
      "area($1, $2, $3) = area($1, $2, $4)", "same_side($3, $4, line($1, $2))",
      "$4 = translate($1, $2, $3)"}},
    {{"$1 = $2", "dist($1, $2) = 0", "$1 = midpoint($2, $3)", "dist($1, $2) * signed_area($2, $3, $4) = 0",
      "$1 = $2 or $1 = $3", "$1 on line($2, $3) and $1 on line($2, $4)"},
     {"$1 = $2", "collinear($1, $2, $3)", "collinear($2, $3, $4)", "dist($1, $3) = dist($2, $3)",
      "$2 != $3"}},
    {{"counterclockwise($1, $2, $3)", "signed_area($1, $2, $3) >= 0", "inside($4, $1, $2, $3)",
      "same_side($3, $4, line($1, $2))", "dist($1, $2) <= dist($1, $3)", "angle($2, $1, $3) > 90deg"},
     {"counterclockwise($2, $3, $1)", "not collinear($1, $2, $3)", "same_side($4, $3, line($1, $2))",
      "area($1, $2, $3) = signed_area($1, $2, $3)", "inside($2, circle($1, $3))", "dot($1, $2, $1, $3) < 0"}},
    {{"$4 on bisector($2, $1, $3)", "angle($2, $1, $3) = 60deg", "angle($2, $1, $3) = 45deg",
      "directed_angle($2, $1, $4) = directed_angle($4, $1, $3)", "concyclic($1, $2, $3, $4)"},
     {"dist($4, line($1, $2)) = dist($4, line($1, $3))", "dot($1, $2, $1, $3) > 0",
      "not collinear($1, $2, $3)", "directed_angle($2, $1, $3) = directed_angle($2, $4, $3)",
      "directed_angle($2, $1, $3) = 45deg"}},
};

const Patterns geometry_conditions{"not collinear($1, $2, $3)",
                                   "not collinear($1, $2, $3)",
                                   "$1 != $2",
                                   "$1 != $2",
                                   "collinear($1, $2, $3)",
                                   "collinear($1, $2, $3)",
                                   "counterclockwise($1, $2, $3)",
                                   "dist($1, $2) = dist($1, $3)",
                                   "dist($1, $2) >= dist($1, $3)",
                                   "perpendicular(line($1, $2), line($1, $3))",
                                   "$1 = $2 or collinear($1, $2, $3)",
                                   "2 * dist($1, midpoint($1, $2)) = dist($1, $2)"};

using Operands = std::vector<std::string>;

std::string instance_of(std::string_view pattern, const Operands& operands, const Operands& numbers,
                        Dice& dice) {
  std::string text;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] != '$') {
      text += pattern[i];
      continue;
    }
    switch (const char key = pattern[++i]; key) {
      case 'x': text += numbers.front(); break;
      case 'y': text += numbers.back(); break;
      case 'k': text += std::to_string(dice.between(1, 3)); break;
      default: text += operands.at(static_cast<std::size_t>(key - '1'));
    }
  }
  return text;
}

/// Appends the hypotheses of one topic and some others, and a claim. Some hypotheses become a `where`.
std::string with_hypotheses_and_claim(Statements statements, const Topic& topic, const Patterns& conditions,
                                      std::size_t condition_count, const Operands& operands,
                                      const Operands& numbers, Dice& dice) {
  const auto any_condition = [&] {
    const Operands other_operands = dice.shuffled(operands);
    const Operands other_numbers = dice.shuffled(numbers);
    return instance_of(dice.pick(conditions), other_operands, other_numbers, dice);
  };
  std::vector<std::string> hypotheses =
      conjuncts_of(instance_of(dice.pick(topic.hypotheses), operands, numbers, dice));
  while (condition_count-- > 0) hypotheses.push_back(any_condition());
  for (const std::string& hypothesis : dice.shuffled(hypotheses)) {
    const std::size_t place = earliest_place(statements, hypothesis);
    if (place > 0 && dice.one_in(3)) {
      attach_hypothesis(statements[place - 1], hypothesis);
    } else {
      statements.push_back("assume " + hypothesis);
    }
  }
  statements.push_back("prove " + (dice.one_in(8)
                                       ? any_condition()
                                       : instance_of(dice.pick(topic.claims), operands, numbers, dice)));
  return script_from(statements);
}

/// Such a construction with several conditions often takes a hundred times as long as other scripts.
bool has_square_root(const Statements& statements) {
  const std::string& step = statements.back();
  return mentions(step, {"bisector"}) || (mentions(step, {"meet"}) && mentions(step, {"circle"}));
}

}  // namespace

std::string random_number_script(std::uint64_t seed) {
  Dice dice(seed);
  Operands numbers{"a", "b", "x", "y"};
  numbers.resize(dice.one_in(6) ? 4 : dice.between(2, 3));
  Statements statements;
  for (const std::string& name : numbers) {
    if (statements.empty() || dice.one_in(3)) {
      statements.push_back("number " + name);
    } else {
      statements.back() += ", " + name;
    }
  }
  Operands operands;
  while (operands.size() < 3) {
    const Operands used = dice.shuffled(numbers);
    const std::string operand = instance_of(dice.pick(number_operands), {}, used, dice);
    if (std::ranges::count(operands, operand) == 0) operands.push_back(operand);
  }
  numbers = dice.shuffled(numbers);
  const Topic& topic = number_topics[dice.below(number_topics.size())];
  const std::size_t condition_count = dice.one_in(5) ? 2 : dice.below(2);
  return with_hypotheses_and_claim(statements, topic, number_conditions, condition_count, operands, numbers,
                                   dice);
}

std::string random_geometry_script(std::uint64_t seed) {
  Dice dice(seed);
  Statements statements{"point A, B, C"};
  Operands points{"A", "B", "C"};
  for (const char* name : {"P", "Q"}) {
    if (points.size() > 3 && (has_square_root(statements) || !dice.one_in(6))) break;
    points = dice.shuffled(points);
    statements.push_back(instance_of(dice.pick(point_steps), points, {name}, dice));
    points.emplace_back(name);
  }
  points = dice.shuffled(points);
  const Topic& topic = geometry_topics[dice.below(geometry_topics.size())];
  std::size_t condition_count = dice.one_in(10) ? 2 : dice.below(2);
  if (has_square_root(statements) && !dice.one_in(4)) condition_count = 0;
  return with_hypotheses_and_claim(statements, topic, geometry_conditions, condition_count, points, {}, dice);
}

std::string random_script_with_hypotheses(std::uint64_t seed) {
  return seed % 2 == 0 ? random_number_script(seed) : random_geometry_script(seed);
}

}  // namespace porism::testing
