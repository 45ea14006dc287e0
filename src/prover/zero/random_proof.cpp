#include "prover/zero/random_proof.hpp"

#include <algorithm>

#include "arith/meter.hpp"
#include "prover/zero/branch_test.hpp"

namespace porism::prover {
namespace {

using slp::FormulaId;
using slp::NodeId;
using slp::Problem;
using slp::Truth;
using slp::Valuation;

/// Judges formulas by the zeros of one branch. Which sign a non-zero node has stays open.
class BranchJudge {
 public:
  explicit BranchJudge(const slp::Program& program)
      : truth_(program.logic(), [this, &program](NodeId id, slp::SignSet /*allowed*/) {
          if ((*vanishes_)(id)) return slp::signs::zero;
          return program[id].nonnegative ? slp::signs::positive : slp::signs::nonzero;
        }) {}
  BranchJudge(const BranchJudge&) = delete;
  BranchJudge& operator=(const BranchJudge&) = delete;

  Valuation& on(const BranchTest::Vanishes& vanishes) {
    vanishes_ = &vanishes;
    truth_.forget();
    return truth_;
  }

 private:
  const BranchTest::Vanishes* vanishes_ = nullptr;
  Valuation truth_;
};

/// Formulas that no real configuration satisfies: two lengths that cancel and are not zero.
std::vector<FormulaId> absurdities(Problem& problem) {
  constexpr std::size_t max_lengths = 16;
  std::vector<slp::Scalar> lengths = problem.lengths;
  std::ranges::sort(lengths);
  lengths.erase(std::unique(lengths.begin(), lengths.end()), lengths.end());
  std::erase_if(lengths, [](const slp::Scalar& length) { return !length.has_root_factor(); });
  if (lengths.size() > max_lengths) lengths.resize(max_lengths);
  std::vector<FormulaId> found;
  for (std::size_t i = 0; i < lengths.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      found.push_back((is_zero(lengths[i] + lengths[j]) && is_nonzero(lengths[i])).id());
  }
  return found;
}

bool confirm(BranchTest& test, const BranchTest::Check& check, TestSize& size) {
  const bool passed = test.confirm(check);
  if (passed || size.operations == 0) size = test.size();
  return passed;
}

}  // namespace

bool holds_on_all_branches(const Problem& problem, FormulaId goal, Session& session, Vanishing& vanishing,
                           TestSize& size) {
  std::vector<FormulaId> formulas{goal};
  for (const slp::Premise& premise : problem.premises) {
    if (premise.is_duty()) formulas.push_back(premise.formula);
  }
  try {
    std::vector<NodeId> always_zero = problem.program->logic().nodes_under(formulas);
    BranchTest test(*problem.program, always_zero, session);
    BranchJudge judge(*problem.program);
    const auto check = [&](const BranchTest::Vanishes& vanishes) {
      std::erase_if(always_zero, [&](NodeId id) { return !vanishes(id); });
      Valuation& truth = judge.on(vanishes);
      return std::ranges::all_of(formulas, [&](FormulaId id) { return truth(id) == Truth::yes; });
    };
    if (!confirm(test, check, size)) {
      // The search for a counterexample will need the duties, and one test for all is cheapest.
      TestSize ignored;
      if (goal != slp::Logic::always && formulas.size() > 2)
        holds_on_all_branches(problem, slp::Logic::always, session, vanishing, ignored);
      return false;
    }
    for (const NodeId id : always_zero) vanishing.note_everywhere(id);
    return true;
  } catch (const arith::TooLarge&) {
    return false;
  }
}

bool holds_on_admitted_branches(Problem& problem, FormulaId goal, Session& session, TestSize& size) {
  const std::vector<FormulaId> absurd = absurdities(problem);
  std::vector<FormulaId> formulas = problem.formulas();
  formulas[0] = goal;
  formulas.insert(formulas.end(), absurd.begin(), absurd.end());
  try {
    BranchTest test(*problem.program, problem.program->logic().nodes_under(formulas), session);
    BranchJudge judge(*problem.program);
    const auto check = [&](const BranchTest::Vanishes& vanishes) {
      Valuation& truth = judge.on(vanishes);
      if (is_guaranteed(problem, goal, truth)) return true;
      // Lengths are lengths only while the duties hold.
      return is_guaranteed(problem, slp::Logic::always, truth) &&
             std::ranges::any_of(absurd, [&](FormulaId id) { return truth(id) == Truth::yes; });
    };
    return confirm(test, check, size);
  } catch (const arith::TooLarge&) {
    return false;
  }
}

void check_shortcuts(const Problem& problem, Session& session) {
  const auto is_shortcut = [](const slp::Premise& premise) {
    return premise.role == slp::Premise::Role::shortcut;
  };
  if (std::ranges::none_of(problem.premises, is_shortcut)) return;
  BranchJudge judge(*problem.program);
  BranchTest test(*problem.program, problem.program->logic().nodes_under(problem.formulas()), session);
  test.confirm([&](const BranchTest::Vanishes& vanishes) {
    Valuation& truth = judge.on(vanishes);
    for (const slp::Premise& premise : problem.premises) {
      if (is_shortcut(premise) && truth(premise.formula) != Truth::yes)
        throw slp::ShortcutFails(problem, premise);
      // A hypothesis may be an equation that is not solved yet.
      const bool is_lasting = premise.role != slp::Premise::Role::hypothesis && !premise.is_duty();
      if (is_lasting && truth(premise.formula) == Truth::no) break;
    }
    return true;
  });
}

bool fails_on_some_branch(const Problem& problem, FormulaId goal, Session& session) {
  constexpr double work_limit = 2e6;
  std::vector<FormulaId> formulas = problem.formulas();
  formulas[0] = goal;
  bool fails = false;
  try {
    BranchJudge judge(*problem.program);
    BranchTest test(*problem.program, problem.program->logic().nodes_under(formulas), session);
    arith::within(work_limit, [&] {
      fails = !test.glance([&](const BranchTest::Vanishes& vanishes) {
        return is_guaranteed(problem, goal, judge.on(vanishes));
      });
    });
  } catch (const arith::TooLarge&) {
    return false;
  }
  return fails;
}

bool may_hold_somewhere(const Problem& problem, Session& session) {
  try {
    BranchJudge judge(*problem.program);
    BranchTest test(*problem.program, problem.program->logic().nodes_under(std::span(&problem.claim, 1)),
                    session);
    return !test.glance(
        [&](const BranchTest::Vanishes& vanishes) { return judge.on(vanishes)(problem.claim) == Truth::no; });
  } catch (const arith::TooLarge&) {
    return true;
  }
}

}  // namespace porism::prover
