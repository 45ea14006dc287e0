#include "query/smt_translation.hpp"

#include <algorithm>
#include <map>
#include <variant>

#include "arith/budget.hpp"
#include "arith/meter.hpp"
#include "lang/limits.hpp"
#include "query/smt_terms.hpp"

namespace porism::query {
namespace {

using import::SmtExpr;
using import::SmtId;
using real::Formula;
using real::Formulas;
namespace signs = arith::signs;

using Value = std::variant<Formula, Term>;
using Arguments = std::span<const SmtId>;

struct RingIsFull : std::exception {};

std::optional<arith::SignSet> order_relation(std::string_view word) {
  if (word == "<" || word == ">") return word == "<" ? signs::negative : signs::positive;
  if (word == "<=" || word == ">=") return word == "<=" ? signs::nonpositive : signs::nonnegative;
  return std::nullopt;
}

class Translator {
 public:
  Translator(const import::SmtScript& script, Quantifiers quantifiers, std::size_t capacity)
      : script_(script),
        quantifiers_(quantifiers),
        question_{std::make_unique<Formulas>(arith::Polynomial::Ring(capacity))},
        formulas_(*question_.formulas),
        terms_(formulas_) {}

  Question run(const import::SmtQuestion& asked) {
    std::vector<Formula> asserted;
    for (const SmtId command : asked.commands) {
      if (script_.head(command) == "assert") {
        asserted.push_back(formula(script_.items(command, 2, 2, "(assert formula)")[1]));
      } else {
        introduce(command);
      }
    }
    for (const SmtId assumption : asked.assumptions) asserted.push_back(formula(assumption));
    question_.formula = formulas_.all(std::move(asserted));
    if (asked.asks_satisfiability && quantifiers_ == Quantifiers::kept) {
      std::vector<real::Variable> declared;
      for (real::Variable variable = 0; variable < question_.unknowns.size(); ++variable) {
        if (std::exchange(question_.unknowns[variable].is_free, false)) declared.push_back(variable);
      }
      question_.formula = formulas_.quantified(real::Kind::exists, std::move(declared), question_.formula);
    }
    if (terms_.may_divide_by_zero()) question_.notes.emplace_back("a quotient by zero counts as zero");
    return std::move(question_);
  }

 private:
  struct Function {
    std::vector<SmtId> parameters;
    SmtId sort;
    SmtId body;
    /// It may call only the functions defined before it.
    std::size_t rank;
  };
  /// For each name, its bindings from the outermost.
  using Locals = std::map<std::string_view, std::vector<Value>>;

  [[nodiscard]] bool is_truth_sort(SmtId sort) const {
    const std::string_view name = script_.is_list(sort) ? "" : script_.name(sort);
    if (name != "Real" && name != "Bool") throw script_.error(sort, "the sort must be `Real` or `Bool`");
    return name == "Bool";
  }

  Value new_variable(std::string_view name, SmtId sort, bool is_free) {
    const real::Variable variable = question_.unknowns.size();
    if (variable == formulas_.ring().variable_count()) throw RingIsFull();
    question_.unknowns.push_back({std::string(name), is_free, is_truth_sort(sort)});
    if (!is_truth_sort(sort)) return terms_.variable(variable);
    return formulas_.atom(formulas_.ring().variable(variable), signs::positive);
  }

  void introduce(SmtId command) {
    const std::string_view word = script_.head(command);
    const bool has_parameters = word.ends_with("-fun");
    const bool has_body = word.starts_with("define");
    const std::size_t size = 3 + (has_parameters ? 1 : 0) + (has_body ? 1 : 0);
    const std::string form = "(" + std::string(word) + (has_parameters ? " name (...) sort" : " name sort") +
                             (has_body ? " term)" : ")");
    const std::vector<SmtId>& items = script_.items(command, size, size, form);
    const std::string_view name = script_.name(items[1]);
    if (globals_.contains(name) || functions_.contains(name)) {
      throw script_.error(items[1], "`" + std::string(name) + "` is declared already");
    }
    const SmtId sort = items[has_parameters ? 3 : 2];
    const std::vector<SmtId> parameters =
        has_parameters ? script_.items(items[2], 0, SIZE_MAX, form) : std::vector<SmtId>();
    if (!has_body && !parameters.empty())
      throw script_.error(items[2], "an unknown function is not supported");
    if (!parameters.empty()) {
      functions_.emplace(name, Function{parameters, sort, items.back(), functions_.size()});
    } else {
      globals_.emplace(name, has_body ? of_sort(items.back(), sort) : new_variable(name, sort, true));
    }
  }

