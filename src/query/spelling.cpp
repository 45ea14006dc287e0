#include "query/spelling.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "arith/meter.hpp"
#include "lang/text.hpp"

namespace porism::query {
namespace {

using arith::Integer;
using arith::Polynomial;
using arith::Rational;
using real::Formula;
using real::Formulas;
using real::Kind;
using Terms = std::vector<Polynomial::Term>;
namespace signs = arith::signs;

constexpr int decimal_digits = 17;
constexpr std::int64_t bits_for_decimals = 60;

/// By set of signs.
constexpr std::array<std::string_view, 7> relations{"", "<", "=", "<=", ">", "!=", ">="};

bool is_logical_word(std::string_view name) {
  constexpr std::array<std::string_view, 7> words{"and", "or", "not", "true", "false", "exists", "forall"};
  return std::ranges::find(words, name) != words.end();
}

std::string as_word(const std::string& name) {
  bool is_plain = !name.empty() && !is_logical_word(name) && (name[0] < '0' || name[0] > '9');
  for (std::string_view rest = name; is_plain && !rest.empty();) {
    const auto [code, bytes] = lang::first_character(rest);
    is_plain = lang::is_letter_or_digit(code) ||
               std::u32string_view(U"_.'′").find(code) != std::u32string_view::npos;
    rest.remove_prefix(bytes);
  }
  return is_plain ? name : "|" + name + "|";
}

std::string as_smt_symbol(const std::string& name) {
  const bool is_simple = as_word(name) == name && name != "let" && name != "as" && name != "par" &&
                         name != "match" && name != "_" &&
                         std::ranges::all_of(name, [](char c) { return c > ' ' && c < 127 && c != '\''; });
  return is_simple ? name : "|" + name + "|";
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) text.append(&part == parts.data() ? "" : separator).append(part);
  arith::charge(static_cast<double>(text.size()));
  return text;
}

std::string applied(std::string_view operation, const std::vector<std::string>& operands) {
  return operands.size() == 1 ? operands[0]
                              : "(" + std::string(operation) + " " + joined(operands, " ") + ")";
}

std::uint64_t degree_of(const Polynomial::Term& term) {
  return std::accumulate(term.exponents.begin(), term.exponents.end(), std::uint64_t{0});
}

Terms terms_of(const Polynomial& polynomial) {
  arith::charge(200 * static_cast<double>(polynomial.term_count()));
  Terms terms;
  for (std::size_t i = 0; i < polynomial.term_count(); ++i) terms.push_back(polynomial.term(i));
  std::ranges::stable_sort(terms, std::greater(), degree_of);
  return terms;
}

std::string quadratic_root(const real::Number& number) {
  const std::vector<Polynomial> c = number.carrier().polynomial.coefficients(number.carrier().variable);
  const Integer a = c[2].constant_term();
  const Integer b = c[1].constant_term();
  const auto [outer, radicand] = arith::split_square(b * b - 4 * a * c[0].constant_term());
  const Rational middle(-b, 2 * a);
  const Rational scale(outer, 2 * a);
  std::string text = middle.is_zero() ? (number.index() == 0 ? "-" : "")
                                      : middle.to_string() + (number.index() == 0 ? " - " : " + ");
  if (scale.numerator() != 1) text += scale.numerator().to_string() + "*";
  text += "sqrt(" + radicand.to_string() + ")";
  return scale.is_integer() ? text : text + "/" + scale.denominator().to_string();
}

std::string sum(const Terms& terms, const std::vector<std::string>& names) {
  std::string text;
  for (const Polynomial::Term& term : terms) {
    const bool is_negative = term.coefficient.sign() < 0;
    text += text.empty() ? (is_negative ? "-" : "") : (is_negative ? " - " : " + ");
    std::vector<std::string> factors;
    if (abs(term.coefficient) != 1 || degree_of(term) == 0)
      factors.push_back(abs(term.coefficient).to_string());
    for (std::size_t i = 0; i < names.size(); ++i) {
      const std::uint64_t power = term.exponents[i];
      if (power > 0) factors.push_back(power == 1 ? names[i] : names[i] + "^" + std::to_string(power));
    }
    text += joined(factors, "*");
  }
  return text.empty() ? "0" : text;
}

}  // namespace

