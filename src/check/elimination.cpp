#include "check/elimination.hpp"

#include "check/representations.hpp"

namespace porism::check {
namespace {

class FormulaChecker {
 public:
  FormulaChecker(Object object, std::span<const std::string> reference, ProjectiveScript& script,
                 Lines& lines)
      : object_(object), script_(script), lines_(lines), reference_(read(reference)) {}

  /// value / expansion must be the ratio of the pivot's expansions, which are not zero.
  void check(const Atom& atom, const Sum& value, const ProofFormula& formula) {
    const Facts& facts = script_.facts();
    const Representation own = read(formula.representation);
    const Atom pivot = sole_atom(lines_.read(formula.pivot));
    require(pivot.degree_of(object_) == 1, "a pivot does not hold the object once");
    const auto power = [&](const Sum& sum) { return atom.degree_of(object_) == 2 ? sum * sum : sum; };
    for (const Sum& above : nonzero_expansions(reference_, pivot)) {
      for (const Sum& below : nonzero_expansions(own, pivot)) {
        for (const Sum& expansion : own.expansions(atom)) {
          const Sum bare = facts.without_zeros(expansion);
          if (above == below ? value != bare : value * power(below) != bare * power(above)) continue;
          if (!reference_.is_the_construction()) lines_.note_nonzero(above);
          if (!own.is_the_construction()) lines_.note_nonzero(below);
          return;
        }
      }
    }
    throw Rejection("the formula for " + formula.from + " is no expansion of it");
  }

 private:
  Representation read(std::span<const std::string> words) {
    Representation representation(object_, words, script_);
    lines_.note_names(words.subspan(1));
    return representation;
  }

  /// The shortest first.
  std::vector<Sum> nonzero_expansions(const Representation& representation, const Atom& pivot) {
    std::vector<Sum> found;
    for (const Sum& expansion : representation.expansions(pivot)) {
      if (script_.facts().is_nonzero(expansion)) found.push_back(script_.facts().without_zeros(expansion));
    }
    std::ranges::stable_sort(found, {}, [](const Sum& sum) { return sum.terms().size(); });
    return found;
  }

  Object object_;
  ProjectiveScript& script_;
  Lines& lines_;
  Representation reference_;
};

}  // namespace

std::map<Atom, Sum> check_elimination(const ProofStep& step, const Sum& line, ProjectiveScript& script,
                                      Lines& lines) {
  require(!step.arguments.empty(), "the rule needs more arguments");
  const bool is_conic = script.names_a_conic(step.arguments[0]);
  const Object object{lines.find(step.arguments[0], is_conic), is_conic};
  FormulaChecker checker(object, std::span(step.arguments).subspan(1), script, lines);
  std::map<Atom, Sum> values;
  for (const ProofFormula& formula : step.formulas) {
    const Sum from = lines.read(formula.from);
    const Atom atom = sole_atom(from);
    const Sum sign(from.terms().begin()->second, {});
    checker.check(atom, sign * lines.read(formula.to), formula);
    require(
        values.emplace(atom, sign * lines.parentheses().enclose(lines.read_as_written(formula.to))).second,
        "a symbol has two formulas");
  }
  std::set<int> degrees;
  for (const auto& term : line.terms()) {
    int degree = 0;
    for (const auto& [atom, exponent] : term.first) {
      require(atom.degree_of(object) == 0 || values.contains(atom), "a symbol of the object has no formula");
      degree += atom.degree_of(object) * exponent;
    }
    degrees.insert(degree);
  }
  require(degrees.size() == 1, "the line is not of one degree in the object");
  return values;
}

}  // namespace porism::check