  Formula formula(SmtId id) { return as_formula(value(id), id); }
  Term term(SmtId id) { return as_term(value(id), id); }

  [[nodiscard]] Formula as_formula(const Value& found, SmtId id) const {
    if (!std::holds_alternative<Formula>(found)) throw script_.error(id, "expected a formula, not a number");
    return std::get<Formula>(found);
  }

  [[nodiscard]] Term as_term(Value found, SmtId id) const {
    if (!std::holds_alternative<Term>(found)) throw script_.error(id, "expected a number, not a formula");
    return std::get<Term>(std::move(found));
  }

  Value of_sort(SmtId id, SmtId sort) { return is_truth_sort(sort) ? Value(formula(id)) : Value(term(id)); }

  [[nodiscard]] arith::Rational numeral(SmtId id) const {
    std::string digits(script_.source().slice(script_[id].span));
    const bool is_negative = digits.starts_with('-');
    digits.erase(0, is_negative ? 1 : 0);
    const std::size_t point = std::min(digits.find('.'), digits.size());
    digits.erase(point, 1);
    if (digits.find_first_not_of("0123456789") != std::string::npos) {
      throw script_.error(id, "expected a number such as 12 or 0.5");
    }
    if (digits.size() > lang::limits::numeral_digits) throw script_.error(id, "the number is too long");
    const arith::Rational size(arith::Integer::from_digits(digits),
                               arith::Integer(10).pow(digits.size() - point));
    return is_negative ? -size : size;
  }

  Value named(SmtId id) {
    const std::string_view name = script_.name(id);
    if (const auto local = locals_.find(name); local != locals_.end() && !local->second.empty()) {
      return local->second.back();
    }
    if (const auto global = globals_.find(name); global != globals_.end()) return global->second;
    if (name == "true" || name == "false") return Formulas::constant(name == "true");
    throw script_.error(id, "`" + std::string(name) +
                                (functions_.contains(name) ? "` needs arguments" : "` is not declared"));
  }

  Value value(SmtId id) {
    arith::charge(200);
    if (++depth_ > lang::limits::nesting) throw script_.error(id, "the term is nested too deeply");
    // Machines write `let` in chains far longer than the limit on nesting.
    std::vector<std::string_view> bound;
    while (script_.head(id) == "let") {
      const std::vector<SmtId>& items = script_.items(id, 3, 3, "(let ((name term) ...) term)");
      std::vector<std::pair<std::string_view, Value>> bindings;
      for (const SmtId binding : script_.items(items[1], 0, SIZE_MAX, "((name term) ...)")) {
        const std::vector<SmtId>& pair = script_.items(binding, 2, 2, "(name term)");
        bindings.emplace_back(script_.name(pair[0]), value(pair[1]));
      }
      for (auto& [name, meaning] : bindings) locals_[bound.emplace_back(name)].push_back(std::move(meaning));
      id = items[2];
    }
    Value result = script_.is_list(id)                          ? application(id)
                   : script_[id].kind == SmtExpr::Kind::numeral ? terms_.constant(numeral(id))
                                                                : named(id);
    for (const std::string_view name : bound) locals_[name].pop_back();
    --depth_;
    return result;
  }

