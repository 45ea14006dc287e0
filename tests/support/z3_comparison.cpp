#include "support/z3_comparison.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/number_script.hpp"
#include "support/z3.hpp"

namespace porism::testing {
namespace {

using Alternative = NumberScript::Alternative;

/// A verdict is wrong if z3 gives `answer` for `formula`.
struct Objection {
  std::string_view words;
  std::string formula;
  std::string_view answer;
};

std::string with_suffix(std::string formula, char suffix) {
  std::ranges::replace(formula, '?', suffix);
  return formula;
}

std::vector<std::string> variables_of(const NumberScript& script) {
  std::vector<std::string> variables = script.numbers;
  variables.insert(variables.end(), script.auxiliaries.begin(), script.auxiliaries.end());
  return variables;
}

/// Where the gradients are independent, each equation removes just one degree of freedom. The family must
/// also not be special in two ways in its earlier numbers. One equation cannot make it so, nor can two
/// of which one is solved for the last number that they have. Of more, nothing is claimed.
std::string family_counts(const std::vector<NumberScript::Equation>& equations) {
  if (equations.empty()) return "true";
  const std::vector<std::string>& first = equations[0].gradient;
  std::vector<std::string> minors;
  if (equations.size() == 1) {
    for (const std::string& partial : first) minors.push_back(fmt::format("(distinct {} 0)", partial));
  } else if (equations.size() == 2 && equations[0].is_polynomial && equations[1].is_polynomial) {
    const std::vector<std::string>& second = equations[1].gradient;
    std::size_t last = first.empty() ? 0 : first.size() - 1;
    while (last > 0 && first[last] == "0" && second[last] == "0") --last;
    for (std::size_t i = 0; i < last; ++i) {
      minors.push_back(
          fmt::format("(distinct (* {} {}) (* {} {}))", first[i], second[last], first[last], second[i]));
    }
  }
  return smt_any(minors);
}

/// A configuration inside a family that none of the refinements leaves out.
std::string regular_configuration(const NumberScript& script, const Alternative& alternative) {
  return smt_all(
      {script.defined, script.smooth, alternative.holds_strictly, family_counts(alternative.equations)});
}

/// The claim fails in all configurations near the one given. Only for a script without auxiliaries.
std::string fails_all_around(const NumberScript& script, const Alternative& alternative) {
  std::string bound;
  std::vector<std::string> holds_nearby{alternative.holds, script.claim};
  for (const std::string& number : script.numbers) {
    bound += fmt::format("({} Real)", number);
    holds_nearby.push_back(fmt::format("(< (- radius) (- {} {}) radius)", number, with_suffix(number, 'p')));
  }
  return with_suffix(fmt::format("(and (> radius 0) (forall ({}) (not {})))", bound, smt_all(holds_nearby)),
                     'q');
}

std::vector<Objection> possible_objections(const NumberScript& script, Verdict verdict) {
  std::vector<std::string> any;
  std::vector<std::string> regular;
  // The definition of a false claim, without the refinements that only leave families out, and with them.
  std::vector<std::string> any_failing;
  std::vector<std::string> regular_failing;
  for (const Alternative& alternative : script.alternatives) {
    any.push_back(smt_all({script.defined, alternative.holds}));
    regular.push_back(regular_configuration(script, alternative));
    const std::string fails = fails_all_around(script, alternative);
    any_failing.push_back(smt_all({any.back(), fails}));
    regular_failing.push_back(smt_all({regular.back(), fails}));
  }
  // With more variables z3 mostly gives up on the quantifier, and takes long to do so.
  const bool is_tiny = script.auxiliaries.empty() && !script.numbers.empty() && script.numbers.size() <= 2;

  std::vector<Objection> objections;
  if (verdict == Verdict::proved) {
    objections = {{"the claim holds in no configuration", smt_all({smt_any(any), script.claim}), "unsat"},
                  {"the claim fails strictly in a regular configuration",
                   smt_all({smt_any(regular), script.claim_fails_strictly}), "sat"}};
    if (is_tiny)
      objections.push_back(
          {"the claim fails all around a regular configuration", smt_any(regular_failing), "sat"});
  } else if (verdict == Verdict::refuted) {
    objections = {{"the claim fails in no configuration",
                   smt_all({smt_any(any), "(not " + script.claim + ")"}), "unsat"}};
    if (is_tiny)
      objections.push_back({"the claim fails all around no configuration", smt_any(any_failing), "unsat"});
  } else if (verdict == Verdict::vacuous) {
    objections = {{"there is a regular configuration", smt_any(regular), "sat"}};
  }
  return objections;
}

std::string smt_question(const NumberScript& script, const std::string& formula) {
  std::string text = "(declare-const radius Real)";
  for (const std::string& variable : variables_of(script))
    text += fmt::format("(declare-const {} Real)", variable);
  return with_suffix(fmt::format("{}(assert {})", text, formula), 'p');
}

}  // namespace

std::vector<Z3Opinion> compare_with_z3(const std::vector<GivenVerdict>& verdicts) {
  std::vector<std::pair<std::size_t, Objection>> objections;
  std::vector<std::string> questions;
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    const std::optional<NumberScript> script = read_number_script(verdicts[i].script);
    if (!script) continue;
    for (const Objection& objection : possible_objections(*script, verdicts[i].verdict)) {
      questions.push_back(smt_question(*script, objection.formula));
      objections.emplace_back(i, objection);
    }
  }
  std::vector<Z3Opinion> opinions(verdicts.size());
  if (questions.empty()) return opinions;
  const std::vector<std::string> answers = ask_nlsat(questions);
  for (std::size_t i = 0; i < answers.size(); ++i) {
    const auto& [index, objection] = objections[i];
    Z3Opinion& opinion = opinions[index];
    opinion.was_asked = true;
    opinion.gave_up = opinion.gave_up || answers[i] == "unknown";
    if (answers[i] == objection.answer && opinion.objection.empty()) opinion.objection = objection.words;
  }
  return opinions;
}

}  // namespace porism::testing