std::string spell(const Polynomial& polynomial, const std::vector<std::string>& names) {
  return sum(terms_of(polynomial), names);
}

Spelling::Spelling(const Question& question)
    : question_(question), formulas_(*question.formulas), names_(question.unknowns.size()) {
  std::set<std::string> given;
  for (const Unknown& unknown : question.unknowns) given.insert(unknown.name);
  std::set<std::string> taken;
  for (const bool is_free : {true, false}) {
    for (std::size_t i = 0; i < names_.size(); ++i) {
      const Unknown& unknown = question.unknowns[i];
      if (unknown.is_free != is_free) continue;
      names_[i] = unknown.name;
      for (int suffix = 2; taken.contains(names_[i]) || (suffix > 2 && given.contains(names_[i])); ++suffix) {
        names_[i] = unknown.name + "_" + std::to_string(suffix);
      }
      taken.insert(names_[i]);
    }
  }
  std::ranges::transform(names_, std::back_inserter(words_), as_word);
  std::ranges::transform(names_, std::back_inserter(smt_names_), as_smt_symbol);
}

std::string Spelling::polynomial(const Polynomial& polynomial) const { return spell(polynomial, words_); }

std::optional<std::string> Spelling::truth_value(const real::Node& node, bool as_smt) const {
  const real::Variable variable = formulas_.pool()[node.parts[0]].variables[0];
  if (!question_.unknowns[variable].is_truth_value) return std::nullopt;
  // Any positive number can stand for true, and any negative one for false.
  const auto allowed = static_cast<arith::SignSet>(node.signs & signs::nonzero);
  if (allowed == 0 || allowed == signs::nonzero) return allowed == 0 ? "false" : "true";
  const std::string& word = as_smt ? smt_names_[variable] : words_[variable];
  if (allowed == signs::positive) return word;
  return as_smt ? "(not " + word + ")" : "not " + word;
}

std::string Spelling::atom(const real::Node& node) const {
  if (std::optional<std::string> text = truth_value(node, false)) return *std::move(text);
  const real::Pool& pool = formulas_.pool();
  const auto relation = [](arith::SignSet allowed) { return " " + std::string(relations.at(allowed)) + " "; };
  if (node.parts.size() > 1) {
    std::vector<real::FactorId> ids = node.parts;
    std::ranges::sort(ids, [&](real::FactorId a, real::FactorId b) { return pool.is_simpler(a, b); });
    std::vector<std::string> factors;
    for (const real::FactorId id : ids) {
      const std::string text = polynomial(pool[id].polynomial);
      factors.push_back(pool[id].polynomial.term_count() == 1 ? text : "(" + text + ")");
    }
    return joined(factors, "*") + relation(node.signs) + "0";
  }
  const real::Factor& factor = pool[node.parts[0]];
  if (factor.is_bound())
    return words_[factor.variables[0]] + relation(node.signs) + factor.threshold.to_string();
  Terms left;
  Terms right;
  for (Polynomial::Term& term : terms_of(factor.polynomial)) {
    const bool is_moved = term.coefficient.sign() < 0 || (degree_of(term) == 0 && right.empty());
    if (is_moved) term.coefficient = -term.coefficient;
    (is_moved ? right : left).push_back(std::move(term));
  }
  return sum(left, words_) + relation(node.signs) + sum(right, words_);
}

