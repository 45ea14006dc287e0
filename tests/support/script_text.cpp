#include "support/script_text.hpp"

#include <algorithm>
#include <cctype>
#include <sstream>

#include "porism/porism.hpp"

namespace porism::testing {
namespace {

bool is_digit_byte(char byte) { return byte >= '0' && byte <= '9'; }

bool is_letter_byte(char byte) {
  const auto code = static_cast<unsigned char>(byte);
  return code >= 0x80 || std::isalpha(code) != 0;
}

std::size_t end_of_lexeme(std::string_view text, std::size_t start) {
  const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : '\0'; };
  std::size_t end = start + 1;
  if (is_letter_byte(text[start])) {
    while (is_letter_byte(at(end)) || is_digit_byte(at(end)) || at(end) == '_' || at(end) == '\'') ++end;
  } else if (is_digit_byte(text[start])) {
    while (is_digit_byte(at(end)) || is_letter_byte(at(end)) || at(end) == '.' ||
           (at(end - 1) == 'e' && (at(end) == '-' || at(end) == '+')))
      ++end;
  } else if (at(end) == '=' && std::string_view("<>!").find(text[start]) != std::string_view::npos) {
    ++end;
  }
  return end;
}

std::string without_margins(std::string_view text) {
  const std::size_t start = text.find_first_not_of(" \t\r");
  if (start == std::string_view::npos) return {};
  return std::string(text.substr(start, text.find_last_not_of(" \t\r") + 1 - start));
}

std::string with_ascii_signs(std::string text) {
  static const std::vector<std::pair<std::string_view, std::string_view>> signs{
      {"≤", "<="}, {"≥", ">="}, {"≠", "!="}, {"−", "-"}, {"×", "*"}, {"·", "*"}, {"′", "'"}, {"°", "deg"}};
  for (const auto& [sign, ascii] : signs) {
    for (std::size_t at = text.find(sign); at != std::string::npos; at = text.find(sign, at))
      text.replace(at, sign.size(), ascii);
  }
  return text;
}

bool binds_looser_than_and(std::string_view formula) {
  return split_at(formula, {"or", "implies", "iff", "forall", "exists"}).size() > 1;
}

std::string as_conjunct(const std::string& formula) {
  return binds_looser_than_and(formula) ? "(" + formula + ")" : formula;
}

}  // namespace

bool Lexeme::is(Words words) const {
  const auto is_same_letter = [](unsigned char mine, char lower) { return std::tolower(mine) == lower; };
  return std::ranges::any_of(
      words, [&](std::string_view word) { return std::ranges::equal(text, word, is_same_letter); });
}

std::vector<Lexeme> lexemes_of(std::string_view text) {
  std::vector<Lexeme> lexemes;
  int depth = 0;
  for (std::size_t start = 0; (start = text.find_first_not_of(" \t\r\n", start)) != std::string_view::npos;) {
    const std::size_t end = end_of_lexeme(text, start);
    if (text[start] == ')') --depth;
    lexemes.push_back({text.substr(start, end - start), start, depth});
    if (text[start] == '(') ++depth;
    start = end;
  }
  return lexemes;
}

bool mentions(std::string_view text, Words words) {
  return std::ranges::any_of(lexemes_of(text), [&](const Lexeme& lexeme) { return lexeme.is(words); });
}

std::vector<std::string> split_at(std::string_view text, Words words) {
  std::vector<std::string> parts;
  std::size_t start = 0;
  for (const Lexeme& lexeme : lexemes_of(text)) {
    if (lexeme.depth > 0 || !lexeme.is(words)) continue;
    parts.push_back(without_margins(text.substr(start, lexeme.offset - start)));
    start = lexeme.end();
  }
  parts.push_back(without_margins(text.substr(start)));
  return parts;
}

bool is_object_name(const std::vector<Lexeme>& lexemes, std::size_t index) {
  return is_letter_byte(lexemes[index].text[0]) && (index == 0 || lexemes[index - 1].text != ".") &&
         (index + 1 == lexemes.size() || lexemes[index + 1].text != "(");
}

