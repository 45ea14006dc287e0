#include "import/script.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "import/names.hpp"
#include "lang/limits.hpp"

namespace porism::import {
namespace {

/// A placeholder is the number of a value between these; a step has the values 2n and 2n + 1.
constexpr char opening = '\1';
constexpr char closing = '\2';
constexpr std::size_t longest_text = 160;
constexpr std::size_t longest_formula = 1 << 20;
constexpr double shake = 1e-5;

std::string placeholder(std::size_t value) { return fmt::format("{}{}{}", opening, value, closing); }

std::optional<std::size_t> value_named(const std::string& text) {
  if (!text.starts_with(opening) || text.find(closing) + 1 != text.size()) return std::nullopt;
  return std::stoul(text.substr(1));
}

std::string filled(const std::string& text, const std::function<std::string(std::size_t)>& name_of) {
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = text.find(opening); at != std::string::npos; at = text.find(opening, done)) {
    result.append(text, done, at - done).append(name_of(std::strtoul(&text[at + 1], nullptr, 10)));
    done = text.find(closing, at) + 1;
  }
  return result.append(text, done);
}

std::string coordinates(Xy place) {
  return fmt::format("({}, {})", numeral(place.real()), numeral(place.imag()));
}

}  // namespace

std::string numeral(double value) {
  if (!std::isfinite(value)) throw Untranslatable("a number is not defined");
  // Fifteen digits drop the noise of binary fractions.
  return fmt::format("{:.15g}", value + 0.0);
}

std::string Script::add(Step step) {
  if (steps_.size() >= lang::limits::imported_steps)
    throw std::length_error(fmt::format("the figure has more than {} steps", lang::limits::imported_steps));
  steps_.push_back(std::move(step));
  return placeholder(2 * steps_.size() - 2);
}

Term Script::free_point(Xy saved) {
  const Xy offset(static_cast<double>(random_.between(-999, 999)),
                  static_cast<double>(random_.between(-999, 999)));
  return {Sort::point, add({Step::Kind::free_point, Sort::point, {""}, "", coordinates(saved), saved}),
          saved + offset * (1 + std::abs(saved)) * shake / 1000.0};
}

Term Script::free_number(double saved, double least, double most) {
  const std::string name = add({Step::Kind::free_number, Sort::number, {""}, "", numeral(saved)});
  if (least < most)
    steps_.back().condition = fmt::format("{} <= {} <= {}", numeral(least), name, numeral(most));
  return {.sort = Sort::number,
          .text = name,
          .size = saved + shake * static_cast<double>(random_.between(500, 999)) / 1000};
}

Term Script::point_on(const Term& path, Xy place, const std::string& held) {
  const bool is_known = std::isfinite(std::abs(place));
  return {Sort::point,
          add({Step::Kind::on_path,
               Sort::point,
               {""},
               path.text,
               held,
               is_known ? std::optional(place) : std::nullopt}),
          place};
}

std::array<Term, 2> Script::both(const std::string& call, const std::array<Xy, 2>& places,
                                 std::optional<RootRule> rule) {
  add({Step::Kind::definition, Sort::point, {"", ""}, call, "", std::nullopt, std::move(rule)});
  return {Term{Sort::point, placeholder(2 * steps_.size() - 2), places[0]},
          Term{Sort::point, placeholder(2 * steps_.size() - 1), places[1]}};
}

Term Script::defined(Term term, const std::string& condition) {
  term.text = add({Step::Kind::definition, term.sort, {""}, term.text});
  steps_.back().condition = condition;
  term.binding = Term::Binding::atom;
  return term;
}

Term Script::shortened(Term term) {
  if (term.text.size() > longest_formula) throw Untranslatable("a formula is too long");
  if (term.text.size() > longest_text && term.sort != Sort::formula) term = defined(term);
  return term;
}

Term Script::labelled(Term term, const std::string& label) {
  if (term.sort == Sort::formula || term.sort == Sort::vector || term.sort == Sort::polygon ||
      term.is_constant)
    return term;
  std::optional<std::size_t> value = value_named(term.text);
  if (!value || !steps_[*value / 2].labels[*value % 2].empty()) {
    term = defined(std::move(term));
    value = 2 * steps_.size() - 2;
  }
  steps_[*value / 2].labels[*value % 2] = label;
  if (term.sort != Sort::point) return term;
  term.parts.clear();
  return points_.emplace_back(std::move(term));
}

bool Script::is_free(const Term& term) const {
  const std::optional<std::size_t> value = value_named(term.text);
  return value && steps_[*value / 2].kind != Step::Kind::definition;
}

class ScriptWriter {
 public:
  using Step = Script::Step;

  ScriptWriter(const std::vector<Step>& steps, const Goal& goal)
      : steps_(steps), goal_(goal), is_written_(steps.size()) {
    Names names;
    names_.resize(2 * steps.size());
    for (const bool has_label : {true, false}) {
      for (std::size_t value = 0; value < names_.size(); ++value) {
        const Step& step = steps[value / 2];
        if (value % 2 >= step.labels.size() || step.labels[value % 2].empty() == has_label) continue;
        names_[value] =
            names.fresh(has_label ? step.labels[value % 2]
                                  : fmt::format("{}{}", step.sort == Sort::point ? 'X' : 'x', value / 2));
      }
    }
  }

