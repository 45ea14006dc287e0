#include "prover/system/elimination_order.hpp"

#include <cmath>
#include <numeric>

namespace porism::prover {
namespace {

using arith::Polynomial;
using Indices = std::vector<std::size_t>;

constexpr double cheap = 150;
constexpr std::size_t most_terms_to_split = 200;

/// An equation, and a variable to solve it for.
struct Pivot {
  std::size_t equation;
  Variable variable;
  double cost = 0;
};

class Chooser {
 public:
  Chooser(Branch& branch, Unknowns& unknowns, Order order)
      : branch_(branch), unknowns_(unknowns), order_(order) {
    for (const Branch::Equation& equation : branch.equations) {
      Variables& mask = masks_.emplace_back();
      for (const FactorId factor : equation) mask |= unknowns[factor].mask & ~unknowns.constants();
    }
    core_.resize(masks_.size());
    std::iota(core_.begin(), core_.end(), 0);
  }

  std::optional<Branches> choose() {
    if (const auto pivot = std::exchange(branch_.pivot, std::nullopt)) {
      const Indices found = equations_in(*pivot);
      if (!found.empty() && is_single(found[0]) && degree(found[0], *pivot) == 1)
        return solve({smallest_linear_in(*pivot, found), *pivot});
    }
    if (order_ == Order::rational && branch_.degeneracies == 0) {
      if (std::optional<Branches> step = rationalise_a_radical()) return step;
    }
    if (const auto free = cheapest_linear(core_, true)) return solve(*free);
    tower_ = peel(core_, 2);
    // A quadratic in one variable only gives a constant.
    Indices univariate = core_;
    std::erase_if(univariate, [&](std::size_t equation) { return masks_[equation].count() > 1; });
    if (std::optional<Branches> step = split_a_quadratic(univariate)) return step;
    if (std::optional<Branches> step = continue_euclid()) return step;
    if (!core_.empty()) {
      if (std::optional<Branches> step = work_on_core()) return step;
    }
    return work_on_tower();
  }

 private:
  [[nodiscard]] bool is_single(std::size_t equation) const { return branch_.equations[equation].size() == 1; }
  [[nodiscard]] const Polynomial& polynomial(std::size_t equation) const {
    return unknowns_[branch_.equations[equation][0]].polynomial;
  }

  [[nodiscard]] std::int64_t degree(std::size_t equation, Variable variable) const {
    std::int64_t highest = 0;
    for (const FactorId factor : branch_.equations[equation]) {
      if (!unknowns_[factor].mask[variable]) return std::numeric_limits<std::int64_t>::max();
      highest = std::max(highest, unknowns_[factor].polynomial.degree(variable));
    }
    return highest;
  }

  [[nodiscard]] double terms(std::size_t equation) const {
    double sum = 0;
    for (const FactorId factor : branch_.equations[equation])
      sum += static_cast<double>(unknowns_[factor].polynomial.term_count());
    return sum;
  }

  [[nodiscard]] bool is_parameter(Variable variable) const {
    return unknowns_.variable(variable).kind == Unknown::Kind::parameter;
  }

  [[nodiscard]] Variables own_variables(std::size_t equation, const Indices& among) const {
    Variables own = masks_[equation];
    for (const std::size_t other : among) own &= other == equation ? own : ~masks_[other];
    return own;
  }

  /// Takes out, from the top down, the equations that have a variable of their own of at most this degree.
  std::vector<Pivot> peel(Indices& rest, std::int64_t highest_degree,
                          const Variables& allowed = ~Variables()) const {
    std::vector<Pivot> tower;
    for (;;) {
      std::optional<std::tuple<std::int64_t, bool, Variable, std::size_t>> best;
      for (const std::size_t equation : rest) {
        for (const Variable variable : real::members(own_variables(equation, rest) & allowed)) {
          const std::int64_t power = degree(equation, variable);
          if (power > highest_degree || unknowns_.is_chart(variable)) continue;
          const std::tuple key(-power, !is_parameter(variable), variable, equation);
          if (!best || key > *best) best = key;
        }
      }
      if (!best) return tower;
      tower.push_back({std::get<3>(*best), std::get<2>(*best)});
      std::erase(rest, tower.back().equation);
    }
  }