  [[nodiscard]] Arguments arguments(SmtId id, std::size_t least, std::size_t most = SIZE_MAX) const {
    const Arguments given = Arguments(script_[id].items).subspan(1);
    if (given.size() < least || given.size() > most) {
      throw script_.error(id, "`" + std::string(script_.head(id)) + "` takes " +
                                  (most > least ? "at least " : "") + std::to_string(least) +
                                  (least == 1 ? " argument" : " arguments"));
    }
    return given;
  }

  Value application(SmtId id) {
    const std::string_view word = script_.head(id);
    if (word.empty()) throw script_.error(id, "expected an operator after `(`");
    if (const auto found = functions_.find(word);
        found != functions_.end() && found->second.rank < visible_) {
      return call(id, found->second);
    }
    if (word == "exists" || word == "forall") return quantified(id);
    if (word == "and" || word == "or" || word == "not" || word == "=>" || word == "xor")
      return connective(id);
    if (word == "+" || word == "-" || word == "*" || word == "/") return arithmetic(id, word[0]);
    if (word == "=" || word == "distinct" || order_relation(word)) return relation(id);
    if (word == "ite") return conditional(arguments(id, 3, 3));
    if (word == "!") return annotated(arguments(id, 1));
    if (word == "^") return power(arguments(id, 2, 2));
    if (word == "to_real") return term(arguments(id, 1, 1)[0]);
    if (word != "abs") {
      throw script_.error(script_[id].items[0],
                          "`" + std::string(word) + "` is not a function of real arithmetic");
    }
    const Term operand = term(arguments(id, 1, 1)[0]);
    return terms_.choice(terms_.comparison(operand, signs::nonnegative, terms_.constant(0)), operand,
                         Terms::negated(operand));
  }

  Value call(SmtId id, const Function& function) {
    const Arguments given = arguments(id, function.parameters.size(), function.parameters.size());
    Locals scope;
    for (std::size_t i = 0; i < given.size(); ++i) {
      const std::vector<SmtId>& pair = script_.items(function.parameters[i], 2, 2, "(name sort)");
      scope[script_.name(pair[0])].push_back(of_sort(given[i], pair[1]));
    }
    std::swap(scope, locals_);
    const std::size_t visible = std::exchange(visible_, function.rank);
    Value result = of_sort(function.body, function.sort);
    visible_ = visible;
    locals_ = std::move(scope);
    return result;
  }

  Value annotated(Arguments given) {
    Value result = value(given[0]);
    for (std::size_t i = 1; i + 1 < given.size(); ++i) {
      const bool is_name = script_.source().slice(script_[given[i]].span) == ":named";
      if (is_name && binders_ > 0) throw script_.error(given[i], "a term under a quantifier cannot be named");
      if (is_name) globals_.emplace(script_.name(given[i + 1]), result);
    }
    return result;
  }

  Formula quantified(SmtId id) {
    const Arguments given = arguments(id, 2, 2);
    std::vector<real::Variable> variables;
    std::vector<std::string_view> names;
    for (const SmtId declaration : script_.items(given[0], 1, SIZE_MAX, "((name sort) ...)")) {
      const std::vector<SmtId>& pair = script_.items(declaration, 2, 2, "(name sort)");
      variables.push_back(question_.unknowns.size());
      names.push_back(script_.name(pair[0]));
      locals_[names.back()].push_back(new_variable(names.back(), pair[1], false));
    }
    ++binders_;
    const Formula body = formula(given[1]);
    --binders_;
    for (const std::string_view name : names) locals_[name].pop_back();
    if (quantifiers_ == Quantifiers::dropped) return body;
    const real::Kind kind = script_.head(id) == "exists" ? real::Kind::exists : real::Kind::forall;
    return formulas_.quantified(kind, std::move(variables), body);
  }

