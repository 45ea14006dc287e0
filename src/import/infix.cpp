#include "import/infix.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "import/term.hpp"
#include "lang/text.hpp"

namespace porism::import {
namespace {

using Kind = Infix::Kind;

/// The tree is walked by recursion, with large frames.
constexpr int deepest = 250;

struct Operator {
  std::string_view sign;
  std::string_view word;
  int level;
};

constexpr int comparing = 4;
constexpr int multiplying = 6;
constexpr int raising = 7;

// A sign stands before any that it starts with.
constexpr std::array<Operator, 27> operators{{
    {"→", "implies", 1},
    {"->", "implies", 1},
    {"∨", "or", 2},
    {"||", "or", 2},
    {"∧", "and", 3},
    {"&&", "and", 3},
    {"≟", "=", comparing},
    {"==", "=", comparing},
    {"=", "=", comparing},
    {"≠", "!=", comparing},
    {"!=", "!=", comparing},
    {"≤", "<=", comparing},
    {"<=", "<=", comparing},
    {"≥", ">=", comparing},
    {">=", ">=", comparing},
    {"<", "<", comparing},
    {">", ">", comparing},
    {"∥", "parallel", comparing},
    {"⊥", "perpendicular", comparing},
    {"⟂", "perpendicular", comparing},
    {"∈", "on", comparing},
    {"+", "+", 5},
    {"-", "-", 5},
    {"−", "-", 5},
    {"*", "*", multiplying},
    {"/", "/", multiplying},
    {"^", "^", raising},
}};

constexpr std::array<std::string_view, 10> superscripts{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

bool is_digit(char c) { return c >= '0' && c <= '9'; }

std::size_t numeral_length(std::string_view text) {
  const auto after_digits = [&](std::size_t at) {
    return std::min(text.find_first_not_of("0123456789", at), text.size());
  };
  std::size_t end = after_digits(0);
  if (end < text.size() && text[end] == '.') end = after_digits(end + 1);
  if (std::ranges::none_of(text.substr(0, end), is_digit)) return 0;
  if (end + 1 >= text.size() || (text[end] != 'e' && text[end] != 'E')) return end;
  const std::size_t first = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
  return after_digits(first) > first ? after_digits(first) : end;
}

class Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) {}

  Infix whole() {
    Infix result = expression(0);
    if (!at_end()) fail();
    return result;
  }

 private:
  [[noreturn]] void fail() const {
    if (rest_.empty()) throw Untranslatable("a formula ends too early");
    throw Untranslatable(fmt::format("`{}` is not supported in a formula",
                                     rest_.substr(0, lang::first_character(rest_).bytes)));
  }

  bool at_end() {
    while (!rest_.empty() && (rest_[0] == '\n' || lang::is_blank(lang::first_character(rest_).code)))
      rest_.remove_prefix(lang::first_character(rest_).bytes);
    return rest_.empty();
  }

  bool accept(std::string_view sign) {
    if (at_end() || !rest_.starts_with(sign)) return false;
    rest_.remove_prefix(sign.size());
    return true;
  }

  bool at_name() { return !at_end() && lang::is_letter(lang::first_character(rest_).code); }

  void deepen() {
    if (++depth_ > deepest)
      throw Untranslatable(fmt::format("a formula is nested more than {} deep", deepest));
  }

  static Infix applied(std::string_view word, Infix first) {
    Infix result{Kind::operation, std::string(word)};
    result.operands.push_back(std::move(first));
    return result;
  }

  Infix expression(int least_level) {
    const int outer_depth = depth_;
    deepen();
    Infix left = prefixed();
    for (bool has_compared = false; !at_end(); deepen()) {
      const auto* found =
          std::ranges::find_if(operators, [&](const Operator& one) { return rest_.starts_with(one.sign); });
      const bool is_product = at_name() || rest_[0] == '(' || is_digit(rest_[0]);
      if (found == operators.end() && !is_product) break;
      const Operator next = is_product ? Operator{"", "*", multiplying} : *found;
      if (next.level < least_level) break;
      if (next.level == comparing && std::exchange(has_compared, true)) fail();
      has_compared &= next.level == comparing;
      rest_.remove_prefix(next.sign.size());
      left = applied(next.word, std::move(left));
      left.operands.push_back(
          expression(next.level == raising || next.level == 1 ? next.level : next.level + 1));
    }
    depth_ = outer_depth;
    return left;
  }

  Infix prefixed() {
    if (accept("-") || accept("−")) return applied("-", expression(raising));
    if (accept("¬") || accept("!")) return applied("not", expression(comparing));
    Infix result = primary();
    if (accept("°")) return applied("°", std::move(result));
    std::string exponent;
    for (std::size_t digit = 0; digit < superscripts.size();) {
      const bool is_there = accept(superscripts.at(digit));
      if (is_there) exponent += static_cast<char>('0' + digit);
      digit = is_there ? 0 : digit + 1;
    }
    if (exponent.empty()) return result;
    result = applied("^", std::move(result));
    result.operands.push_back({Kind::numeral, exponent});
    return result;
  }

  std::vector<Infix> list(std::string_view closing) {
    std::vector<Infix> items;
    do {
      items.push_back(expression(0));
    } while (accept(","));
    if (!accept(closing)) fail();
    return items;
  }

  std::string take(std::size_t length) {
    std::string word(rest_.substr(0, length));
    rest_.remove_prefix(word.size());
    return word;
  }

  std::string name() {
    std::string word;
    while (!rest_.empty()) {
      const lang::Character next = lang::first_character(rest_);
      const bool is_raised = std::ranges::count(superscripts, rest_.substr(0, next.bytes)) > 0;
      if (is_raised || (!lang::is_letter_or_digit(next.code) && next.code != '_' && next.code != '\'')) break;
      word += take(rest_.starts_with("_{") ? std::min(rest_.find('}'), rest_.size()) + 1 : next.bytes);
    }
    return word;
  }

  Infix primary() {
    if (accept("(")) {
      std::vector<Infix> items = list(")");
      return items.size() == 1 ? std::move(items[0]) : Infix{Kind::operation, ",", std::move(items)};
    }
    if (const std::size_t length = numeral_length(rest_); length > 0) return {Kind::numeral, take(length)};
    if (!at_name()) fail();
    std::string word = name();
    if (!rest_.starts_with('[') && !rest_.starts_with('(')) return {Kind::name, std::move(word)};
    return {Kind::call, std::move(word), list(take(1) == "[" ? "]" : ")")};
  }

  std::string_view rest_;
  int depth_ = 0;
};

}  // namespace

Infix parse_infix(std::string_view text) { return Parser(text).whole(); }

std::string plain_numeral(std::string_view word) {
  std::string text = word.starts_with('-') ? "-" : "";
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  text.append(word.starts_with('.') ? "0" : "").append(word);
  const std::size_t point = text.find('.');
  if (point != std::string::npos && text.find_first_of("0123456789", point) != point + 1)
    text.erase(point, 1);
  return text;
}

bool is_numeral(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  return !word.empty() && numeral_length(word) == word.size();
}

}  // namespace porism::import
