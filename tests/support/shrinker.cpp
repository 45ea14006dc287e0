#include "support/shrinker.hpp"

#include <algorithm>
#include <set>

#include "support/script_text.hpp"

namespace porism::testing {
namespace {

/// Higher binds tighter; 0 for what is not an operator between two operands.
int binding_strength(const Lexeme& lexeme) {
  if (lexeme.is({"where"})) return 1;
  if (lexeme.is({"implies", "iff"})) return 2;
  if (lexeme.is({"or"})) return 3;
  if (lexeme.is({"and"})) return 4;
  if (lexeme.is({"=", "!=", "<", "<=", ">", ">=", "on"})) return 5;
  if (lexeme.is({","})) return 6;
  if (lexeme.is({"+", "-"})) return 7;
  if (lexeme.is({"*", "/"})) return 8;
  return lexeme.is({"^"}) ? 9 : 0;
}

/// The statement with one piece cut out, in all ways, shortest first. Many do not parse.
std::vector<std::string> cuts_of(const std::string& statement) {
  const std::vector<Lexeme> lexemes = lexemes_of(statement);
  const std::size_t first = begins_with(statement, {"assume", "prove", "point", "number"}) ? 1 : 0;
  const auto offset = [&](std::size_t i) {
    return i < lexemes.size() ? lexemes[i].offset : statement.size();
  };
  std::vector<std::string> cuts;
  for (std::size_t i = 1; i < lexemes.size(); ++i) {
    const Lexeme& lexeme = lexemes[i];
    const int strength = binding_strength(lexeme);
    const auto is_in_operand = [&](const Lexeme& other) {
      if (other.depth != lexeme.depth) return other.depth > lexeme.depth;
      return binding_strength(other) == 0 || binding_strength(other) > strength;
    };
    if (strength > 0) {
      std::size_t left = i;
      while (left > first && is_in_operand(lexemes[left - 1])) --left;
      std::size_t right = i;
      while (right + 1 < lexemes.size() && is_in_operand(lexemes[right + 1])) ++right;
      cuts.push_back(statement.substr(0, offset(left)) + statement.substr(offset(i + 1)));
      cuts.push_back(statement.substr(0, lexemes[i - 1].end()) + statement.substr(lexemes[right].end()));
    } else if (lexeme.is({"not"})) {
      cuts.push_back(statement.substr(0, lexeme.offset) + statement.substr(offset(i + 1)));
    } else if (lexeme.is({"("})) {
      std::size_t close = i + 1;
      while (lexemes.at(close).depth > lexeme.depth) ++close;
      const std::size_t start = lexemes[i - 1].is({"abs", "sqrt"}) ? offset(i - 1) : lexeme.offset;
      cuts.push_back(statement.substr(0, start) +
                     statement.substr(offset(i + 1), offset(close) - offset(i + 1)) +
                     statement.substr(lexemes[close].end()));
    }
  }
  if (const std::vector<std::string> names = names_defined_by(statement); first == 0 && names.size() == 1)
    cuts.push_back("point " + names[0]);
  std::ranges::stable_sort(cuts, {}, &std::string::size);
  return cuts;
}

std::vector<Statements> smaller_scripts(const Statements& statements) {
  std::vector<Statements> smaller;
  for (std::size_t line = statements.size() - 1; line-- > 0;) {
    smaller.push_back(statements);
    smaller.back().erase(smaller.back().begin() + static_cast<std::ptrdiff_t>(line));
  }
  for (std::size_t line = statements.size(); line-- > 0;) {
    for (const std::string& cut : cuts_of(statements[line])) {
      smaller.push_back(statements);
      smaller.back()[line] = cut;
    }
  }
  return smaller;
}

}  // namespace

std::string shrink(const std::string& script, const std::function<bool(const std::string&)>& still_fails) {
  Statements smallest = statements_of(script);
  std::set<std::string> tried;
  const auto fails = [&](const Statements& statements) {
    const std::string text = script_from(statements);
    return tried.insert(text).second && is_readable(text) && still_fails(text);
  };
  for (;;) {
    const std::vector<Statements> candidates = smaller_scripts(smallest);
    const auto failing = std::find_if(candidates.begin(), candidates.end(), fails);
    if (failing == candidates.end()) return script_from(smallest);
    smallest = *failing;
  }
}

}  // namespace porism::testing