  [[nodiscard]] int open_factors_of_leading_coefficient(const Pivot& pivot) const {
    const Product leading = unknowns_.factor(polynomial(pivot.equation).leading_coefficient(pivot.variable));
    return static_cast<int>(std::ranges::count_if(leading.powers, [&](const Product::Power& power) {
      return !branch_.facts.is_nonzero(power.factor);
    }));
  }

  /// A guess at the terms that the substitution writes.
  [[nodiscard]] double growth(const Pivot& pivot) const {
    const double own = terms(pivot.equation);
    double sum = own;
    for (std::size_t other = 0; other < masks_.size(); ++other) {
      if (other == pivot.equation || !masks_[other][pivot.variable]) continue;
      for (const FactorId factor : branch_.equations[other]) {
        const Polynomial& target = unknowns_[factor].polynomial;
        const auto power = static_cast<double>(target.degree(pivot.variable));
        if (power > 0)
          sum += static_cast<double>(target.term_count()) *
                 std::pow(std::max(own - 1, 1.0), std::min(power, 8.0) * 0.8);
      }
    }
    return sum;
  }

  [[nodiscard]] bool follows_declarations() const {
    return order_ == Order::as_declared || order_ == Order::rational;
  }

  /// To solve for a radical, or for what stands under one, turns a tower of roots into one high degree.
  [[nodiscard]] bool spoils_tower(const Pivot& pivot) const {
    const std::int64_t latest = unknowns_.owner_of(masks_[pivot.equation]);
    const Unknown& unknown = unknowns_.variable(pivot.variable);
    if (unknown.kind == Unknown::Kind::radical) return unknown.owner < latest;
    return std::ranges::any_of(real::members(masks_[pivot.equation]), [&](Variable other) {
      const Unknown& radical = unknowns_.variable(other);
      return radical.kind == Unknown::Kind::radical && radical.square->degree(pivot.variable) > 0;
    });
  }

  [[nodiscard]] bool is_natural(const Pivot& pivot) const {
    const bool is_earlier =
        unknowns_.variable(pivot.variable).owner < unknowns_.owner_of(masks_[pivot.equation]);
    return unknowns_.variable(pivot.variable).kind != Unknown::Kind::radical && !spoils_tower(pivot) &&
           !(is_earlier && follows_declarations());
  }

  [[nodiscard]] double bias(const Pivot& pivot) const {
    const Unknown& unknown = unknowns_.variable(pivot.variable);
    const bool is_earlier = unknown.owner < unknowns_.owner_of(masks_[pivot.equation]);
    const double for_radicals =
        (unknown.kind == Unknown::Kind::radical ? 2 : 1) * (spoils_tower(pivot) ? 8 : 1);
    if (follows_declarations()) return for_radicals * (is_earlier ? 1e9 : 1);
    const double blur =
        order_ == Order::shuffled ? std::exp2(static_cast<double>(unknowns_.session().random.below(7))) : 1;
    return blur * for_radicals * (is_earlier ? 1.5 : 1);
  }

  /// If `is_free`, only among those that swell no equation and split off no case.
  [[nodiscard]] std::optional<Pivot> cheapest_linear(const Indices& among, bool is_free) const {
    std::optional<Pivot> best;
    for (const std::size_t equation : among) {
      if (!is_single(equation)) continue;
      const bool is_trivial = polynomial(equation).term_count() == 1 || masks_[equation].count() == 1;
      const Variables candidates = is_free && !is_trivial ? own_variables(equation, among) : masks_[equation];
      for (const Variable variable : real::members(candidates)) {
        if (degree(equation, variable) != 1 || (unknowns_.is_chart(variable) && !is_trivial)) continue;
        Pivot pivot{equation, variable};
        pivot.cost = growth(pivot) * bias(pivot);
        if (best && pivot.cost > best->cost) continue;
        const int cases = open_factors_of_leading_coefficient(pivot);
        pivot.cost *= 1 + 2 * cases;
        if ((!is_free || cases == 0) && (!best || pivot.cost <= best->cost)) best = pivot;
      }
    }
    return best;
  }

