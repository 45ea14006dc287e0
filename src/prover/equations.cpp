#include "prover/equations.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "arith/evaluation.hpp"
#include "arith/meter.hpp"
#include "prover/formula_shapes.hpp"
#include "prover/hypersurfaces.hpp"
#include "prover/random_proof.hpp"
#include "prover/rigidity.hpp"
#include "prover/sampler.hpp"
#include "prover/sign_cases.hpp"
#include "prover/vanishing.hpp"
#include "slp/substitute.hpp"
#include "slp/triangle_parameters.hpp"

namespace porism::prover {
namespace {

using slp::FormulaId;
using slp::Logic;
using slp::NodeId;
using slp::Premise;
using slp::Problem;
using slp::Scalar;

constexpr std::size_t max_cases = 512;

struct Equation {
  NodeId node;
  lang::ExprId hypothesis;
  /// If set, only solutions for this point or number count.
  std::optional<lang::SymbolId> owner;
  bool is_postponed = false;
  /// Set if the equations on this point or number are known to be rigid.
  std::optional<lang::SymbolId> binds;
  auto operator<=>(const Equation&) const = default;
};

/// Systems of equations, of which one holds wherever a formula does.
using Alternatives = std::vector<std::vector<Equation>>;

Alternatives either(Alternatives a, const Alternatives& b) {
  for (const auto& system : b) {
    if (std::ranges::find(a, system) == a.end()) a.push_back(system);
  }
  if (a.size() > max_cases) throw slp::Unsupported("the equations of the hypotheses have too many cases");
  return a;
}

Alternatives both(const Alternatives& a, const Alternatives& b) {
  Alternatives product;
  for (const auto& first : a) {
    for (const auto& second : b) {
      std::vector<Equation> system = first;
      std::ranges::copy_if(second, std::back_inserter(system), [&](const Equation& equation) {
        return std::ranges::find(first, equation) == first.end();
      });
      product = either(std::move(product), {system});
    }
  }
  return product;
}

class EquationFinder {
 public:
  EquationFinder(const Logic& logic, lang::ExprId hypothesis) : logic_(logic), hypothesis_(hypothesis) {}

  Alternatives operator()(FormulaId id, bool wanted) {
    const auto known = found_.find({id, wanted});
    if (known != found_.end()) return known->second;
    return found_[{id, wanted}] = find(logic_[id], wanted);
  }

 private:
  Alternatives find(const Logic::Gate& gate, bool wanted) {
    EquationFinder& self = *this;
    switch (gate.kind) {
      case Logic::Kind::negation: return self(gate.left, !wanted);
      case Logic::Kind::conjunction:
        return wanted ? both(self(gate.left, true), self(gate.right, true))
                      : either(self(gate.left, false), self(gate.right, false));
      case Logic::Kind::equivalence:
        return either(both(self(gate.left, true), self(gate.right, wanted)),
                      both(self(gate.left, false), self(gate.right, !wanted)));
      case Logic::Kind::atom:
        if (gate.right == (wanted ? slp::signs::zero : slp::signs::nonzero))
          return {{{gate.left, hypothesis_, {}}}};
        break;
      default: break;
    }
    return Alternatives(1);
  }