std::vector<std::string> theorems_in(const std::string& file_text) {
  std::vector<std::string> theorems;
  std::istringstream lines(file_text);
  for (std::string line; std::getline(lines, line);) {
    if (begins_with(line, {"theorem"})) theorems.emplace_back();
    if (!theorems.empty()) theorems.back() += line + "\n";
  }
  return theorems.empty() ? std::vector{file_text} : theorems;
}

Statements statements_of(const std::string& script) {
  Statements above;
  Statements with_last_claim;
  std::istringstream lines(with_ascii_signs(script));
  std::string statement;
  for (std::string line; std::getline(lines, line);) {
    if (statement.empty() && begins_with(line, {"theorem"})) continue;
    const std::string code = without_margins(line.substr(0, line.find('#')));
    if (!statement.empty() && !code.empty()) statement += ' ';
    statement += code;
    if (statement.empty() || std::ranges::count(statement, '(') > std::ranges::count(statement, ')'))
      continue;
    if (begins_with(statement, {"prove"})) {
      with_last_claim = above;
      with_last_claim.push_back(statement);
    } else if (!begins_with(statement, {"expect", "place", "locus", "eliminate"})) {
      above.push_back(statement);
    }
    statement.clear();
  }
  return with_last_claim;
}

std::string script_from(const Statements& statements) {
  std::string script;
  for (const std::string& statement : statements) script += statement + "\n";
  return script;
}

bool is_readable(const std::string& script) {
  const Document document = read(script);
  return document.errors.empty() && document.theorems.size() == 1 && document.theorems[0].claim_count() > 0;
}

bool begins_with(std::string_view statement, Words keywords) {
  const std::size_t start = statement.find_first_not_of(" \t");
  return start != std::string_view::npos &&
         Lexeme{statement.substr(start, end_of_lexeme(statement, start) - start)}.is(keywords);
}

std::string formula_of(std::string_view statement) {
  return without_margins(statement.substr(end_of_lexeme(statement, 0)));
}

std::vector<std::string> conjuncts_of(std::string_view formula) {
  return binds_looser_than_and(formula) ? std::vector{std::string(formula)} : split_at(formula, {"and"});
}

Statements with_single_hypotheses(const Statements& statements) {
  Statements single;
  const auto assume = [&](const std::string& formula) {
    for (const std::string& conjunct : conjuncts_of(formula)) single.push_back("assume " + conjunct);
  };
  for (const std::string& statement : statements) {
    if (begins_with(statement, {"assume"})) {
      assume(formula_of(statement));
    } else {
      const std::vector<std::string> parts = split_at(statement, {"where"});
      single.push_back(parts[0]);
      if (parts.size() > 1) assume(parts[1]);
    }
  }
  return single;
}

void attach_hypothesis(std::string& statement, const std::string& formula) {
  const std::vector<std::string> parts = split_at(statement, {"where"});
  if (begins_with(statement, {"assume"})) {
    statement = "assume " + as_conjunct(formula_of(statement)) + " and " + as_conjunct(formula);
  } else if (parts.size() > 1) {
    statement = parts[0] + " where " + as_conjunct(parts[1]) + " and " + as_conjunct(formula);
  } else {
    statement += " where " + formula;
  }
}

std::vector<std::string> names_defined_by(std::string_view statement) {
  if (begins_with(statement, {"assume", "prove"})) return {};
  const std::string head = split_at(statement, {"=", "on", "where"})[0];
  return split_at(begins_with(head, {"point", "number"}) ? formula_of(head) : head, {","});
}

std::vector<std::string> free_names(const Statements& statements, std::string_view keyword) {
  std::vector<std::string> names;
  for (const std::string& statement : statements) {
    if (!begins_with(statement, {keyword})) continue;
    for (std::string& name : names_defined_by(statement)) names.push_back(std::move(name));
  }
  return names;
}

std::size_t earliest_place(const Statements& statements, std::string_view text) {
  const std::vector<Lexeme> lexemes = lexemes_of(text);
  for (std::size_t place = statements.size(); place > 0; --place) {
    for (const std::string& name : names_defined_by(statements[place - 1])) {
      for (std::size_t i = 0; i < lexemes.size(); ++i) {
        if (lexemes[i].text == name && is_object_name(lexemes, i)) return place;
      }
    }
  }
  return 0;
}

}  // namespace porism::testing