  Branches solve(const Pivot& pivot) {
    return solve_linear(branch_, pivot.equation, pivot.variable, unknowns_);
  }

  [[nodiscard]] std::optional<std::size_t> smallest_product(const Indices& among) const {
    std::optional<std::size_t> best;
    for (const std::size_t equation : among) {
      if (!is_single(equation) && (!best || terms(equation) < terms(*best))) best = equation;
    }
    return best;
  }

  /// Of the core, by rising degree.
  [[nodiscard]] Indices equations_in(Variable variable) const {
    Indices found;
    std::ranges::copy_if(core_, std::back_inserter(found),
                         [&](std::size_t equation) { return masks_[equation][variable]; });
    std::ranges::stable_sort(found, {}, [&](std::size_t equation) {
      return std::pair(degree(equation, variable), terms(equation));
    });
    return found;
  }

  std::optional<Branches> continue_euclid() {
    Indices found = branch_.focus ? equations_in(*branch_.focus) : Indices();
    // Later equations may keep the variable, as they do any other of an earlier object.
    if (follows_declarations() && !found.empty() && !branch_.is_unfolded) {
      const auto owner = [&](std::size_t equation) { return unknowns_.owner_of(masks_[equation]); };
      const std::int64_t least = owner(*std::ranges::min_element(found, {}, owner));
      std::erase_if(found, [&](std::size_t equation) { return owner(equation) > least; });
    }
    if (found.size() < 2) {
      branch_.focus.reset();
      return std::nullopt;
    }
    if (const auto product = smallest_product(found)) return split_factors(branch_, *product);
    if (degree(found[0], *branch_.focus) == 1) return solve({found[0], *branch_.focus});
    return take_remainder(branch_, found[1], found[0], *branch_.focus, unknowns_);
  }

  std::optional<Branches> split_a_chart() {
    for (const Variables& mask : masks_) {
      for (const Variable variable : real::members(mask)) {
        const std::optional<Variable> chart =
            unknowns_.is_chart(variable) ? variable : unknowns_.chart_of(variable);
        if (chart && !branch_.solved[*chart]) return split_chart(branch_, *chart, unknowns_);
      }
    }
    return std::nullopt;
  }

  /// The equation that brought in the latest variable, among those that are linear in this one.
  [[nodiscard]] std::size_t smallest_linear_in(Variable variable, Indices found) const {
    std::erase_if(
        found, [&](std::size_t equation) { return !is_single(equation) || degree(equation, variable) != 1; });
    return *std::ranges::min_element(
        found, {}, [&](std::size_t equation) { return unknowns_.owner_of(masks_[equation]); });
  }

  /// The radical of which this is the equation.
  [[nodiscard]] std::optional<Variable> defined_by(std::size_t equation) const {
    for (const Variable variable :
         is_single(equation) ? real::members(masks_[equation]) : std::vector<Variable>()) {
      if (unknowns_.variable(variable).kind == Unknown::Kind::radical && degree(equation, variable) == 2 &&
          unknowns_.variable(variable).owner == unknowns_.owner_of(masks_[equation]) &&
          polynomial(equation).coefficient(variable, 1).is_zero())
        return variable;
    }
    return std::nullopt;
  }

  /// Whether another equation uses it, and its point keeps some freedom.
  [[nodiscard]] bool is_worth_rationalising(Variable radical, std::size_t definition) const {
    const std::int64_t owner = unknowns_.variable(radical).owner;
    bool is_used = false;
    Variables own;
    std::size_t conditions = 0;
    for (std::size_t other = 0; other < masks_.size(); ++other) {
      is_used = is_used || (other != definition && masks_[other][radical]);
      conditions += unknowns_.owner_of(masks_[other]) == owner ? 1 : 0;
      for (const Variable variable : real::members(masks_[other]))
        own[variable] = unknowns_.variable(variable).owner == owner && !unknowns_.is_chart(variable);
    }
    return is_used && conditions < own.count();
  }

