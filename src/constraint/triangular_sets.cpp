#include "constraint/triangular_sets.hpp"

#include <algorithm>
#include <set>

#include "arith/subresultants.hpp"
#include "real/formulas.hpp"

namespace porism::constraint {
namespace {

using arith::Polynomial;
using real::FactorId;

Polynomial reduced(Polynomial polynomial, const Chain& chain) {
  for (auto link = chain.rbegin(); link != chain.rend(); ++link) {
    polynomial = arith::pseudo_divide(polynomial, link->polynomial, link->variable).remainder;
  }
  return polynomial;
}

class Splitter {
 public:
  Splitter(real::Pool& pool, const std::vector<real::Variable>& dependents, const Chain& radicals)
      : pool_(pool), dependents_(dependents), mask_(real::set_of(dependents)), radicals_(radicals) {}

  struct System {
    std::set<FactorId> zero;
    std::set<FactorId> nonzero;
    /// For the highest dependents.
    Chain chain;
  };

  /// Takes in the new equations, with a case for each factor.
  void add(System system, std::vector<Polynomial> equations) {
    if (equations.empty()) return eliminate(std::move(system));
    const real::Product product = pool_.factor(reduced(equations.back(), radicals_));
    equations.pop_back();
    const auto is_known = [&](const auto& power) { return system.zero.contains(power.factor); };
    if (product.sign == 0 || std::ranges::any_of(product.powers, is_known))
      return add(std::move(system), std::move(equations));
    for (const auto& [factor, exponent] : product.powers) {
      if ((pool_[factor].mask & mask_).none() || system.nonzero.contains(factor)) continue;
      System part = system;
      part.zero.insert(factor);
      add(std::move(part), equations);
      system.nonzero.insert(factor);
    }
  }

  std::vector<Chain> chains;

 private:
  void eliminate(System system) {
    if (system.chain.size() == dependents_.size()) return finish(system);
    const real::Variable variable = dependents_[dependents_.size() - 1 - system.chain.size()];
    std::vector<FactorId> with;
    std::ranges::copy_if(system.zero, std::back_inserter(with),
                         [&](FactorId id) { return pool_[id].mask[variable]; });
    if (with.empty()) return;
    std::ranges::sort(with, {}, [&](FactorId id) {
      return std::tuple(pool_.degree(id, variable), pool_[id].polynomial.term_count(), id);
    });
    const Polynomial divisor = pool_[with[0]].polynomial;
    const Polynomial lead = divisor.leading_coefficient(variable);

    System without_lead = system;
    without_lead.zero.erase(with[0]);
    add(std::move(without_lead), {divisor.reductum(variable), lead});

    for (const auto& power : pool_.factor(lead).powers) {
      if (system.zero.contains(power.factor)) return;
      system.nonzero.insert(power.factor);
    }
    system.zero.erase(with.size() == 1 ? with[0] : with[1]);
    if (with.size() > 1)
      return add(std::move(system),
                 {arith::pseudo_divide(pool_[with[1]].polynomial, divisor, variable).remainder});
    system.chain.insert(system.chain.begin(), {variable, divisor});
    eliminate(std::move(system));
  }

  void finish(const System& system) {
    const auto vanishes = [&](FactorId id) {
      return reduced(reduced(pool_[id].polynomial, system.chain), radicals_).is_zero();
    };
    if (std::ranges::none_of(system.nonzero, vanishes) && std::ranges::count(chains, system.chain) == 0)
      chains.push_back(system.chain);
  }

  real::Pool& pool_;
  const std::vector<real::Variable>& dependents_;
  real::Variables mask_;
  const Chain& radicals_;
};

}  // namespace

std::vector<Chain> triangular_sets(real::Pool& pool, const std::vector<Polynomial>& equations,
                                   const std::vector<real::Variable>& dependents, const Chain& radicals) {
  Splitter splitter(pool, dependents, radicals);
  splitter.add({}, equations);
  return splitter.chains;
}

}  // namespace porism::constraint