  const Logic& logic_;
  lang::ExprId hypothesis_;
  std::map<std::pair<FormulaId, bool>, Alternatives> found_;
};

Alternatives systems_of(const Problem& problem) {
  const Logic& logic = problem.program->logic();
  Alternatives systems(1);
  for (const Premise& premise : problem.premises) {
    if (premise.role != Premise::Role::hypothesis || logic[premise.formula].kind == Logic::Kind::tested)
      continue;
    systems = both(systems, EquationFinder(logic, premise.expr)(premise.formula, true));
  }
  return systems;
}

std::map<std::uint32_t, Scalar> charts_at_one(const Problem& problem) {
  std::map<std::uint32_t, Scalar> charts;
  for (std::uint32_t index = 0; index < problem.parameters.size(); ++index) {
    if (problem.parameters[index].kind == slp::Parameter::Kind::chart) charts[index] = 1;
  }
  return charts;
}

bool is_strict(const Logic& logic, FormulaId id, bool wanted) {
  arith::charge(10);
  const auto [kind, left, right] = logic[id];
  if (kind == Logic::Kind::atom) return ((right & slp::signs::zero) == 0) == wanted;
  if (kind == Logic::Kind::conjunction)
    return is_strict(logic, left, wanted) && is_strict(logic, right, wanted);
  if (kind == Logic::Kind::constant || kind == Logic::Kind::equivalence) return kind == Logic::Kind::constant;
  return is_strict(logic, left, wanted == (kind == Logic::Kind::tested));
}

/// In the form that factoring gives. A polynomial that is homogeneous in each chart with its
/// position does not split.
arith::Polynomial without_charts(const Problem& problem, arith::Polynomial surface) {
  for (const auto& chart : charts_at_one(problem)) surface = arith::specialise(surface, chart.first, 1);
  const arith::Factorization factors = surface.factor();
  if (factors.powers.size() != 1) throw arith::TooLarge("the surface splits");
  return factors.powers[0].base;
}

std::optional<lang::SymbolId> latest_owner(const Problem& problem, std::span<const NodeId> nodes) {
  const std::vector<std::uint32_t> latest = latest_parameters(problem, nodes);
  return latest.empty() ? std::nullopt : std::optional(problem.parameters[latest[0]].owner);
}

std::optional<lang::SymbolId> latest_owner(const Problem& problem, const arith::Polynomial& surface) {
  std::optional<lang::SymbolId> latest;
  for (const std::size_t index : surface.variables())
    latest = std::max(latest, std::optional(problem.parameters[index].owner));
  return latest;
}

void mark_rigid(Problem& problem, std::vector<Equation>& system, const arith::Budget& budget) {
  std::map<std::optional<lang::SymbolId>, std::vector<NodeId>> groups;
  for (const Equation& equation : system)
    groups[latest_owner(problem, std::span(&equation.node, 1))].push_back(equation.node);
  for (const auto& [owner, nodes] : groups) {
    if (!are_rigid(problem, nodes, budget)) continue;
    for (Equation& equation : system) {
      if (std::ranges::count(nodes, equation.node) > 0) equation.binds = owner;
    }
  }
}

/// An equation that was solved for another point than its own has tied up those in between, whose
/// equations may now bind earlier ones.
void forget_rigidity(const Problem& problem, const Equation& solved, lang::SymbolId owner,
                     std::span<Equation> rest) {
  if (solved.binds == owner) return;
  const std::optional<lang::SymbolId> latest = latest_owner(problem, std::span(&solved.node, 1));
  for (Equation& equation : rest) {
    if (equation.binds >= owner && equation.binds <= std::max(latest, std::optional(owner)))
      equation.binds.reset();
  }
}

/// Whether the equations leave this point or number generic, and those before it.
bool leave_generic(std::span<const Equation> system, std::optional<lang::SymbolId> owner) {
  return std::ranges::all_of(system, [&](const Equation& equation) { return equation.binds > owner; });
}

/// Whether the piece's leading coefficient vanishes only for special values of earlier points,
/// which the equations do not ask for.
bool leaves_earlier_points_free(const Problem& problem, const Hypersurfaces::Piece& piece,
                                std::span<const Equation> system) {
  const lang::SymbolId owner = problem.parameters[piece.parameter].owner;
  const auto binds_no_earlier = [&](const Equation& equation) { return equation.binds >= owner; };
  if (system[0].binds != owner || !std::ranges::all_of(system, binds_no_earlier)) return false;
  const NodeId lead = piece.leading.zero_node();
  return !piece.discriminant || latest_owner(problem, std::span(&lead, 1)) < owner;
}

/// Whether a premise that holds in one figure also holds in all figures near it.
bool is_open(const Problem& problem, const Premise& premise) {
  const slp::Program& program = *problem.program;
  const auto is_continuous = [&](NodeId id) {
    const slp::Node& node = program[id];
    return node.op != slp::Op::root || (program[node.left].nonnegative && node.right == slp::Program::one);
  };
  const std::vector<NodeId> atoms = program.logic().nodes_under(std::span(&premise.formula, 1));
  return is_strict(program.logic(), premise.formula, true) &&
         std::ranges::all_of(program.cone(atoms, slp::Program::Signs::followed), is_continuous);
}

class Solver {
 public:
  Solver(SolverOptions options, Session& session) : options_(options), session_(session) {}

