#include "import/gclc.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "import/gclc_goals.hpp"
#include "import/gclc_vocabulary.hpp"
#include "import/geogebra_formulas.hpp"
#include "lang/limits.hpp"
#include "lang/text.hpp"

namespace porism::import {
namespace {

using gclc::Cursor;
using gclc::is_drawing;
using gclc::is_keyword;
using gclc::Token;
using gclc::Tokens;
/// A name stands for a term, or for the fault that any goal with it has.
using Meaning = std::variant<Term, Diagnostic>;

constexpr int deepest_call = 50;

class Interpreter {
 public:
  explicit Interpreter(const lang::Source& source)
      : source_(source), tokens_(gclc::tokenize(source)), scopes_(1) {}

  Translation translate() {
    draftsman_.has_plain_degrees = true;
    run(tokens_);
    return translation_of(draftsman_.script, std::move(goals_), source_.file, title_);
  }

 private:
  struct Procedure {
    Tokens parameters;
    Tokens body;
  };

  void run(Tokens tokens) {
    for (Cursor in(source_, tokens, {}); !in.at_end();) {
      const Token& head = in.word("a command");
      try {
        if (++commands_run_ > lang::limits::steps)
          throw std::length_error(fmt::format("the file runs more than {} commands", lang::limits::steps));
        execute(head, in);
      } catch (const std::length_error& error) {
        throw source_.error(head.span, error.what());
      }
    }
  }

  void execute(const Token& head, Cursor& in) {
    const std::string word = lang::to_lower(head.text);
    if (const gclc::Command* command = gclc::command_named(word)) {
      const Token& name = in.word();
      define(head, {&name}, arguments(in, command->arguments),
             [&](const Terms& a) { return Terms{command->make(draftsman_, a)}; });
    } else if (const int names = gclc::unsupported_names(word); names > 0) {
      for (int i = 0; i < names; ++i) scopes_.back().insert_or_assign(in.word().text, not_supported(head));
      skip_arguments(in);
    } else if (word.starts_with("intersec") && is_keyword(word)) {
      word.ends_with('2') ? intersect_twice(head, in) : intersect(head, in);
    } else if (word == "point" || word == "ang_point" || word == "number" || word == "expression") {
      word == "expression" ? expression(head, in) : basic_definition(head, in, word != "number");
    } else if (!control(word, head, in)) {
      if (!is_drawing(word))
        throw source_.error(head.span, fmt::format("`{}` is not a command of GCLC", head.text));
      skip_arguments(in);
    }
  }

  bool control(const std::string& word, const Token& head, Cursor& in) {
    if (word == "prove") {
      prove(head, in.block());
    } else if (word == "theorem_name") {
      title_ = in.at_block() ? text_of(in.block()) : std::string(in.word().text);
    } else if (word == "procedure") {
      const std::string_view name = in.word().text;
      procedures_[name] = {in.block(), in.block()};
    } else if (word == "call") {
      call(in);
    } else if (word == "while" || word == "if_then_else") {
      // Its course would depend on the coordinates, which are only hints.
      in.block();
      const std::optional<Diagnostic> outer = std::exchange(taint_, not_supported(head));
      for (int branches = word == "while" ? 1 : 2; branches > 0; --branches) nested(head, in.block());
      taint_ = outer;
    } else {
      return false;
    }
    return true;
  }

  void nested(const Token& head, Tokens body) {
    if (++depth_ > deepest_call)
      throw source_.error(head.span,
                          fmt::format("calls and loops are nested more than {} deep", deepest_call));
    run(body);
    --depth_;
  }

  /// Arguments go by name, and all other names are the procedure's own.
  void call(Cursor& in) {
    const Token& name = in.word();
    const Tokens given = in.block();
    const auto found = procedures_.find(name.text);
    // It may be in an included file, or call itself under a condition.
    if (found == procedures_.end() || (taint_ && depth_ > 3)) {
      for (const Token& argument : given)
        scopes_.back().insert_or_assign(argument.text,
                                        not_supported(name, "its definition is not in this file"));
      return;
    }
    const Procedure procedure = found->second;
    if (given.size() != procedure.parameters.size())
      throw source_.error(name.span,
                          fmt::format("`{}` takes {} arguments", name.text, procedure.parameters.size()));
    std::map<std::string_view, Meaning> scope;
    for (std::size_t i = 0; i < given.size(); ++i) {
      if (is_numeral(given[i].text) || scopes_.back().contains(given[i].text))
        scope.insert_or_assign(procedure.parameters[i].text, meaning_of(given[i]));
    }
    scopes_.push_back(std::move(scope));
    aliases_.emplace_back();
    for (std::size_t i = 0; i < given.size(); ++i)
      aliases_.back()[procedure.parameters[i].text] = label_of(given[i].text, aliases_.size() - 1);
    nested(name, procedure.body);
    aliases_.pop_back();
    scope = std::move(scopes_.back());
    scopes_.pop_back();
    for (std::size_t i = 0; i < given.size(); ++i) {
      const auto result = scope.find(procedure.parameters[i].text);
      if (result != scope.end() && !is_numeral(given[i].text))
        scopes_.back().insert_or_assign(given[i].text, result->second);
    }
  }

