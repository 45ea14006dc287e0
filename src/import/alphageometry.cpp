#include "import/alphageometry.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "import/alphageometry_words.hpp"
#include "import/names.hpp"
#include "import/problem_syntax.hpp"
#include "lang/lexer.hpp"
#include "lang/parser.hpp"
#include "lang/text.hpp"

namespace porism::import {
namespace {

using Kind = ConstructionWord::Kind;
/// What stands for each letter of a script.
using Bindings = std::map<char, std::string>;

bool is_new_point(char letter) { return letter >= 'A' && letter <= 'Z'; }
bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}
std::string_view without_sign(std::string_view text) { return text.substr(text.starts_with('-') ? 1 : 0); }
std::string_view without_place(const Word& word) { return word.text.substr(0, word.text.find('@')); }

bool is_decimal(std::string_view text) {
  const std::size_t mark = text.find_first_of("eE");
  if (mark != std::string_view::npos) {
    const std::string_view exponent = text.substr(mark + 1);
    if (exponent.size() > 4 ||
        !is_digits(exponent.starts_with('+') ? exponent.substr(1) : without_sign(exponent)))
      return false;
  }
  text = without_sign(text.substr(0, mark));
  const std::size_t point = text.find('.');
  return text.size() < 1000 && is_digits(text.substr(0, point)) &&
         (point == std::string_view::npos || is_digits(text.substr(point + 1)));
}

bool is_number(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return is_decimal(text);
  const std::string_view below = text.substr(slash + 1);
  return is_decimal(text.substr(0, slash)) && is_digits(below) && below.size() < 1000 &&
         below.find_first_not_of('0') != std::string_view::npos;
}

bool has_angle_unit(std::string_view text) {
  return (text.ends_with('o') && is_number(text.substr(0, text.size() - 1))) ||
         text.find("pi/") != std::string_view::npos;
}

std::string fill(std::string_view script, const Bindings& bindings) {
  std::string text;
  for (std::size_t at = script.find('{'); at != std::string_view::npos; at = script.find('{')) {
    text.append(script.substr(0, at)).append(bindings.at(script[at + 1]));
    script.remove_prefix(at + 3);
  }
  return text.append(script);
}

class Translator {
 public:
  Translator(const lang::Source& source, Dialect dialect) : source_(source), dialect_(dialect) {}

  lang::Theorem run() {
    const ProblemSyntax problem = parse_problem(source_);
    for (const Clause& clause : problem.clauses) {
      // Auxiliary points are hints for a proof, unless a goal speaks of one.
      if (clause.is_auxiliary && !needs_more_points(problem)) break;
      translate(clause);
    }
    std::string claim;
    for (const Phrase& phrase : problem.goals) claim += (claim.empty() ? "" : " and ") + goal(phrase);
    script_ += "prove " + claim + "\n";
    lang::Theorem theorem =
        lang::parse({source_.file, source_.title, std::move(script_), source_.first_line, true});
    theorem.unsupported = unsupported_;
    return theorem;
  }

 private:
  /// A construction with its arguments filled in.
  struct Instance {
    const ConstructionWord* row;
    Bindings bindings;
    [[nodiscard]] std::string script() const { return fill(row->script, bindings); }
  };

  [[nodiscard]] bool needs_more_points(const ProblemSyntax& problem) const {
    return std::ranges::any_of(problem.goals, [this](const Phrase& phrase) {
      return std::ranges::any_of(phrase.arguments, [this](const Word& word) {
        return lang::is_letter(lang::first_character(word.text).code) && !points_.contains(word.text);
      });
    });
  }

  // Names and constants

  void declare(const Word& word) {
    const std::string_view name = without_place(word);
    std::string_view rest = name;
    while (!rest.empty() && (lang::is_letter_or_digit(lang::first_character(rest).code) || rest[0] == '_' ||
                             rest[0] == '\'')) {
      rest.remove_prefix(lang::first_character(rest).bytes);
    }
    if (name.empty() || !rest.empty())
      throw source_.error(word.span, fmt::format("`{}` is not a name", word.text));
    if (points_.contains(name))
      throw source_.error(word.span, fmt::format("the point `{}` is already defined", name));
    points_.emplace(name, names_.fresh(std::string(name)));
    pending_.insert(name);
  }

  [[nodiscard]] const std::string& point(const Word& word) const {
    const auto found = points_.find(word.text);
    if (found == points_.end() || pending_.contains(word.text)) {
      throw source_.error(word.span, fmt::format("the point `{}` is not defined yet", word.text));
    }
    return found->second;
  }

  [[nodiscard]] std::string number(const Word& word) const {
    if (!is_number(word.text)) throw source_.error(word.span, "expected a number such as `3` or `2/3`");
    return is_digits(word.text) ? std::string(word.text) : fmt::format("({})", word.text);
  }

