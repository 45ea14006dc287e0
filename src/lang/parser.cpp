#include "lang/parser.hpp"

#include <fmt/core.h>

#include "lang/expression_parser.hpp"
#include "lang/limits.hpp"
#include "lang/text.hpp"

namespace porism::lang {
namespace {

/// The comment lines that follow the line in which `from` lies, as one paragraph.
std::string comment_below(std::string_view text, std::size_t from) {
  std::string paragraph;
  for (std::size_t end = text.find('\n', from); end != std::string_view::npos;) {
    const std::size_t start = end + 1;
    end = text.find('\n', start);
    const std::string_view line = trim(text.substr(start, end == std::string_view::npos ? end : end - start));
    if (!line.starts_with('#')) break;
    if (!paragraph.empty()) paragraph += ' ';
    paragraph += trim(line.substr(1));
  }
  return paragraph;
}

class StatementParser {
 public:
  explicit StatementParser(Theorem& theorem) : theorem_(theorem), in_(theorem) {}

  void run() {
    while (in_.peek().kind != TokenKind::end_of_text) {
      if (in_.accept(TokenKind::end_of_line)) continue;
      read_line();
      in_.expect(TokenKind::end_of_line, "the end of the line");
    }
  }

 private:
  void read_line() {
    const Span start = in_.peek().span;
    if (in_.peek().kind != TokenKind::word) {
      throw in_.unexpected("a statement", theorem_.statements.empty()
                                              ? ""
                                              : "a statement goes on only while a parenthesis is open");
    }
    Statement statement{};
    // A statement's keyword may also be a name, as in `number = 3`.
    if (in_.peek(1).kind == TokenKind::equal || in_.peek(1).kind == TokenKind::comma) {
      statement = definition();
    } else if (in_.accept_word("theorem")) {
      return title(start);
    } else if (in_.accept_word("expect")) {
      return expectation(start);
    } else {
      statement = keyword_statement();
    }
    if (statement.kind <= StatementKind::definition && in_.accept_word("where"))
      statement.where = in_.formula();
    statement.span = in_.since(start);
    steps_ += statement.kind <= StatementKind::assume ? std::max<std::size_t>(statement.names.size(), 1) : 0;
    if (steps_ > limits::steps)
      throw theorem_.source.error(start, fmt::format("a theorem may have {} steps at most", limits::steps));
    if (statement.kind == StatementKind::prove) theorem_.claims.push_back(theorem_.statements.size());
    may_expect_ = statement.kind == StatementKind::prove;
    theorem_.statements.push_back(std::move(statement));
  }

  Statement keyword_statement() {
    if (in_.accept_word("point")) return free_objects(StatementKind::points, Type::point);
    if (in_.accept_word("number")) return free_objects(StatementKind::numbers, Type::number);
    if (in_.accept_word("assume")) return with_expression(StatementKind::assume, in_.formula());
    if (in_.accept_word("prove")) return with_expression(StatementKind::prove, in_.formula());
    if (in_.accept_word("eliminate")) return with_expression(StatementKind::eliminate, in_.formula());
    if (in_.accept_word("locus")) return locus();
    if (in_.accept_word("place")) return place();

    const std::string_view word = theorem_.source.slice(in_.peek().span);
    const auto guess = closest_word(
        equals_ignoring_case(word, "proof") ? "prove" : word,
        {"theorem", "point", "number", "assume", "prove", "expect", "locus", "eliminate", "place"});
    std::string hint =
        guess.empty() ? "a definition is written `name = ...`" : fmt::format("did you mean `{}`?", guess);
    if (const auto rows = overloads(word); !rows.empty()) {
      hint =
          fmt::format("write `{} {}`", rows[0].result == Type::formula ? "prove" : "name =", rows[0].usage);
    }
    if (in_.at_word("where") || in_.at_word("and") || in_.at_word("or")) {
      hint = "a statement goes on only while a parenthesis is open";
    }
    throw in_.unexpected("a statement", hint);
  }

  static Statement with_expression(StatementKind kind, std::optional<ExprId> expr) {
    Statement statement{};
    statement.kind = kind;
    statement.expr = expr;
    return statement;
  }

  void title(Span start) {
    if (in_.peek().kind != TokenKind::title) throw in_.unexpected("a title", "write `theorem \"Pascal\"`");
    if (has_title_ || !theorem_.statements.empty()) {
      throw theorem_.source.error(start, "a second theorem starts inside this one");
    }
    has_title_ = true;
    const Span text = in_.take().span;
    if (!theorem_.source.translated) theorem_.source.title = theorem_.source.slice(text);
    theorem_.description = comment_below(theorem_.source.text, text.end);
  }

