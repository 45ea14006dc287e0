#include "prover/system/decomposition.hpp"

#include "arith/meter.hpp"
#include "prover/system/elimination_order.hpp"
#include "prover/system/linear_combinations.hpp"
#include "prover/system/open_cells.hpp"

namespace porism::prover {
namespace {

namespace signs = arith::signs;

constexpr double work_for_room = 2e7;

Variables variables_of(const Branch::Equation& equation, const Unknowns& unknowns) {
  Variables all;
  for (const FactorId factor : equation) all |= unknowns[factor].mask;
  return all & ~unknowns.constants();
}

/// Whether the equation leaves finitely many values to one of these variables, whatever the others are.
bool binds(const Branch& branch, const Branch::Equation& equation, Variables own, Unknowns& unknowns) {
  const auto is_nonzero = [&](const arith::Polynomial& coefficient) {
    return coefficient.term_count() < 100 &&
           (branch.facts.signs_of(unknowns.factor(coefficient)) & signs::zero) == 0;
  };
  return std::ranges::all_of(equation, [&](FactorId factor) {
    return std::ranges::any_of(real::members(own & unknowns[factor].mask), [&](Variable variable) {
      // Where h is zero, t is no longer free.
      if (unknowns.is_chart(variable) || (unknowns.chart_of(variable) && !branch.solved[variable + 1]))
        return false;
      return std::ranges::any_of(unknowns[factor].polynomial.coefficients(variable), is_nonzero);
    });
  });
}

/// The equations take at least this many dimensions. One that binds a variable of its own takes one from all
/// solutions of the others. The rest take one, and two if two of them share no factor.
int least_codimension(const Branch& branch, Unknowns& unknowns) {
  std::vector<const Branch::Equation*> rest;
  for (const Branch::Equation& equation : branch.equations) rest.push_back(&equation);
  int count = 0;
  for (std::size_t i = 0; i < rest.size() && rest.size() > 2; ++i) {
    Variables own = variables_of(*rest[i], unknowns);
    for (const Branch::Equation* other : rest)
      own &= other == rest[i] ? own : ~variables_of(*other, unknowns);
    if (!binds(branch, *rest[i], own, unknowns)) continue;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
    ++count;
    i = static_cast<std::size_t>(-1);
  }
  // Factors that differ formally may be equal at the values of the constants.
  const auto may_share = [&](FactorId a, FactorId b) {
    const bool has_constants = ((unknowns[a].mask | unknowns[b].mask) & unknowns.constants()).any();
    return a == b || (has_constants && (unknowns[a].mask & unknowns[b].mask & ~unknowns.constants()).any());
  };
  for (std::size_t i = 0; i < rest.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (std::ranges::find_first_of(*rest[i], *rest[j], may_share) == rest[i]->end()) return count + 2;
    }
  }
  return count + (rest.empty() ? 0 : 1);
}

bool is_too_small(const Branch& branch, Unknowns& unknowns) {
  const int room = branch.highest_codimension - branch.codimension;
  return room < static_cast<int>(branch.equations.size()) && room < least_codimension(branch, unknowns);
}

/// Whether one of the hypotheses says just that a sum of squares is zero.
bool states_a_sum_of_squares(const Piece& piece, Unknowns& unknowns) {
  return std::ranges::any_of(piece.equations, [&](const auto& equation) {
    const auto& [product, premise] = equation;
    return !product.powers.empty() && std::ranges::all_of(product.powers, [&](const Product::Power& power) {
      return piece.facts.is_nonzero(power.factor) || unknowns.is_semidefinite(power.factor);
    });
  });
}

}  // namespace

Decomposition::Decomposition(const std::vector<Piece>& pieces, Unknowns& unknowns, Order order)
    : unknowns_(unknowns), order_(order) {
  for (const Piece& piece : pieces) pending_.push_back({&piece, Branch(piece, unknowns)});
}

std::optional<Branches> Decomposition::split(Branch& branch) {
  if (!branch.tidy() || is_too_small(branch, unknowns_)) return Branches();
  if (!std::exchange(branch.is_combined, true) && branch.equations.size() > 1) {
    combine_linearly(branch, unknowns_);
    return Branches{branch};
  }
  // The real zeros of a sum of squares would take up the room that a redundant equation seems to leave.
  const bool is_deferred =
      branch.equations.size() > 1 && states_a_sum_of_squares(*pending_.front().piece, unknowns_);
  for (std::size_t index = 0; index < branch.equations.size(); ++index) {
    if (branch.equations[index].size() > 1) continue;
    if (std::optional<Branch> thin = restrict_to_singular_zeros(branch, index, unknowns_)) {
      if (branch.degeneracies == 0) thin_factors_.insert(branch.equations[index][0]);
      if (!is_deferred) return Branches{*std::move(thin)};
    }
  }
  if (branch.is_new_case && branch.equations.size() > 1 && !branch.chain.empty()) {
    if (leave_no_room(unknowns_, branch.facts, {}, work_for_room)) return Branches();
    branch.is_new_case = false;
  }
  std::optional<Branches> branches = next_move(branch, unknowns_, order_);
  if (branches && branches->size() > 1) {
    for (Branch& part : *branches)
      part.is_new_case = part.is_new_case || part.degeneracies == branch.degeneracies;
  }
  return branches;
}

void Decomposition::add_task(const Piece& piece, Branch branch) {
  const auto place = std::ranges::find_if(
      pending_, [&](const Task& task) { return task.branch.degeneracies >= branch.degeneracies; });
  pending_.insert(place, {&piece, std::move(branch)});
}

void Decomposition::add_borders(const Piece& piece, const Branch& ended, int codimension) {
  const std::vector<Variable> radicals = real::members(piece.radicals & ~ended.borders);
  const auto may_vanish = [&](Variable radical) {
    return !unknowns_.variable(radical).choice && !piece.facts.is_nonzero(unknowns_.id_of(radical));
  };
  if (codimension >= static_cast<int>(piece.equations.size()) || std::ranges::none_of(radicals, may_vanish))
    return;
  Branch whole(piece, unknowns_);
  if (!whole.tidy() || codimension >= whole.highest_codimension) return;
  for (const Variable radical : radicals) {
    Branch border = whole;
    border.borders = Variables(ended.borders).set(radical);
    border.degeneracies = ended.degeneracies + 1;
    for (const Variable zero : real::members(border.borders))
      border.equations.push_back({unknowns_.id_of(zero)});
    if (may_vanish(radical) && borders_.emplace(&piece, real::members(border.borders)).second)
      add_task(piece, std::move(border));
  }
}

std::optional<TriangularSet> Decomposition::next() {
  while (!pending_.empty()) {
    const auto task = pending_.begin();
    const Piece* piece = task->piece;
    Branch branch = task->branch;
    std::optional<Branches> branches;
    try {
      arith::charge(5000);
      branches = split(branch);
      // A component with the wrong signs is dropped, and yet it may touch the right ones along a border.
      if (!branches || branches->empty())
        add_borders(*piece, branch, branches ? branch.highest_codimension : branch.codimension);
    } catch (const arith::TooLarge& error) {
      obstacle_ = error.what();
      branches.emplace();
    }
    pending_.erase(task);
    ++visited_;
    if (!branches)
      return TriangularSet{piece,
                           std::move(branch.chain),
                           std::move(branch.divisors),
                           branch.codimension,
                           branch.introduced,
                           branch.borders.any()};
    for (auto part = branches->rbegin(); part != branches->rend(); ++part) add_task(*piece, std::move(*part));
  }
  return std::nullopt;
}

}  // namespace porism::prover
