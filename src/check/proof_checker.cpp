#include "check/proof_checker.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "check/elimination.hpp"
#include "check/identities.hpp"
#include "check/rejection.hpp"
#include "lang/parser.hpp"

namespace porism::check {
namespace {

class ChainChecker {
 public:
  ChainChecker(ProjectiveScript& script, Lines& lines)
      : script_(script), facts_(script.facts()), lines_(lines) {}

  void take(const ProofStep& step) {
    const Sum after = lines_.read(step.result);
    const std::string before = std::exchange(text_, step.result);
    const auto is_nested = [](const std::string& text) { return text.find('(') != std::string::npos; };
    require(!is_nested(before) || is_nested(text_) || step.rule == "collect" || !step.formulas.empty(),
            "multiplying out is a step of its own");
    if (step.rule == "claim" || step.rule == "lemma") return open(step, after);
    require(line_.has_value(), "the step is outside a chain");
    const Sum factor = step.factor.empty() ? Sum(1, {}) : lines_.read(step.factor);
    const Sum divisor = lines_.read_divisor(step.divisor);
    if (step.formulas.empty()) {
      justify(step, divisor, factor, after);
    } else {
      check_replacement(
          before, step,
          step.rule == "elimination" ? check_elimination(step, *line_, script_, lines_) : rewriting(step));
    }
    line_ = after;
    if (after.is_zero()) close();
  }

  [[nodiscard]] bool is_between_chains() const { return !line_; }

 private:
  Sum instance(const ProofStep& step) {
    if (step.rule == "by lemma") return lemma(step.arguments);
    lines_.note_names(step.arguments);
    return facts_.without_zeros(identity(step.rule, step.arguments, script_));
  }

  void justify(const ProofStep& step, const Sum& divisor, const Sum& factor, const Sum& after) {
    const auto change = [&] { return divisor * *line_ - factor * after; };
    if (step.rule == "collect" || step.rule == "construction") {
      require(step.arguments.empty(), "the rule takes no arguments");
      require((step.rule == "collect" ? change() : facts_.without_zeros(change())).is_zero(),
              "the two lines are not equal");
      return;
    }
    const Sum rule = instance(step);
    // With a point repeated, both a line and its rule are zero as they stand.
    if (line_->is_zero() && after.is_zero()) return;
    if (difference_is_multiple({&divisor, &*line_, &factor, &after}, rule)) return;
    const std::optional<Sum> multiplier = change().single_quotient(rule);
    require(multiplier.has_value(), "the rule does not turn the line before into this one");
    lines_.note_divisors(multiplier->terms().begin()->first);
  }

  /// One sum of the line, and what the rule turns it into.
  std::map<Atom, Sum> rewriting(const ProofStep& step) {
    const ProofFormula& formula = step.formulas[0];
    require(step.formulas.size() == 1 && formula.representation.empty() && formula.pivot.empty(),
            "the rule takes one plain formula");
    const Sum from = lines_.read_as_written(formula.from);
    const Sum to = lines_.read_as_written(formula.to);
    require(from != to, "the formula changes nothing");
    // Only denominators are cleared. Each was found not to be zero when it was read.
    const Sum change = (from - to) * (from - to).denominator();
    const Sum one(1, {});
    const Sum none;
    require(difference_is_multiple({&one, &change, &none, &none}, instance(step)),
            "the rule does not give the formula");
    const Sum enclosed = lines_.parentheses().enclose(from);
    return {
        {sole_atom(enclosed), lines_.parentheses().enclose(to) * Sum(enclosed.terms().begin()->second, {})}};
  }

  void check_replacement(const std::string& before, const ProofStep& step,
                         const std::map<Atom, Sum>& values) {
    Parentheses& parentheses = lines_.parentheses();
    const auto whole = [&](const std::string& text) {
      return text.empty() ? Sum(1, {}) : parentheses.enclose(lines_.read_as_written(text));
    };
    require(whole(step.divisor) * parentheses.substitute(whole(before), values) ==
                whole(step.factor) * whole(step.result),
            "the formulas do not turn the line before into this one");
  }

