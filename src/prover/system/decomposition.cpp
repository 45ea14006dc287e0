#include "prover/system/decomposition.hpp"

#include "arith/meter.hpp"
#include "prover/system/elimination_order.hpp"
#include "prover/system/open_cells.hpp"
#include "query/spelling.hpp"
#include "prover/system/linear_combinations.hpp"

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
    return coefficient.term_count() < 100 && (branch.facts.signs_of(unknowns.factor(coefficient)) & signs::zero) == 0;
  };
  return std::ranges::all_of(equation, [&](FactorId factor) {
    return std::ranges::any_of(real::members(own & unknowns[factor].mask), [&](Variable variable) {
      // Where h is zero, t is no longer free.
      if (unknowns.is_chart(variable) || (unknowns.chart_of(variable) && !branch.solved[variable + 1])) return false;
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
    for (const Branch::Equation* other : rest) own &= other == rest[i] ? own : ~variables_of(*other, unknowns);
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
  for (std::size_t index = 0; index < branch.equations.size(); ++index) {
    if (branch.equations[index].size() > 1) continue;
    if (std::optional<Branch> thin = restrict_to_singular_zeros(branch, index, unknowns_)) {
      if (branch.degeneracies == 0) thin_factors_.insert(branch.equations[index][0]);
      return Branches{*std::move(thin)};
    }
  }
  if (branch.is_new_case && branch.equations.size() > 1 && !branch.chain.empty()) {
    if (leave_no_room(unknowns_, branch.facts, {}, work_for_room)) return Branches();
    branch.is_new_case = false;
  }
  std::optional<Branches> branches = next_move(branch, unknowns_, order_);
  if (branches && branches->size() > 1) {
    for (Branch& part : *branches) part.is_new_case = part.is_new_case || part.degeneracies == branch.degeneracies;
  }
  return branches;
}

std::optional<TriangularSet> Decomposition::next() {
  while (!pending_.empty()) {
    const Piece* piece = pending_.front().piece;
    Branch branch = pending_.front().branch;
    std::optional<Branches> branches;
    try {
      arith::charge(5000);
      /*DBG*/ if (getenv("DBG")) { std::vector<std::string> n; for (Variable v = 0; v < unknowns_.size(); ++v) { auto& u = unknowns_.variable(v); n.push_back((u.kind == Unknown::Kind::parameter ? (u.owner < 9999 ? unknowns_.problem().theorem->symbols[u.owner].name : "tau") : u.kind == Unknown::Kind::radical ? "w" : u.kind == Unknown::Kind::constant ? "c" : "z") + std::to_string(v)); } n.resize(unknowns_.ring().variable_count()); std::string s; for (auto& st : branch.chain) s += n[st.variable] + " "; s += "| "; for (auto& e : branch.equations) { for (auto f : e) { s += "("; if (unknowns_[f].polynomial.term_count() <= (size_t)atoi(getenv("DBG"))) s += query::spell(unknowns_[f].polynomial, n); else { s += std::to_string(unknowns_[f].polynomial.term_count()) + ":"; for (auto v : unknowns_[f].variables) s += n[v] + "^" + std::to_string(unknowns_[f].polynomial.degree(v)); } s += ")"; } s += "; "; } fprintf(stderr, "[%d %.2g p%zu d%d c%d/%d q%zu] %s\n", (int)order_, arith::work_so_far(), (size_t)piece / sizeof(Piece) % 100, branch.degeneracies, branch.codimension, branch.highest_codimension, pending_.size(), s.c_str()); }
      branches = split(branch);
    } catch (const arith::TooLarge& error) {
      obstacle_ = error.what();
      branches.emplace();
    }
    pending_.pop_front();
    ++visited_;
    if (!branches) return TriangularSet{piece, std::move(branch.chain), std::move(branch.divisors), branch.codimension, branch.introduced};
    for (auto part = branches->rbegin(); part != branches->rend(); ++part) {
      const auto place = std::ranges::find_if(pending_, [&](const Task& task) { return task.branch.degeneracies >= part->degeneracies; });
      pending_.insert(place, {piece, std::move(*part)});
    }
  }
  return std::nullopt;
}

}  // namespace porism::prover