std::vector<Formula> Spelling::reading_order(const real::Node& junction) const {
  std::vector<Formula> parts = junction.parts;
  std::ranges::stable_sort(parts, {}, [&](Formula part) {
    const real::Node& node = formulas_[part];
    const bool is_bound = node.kind == Kind::atom && node.free.count() == 1;
    return std::tuple(!is_bound, is_bound ? real::members(node.free)[0] : 0, node.kind != Kind::atom,
                      is_bound ? node.signs & signs::negative : 0, node.length);
  });
  return parts;
}

std::string Spelling::formula(Formula formula) const {
  const real::Node& node = formulas_[formula];
  if (node.kind == Kind::atom) return atom(node);
  if (node.parts.empty()) return formula == Formulas::always ? "true" : "false";
  std::vector<std::string> parts;
  arith::charge(1000);
  if (node.is_quantifier()) {
    for (const real::Variable variable : node.bound) parts.push_back(words_[variable]);
    return (node.kind == Kind::exists ? "exists " : "forall ") + joined(parts, ", ") + ": " +
           this->formula(node.parts[0]);
  }
  for (const Formula part : reading_order(node)) {
    parts.push_back(formulas_[part].kind == Kind::atom ? atom(formulas_[part])
                                                       : "(" + this->formula(part) + ")");
  }
  return joined(parts, node.kind == Kind::all ? " and " : " or ");
}

std::string Spelling::smt_polynomial(const Polynomial& polynomial) const {
  std::vector<std::string> summands;
  for (const Polynomial::Term& term : terms_of(polynomial)) {
    std::vector<std::string> factors;
    const std::string size = abs(term.coefficient).to_string();
    if (term.coefficient != 1 || degree_of(term) == 0) {
      factors.push_back(term.coefficient.sign() < 0 ? "(- " + size + ")" : size);
    }
    for (std::size_t i = 0; i < smt_names_.size(); ++i)
      factors.insert(factors.end(), term.exponents[i], smt_names_[i]);
    summands.push_back(applied("*", factors));
  }
  return applied("+", summands);
}

std::string Spelling::smt_formula(Formula formula) const {
  const real::Node& node = formulas_[formula];
  if (node.parts.empty()) return formula == Formulas::always ? "true" : "false";
  std::vector<std::string> parts;
  if (node.kind != Kind::atom) {
    for (const Formula part : reading_order(node)) parts.push_back(smt_formula(part));
    return applied(node.kind == Kind::all ? "and" : "or", parts);
  }
  if (std::optional<std::string> text = truth_value(node, true)) return *std::move(text);
  for (const real::FactorId id : node.parts) parts.push_back(smt_polynomial(formulas_.pool()[id].polynomial));
  if (node.signs == signs::nonzero) return "(not " + applied("=", {applied("*", parts), "0"}) + ")";
  return applied(relations.at(node.signs), {applied("*", parts), "0"});
}

std::string Spelling::smt_script(Formula formula) const {
  std::string script;
  for (std::size_t i = 0; i < names_.size(); ++i) {
    const Unknown& unknown = question_.unknowns[i];
    if (unknown.is_free)
      script += "(declare-const " + smt_names_[i] + (unknown.is_truth_value ? " Bool)\n" : " Real)\n");
  }
  return script + "(assert " + smt_formula(formula) + ")\n";
}

std::string Spelling::exact(const real::Number& number,
                            const std::function<std::string(const Polynomial&)>& carrier) {
  if (number.is_rational()) return number.value().to_string();
  const real::Carrier& source = number.carrier();
  if (source.is_minimal && source.polynomial.degree(source.variable) == 2 &&
      source.polynomial.coefficient_bits() < 32) {
    return quadratic_root(number);
  }
  return "root(" + carrier(source.polynomial) + ", " + std::to_string(number.index() + 1) + ")";
}

std::string Spelling::decimal(real::Point& point, const real::Number& number) {
  if (number.is_rational()) {
    if (std::optional<std::string> whole = number.value().to_decimal()) return *std::move(whole);
  }
  return point.enclose(number, bits_for_decimals).to_decimal(decimal_digits);
}

}  // namespace porism::query