  [[nodiscard]] const Sum& lemma(const std::vector<std::string>& arguments) const {
    require(arguments.size() == 1 && proved_.contains(arguments[0]), "there is no such lemma");
    return proved_.at(arguments[0]);
  }

  void open(const ProofStep& step, const Sum& first) {
    require(!line_, "the chain before has not come down to zero");
    require(step.factor.empty() && step.divisor.empty() && step.formulas.empty() &&
                (step.arguments.empty() || step.arguments.size() == 6),
            "the start of a chain is malformed");
    six_.clear();
    if (!step.arguments.empty()) {
      std::array<int, 6> points{};
      std::ranges::transform(step.arguments, points.begin(),
                             [this](const std::string& name) { return lines_.find(name, false); });
      const Sum binomial = conic_binomial(points);
      require(facts_.without_zeros(first - binomial).is_zero() ||
                  facts_.without_zeros(first + binomial).is_zero(),
              "the line does not say that the points are conconic");
      six_.insert(points.begin(), points.end());
    }
    line_ = first_ = first;
  }

  void close() {
    line_.reset();
    proved_.emplace(std::to_string(proved_.size() + 1), first_);
    if (!six_.empty()) return facts_.add_conconic(six_);
    if (first_.terms().size() != 1 || first_.terms().begin()->first.size() != 1) return;
    const Atom atom = first_.terms().begin()->first.begin()->first;
    if (atom.kind != Atom::Kind::wedge)
      facts_.add_zero({atom.objects[0], atom.objects[2], atom.is_pairing()}, atom.objects[1]);
  }

  ProjectiveScript& script_;
  Facts& facts_;
  Lines& lines_;
  /// The last line of the open chain, and its first.
  std::optional<Sum> line_;
  Sum first_;
  std::string text_;
  Points six_;
  /// By number.
  std::map<std::string, Sum> proved_;
};

}  // namespace

lang::Theorem theorem_of(const std::vector<std::string>& construction, const std::string& claim) {
  std::string text;
  const auto is_bare = [](const std::string& line) {
    return line.find_first_of("#\r\n") == std::string::npos;
  };
  require(is_bare(claim) && std::ranges::all_of(construction, is_bare),
          "a statement holds a comment or a line end");
  for (const std::string& statement : construction) text += statement + "\n";
  lang::Theorem theorem = lang::parse({.file = "construction", .text = text + "prove " + claim + "\n"});
  require(theorem.statements.size() == construction.size() + 1 &&
              theorem.claims == std::vector{construction.size()},
          "the construction and the claim are not one statement each");
  return theorem;
}

BracketProof check_proof(const std::vector<std::string>& construction, const std::string& claim,
                         BracketProof proof, const arith::Budget& budget) {
  // Read alone first, so that the proof's definitions cannot supply a name that the claim lacks.
  theorem_of(construction, claim);
  std::vector<std::string> statements = construction;
  statements.insert(statements.end(), proof.definitions.begin(), proof.definitions.end());
  const lang::Theorem theorem = theorem_of(statements, claim);
  const lang::ExprId goal = theorem.statements.back().expr.value();
  ProjectiveScript script(theorem);
  script.states(goal);
  for (const lang::Statement& definition :
       std::span(theorem.statements).subspan(construction.size(), proof.definitions.size())) {
    require(definition.kind == lang::StatementKind::definition && !definition.where,
            "a definition of the proof is not one");
    const std::string& name = theorem.symbols[definition.names[0]].name;
    script.find(name, script.names_a_conic(name));
  }

  Lines lines(script, budget);
  ChainChecker chains(script, lines);
  for (std::size_t index = 0; index < proof.steps.size(); ++index) {
    try {
      chains.take(proof.steps[index]);
    } catch (const Rejection& rejection) {
      throw Rejection(fmt::format("step {} ({}): {}", index + 1, proof.steps[index].rule, rejection.what()));
    }
  }
  require(!proof.steps.empty() && chains.is_between_chains(), "the last chain does not come down to zero");
  require(script.states(goal), "what the proof shows is not the claim");
  script.check_genericity();
  proof.max_terms = lines.max_terms();
  proof.nonzero = lines.divisors();
  return proof;
}

}  // namespace porism::check