  /// Removes at most `allowed` degrees of freedom. Returns the most that any case removed.
  std::size_t solve(Problem& problem, std::span<const Equation> system, std::size_t allowed) {
    session_.budget.check_time();
    if (++steps_ > 8 * max_cases)
      throw slp::Unsupported("the equations of the hypotheses have too many cases");
    if (options_.prunes && !is_amid_a_point(problem, system) && has_no_figure(problem, system, std::nullopt))
      return 0;
    if (system.empty()) {
      finish(problem, std::nullopt, restriction_);
      return 0;
    }
    // Where a shortcut fails, the equations are not the figure's.
    check_shortcuts(problem, session_);
    const Equation& equation = system[0];
    const std::span<const Equation> rest = system.subspan(1);
    if (equation.node == slp::Program::one) return 0;
    if (allowed == 0) return may_hold(problem, equation) ? solve(problem, rest, 0) : 0;
    const bool is_restricted = equation.owner && std::ranges::none_of(rest, [&](const Equation& later) {
                                 return may_hold(problem, later);
                               });
    const Restriction on_entry = restriction_;
    std::size_t removed = 0;
    try {
      Hypersurfaces pieces(problem, equation.node, session_.budget);
      std::vector<arith::Polynomial> harder = pieces.harder_pieces();
      if (options_.prunes)
        std::erase_if(harder, [&](const auto& surface) { return has_no_figure(problem, rest, surface); });
      if (options_.allows_surfaces && !harder.empty() && !rest.empty() && !equation.owner &&
          !equation.is_postponed) {
        std::vector<Equation> reordered(rest.begin(), rest.end());
        reordered.emplace_back(equation).is_postponed = true;
        return solve(problem, reordered, allowed);
      }
      if (pieces.may_vanish_identically()) removed = solve(problem, rest, allowed);
      for (const arith::Polynomial& surface : harder) {
        if (options_.allows_surfaces && rest.empty() && !equation.owner) {
          finish(problem, surface, with_one_more(problem, equation));
          removed = 1;
        } else {
          give_up(problem, equation, "is neither linear nor quadratic in any free value");
        }
      }
      for (const Hypersurfaces::Piece& piece : pieces.pieces()) {
        if (is_restricted && problem.parameters[piece.parameter].owner != equation.owner) continue;
        const std::size_t covered_before = cases_.problems.size();
        const std::size_t by_piece = 1 + solve_piece(problem, piece, system, allowed - 1);
        removed = std::max(removed, by_piece);
        const bool rest_is_impossible = cases_.problems.size() == covered_before;
        solve_without_leading_term(problem, piece, system,
                                   rest_is_impossible ? std::min(allowed, system.size()) : by_piece);
      }
    } catch (const arith::TooLarge&) {
      restriction_ = on_entry;
      give_up(problem, equation, "is too large to solve");
    }
    return removed;
  }

  SolvedCases take() { return std::move(cases_); }

 private:
  [[nodiscard]] Restriction with_one_more(const Problem& problem, const Equation& equation) const {
    return {restriction_.in_all + 1,
            restriction_.by_quantifiers + (has_quantifier(*problem.theorem, equation.hypothesis) ? 1 : 0)};
  }