  Formula connective(SmtId id) {
    const std::string_view word = script_.head(id);
    if (word == "not") return formulas_.negation(formula(arguments(id, 1, 1)[0]));
    std::vector<Formula> parts;
    for (const SmtId part : arguments(id, word == "and" || word == "or" ? 0 : 2))
      parts.push_back(formula(part));
    if (word == "and") return formulas_.all(std::move(parts));
    if (word == "xor") {
      // In pairs, which keeps the formula quadratic in size.
      for (std::size_t i = 0; i + 1 < parts.size(); i += 2) {
        parts.push_back(formulas_.choice(parts[i], formulas_.negation(parts[i + 1]), parts[i + 1]));
      }
      return parts.back();
    }
    for (std::size_t i = 0; word == "=>" && i + 1 < parts.size(); ++i)
      parts[i] = formulas_.negation(parts[i]);
    return formulas_.any(std::move(parts));
  }

  Term arithmetic(SmtId id, char operation) {
    const Arguments given = arguments(id, operation == '/' ? 2 : 1);
    Term result = term(given[0]);
    if (given.size() == 1 && operation == '-') return Terms::negated(std::move(result));
    for (const SmtId operand : given.subspan(1)) {
      const Term next = term(operand);
      if (operation == '+' || operation == '-') {
        result = terms_.sum(result, operation == '+' ? next : Terms::negated(next));
      } else {
        result = operation == '*' ? terms_.product(result, next) : terms_.quotient(result, next);
      }
    }
    return result;
  }

  Term power(Arguments given) {
    const Term exponent = term(given[1]);
    if (exponent.size() == 1 && exponent[0].numerator.is_constant() &&
        exponent[0].denominator.is_constant()) {
      const arith::Rational times(exponent[0].numerator.constant_term(),
                                  exponent[0].denominator.constant_term());
      if (times.is_integer() && abs(times.numerator()) <= lang::limits::exponent) {
        return terms_.power(term(given[0]), times.numerator().small().value_or(0));
      }
    }
    throw script_.error(given[1], "expected a whole number up to " + std::to_string(lang::limits::exponent));
  }

  Formula relation(SmtId id) {
    const std::string_view word = script_.head(id);
    const Arguments given = arguments(id, 2);
    std::vector<Value> values;
    for (const SmtId operand : given) values.push_back(value(operand));
    const std::optional<arith::SignSet> order = order_relation(word);
    const auto related = [&](std::size_t i, std::size_t j) {
      if (!order && std::holds_alternative<Formula>(values[i])) {
        const Formula other = as_formula(values[j], given[j]);
        return formulas_.choice(std::get<Formula>(values[i]), other, formulas_.negation(other));
      }
      return terms_.comparison(as_term(values[i], given[i]), order.value_or(signs::zero),
                               as_term(values[j], given[j]));
    };
    std::vector<Formula> parts;
    for (std::size_t j = 1; j < values.size(); ++j) {
      if (word != "distinct") parts.push_back(related(j - 1, j));
      for (std::size_t i = 0; word == "distinct" && i < j; ++i)
        parts.push_back(formulas_.negation(related(i, j)));
    }
    return formulas_.all(std::move(parts));
  }

  Value conditional(Arguments given) {
    const Formula condition = formula(given[0]);
    const Value then = value(given[1]);
    if (const auto* truth = std::get_if<Formula>(&then))
      return formulas_.choice(condition, *truth, formula(given[2]));
    return terms_.choice(condition, std::get<Term>(then), term(given[2]));
  }

  const import::SmtScript& script_;
  Quantifiers quantifiers_;
  Question question_;
  Formulas& formulas_;
  Terms terms_;
  std::map<std::string_view, Value> globals_;
  std::map<std::string_view, Function> functions_;
  Locals locals_;
  std::size_t visible_ = SIZE_MAX;
  int depth_ = 0;
  int binders_ = 0;
};

}  // namespace

Question translate(const import::SmtScript& script, const import::SmtQuestion& question,
                   Quantifiers quantifiers) {
  // Each call of a function with a quantifier takes new variables, so their number is found by trial.
  for (std::size_t capacity = 4;; capacity *= 2) {
    try {
      return Translator(script, quantifiers, capacity).run(question);
    } catch (const RingIsFull&) {
      continue;
    }
  }
}

}  // namespace porism::query