  /// A parameter goes by the name that the outermost caller gave it.
  [[nodiscard]] std::string_view label_of(std::string_view name, std::size_t level) const {
    return level > 0 && aliases_[level - 1].contains(name) ? aliases_[level - 1].at(name) : name;
  }

  void skip_arguments(Cursor& in) const {
    while (!in.at_end()) {
      const Token& next = in.peek();
      const bool is_argument =
          in.at_block() || is_numeral(next.text) ||
          (scopes_.back().contains(next.text) && !(next.starts_line && is_keyword(next.text)));
      if (!is_argument && (next.starts_line || is_keyword(next.text))) return;
      in.skip();
    }
  }

  [[nodiscard]] std::string text_of(Tokens tokens) const {
    return tokens.empty() ? ""
                          : std::string(source_.slice({tokens.front().span.begin, tokens.back().span.end}));
  }

  [[nodiscard]] Diagnostic not_supported(const Token& head, const std::string& why = "") const {
    return source_
        .error(head.span, fmt::format("the claim needs this `{}`, which is not supported{}{}", head.text,
                                      why.empty() ? "" : ": ", why))
        .diagnostic();
  }

  [[nodiscard]] Meaning meaning_of(const Token& name) const {
    if (is_numeral(name.text)) return Draftsman::constant(plain_numeral(name.text));
    const auto found = scopes_.back().find(name.text);
    if (found != scopes_.back().end()) return found->second;
    const bool has_comma = name.text.find(',') != std::string_view::npos;
    return source_
        .error(name.span, fmt::format("`{}` is not defined", name.text),
               has_comma ? "numbers have a decimal point, not a comma" : "")
        .diagnostic();
  }

  std::vector<Meaning> arguments(Cursor& in, std::string_view letters) const {
    std::vector<Meaning> found;
    for (const char letter : letters) {
      const Token& name = in.word("an argument");
      const Term* term = std::get_if<Term>(&found.emplace_back(meaning_of(name)));
      if (term == nullptr || letter == '*' || (letter == 'n' && term->sort == Sort::angle)) continue;
      try {
        expect(letter == 'p'   ? Sort::point
               : letter == 'l' ? Sort::line
               : letter == 'c' ? Sort::circle
                               : Sort::number,
               *term);
      } catch (const Untranslatable& error) {
        found.back() = source_.error(name.span, error.what()).diagnostic();
      }
    }
    return found;
  }

  void define(const Token& head, const std::vector<const Token*>& names, const std::vector<Meaning>& given,
              const std::function<Terms(const Terms&)>& make) {
    std::optional<Diagnostic> fault = taint_;
    for (const Token* name : names) {
      if (name->text.find('[') != std::string_view::npos) fault = not_supported(*name, "it is in an array");
    }
    Terms terms;
    for (const Meaning& meaning : given) {
      if (!fault && std::holds_alternative<Diagnostic>(meaning)) fault = std::get<Diagnostic>(meaning);
      if (!fault) terms.push_back(std::get<Term>(meaning));
    }
    try {
      if (!fault) terms = make(terms);
    } catch (const Untranslatable& error) {
      fault = not_supported(head, error.what());
    } catch (const InputError& error) {
      fault = error.diagnostic();
    }
    for (std::size_t i = 0; i < names.size(); ++i) {
      const std::string label(label_of(names[i]->text, aliases_.size()));
      scopes_.back().insert_or_assign(names[i]->text,
                                      fault ? Meaning(*fault) : draftsman_.script.labelled(terms[i], label));
    }
  }

  void basic_definition(const Token& head, Cursor& in, bool is_point) {
    const Token& name = in.word();
    define(head, {&name}, arguments(in, is_point ? "nn" : "n"), [&](const Terms& a) {
      if (!is_point) return a;
      return Terms{a[0].is_constant && a[1].is_constant ? draftsman_.script.free_point({a[0].size, a[1].size})
                                                        : draftsman_.point_at(a[0], a[1])};
    });
    // Further numbers are the end of an animation.
    skip_arguments(in);
  }

  void expression(const Token& head, Cursor& in) {
    const Token& name = in.word();
    const std::string formula = text_of(in.block());
    define(head, {&name}, {}, [&](const Terms&) {
      const auto lookup = [&](const std::string& word) { return term_named({word, head.span}); };
      return Terms{geogebra::evaluate(parse_infix(formula), lookup, draftsman_)};
    });
  }

