#include "support/number_script.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/script_text.hpp"

namespace porism::testing {
namespace {

struct NotAboutNumbers {};

struct SmtTerm {
  std::string value;
  std::vector<std::string> gradient;
};

struct SmtFormula {
  std::string holds;
  /// Open conditions that imply it, and its negation.
  std::string holds_strictly;
  std::string fails_strictly;
  std::vector<NumberScript::Alternative> alternatives;
};

std::string smt_call(std::string_view function, const std::string& left, const std::string& right) {
  return fmt::format("({} {} {})", function, left, right);
}

std::string smt_plus(const std::string& left, const std::string& right) {
  if (left == "0") return right;
  return right == "0" ? left : smt_call("+", left, right);
}

std::string smt_times(const std::string& left, const std::string& right) {
  return left == "0" || right == "0" ? "0" : smt_call("*", left, right);
}

/// The chain rule.
SmtTerm composed(const std::string& value, const std::string& derivative, SmtTerm inner) {
  for (std::string& partial : inner.gradient) partial = smt_times(derivative, partial);
  return {value, inner.gradient};
}

SmtTerm operator-(const SmtTerm& term) { return composed("(- " + term.value + ")", "(- 1)", term); }

SmtTerm operator+(SmtTerm left, const SmtTerm& right) {
  for (std::size_t i = 0; i < left.gradient.size(); ++i)
    left.gradient[i] = smt_plus(left.gradient[i], right.gradient[i]);
  return {smt_plus(left.value, right.value), left.gradient};
}

SmtTerm operator*(const SmtTerm& left, const SmtTerm& right) {
  return composed(smt_times(left.value, right.value), right.value, left) + composed("0", left.value, right);
}

SmtFormula negation_of(const SmtFormula& formula) {
  return {"(not " + formula.holds + ")", formula.fails_strictly, formula.holds_strictly};
}

SmtFormula disjunction_of(SmtFormula left, const SmtFormula& right) {
  left.alternatives.insert(left.alternatives.end(), right.alternatives.begin(), right.alternatives.end());
  return {smt_call("or", left.holds, right.holds), smt_call("or", left.holds_strictly, right.holds_strictly),
          smt_call("and", left.fails_strictly, right.fails_strictly), left.alternatives};
}

SmtFormula conjunction_of(const SmtFormula& left, const SmtFormula& right) {
  SmtFormula both{smt_call("and", left.holds, right.holds),
                  smt_call("and", left.holds_strictly, right.holds_strictly),
                  smt_call("or", left.fails_strictly, right.fails_strictly)};
  for (const NumberScript::Alternative& first : left.alternatives) {
    for (NumberScript::Alternative second : right.alternatives) {
      second.holds = smt_call("and", first.holds, second.holds);
      second.holds_strictly = smt_call("and", first.holds_strictly, second.holds_strictly);
      second.equations.insert(second.equations.end(), first.equations.begin(), first.equations.end());
      both.alternatives.push_back(second);
    }
  }
  return both;
}

SmtFormula comparison_with_zero(std::string_view relation, const SmtTerm& term) {
  const auto sign = [&](std::string_view smt_relation) { return smt_call(smt_relation, term.value, "0"); };
  if (relation == "=") {
    const bool is_polynomial = !mentions(term.value, {"ite", "!"});
    return {sign("="), "false", sign("distinct"), {{sign("="), sign("="), {{term.gradient, is_polynomial}}}}};
  }
  if (relation == "!=")
    return {sign("distinct"), sign("distinct"), "false", {{sign("distinct"), sign("distinct")}}};
  const std::string strict = sign(relation.substr(0, 1));
  return {sign(relation), strict, sign(relation[0] == '<' ? ">" : "<"), {{sign(relation), strict}}};
}

class NumberReader {
 public:
  explicit NumberReader(std::vector<std::string> names) : names_(std::move(names)) {}

  NumberScript read(const Statements& statements) {
    for (std::size_t i = 0; i < names_.size(); ++i) script_.numbers.push_back(fmt::format("v{}?", i));
    SmtFormula hypotheses{"true", "true", "false", {{"true", "true"}}};
    for (const std::string& statement : statements) {
      if (begins_with(statement, {"prove"})) {
        const SmtFormula claim = whole_formula(formula_of(statement));
        script_.claim = claim.holds;
        script_.claim_fails_strictly = claim.fails_strictly;
      } else if (begins_with(statement, {"assume"}) && !mentions(statement, {"not", "implies"})) {
        hypotheses = conjunction_of(hypotheses, whole_formula(formula_of(statement)));
      } else if (!begins_with(statement, {"number"})) {
        throw NotAboutNumbers();
      }
    }
    script_.alternatives = hypotheses.alternatives;
    script_.defined = smt_all(definitions_);
    script_.smooth = smt_all(smoothness_);
    return script_;
  }

 private:
  [[nodiscard]] bool is_at(Words words) const { return next_ < lexemes_.size() && lexemes_[next_].is(words); }

  bool accept(std::string_view word) {
    if (!is_at({word})) return false;
    ++next_;
    return true;
  }

  void require(std::string_view word) {
    if (!accept(word)) throw NotAboutNumbers();
  }

  std::string_view take() {
    if (next_ == lexemes_.size()) throw NotAboutNumbers();
    return lexemes_[next_++].text;
  }