  /// Even without the hypotheses that are still to be solved, and with every chart at 1.
  bool has_no_figure(const Problem& problem, std::span<const Equation> unsolved,
                     const std::optional<arith::Polynomial>& surface) {
    constexpr double work = 1e9;
    constexpr int tries = 100;
    std::vector<NodeId> none;
    Problem part = substitute(problem, charts_at_one(problem), none);
    const auto first_unsolved = std::ranges::find_if(part.premises, [&](const Premise& premise) {
      return premise.is_duty() || (premise.role == Premise::Role::hypothesis &&
                                   std::ranges::count(unsolved, premise.expr, &Equation::hypothesis) > 0);
    });
    part.premises.erase(first_unsolved, part.premises.end());
    // The search sees only generic figures, and a later equation may pick just the special ones.
    if (surface && !leave_generic(unsolved, latest_owner(problem, *surface))) return false;
    std::erase_if(part.premises, [&](const Premise& premise) {
      const std::vector<NodeId> atoms = part.program->logic().nodes_under(std::span(&premise.formula, 1));
      return !leave_generic(unsolved, latest_owner(part, atoms)) && !is_open(part, premise);
    });
    Vanishing vanishing(*part.program, session_);
    if (!surface && Sampler(part, session_, vanishing).find_witness(tries, Sampler::Spread::ordinary))
      return false;
    const auto is_empty_for = [&](double allowance) {
      bool is_empty = false;
      const std::optional<arith::Polynomial> zeros =
          surface ? std::optional(without_charts(problem, *surface)) : std::nullopt;
      arith::within(allowance, [&] {
        is_empty =
            search_real_cases(part, zeros, Logic::never, session_, surface ? nullptr : &vanishing).kind ==
            CaseOutcome::all_closed;
      });
      return is_empty;
    };
    // The equations are the dearest premises to evaluate, so they join one by one, the latest first.
    const std::vector<Premise> all = part.premises;
    const auto is_equation = [&](const Premise& premise) {
      return equations_of(part, premise) != std::vector<std::vector<NodeId>>(1);
    };
    bool is_empty = false;
    std::erase_if(part.premises, is_equation);
    for (auto next = all.rbegin(); !(is_empty = is_empty_for(work)); ++next) {
      next = std::find_if(next, all.rend(), is_equation);
      if (next == all.rend()) break;
      part.premises.push_back(*next);
    }
    return is_empty;
  }

  /// The next equation fixes the point that the last one began on; to prune now would take one more variable.
  [[nodiscard]] bool is_amid_a_point(const Problem& problem, std::span<const Equation> system) const {
    const std::vector<std::uint32_t> unknowns =
        system.empty() ? std::vector<std::uint32_t>()
                       : latest_parameters(problem, std::span(&system[0].node, 1));
    return unknowns.size() == 1 && problem.parameters[unknowns[0]].kind == slp::Parameter::Kind::coordinate &&
           restriction_.in_all > 0;
  }

  bool may_hold(const Problem& problem, const Equation& equation) {
    // "No" is certain and "yes" only adds cases, so the test costs no error.
    const ErrorLedger before = session_.errors;
    const bool may = Vanishing(*problem.program, session_)(equation.node) != Vanishing::Extent::nowhere;
    session_.errors = before;
    return may;
  }

  // Solving divided by the leading coefficient. Where that vanishes, the equation costs two degrees
  // of freedom, which is generic if a later equation then comes for free. The equation must still
  // bind its latest point, unless a later one asks for just this degeneracy: otherwise
  // collinear(A, B, C) would bring in all the figures with A = B.
  void solve_without_leading_term(Problem& problem, const Hypersurfaces::Piece& piece,
                                  std::span<const Equation> system, std::size_t allowed) {
    if (system.size() == 1 || piece.leading.factors().empty() || cases_.gap) return;
    if (options_.prunes && leaves_earlier_points_free(problem, piece, system)) return;
    std::vector<Equation> degenerate{{piece.leading.zero_node(), system[0].hypothesis, {}}};
    degenerate.insert(degenerate.end(), system.begin(), system.end());
    if (piece.is_for_latest) degenerate[1].owner = problem.parameters[piece.parameter].owner;
    solve(problem, degenerate, allowed);
  }

  void give_up(const Problem& problem, const Equation& equation, std::string_view why) {
    if (cases_.gap) return;
    cases_.gap =
        Sentence{"the equation in `" + problem.theorem->label(equation.hypothesis) + "` " + std::string(why)};
  }