  [[nodiscard]] std::string angle(const Word& word) const {
    std::string value(word.text);
    bool in_half_turns = dialect_ == Dialect::newclid;
    if (value.ends_with('o')) {
      value.pop_back();
      in_half_turns = false;
    } else if (const std::size_t pi = value.find("pi"); pi != std::string::npos) {
      value.replace(pi, 2, without_sign(value.substr(0, pi)).empty() ? "1" : "");
      in_half_turns = true;
    }
    if (!is_number(value)) throw source_.error(word.span, "expected an angle such as `60o` or `1pi/3`");
    if (in_half_turns) return fmt::format("(180 * {})deg", value);
    return is_decimal(value) ? value + "deg" : fmt::format("({})deg", value);
  }

  [[nodiscard]] std::string argument(char letter, const Word& word) const {
    if (letter == '%') return angle(word);
    return letter == '#' || letter == '$' ? number(word) : point(word);
  }

  template <class Row>
  [[nodiscard]] InputError no_such(std::span<const Row> rows, const Phrase& phrase,
                                   std::string_view what) const {
    std::vector<std::string_view> words;
    for (const Row& row : rows) {
      words.push_back(row.word);
      if (row.word != phrase.head.text) continue;
      return source_.error(phrase.head.span, fmt::format("`{}` takes {} arguments, not {}", row.word,
                                                         row.arguments.size(), phrase.arguments.size()));
    }
    if (what == "goal") words.insert(words.end(), {"coll", "cyclic"});
    const std::string_view guess = lang::closest_word(phrase.head.text, words);
    return source_.error(phrase.head.span, fmt::format("unknown {} `{}`", what, phrase.head.text),
                         guess.empty() ? "" : fmt::format("did you mean `{}`?", guess));
  }

  // Constructions

  /// The arguments with the new points in their places. With `strict`, the phrase must name just
  /// the new points of the clause there; without, misprints there are passed over.
  static std::optional<std::vector<Word>> arguments_for(const ConstructionWord& row, const Clause& clause,
                                                        const Phrase& phrase, bool strict) {
    std::vector<Word> left = clause.new_points;
    for (Word& word : left) word.text = without_place(word);
    if (static_cast<std::size_t>(std::ranges::count_if(row.arguments, is_new_point)) != left.size())
      return std::nullopt;
    std::vector<Word> arguments = phrase.arguments;
    if (arguments.size() + left.size() == row.arguments.size() && is_new_point(row.arguments[0])) {
      arguments.insert(arguments.begin(), left.begin(), left.end());
    }
    if (arguments.size() != row.arguments.size()) return std::nullopt;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (!is_new_point(row.arguments[i])) continue;
      const auto named = strict ? std::ranges::find(left, arguments[i].text, &Word::text) : left.begin();
      if (named == left.end()) return std::nullopt;
      arguments[i] = *named;
      left.erase(named);
    }
    return arguments;
  }

  std::optional<Instance> construction(const Clause& clause, const Phrase& phrase, bool strict) {
    for (const ConstructionWord& row : construction_words()) {
      if (row.word != phrase.head.text) continue;
      const auto arguments = arguments_for(row, clause, phrase, strict);
      if (!arguments) continue;
      Instance instance{&row, {}};
      for (std::size_t i = 0; i < arguments->size(); ++i) {
        const char letter = row.arguments[i];
        instance.bindings[letter] =
            is_new_point(letter) ? points_.at((*arguments)[i].text) : argument(letter, (*arguments)[i]);
      }
      for (const char helper : {'1', '2'}) {
        if (row.script.find(std::string{'{', helper}) != std::string_view::npos)
          instance.bindings[helper] = names_.fresh("aux'");
      }
      return instance;
    }
    return std::nullopt;
  }

  void translate(const Clause& clause) {
    for (const Word& word : clause.new_points) declare(word);
    std::vector<Instance> instances;
    std::vector<const Phrase*> side_conditions;
    for (const Phrase& phrase : clause.phrases) {
      std::optional<Instance> instance = construction(clause, phrase, true);
      const bool may_be_condition = !instances.empty() && is_goal(phrase);
      if (!instance && !may_be_condition) instance = construction(clause, phrase, false);
      if (!instance && !is_goal(phrase)) throw no_construction(clause, phrase);
      if (instance) {
        instances.push_back(std::move(*instance));
      } else {
        side_conditions.push_back(&phrase);
      }
    }
    pending_.clear();
    write(clause, instances);
    for (const Phrase* phrase : side_conditions) script_ += "assume already(" + goal(*phrase) + ")\n";
    for (const Word& word : clause.new_points) place(word);
  }