  std::string run(bool keeps_rest) {
    write_steps(goal_.text + goal_.mover + goal_.condition);
    if (!goal_.condition.empty()) line("assume " + goal_.condition);
    if (is_locus()) line("locus " + goal_.text + (has_loose_point_ ? " moving " + goal_.mover : ""));
    if (!is_locus() && !goal_.text.empty()) line("prove " + goal_.text);
    std::string rest;
    for (std::size_t value = 0; keeps_rest && value < names_.size(); ++value) {
      const std::vector<std::string>& labels = steps_[value / 2].labels;
      if (value % 2 < labels.size() && !labels[value % 2].empty()) rest += placeholder(value);
    }
    write_steps(rest);
    return std::move(script_);
  }

 private:
  [[nodiscard]] bool is_locus() const { return !goal_.mover.empty(); }
  [[nodiscard]] bool is_held(std::size_t index) const {
    return is_locus() && placeholder(2 * index) != goal_.mover;
  }

  void line(const std::string& text) {
    script_ += filled(text, [&](std::size_t value) { return names_[value]; }) + "\n";
  }

  /// Those that the text needs, and that are not yet written.
  void write_steps(const std::string& text) {
    std::vector<bool> is_needed(steps_.size());
    const auto need = [&](const std::string& user) {
      filled(user, [&](std::size_t value) {
        is_needed[value / 2] = !is_written_[value / 2];
        return "";
      });
    };
    need(text);
    for (std::size_t index = steps_.size(); index-- > 0;) {
      const Step& step = steps_[index];
      if (!is_needed[index]) continue;
      need(step.text + step.condition +
           (is_locus()  ? step.held
            : step.rule ? step.rule->from.text + step.rule->to.text
                        : ""));
    }
    std::vector<std::string> free;
    std::string places;
    for (std::size_t index = 0; index < steps_.size(); ++index) {
      const Step& step = steps_[index];
      if (!is_needed[index] || !step.saved || (is_held(index) && !step.held.empty())) continue;
      places += fmt::format("place {} at {}\n", names_[2 * index], coordinates(*step.saved));
      if (step.kind != Step::Kind::free_point) continue;
      free.push_back(names_[2 * index]);
      is_written_[index] = true;
    }
    if (!free.empty()) line(fmt::format("point {}", fmt::join(free, ", ")));
    for (std::size_t index = 0; index < steps_.size(); ++index) {
      if (is_needed[index] && !is_written_[index]) write_step(index);
    }
    script_ += places;
  }

  void write_step(std::size_t index) {
    const Step& step = steps_[index];
    const std::string& name = names_[2 * index];
    const std::string where = step.condition.empty() || is_locus() ? "" : " where " + step.condition;
    if (is_held(index) && !step.held.empty()) {
      line(name + " = " + step.held);
    } else if (step.kind == Step::Kind::free_number) {
      line("number " + name + where);
    } else if (step.kind == Step::Kind::on_path) {
      has_loose_point_ |= is_held(index);
      line("point " + name + " on " + step.text);
    } else if (step.labels.size() == 1) {
      line(name + " = " + step.text + where);
    } else {
      const std::string& second = names_[2 * index + 1];
      line(name + ", " + second + " = " + step.text +
           (step.rule && !is_locus() ? " where " + condition(*step.rule, name, second) : ""));
    }
    is_written_[index] = true;
  }

  // Left and right are taken relative to one triangle, so that mirror images get mirrored roots.
  std::string condition(const RootRule& rule, const std::string& first, const std::string& second) {
    if (!rule.is_turned)
      return fmt::format("dot({}, {}, {}, {}) >= 0", rule.from.text, rule.to.text, first, second);
    const bool may_choose = goal_.is_symmetric && !std::exchange(has_sides_, true);
    for (std::size_t index = 0; may_choose && handedness_.empty() && index < steps_.size(); ++index) {
      const Step& step = steps_[index];
      if (!is_written_[index] || !step.saved || placeholder(2 * index) == rule.center) continue;
      const Xy base = rule.to.place - rule.from.place;
      const double height = cross(base, *step.saved - rule.from.place) / std::norm(base);
      if (!(std::abs(height) > 1e-2)) continue;
      const auto [from, to] =
          height > 0 ? std::pair(rule.from.text, rule.to.text) : std::pair(rule.to.text, rule.from.text);
      handedness_ = fmt::format(" * signed_area({}, {}, {})", from, to, names_[2 * index]);
    }
    return fmt::format("signed_area({}, {}, {}, {}){} >= 0", rule.from.text, first, rule.to.text, second,
                       handedness_);
  }

  const std::vector<Step>& steps_;
  const Goal& goal_;
  std::vector<std::string> names_;
  std::vector<bool> is_written_;
  std::string script_;
  std::string handedness_;
  bool has_sides_ = false;
  bool has_loose_point_ = false;
};

std::string Script::written(const Goal& goal, bool keeps_rest) const {
  Goal adjusted = goal;
  // These turn to the left in the mirror image too.
  adjusted.is_symmetric &= std::ranges::none_of(steps_,
                                                [](const Step& step) {
                                                  return step.text.find("rotate(") != std::string::npos ||
                                                         step.text.find(".x") != std::string::npos;
                                                }) &&
                           goal.text.find("rotate(") == std::string::npos;
  return ScriptWriter(steps_, adjusted).run(keeps_rest);
}

}  // namespace porism::import