  std::optional<Branches> rationalise_a_radical() {
    Indices by_size = core_;
    std::ranges::stable_sort(by_size, {}, [&](std::size_t equation) {
      return std::pair(unknowns_.owner_of(masks_[equation]), terms(equation));
    });
    for (const std::size_t equation : by_size) {
      const std::optional<Variable> radical = defined_by(equation);
      if (!radical || !is_worth_rationalising(*radical, equation) ||
          !branch_.tried_quadratics.insert(branch_.equations[equation][0]).second)
        continue;
      for (const Variable variable : real::members(masks_[equation])) {
        if (unknowns_.variable(variable).kind == Unknown::Kind::radical ||
            unknowns_.variable(variable).owner != unknowns_.variable(*radical).owner ||
            unknowns_.is_chart(variable))
          continue;
        if (const auto chart = unknowns_.chart_of(variable); chart && !branch_.solved[*chart])
          return split_chart(branch_, *chart, unknowns_);
        if (std::optional<Branch> rational = rationalise(branch_, equation, *radical, variable, unknowns_))
          return Branches{*std::move(rational)};
      }
    }
    return std::nullopt;
  }

  std::optional<Branches> split_a_quadratic(const Indices& among) {
    for (const std::size_t equation : among) {
      if (!is_single(equation) || polynomial(equation).term_count() > most_terms_to_split) continue;
      const std::vector<Variable> variables = real::members(masks_[equation]);
      const auto last = std::find_if(variables.rbegin(), variables.rend(), [&](Variable variable) {
        return is_parameter(variable) && !unknowns_.is_chart(variable) && degree(equation, variable) == 2;
      });
      if (last == variables.rend() || !branch_.tried_quadratics.insert(branch_.equations[equation][0]).second)
        continue;
      if (std::optional<Branches> branches = split_quadratic(branch_, equation, *last, unknowns_))
        return branches;
    }
    return std::nullopt;
  }

  /// For the first object whose equations are not yet a tower in its own variables.
  std::optional<Branches> work_on_earliest_object() {
    std::map<std::int64_t, Indices> groups;
    for (const std::size_t equation : core_) groups[unknowns_.owner_of(masks_[equation])].push_back(equation);
    for (auto& entry : groups) {
      const std::int64_t owner = entry.first;
      Indices& group = entry.second;
      if (const auto product = smallest_product(group)) return split_factors(branch_, *product);
      Variables own;
      for (Variable variable = 0; variable < unknowns_.size(); ++variable)
        own[variable] = unknowns_.variable(variable).owner == owner;
      std::erase_if(group, [&](std::size_t equation) {
        return defined_by(equation) && std::ranges::none_of(group, [&](std::size_t other) {
                 return other != equation && masks_[other][*defined_by(equation)];
               });
      });
      const std::optional<Pivot> linear = cheapest_linear(group, false);
      if (linear && is_natural(*linear)) return solve(*linear);
      Indices rest = group;
      peel(rest, 2, own);
      if (rest.empty()) continue;
      if (std::optional<Branches> branches = split_a_quadratic(rest)) return branches;
      if (linear && own[linear->variable]) return solve(*linear);
      if (std::optional<Branches> branches = split_a_chart()) return branches;
      peel(rest, std::numeric_limits<std::int64_t>::max(), own);
      if (rest.size() > 1) return begin_euclid(std::move(rest), own);
      break;
    }
    return std::nullopt;
  }