  [[nodiscard]] InputError no_construction(const Clause& clause, const Phrase& phrase) const {
    const auto row = std::ranges::find(construction_words(), phrase.head.text, &ConstructionWord::word);
    if (row != construction_words().end()) {
      const auto count = static_cast<std::size_t>(std::ranges::count_if(row->arguments, is_new_point));
      if (count != clause.new_points.size()) {
        return source_.error(phrase.head.span,
                             fmt::format("`{}` makes {} new point{}, not {}", row->word, count,
                                         count == 1 ? "" : "s", clause.new_points.size()));
      }
    }
    return no_such(construction_words(), phrase, "construction");
  }

  void write(const Clause& clause, std::vector<Instance>& instances) {
    const bool finished =
        std::ranges::any_of(instances, [](const Instance& one) { return one.row->kind == Kind::points; });
    if (instances.empty()) {
      throw source_.error(clause.phrases[0].head.span,
                          "a point needs a construction; a predicate can only stand beside one");
    }
    if (instances.size() > (finished ? 1 : 2)) {
      throw source_.error(clause.phrases.back().head.span, "a clause takes one construction, or two loci");
    }
    for (const Instance& instance : instances) {
      const std::string requirement = fill(instance.row->requirement, instance.bindings);
      if (!requirement.empty() && required_.insert(requirement).second)
        script_ += "assume " + requirement + "\n";
    }
    if (finished) return write_points(instances[0]);
    std::ranges::stable_sort(instances, {}, [](const Instance& one) { return one.row->kind; });
    write_on_loci(instances[0].bindings.at('X'), instances);
  }

  void write_points(const Instance& instance) {
    for (std::string_view rest = instance.row->script; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      rest.remove_prefix(std::min(rest.size(), line.size() + 1));
      script_ += fill(line, instance.bindings);
      if (is_new_point(line[1]) && line.substr(3).starts_with(" = ")) {
        script_ += line.find(" where ") == std::string_view::npos ? " where" : " and";
        script_ += " is_new(" + instance.bindings.at(line[1]) + ")";
      }
      script_ += '\n';
    }
  }

  /// `loci` are in the order of their kinds.
  void write_on_loci(const std::string& name, const std::vector<Instance>& loci) {
    const auto curve = [&](const Instance& locus, bool bounded) {
      if (locus.row->kind != Kind::ray) return locus.script();
      return fmt::format("{}({})", bounded && dialect_ == Dialect::original ? "ray" : "line", locus.script());
    };
    const Instance& first = loci.front();
    const Instance& last = loci.back();
    if (first.row->kind == Kind::equation) {
      script_ += fmt::format("point {} where {}{} and is_new({})\n", name, first.script(),
                             loci.size() == 2 ? " and " + last.script() : "", name);
    } else if (last.row->kind == Kind::equation) {
      script_ += fmt::format("point {} on {} where {} and is_new({})\n", name, curve(first, false),
                             last.script(), name);
    } else if (loci.size() == 1) {
      script_ += fmt::format("point {} on {}\n", name, curve(first, true));
    } else {
      script_ += fmt::format("{} = meet({}, {}) where is_new({})", name, curve(first, false),
                             curve(last, false), name);
      if (first.row->kind == Kind::ray && last.row->kind == Kind::circle && dialect_ == Dialect::original) {
        // From an origin on the circle, the second point is meant on either side.
        const std::string origin = fill(first.row->script.substr(0, 3), first.bindings);
        script_ += fmt::format(" and already({} on {} or {} on {})", origin, last.script(), name,
                               curve(first, true));
      }
      script_ += '\n';
    }
  }

  void place(const Word& word) {
    const std::size_t at = word.text.find('@');
    if (at == std::string_view::npos) return;
    const std::string_view both = word.text.substr(at + 1);
    const std::size_t cut = std::min(both.find('_'), both.size());
    const std::string_view y = both.substr(std::min(cut + 1, both.size()));
    if (!is_decimal(both.substr(0, cut)) || !is_decimal(y))
      throw source_.error(word.span, "expected coordinates as in `a@1.5_-2`");
    script_ += fmt::format("place {} at ({}, {})\n", points_.at(without_place(word)), both.substr(0, cut), y);
  }

  // Goals

  static bool is_goal(const Phrase& phrase) {
    const std::string_view word = phrase.head.text;
    return word == "coll" || word == "ncoll" || word == "cyclic" || word == "lequation" ||
           word == "aequation" || std::ranges::any_of(goal_words(), [&](const GoalWord& row) {
             return row.word == word && row.arguments.size() == phrase.arguments.size();
           });
  }

  [[nodiscard]] std::string list_goal(const Phrase& phrase, std::string_view predicate,
                                      std::size_t least) const {
    if (phrase.arguments.size() < least) {
      throw source_.error(phrase.head.span,
                          fmt::format("`{}` takes {} points or more", phrase.head.text, least));
    }
    std::string list;
    for (const Word& word : phrase.arguments) list += (list.empty() ? "" : ", ") + point(word);
    return fmt::format("{}({})", predicate, list);
  }

