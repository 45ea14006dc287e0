// One claim, compiled: a program, the premises on its nodes, and the formula to decide.
#pragma once

#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "lang/theorem.hpp"
#include "slp/plane.hpp"
#include "slp/program.hpp"

namespace porism::slp {

/// The input is valid, but this release has no method for it.
class Unsupported : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Premise {
  /// The first four select the configurations that the claim is about. The last two are
  /// duties: they must follow from the premises before them.
  enum class Role : std::uint8_t {
    hypothesis,     ///< stated by the user
    nondegeneracy,  ///< without it a step is not defined
    reality,        ///< without it a step has no real value
    range,          ///< of a parameter or a formula; says nothing that a reader needs
    incidence,      ///< the input is wrong if this fails, as for `other(l, c, A)` with A not on l
    shortcut,       ///< a formula was chosen that is right only while this holds
  };

  FormulaId formula;
  Role role;
  /// The step that needs it.
  lang::ExprId expr;
  /// Words, with {0}, {1}, ... for the operands of `expr`. If empty, `expr` speaks for itself.
  std::string_view pattern;
  /// For a shortcut: a plainer formula that implies it.
  FormulaId sufficient = Logic::never;

  [[nodiscard]] bool is_duty() const { return role >= Role::incidence; }
};

struct Parameter {
  enum class Kind : std::uint8_t {
    coordinate,
    number,
    position,    ///< along a line, circle or conic
    chart,       ///< with the position before it, a point (t : h) of the projective line
    quantified,  ///< bound by a quantifier, or the marker of one; no figure depends on it
    constant,    ///< the program's cosine; it has no owner
    unknown,     ///< a constructed value, which only premises fix; it has no owner
  };
  Kind kind;
  bool nonnegative;
  lang::SymbolId owner;
};

/// A two-valued step.
struct Choice {
  lang::ExprId expr;
  /// The statement in which it stands.
  std::size_t statement;
  /// +1 or −1 if the user asked for one branch, else 0.
  int fixed_sign = 0;
  /// The step's value, if that is a point.
  std::optional<Vec> point;
};

/// In the logic, a quantified formula is the atom `gate`, which says that its marker is not zero.
struct Quantifier {
  bool is_universal;
  std::vector<std::uint32_t> parameters;
  FormulaId body;
  NodeId marker;
  FormulaId gate;
};

/// A named point or number.
struct Object {
  lang::SymbolId symbol;
  bool is_point;
  /// A number is in `x`.
  Vec value;
  /// For a free point on a line, if there are charts.
  std::optional<Line> carrier;
};

/// One point is at the origin, and one on the positive x-axis.
struct Frame {
  /// The parameter of the second.
  std::uint32_t base;
  /// The first of the two parameters of a third free point.
  std::optional<std::uint32_t> apex;
};

struct Problem {
  const lang::Theorem* theorem = nullptr;
  /// On the heap, because Scalars point to it.
  std::unique_ptr<Program> program = std::make_unique<Program>();
  std::vector<Parameter> parameters;
  std::vector<Choice> choices;
  /// In the order of the construction.
  std::vector<Premise> premises;
  FormulaId claim = Logic::always;
  std::vector<Object> objects;
  /// Inner ones first.
  std::vector<Quantifier> quantifiers;
  /// The formulas that have replaced the outermost ones.
  std::vector<FormulaId> eliminated;
  /// Only if compiled literally: an atom for each factor that was compared, even where the outcome was plain.
  std::vector<FormulaId> compared;
  /// Non-negative values that hold a radical.
  std::vector<Scalar> lengths;
  std::optional<Frame> frame;
  /// Once equations have been solved: the values of their unknowns.
  std::vector<std::optional<Scalar>> unknowns;

  [[nodiscard]] Scalar parameter(std::size_t index) const {
    return {*program, program->parameter(static_cast<std::uint32_t>(index), parameters[index].nonnegative)};
  }
  Scalar add_parameter(Parameter added) {
    parameters.push_back(added);
    return parameter(parameters.size() - 1);
  }

  [[nodiscard]] Sentence describe(const Premise& premise) const;
  /// As plain text; empty for a premise that says nothing to a reader.
  [[nodiscard]] std::string words_for(const Premise& premise) const;
  /// The claim and all premises.
  [[nodiscard]] std::vector<FormulaId> formulas() const;
  /// Null unless the node is a marker.
  [[nodiscard]] const Quantifier* quantifier_marked_by(NodeId node) const;
};

/// A formula that was chosen for speed may not apply; the claim is to be compiled cautiously.
class ShortcutFails : public std::runtime_error {
 public:
  ShortcutFails(const Problem& problem, const Premise& duty);
};

/// What a set of signs says about a claim.
struct Standing {
  enum class Kind : std::uint8_t { holds, fails, excluded, breaks_duty, undecided };
  Kind kind;
  /// The premise that is false or undecided; the number of premises if there is none.
  std::size_t premise;
};

/// For one configuration: goes through the premises in order, then `goal`.
Standing assess(const Problem& problem, FormulaId goal, Valuation& truth);

/// For a set of configurations: whether all of them that the premises allow satisfy `goal` and
/// the duties. Looks at the other premises only when it must.
bool is_guaranteed(const Problem& problem, FormulaId goal, Valuation& truth);

}  // namespace porism::slp