  SmtFormula whole_formula(const std::string& text) {
    lexemes_ = lexemes_of(text);
    next_ = 0;
    SmtFormula formula = implication();
    if (next_ < lexemes_.size()) throw NotAboutNumbers();
    return formula;
  }

  SmtFormula implication() {
    const SmtFormula premise = disjunction();
    return accept("implies") ? disjunction_of(negation_of(premise), implication()) : premise;
  }

  SmtFormula disjunction() {
    const SmtFormula first = conjunction();
    return accept("or") ? disjunction_of(first, disjunction()) : first;
  }

  SmtFormula conjunction() {
    const SmtFormula first = literal();
    return accept("and") ? conjunction_of(first, conjunction()) : first;
  }

  [[nodiscard]] bool is_at_bracketed_formula() const {
    if (!is_at({"("})) return false;
    for (std::size_t i = next_ + 1; i < lexemes_.size() && lexemes_[i].depth > lexemes_[next_].depth; ++i) {
      if (lexemes_[i].is({"=", "!=", "<", "<=", ">", ">="})) return true;
    }
    return false;
  }

  SmtFormula literal() {
    if (accept("not")) return negation_of(literal());
    if (!is_at_bracketed_formula()) return chain(sum());
    require("(");
    SmtFormula inner = implication();
    require(")");
    return inner;
  }

  [[nodiscard]] bool is_at_relation() const { return is_at({"=", "!=", "<", "<=", ">", ">="}); }

  SmtFormula chain(const SmtTerm& left) {
    if (!is_at_relation()) throw NotAboutNumbers();
    const std::string_view relation = take();
    const SmtTerm right = sum();
    const SmtFormula link = comparison_with_zero(relation, left + -right);
    return is_at_relation() ? conjunction_of(link, chain(right)) : link;
  }

  SmtTerm sum() {
    SmtTerm total = product();
    while (is_at({"+", "-"})) total = total + (take() == "+" ? product() : -product());
    return total;
  }

  SmtTerm product() {
    SmtTerm total = power();
    while (is_at({"*", "/"})) total = total * (take() == "*" ? power() : reciprocal(power()));
    return total;
  }

  SmtTerm power() {
    if (accept("-")) return -power();
    SmtTerm base = primary();
    if (!accept("^")) return base;
    const std::string_view exponent = take();
    if (exponent.size() > 1 || exponent[0] < '1' || exponent[0] > '9') throw NotAboutNumbers();
    SmtTerm result = base;
    for (char count = '1'; count < exponent[0]; ++count) result = result * base;
    return result;
  }

  SmtTerm bracketed() {
    require("(");
    SmtTerm inner = sum();
    require(")");
    return inner;
  }

  SmtTerm primary() {
    if (is_at({"("})) return bracketed();
    if (accept("abs")) return absolute_value(bracketed());
    if (accept("sqrt")) return square_root(bracketed());
    SmtTerm term{std::string(take()), std::vector<std::string>(names_.size(), "0")};
    if (term.value.find_first_not_of("0123456789") == std::string::npos) return term;
    const auto index = static_cast<std::size_t>(std::ranges::find(names_, term.value) - names_.begin());
    if (index == names_.size()) throw NotAboutNumbers();
    term.value = script_.numbers[index];
    term.gradient[index] = "1";
    return term;
  }

  std::string new_auxiliary() {
    return script_.auxiliaries.emplace_back(fmt::format("w!{}?", script_.auxiliaries.size()));
  }

  SmtTerm absolute_value(const SmtTerm& term) {
    smoothness_.push_back(smt_call("distinct", term.value, "0"));
    return composed(fmt::format("(ite (< {0} 0) (- {0}) {0})", term.value),
                    fmt::format("(ite (< {} 0) (- 1) 1)", term.value), term);
  }

  SmtTerm square_root(const SmtTerm& term) {
    const std::string root = new_auxiliary();
    definitions_.push_back(fmt::format("(>= {0} 0) (= (* {0} {0}) {1})", root, term.value));
    smoothness_.push_back(smt_call(">", root, "0"));
    return composed(root, fmt::format("(/ 1 (* 2 {}))", root), term);
  }

  SmtTerm reciprocal(const SmtTerm& term) {
    const std::string inverse = new_auxiliary();
    definitions_.push_back(smt_call("=", smt_times(inverse, term.value), "1"));
    return composed(inverse, fmt::format("(- (* {0} {0}))", inverse), term);
  }

  std::vector<std::string> names_;
  NumberScript script_;
  std::vector<std::string> definitions_;
  std::vector<std::string> smoothness_;
  std::vector<Lexeme> lexemes_;
  std::size_t next_ = 0;
};

}  // namespace

std::optional<NumberScript> read_number_script(const std::string& script) {
  const Statements statements = with_single_hypotheses(statements_of(script));
  std::vector<std::string> names = free_names(statements, "number");
  const std::string text = script_from(statements);
  const std::vector<Lexeme> lexemes = lexemes_of(text);
  std::erase_if(
      names, [&](const std::string& name) { return std::ranges::count(lexemes, name, &Lexeme::text) == 1; });
  try {
    return NumberReader(names).read(statements);
  } catch (const NotAboutNumbers&) {
    return {};
  }
}

std::string smt_all(const std::vector<std::string>& formulas) {
  return fmt::format("(and true {})", fmt::join(formulas, " "));
}

std::string smt_any(const std::vector<std::string>& formulas) {
  return fmt::format("(or false {})", fmt::join(formulas, " "));
}

}  // namespace porism::testing