  /// `lequation` and `aequation`: terms, each a number and points, and then the right side.
  std::string equation_goal(const Phrase& phrase, bool of_angles) {
    std::span<const Word> rest = phrase.arguments;
    const auto take = [&]() -> const Word& {
      if (rest.empty())
        throw source_.error(phrase.head.span, fmt::format("`{}` ends too early", phrase.head.text));
      const Word& word = rest[0];
      rest = rest.subspan(1);
      return word;
    };
    const auto pair = [&](std::string_view function) {
      const std::string& first = point(take());
      return fmt::format("{}({}, {})", function, first, point(take()));
    };
    const auto angle_term = [&] {
      const std::string first = pair("line");
      return fmt::format("directed_angle({}, {})", first, pair("line"));
    };
    std::string sum;
    do {
      const Word& multiple = take();
      std::string factor = number(multiple);
      const std::string_view whole =
          multiple.text.substr(0, multiple.text.size() - (multiple.text.ends_with("/1") ? 2 : 0));
      if (of_angles && !is_digits(without_sign(whole))) {
        unsupported_ = "`aequation` is supported with whole multiples of angles only";
        factor = "1";
      }
      sum += (sum.empty() ? "" : " + ") + factor + " * " + (of_angles ? angle_term() : pair("dist"));
      while (!of_angles && !rest.empty() && rest[0].text == "*") {
        take();
        sum += " * " + pair("dist");
      }
    } while (rest.size() > 1);
    return sum + " = " + (of_angles ? angle(take()) : number(take()));
  }

  std::string goal(const Phrase& phrase) {
    const std::string_view word = phrase.head.text;
    if (word == "coll") return list_goal(phrase, "collinear", 3);
    if (word == "ncoll") return list_goal(phrase, "not collinear", 3);
    if (word == "cyclic") return list_goal(phrase, "concyclic", 4);
    if (word == "lequation" || word == "aequation") return equation_goal(phrase, word == "aequation");
    if (word == "acompute" || word == "rcompute" || word == "lcompute") {
      unsupported_ = fmt::format("`{}` asks for a value, and is not a claim", word);
      return "false";
    }
    for (const GoalWord& row : goal_words()) {
      if (row.word != word || row.arguments.size() != phrase.arguments.size()) continue;
      Bindings bindings;
      for (std::size_t i = 0; i < row.arguments.size(); ++i)
        bindings[row.arguments[i]] = argument(row.arguments[i], phrase.arguments[i]);
      return fill(row.script, bindings);
    }
    throw no_such(goal_words(), phrase, "goal");
  }

  const lang::Source& source_;
  Dialect dialect_;
  std::string script_;
  /// Our name for each of the problem's.
  std::map<std::string_view, std::string> points_;
  /// The new points of the clause in hand.
  std::set<std::string_view> pending_;
  Names names_;
  std::set<std::string> required_;
  std::string unsupported_;
};

/// Whether a word belongs to Newclid's dialect in all its forms.
template <class Row>
bool is_newclid_word(std::span<const Row> rows, std::string_view word) {
  bool found = false;
  for (const Row& row : rows) {
    if (row.word != word) continue;
    if (!row.only_in_newclid) return false;
    found = true;
  }
  return found;
}

}  // namespace

bool looks_like_problem(std::string_view line) {
  if (line.find('=') == std::string_view::npos || line.find_first_of("(\"#") != std::string_view::npos)
    return false;
  const std::vector<Word> words = split_words(line);
  const auto equals = std::ranges::find(words, "=", &Word::text);
  if (words.end() - equals < 3) return false;
  const bool has_goal = std::ranges::find(equals, words.end(), "?", &Word::text) < words.end() - 1;
  const bool is_known = std::ranges::find(construction_words(), equals[1].text, &ConstructionWord::word) !=
                        construction_words().end();
  return has_goal || (is_known && line.find(';') != std::string_view::npos);
}

bool uses_newclid_syntax(std::string_view line) {
  if (line.find('=') == std::string_view::npos || line.find('?') == std::string_view::npos) return false;
  bool in_goals = false;
  std::string_view before;
  for (const Word& word : split_words(line)) {
    if (word.text == "|" || (before == ";" && in_goals) || has_angle_unit(word.text)) return true;
    if (before == "?" && is_newclid_word(goal_words(), word.text)) return true;
    if ((before == "=" || before == ",") && is_newclid_word(construction_words(), word.text)) return true;
    in_goals = in_goals || word.text == "?";
    before = word.text;
  }
  return false;
}

lang::Theorem read_problem(const lang::Source& problem, Dialect dialect) {
  if (dialect == Dialect::original && uses_newclid_syntax(problem.text))
    dialect = Dialect::newclid_by_content;
  return Translator(problem, dialect).run();
}

}  // namespace porism::import