  /// Nothing if the core is one irreducible equation over Q.
  std::optional<Branches> work_on_core() {
    if (std::optional<Branches> step = follows_declarations() ? work_on_earliest_object() : std::nullopt)
      return step;
    const std::optional<Pivot> linear = cheapest_linear(core_, false);
    if (linear && linear->cost <= cheap) return solve(*linear);
    const std::optional<std::size_t> product = smallest_product(core_);
    if (product && (!linear || 8 * terms(*product) < linear->cost)) return split_factors(branch_, *product);
    if (linear && is_natural(*linear)) return solve(*linear);
    if (std::optional<Branches> branches = split_a_quadratic(core_)) return branches;
    if (linear) return solve(*linear);

    if (std::optional<Branches> branches = split_a_chart()) return branches;

    Indices shared = core_;
    const std::vector<Pivot> high = peel(shared, std::numeric_limits<std::int64_t>::max());
    if (!shared.empty()) return begin_euclid(std::move(shared));
    const bool has_constants =
        unknowns_.problem().program->algebraic || std::ranges::any_of(core_, [&](std::size_t equation) {
          return (unknowns_[branch_.equations[equation][0]].mask & unknowns_.constants()).any();
        });
    if (has_constants && !branch_.is_unfolded) return Branches{unfold_constants(branch_, unknowns_)};
    if (high.size() > 1)
      return Branches{merge_roots(branch_, high.end()[-2].variable, high.back().variable, unknowns_)};
    tower_.push_back(high[0]);
    return std::nullopt;
  }

  Branches begin_euclid(Indices shared, const Variables& allowed = ~Variables()) {
    core_ = std::move(shared);
    Variables all;
    for (const std::size_t equation : core_) all |= masks_[equation];
    std::optional<Pivot> best;
    for (const Variable variable : real::members(all & allowed)) {
      const Indices found = equations_in(variable);
      double cost = 0;
      for (const std::size_t other : std::span(found).subspan(1)) {
        cost += std::pow(terms(found[0]), static_cast<double>(degree(other, variable))) *
                std::pow(terms(other), static_cast<double>(degree(found[0], variable)));
      }
      if (!best || cost <= best->cost) best = {found[0], variable, cost};
    }
    return take_remainder(branch_, equations_in(best.value().variable).at(1), best->equation, best->variable,
                          unknowns_);
  }

  /// From the bottom up, so that a special case need not solve the lower equations again.
  std::optional<Branches> work_on_tower() {
    for (auto pivot = tower_.rbegin(); pivot != tower_.rend(); ++pivot) {
      if (!is_single(pivot->equation)) return split_factors(branch_, pivot->equation);
      if (degree(pivot->equation, pivot->variable) == 1) return solve(*pivot);
    }
    if (std::optional<Branches> branches = split_a_chart()) return branches;
    for (std::size_t level = tower_.size(); level-- > 0;) {
      const Pivot& pivot = tower_[level];
      // On an irreducible lowest equation, its own leading coefficient vanishes only in a lower dimension.
      const bool is_irreducible =
          (unknowns_[branch_.equations[pivot.equation][0]].mask & unknowns_.constants()).none();
      if (!(is_irreducible && level + 1 == tower_.size()) && open_factors_of_leading_coefficient(pivot) > 0)
        return split_leading_coefficient(branch_, pivot.equation, pivot.variable, unknowns_);
    }
    for (const Pivot& pivot : tower_) branch_.chain.push_back({pivot.variable, polynomial(pivot.equation)});
    branch_.codimension += static_cast<int>(tower_.size());
    if (branch_.codimension > branch_.highest_codimension) return Branches();
    return std::nullopt;
  }

  Branch& branch_;
  Unknowns& unknowns_;
  Order order_;
  /// By equation: its variables, without the constants.
  std::vector<Variables> masks_;
  /// The equations that are not in the tower.
  Indices core_;
  /// From the top down.
  std::vector<Pivot> tower_;
};

}  // namespace

std::optional<Branches> next_move(Branch& branch, Unknowns& unknowns, Order order) {
  return Chooser(branch, unknowns, order).choose();
}

}  // namespace porism::prover