  void intersect(const Token& head, Cursor& in) {
    const Token& name = in.word();
    std::vector<Meaning> given = arguments(in, "**");
    const auto is_point = [](const Meaning& one) {
      return std::holds_alternative<Term>(one) && std::get<Term>(one).sort == Sort::point;
    };
    if (std::ranges::any_of(given, is_point) ||
        (!in.at_end() && !in.peek().starts_line && !is_keyword(in.peek().text)))
      std::ranges::move(arguments(in, "pp"), std::back_inserter(given));
    define(head, {&name}, given, [&](const Terms& a) {
      return Terms{a.size() == 2 ? draftsman_.meet(a[0], a[1])
                                 : draftsman_.meet(draftsman_.line(a[0], a[1]), draftsman_.line(a[2], a[3]))};
    });
  }

  /// GCLC names first the upper point on a line, and the lower one on two circles; if they are level, the
  /// right and the left one.
  void intersect_twice(const Token& head, Cursor& in) {
    const std::vector<const Token*> names{&in.word(), &in.word()};
    define(head, names, arguments(in, "**"), [&](const Terms& a) {
      auto [first, second] = draftsman_.meet_twice(a[0], a[1]);
      const Xy way = (first.place - second.place) * (a[0].sort == a[1].sort ? -1.0 : 1.0);
      bool is_swapped = (std::abs(way.imag()) > 1e-3 * std::abs(way.real()) ? way.imag() : way.real()) < 0;
      // Where chance would decide, the name that is used again gets the new point.
      if (first.is_arbitrary && draftsman_.is_earlier_point(first) &&
          is_used_after(*names[0]) != is_used_after(*names[1]))
        is_swapped = is_used_after(*names[0]);
      return is_swapped ? Terms{second, first} : Terms{first, second};
    });
  }

  /// Drawing does not count.
  [[nodiscard]] bool is_used_after(const Token& name) const {
    bool is_drawn = false;
    for (const Token& token : Tokens(&name + 1, tokens_.data() + tokens_.size())) {
      if (token.starts_line) is_drawn = is_drawing(token.text);
      if (token.text == name.text && !is_drawn) return true;
    }
    return false;
  }

  /// Null if there is none. Throws the fault of a name that has one.
  [[nodiscard]] const Term* term_named(const Token& name) const {
    const auto found = scopes_.back().find(name.text);
    if (found == scopes_.back().end()) return nullptr;
    if (const auto* fault = std::get_if<Diagnostic>(&found->second)) throw InputError(*fault);
    return &std::get<Term>(found->second);
  }

  void prove(const Token& head, Tokens conjecture) {
    if (goals_.size() >= lang::limits::goals)
      throw std::length_error(fmt::format("the file has more than {} goals", lang::limits::goals));
    FileGoal& added = goals_.emplace_back(FileGoal{std::to_string(goals_.size() + 1), head.line});
    try {
      if (taint_) throw InputError(*taint_);
      added.goal = gclc::read_conjecture(
          source_, conjecture, head.span, [&](const Token& name) { return term_named(name); }, draftsman_);
    } catch (const InputError& error) {
      added.goal = error.diagnostic();
    } catch (const Untranslatable& error) {
      added.goal = source_.error(head.span, error.what()).diagnostic();
    }
  }

  const lang::Source& source_;
  std::vector<Token> tokens_;
  Draftsman draftsman_;
  std::vector<std::map<std::string_view, Meaning>> scopes_;
  /// For each call in progress, the labels of its parameters.
  std::vector<std::map<std::string_view, std::string_view>> aliases_;
  std::map<std::string_view, Procedure> procedures_;
  /// Set inside a loop or a condition.
  std::optional<Diagnostic> taint_;
  std::vector<FileGoal> goals_;
  std::string title_;
  std::size_t commands_run_ = 0;
  int depth_ = 0;
};

}  // namespace

bool looks_like_gclc(std::string_view line) {
  std::istringstream words{std::string(line)};
  std::array<std::string, 3> word;
  words >> word[0] >> word[1] >> word[2];
  word[0] = lang::to_lower(word[0]);
  if (word[0].starts_with('%') || word[0] == "theorem_name") return true;
  return is_keyword(word[0]) && (is_numeral(word[1]) || (word[1] != "=" && is_numeral(word[2])));
}

Translation read_gclc(lang::Source source) {
  // Word processors put these for a minus sign.
  for (const std::string_view dash : {"−", "–"}) source.text = lang::replaced(source.text, dash, "-");
  return Interpreter(source).translate();
}

}  // namespace porism::import