  std::size_t solve_piece(Problem& problem, const Hypersurfaces::Piece& piece,
                          std::span<const Equation> system, std::size_t allowed) {
    slp::Program& program = *problem.program;
    const lang::ExprId hypothesis = system[0].hypothesis;
    const std::uint32_t unknown = piece.parameter;
    const std::vector<Premise> premises = problem.premises;
    const std::size_t choice_count = problem.choices.size();
    const auto kind_at = [&](std::size_t index) {
      return index < problem.parameters.size() ? problem.parameters[index].kind
                                               : slp::Parameter::Kind::number;
    };

    std::map<std::uint32_t, Scalar> replacements;
    if (kind_at(unknown) == slp::Parameter::Kind::chart) replacements[unknown - 1] = 1;
    if (kind_at(unknown + 1) == slp::Parameter::Kind::chart) replacements[unknown + 1] = 1;
    if (piece.discriminant) {
      problem.choices.push_back({hypothesis, statement_of(problem, hypothesis), 0, {}});
      const Scalar root =
          piece.discriminant->either_root(program, program.choice(static_cast<std::uint32_t>(choice_count)));
      replacements[unknown] = (root - piece.next) / (2 * piece.leading);
      problem.premises.insert(problem.premises.begin(),
                              {is_nonnegative(*piece.discriminant).id(), Premise::Role::reality, hypothesis,
                               "{*} has a real solution"});
    } else {
      replacements[unknown] = -piece.next / piece.leading;
    }
    problem.premises.insert(problem.premises.begin(),
                            {is_nonzero(piece.leading).id(), Premise::Role::range, hypothesis, {}});

    std::vector<NodeId> nodes;
    for (const Equation& equation : system.subspan(1)) nodes.push_back(equation.node);
    Problem solved = substitute(problem, replacements, nodes);
    problem.premises = premises;
    problem.choices.resize(choice_count);

    std::vector<Equation> rest(system.begin() + 1, system.end());
    for (std::size_t i = 0; i < rest.size(); ++i) rest[i].node = nodes[i];
    forget_rigidity(problem, system[0], problem.parameters[unknown].owner, rest);
    const Restriction before = std::exchange(restriction_, with_one_more(problem, system[0]));
    const std::size_t removed = solve(solved, rest, allowed);
    restriction_ = before;
    return removed;
  }

  static std::size_t statement_of(const Problem& problem, lang::ExprId expr) {
    const auto& statements = problem.theorem->statements;
    const std::uint32_t end = (*problem.theorem)[expr].span.end;
    return static_cast<std::size_t>(
        std::ranges::find_if(statements,
                             [end](const lang::Statement& statement) { return statement.span.end >= end; }) -
        statements.begin());
  }

  void finish(const Problem& problem, std::optional<arith::Polynomial> surface, Restriction restriction) {
    if (cases_.problems.size() == max_cases)
      throw slp::Unsupported("the equations of the hypotheses have too many cases");
    if (surface) surface = without_charts(problem, *surface);
    std::vector<NodeId> none;
    cases_.problems.push_back(
        {substitute(problem, charts_at_one(problem), none), std::move(surface), restriction});
  }

  SolverOptions options_;
  Session& session_;
  SolvedCases cases_;
  Restriction restriction_;
  std::size_t steps_ = 0;
};

}  // namespace

bool has_equations(const Problem& problem) { return systems_of(problem) != Alternatives(1); }

std::vector<std::vector<NodeId>> equations_of(const Problem& problem, const Premise& premise) {
  if (premise.role != Premise::Role::hypothesis) return {{}};
  std::vector<std::vector<NodeId>> systems;
  for (const auto& system : EquationFinder(problem.program->logic(), premise.expr)(premise.formula, true)) {
    std::ranges::transform(system, std::back_inserter(systems.emplace_back()), &Equation::node);
  }
  return systems;
}

SolvedCases solve_equations(Problem problem, SolverOptions options, Session& session) {
  Solver solver(options, session);
  for (std::vector<Equation>& system : systems_of(problem)) {
    if (!options.is_flat) {
      if (options.prunes && system.size() > 1) mark_rigid(problem, system, session.budget);
      solver.solve(problem, system, system.size());
      continue;
    }
    std::vector<NodeId> nodes;
    std::ranges::transform(system, std::back_inserter(nodes), &Equation::node);
    std::optional<Problem> flat = with_flat_triangle(problem, nodes);
    for (std::size_t i = 0; i < nodes.size(); ++i) system[i].node = nodes[i];
    if (flat && !system.empty()) solver.solve(*flat, system, system.size() - 1);
  }
  return solver.take();
}

}  // namespace porism::prover
