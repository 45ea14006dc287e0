#include "import/smt_script.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "lang/limits.hpp"
#include "lang/text.hpp"

namespace porism::import {
namespace {

using Kind = SmtExpr::Kind;

constexpr std::size_t most_scopes_at_once = 100'000;
constexpr std::array<std::string_view, 5> statements{"assert", "declare-const", "declare-fun", "define-const",
                                                     "define-fun"};

bool is_digit(char c) { return c >= '0' && c <= '9'; }

}  // namespace

SmtScript::SmtScript(lang::Source source) : source_(std::move(source)) {
  try {
    if (source_.text.size() > lang::limits::theorem_bytes) throw source_.error({}, "the script is too long");
    std::optional<SmtId> command = read_command();
    while (command && obey(*command)) command = read_command();
    if (questions_.empty()) ask_what_is_left();
  } catch (const InputError& error) {
    fault_ = error.diagnostic();
  }
}

void SmtScript::skip_blanks() {
  const std::string_view text = source_.text;
  while (position_ < text.size()) {
    const lang::Character next = lang::first_character(text.substr(position_));
    if (next.code == ';') {
      position_ = static_cast<std::uint32_t>(std::min(text.find('\n', position_), text.size()));
    } else if (next.code == '\n' || lang::is_blank(next.code)) {
      position_ += static_cast<std::uint32_t>(next.bytes);
    } else {
      return;
    }
  }
}

SmtExpr SmtScript::read_token() {
  const std::string_view text = source_.text;
  const std::uint32_t begin = position_;
  const char first = text[begin];
  if (first == '|' || first == '"') {
    // A doubled quote inside a string reads as two strings, which is as good here.
    const std::size_t end = text.find(first, begin + 1);
    if (end == std::string_view::npos) {
      throw source_.error({begin, begin + 1}, std::string("this `") + first + "` is never closed");
    }
    position_ = static_cast<std::uint32_t>(end + 1);
    return {first == '|' ? Kind::quoted_symbol : Kind::other, {begin, position_}};
  }
  while (position_ < text.size() &&
         std::string_view("();|\"\n").find(text[position_]) == std::string_view::npos) {
    const lang::Character next = lang::first_character(text.substr(position_));
    if (lang::is_blank(next.code)) break;
    position_ += static_cast<std::uint32_t>(next.bytes);
  }
  const lang::Span span{begin, position_};
  if (is_digit(first) || (first == '-' && position_ > begin + 1 && is_digit(text[begin + 1]))) {
    return {Kind::numeral, span};
  }
  return {first == ':' || first == '#' ? Kind::other : Kind::symbol, span};
}

std::optional<SmtId> SmtScript::read_command() {
  std::vector<SmtId> open;
  while (true) {
    skip_blanks();
    if (position_ == source_.text.size()) {
      if (open.empty()) return std::nullopt;
      throw error(open.front(), "this `(` is never closed");
    }
    const char next = source_.text[position_];
    if (next == ')') {
      if (open.empty()) throw source_.error({position_, position_ + 1}, "this `)` closes nothing");
      exprs_[open.back()].span.end = ++position_;
      if (open.size() == 1) return open[0];
      open.pop_back();
      continue;
    }
    const auto id = static_cast<SmtId>(exprs_.size());
    exprs_.push_back(next == '(' ? SmtExpr{Kind::list, {position_, position_ + 1}} : read_token());
    if (open.empty() && next != '(') throw error(id, "expected a command in parentheses");
    if (!open.empty()) exprs_[open.back()].items.push_back(id);
    if (next == '(') {
      open.push_back(id);
      ++position_;
    }
  }
}

std::string_view SmtScript::name(SmtId id) const {
  const std::string_view text = source_.slice(exprs_[id].span);
  const auto is_control = [](char c) { return (c >= 0 && c < ' ' && c != '\n' && c != '\t') || c == '\x7f'; };
  if (std::ranges::any_of(text, is_control)) throw error(id, "a name cannot hold a control character");
  if (exprs_[id].kind == Kind::quoted_symbol) return text.substr(1, text.size() - 2);
  if (exprs_[id].kind != Kind::symbol) throw error(id, "expected a name");
  return text;
}

std::string_view SmtScript::head(SmtId id) const {
  const std::vector<SmtId>& list = exprs_[id].items;
  const bool is_named =
      !list.empty() && (exprs_[list[0]].kind == Kind::symbol || exprs_[list[0]].kind == Kind::quoted_symbol);
  return is_named ? name(list[0]) : "";
}

const std::vector<SmtId>& SmtScript::items(SmtId id, std::size_t least, std::size_t most,
                                           std::string_view form) const {
  const std::vector<SmtId>& list = exprs_[id].items;
  if (!is_list(id) || list.size() < least || list.size() > most) {
    throw error(id, "expected `" + std::string(form) + "`");
  }
  return list;
}

std::size_t SmtScript::scope_count(SmtId command) const {
  const std::vector<SmtId>& list = items(command, 1, 2, "(" + std::string(head(command)) + " count)");
  if (list.size() == 1) return 1;
  const std::string_view digits = source_.slice(exprs_[list[1]].span);
  std::size_t count = 0;
  const auto [end, failure] = std::from_chars(digits.begin(), digits.end(), count);
  if (failure != std::errc() || end != digits.end() || count > most_scopes_at_once) {
    throw error(list[1], "expected a whole number up to " + std::to_string(most_scopes_at_once));
  }
  return count;
}

bool SmtScript::obey(SmtId command) {
  const std::string_view word = head(command);
  const lang::Span span = exprs_[command].span;
  if (std::ranges::find(statements, word) != statements.end()) {
    in_force_.push_back(command);
  } else if (word == "check-sat" || word == "check-sat-using" || word == "apply") {
    questions_.push_back({in_force_, {}, word != "apply", span});
  } else if (word == "check-sat-assuming") {
    constexpr std::string_view form = "(check-sat-assuming (formula ...))";
    questions_.push_back({in_force_, items(items(command, 2, 2, form)[1], 0, SIZE_MAX, form), true, span});
  } else if (word == "get-qe") {
    questions_.push_back({in_force_, {items(command, 2, 2, "(get-qe formula)")[1]}, false, span});
    std::erase_if(questions_.back().commands, [&](SmtId id) { return head(id) == "assert"; });
  } else if (word == "push") {
    scopes_.insert(scopes_.end(), scope_count(command), in_force_.size());
  } else if (word == "pop") {
    const std::size_t count = scope_count(command);
    if (count > scopes_.size()) throw error(command, "there are fewer scopes to pop");
    if (count > 0) in_force_.resize(scopes_[scopes_.size() - count]);
    scopes_.resize(scopes_.size() - count);
  } else if (word == "reset" || word == "reset-assertions") {
    // Declarations outside all scopes outlast `reset-assertions`, as they do in z3 and cvc5.
    if (!scopes_.empty()) in_force_.resize(scopes_[0]);
    std::erase_if(in_force_, [&](SmtId id) { return word == "reset" || head(id) == "assert"; });
    scopes_.clear();
  } else if (!word.starts_with("set-") && !word.starts_with("get-") && word != "echo" && word != "exit") {
    if (word.empty()) throw error(command, "expected a command");
    std::vector<std::string_view> known(statements.begin(), statements.end());
    known.emplace_back("check-sat");
    const std::string_view guess = lang::closest_word(word, known);
    throw error(exprs_[command].items[0], "the command `" + std::string(word) + "` is not supported",
                guess.empty() ? "" : "did you mean `" + std::string(guess) + "`?");
  }
  return word != "exit";
}

void SmtScript::ask_what_is_left() {
  const auto first = std::ranges::find(in_force_, "assert", [&](SmtId id) { return head(id); });
  if (first == in_force_.end()) throw source_.error({}, "the script has no `assert` and no `check-sat`");
  questions_.push_back({in_force_, {}, false, exprs_[*first].span});
}

}  // namespace porism::import