  void expectation(Span start) {
    if (!may_expect_) throw theorem_.source.error(start, "`expect` must come straight after a `prove`");
    may_expect_ = false;
    for (const Verdict verdict :
         {Verdict::proved, Verdict::refuted, Verdict::likely, Verdict::vacuous, Verdict::unknown}) {
      if (in_.accept_word(to_string(verdict))) {
        theorem_.statements.back().expected = verdict;
        return;
      }
    }
    throw in_.unexpected("a verdict", "write `proved`, `refuted`, `likely`, `vacuous` or `unknown`");
  }

  Statement free_objects(StatementKind kind, Type type) {
    const std::vector<Span> names = in_.new_names();
    if (in_.peek().kind == TokenKind::equal)
      throw in_.unexpected("`,`", "a definition has no keyword: `name = ...`");
    if (in_.peek().kind == TokenKind::word && !in_.at_word("on") && !in_.at_word("where")) {
      throw in_.unexpected("`,`", "put commas between names");
    }
    Statement statement = with_expression(kind, std::nullopt);
    if (type == Type::point && in_.accept_word("on")) {
      statement.expr = in_.expression();
      in_.typing().require_curve(*statement.expr);
    }
    for (const Span name : names) statement.names.push_back(in_.define(name, type));
    return statement;
  }

  Statement definition() {
    const std::vector<Span> names = in_.new_names();
    in_.expect(TokenKind::equal, "`=`");
    const ExprId value = in_.expression();
    const Expr expr = theorem_[value];
    if (expr.type == Type::formula) {
      throw theorem_.source.error(expr.span, "a formula cannot be given a name",
                                  "write it after `assume` or `prove`");
    }
    if (names.size() > 2) throw theorem_.source.error(names[2], "a definition takes one name or two");
    if (names.size() == 2 && !has_two_values(value)) {
      throw theorem_.source.error(expr.span, "two names need an expression with two values",
                                  "`meet` with a circle or conic has two, and so has `tangents_from`");
    }
    Statement statement = with_expression(StatementKind::definition, value);
    for (const Span name : names) statement.names.push_back(in_.define(name, expr.type, value));
    return statement;
  }

  [[nodiscard]] bool has_two_values(ExprId value) const {
    const std::vector<ExprId> calls = theorem_.two_valued_calls(value);
    return calls.size() == 1 || (!calls.empty() && calls[0] == value);
  }

  Statement locus() {
    const ExprId tracer = in_.expression();
    if (theorem_[tracer].type != Type::point) in_.typing().require_curve(tracer);
    Statement statement = with_expression(StatementKind::locus, tracer);
    if (!in_.accept_word("moving")) return statement;
    do {
      const Span name = in_.expect(TokenKind::word, "the name of a free point or number").span;
      statement.names.push_back(in_.look_up(name));
      if (theorem_.symbols[statement.names.back()].definition)
        throw theorem_.source.error(name, "only a free point or number can move",
                                    "it is declared by `point` or `number`");
    } while (in_.accept(TokenKind::comma));
    return statement;
  }

  Statement place() {
    const Span name = in_.expect(TokenKind::word, "the name of a point").span;
    const SymbolId symbol = in_.look_up(name);
    if (theorem_.symbols[symbol].type != Type::point)
      throw theorem_.source.error(name, "only a point can be placed");
    if (!in_.accept_word("at")) throw in_.unexpected("`at`", "write `place A at (1.5, -2)`");
    const ExprId position = in_.expression();
    if (theorem_[position].kind != ExprKind::coordinates ||
        theorem_.constant_value(theorem_.operands(position)[0]) == nullptr ||
        theorem_.constant_value(theorem_.operands(position)[1]) == nullptr) {
      throw theorem_.source.error(theorem_[position].span, "a place is two constants",
                                  "write `place A at (1.5, -2)`");
    }
    Statement statement = with_expression(StatementKind::place, position);
    statement.names.push_back(symbol);
    return statement;
  }

  Theorem& theorem_;
  ExpressionParser in_;
  std::size_t steps_ = 0;
  bool has_title_ = false;
  bool may_expect_ = false;
};

}  // namespace

Theorem parse(Source source) {
  Theorem theorem;
  theorem.source = std::move(source);
  StatementParser(theorem).run();
  return theorem;
}

}  // namespace porism::lang
