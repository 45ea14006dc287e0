// A script as text. It owes nothing to the parser, so that what is built on it judges from outside.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace porism::testing {

/// One statement each, without comments.
using Statements = std::vector<std::string>;
using Words = std::initializer_list<std::string_view>;

/// A name, a numeral or a sign. It points into the text that it was cut from.
struct Lexeme {
  std::string_view text;
  std::size_t offset = 0;
  /// The number of parentheses around it. A parenthesis is outside its own pair.
  int depth = 0;

  [[nodiscard]] std::size_t end() const { return offset + text.size(); }
  /// Ignores case, as keywords and functions do.
  [[nodiscard]] bool is(Words words) const;
};

std::vector<Lexeme> lexemes_of(std::string_view text);
/// Whether one of the words occurs at all.
bool mentions(std::string_view text, Words words);
/// Cuts at each of the words that stands outside all parentheses.
std::vector<std::string> split_at(std::string_view text, Words words);
/// Whether the lexeme could stand for an object, and not for a function or the `x` of `P.x`.
bool is_object_name(const std::vector<Lexeme>& lexemes, std::size_t index);

/// The text of each theorem of a file.
std::vector<std::string> theorems_in(const std::string& file_text);
/// The objects and hypotheses above the last claim of a theorem, and then that claim. Signs are in ASCII.
Statements statements_of(const std::string& script);
std::string script_from(const Statements& statements);
bool is_readable(const std::string& script);

bool begins_with(std::string_view statement, Words keywords);
/// What follows `assume` or `prove`.
std::string formula_of(std::string_view statement);
/// The operands of the outermost `and`, or else the whole formula.
std::vector<std::string> conjuncts_of(std::string_view formula);
/// The same theorem with one `assume` for each conjunct, and no `where`.
Statements with_single_hypotheses(const Statements& statements);
/// Adds a hypothesis to a statement, by `and` or by `where`.
void attach_hypothesis(std::string& statement, const std::string& formula);

std::vector<std::string> names_defined_by(std::string_view statement);
/// The names that the statements with this keyword declare.
std::vector<std::string> free_names(const Statements& statements, std::string_view keyword);
/// The first position at which all the objects that `text` names are defined.
std::size_t earliest_place(const Statements& statements, std::string_view text);

}  // namespace porism::testing
