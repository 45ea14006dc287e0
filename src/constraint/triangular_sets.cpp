#include "constraint/triangular_sets.hpp"

#include <algorithm>
#include <set>

#include "arith/evaluation.hpp"
#include "arith/meter.hpp"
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
    if (std::ranges::any_of(system.zero, [&](FactorId id) { return system.nonzero.contains(id); })) return;
    if (system.chain.size() == dependents_.size()) return finish(system);
    const real::Variable variable = dependents_[dependents_.size() - 1 - system.chain.size()];
    std::vector<FactorId> with;
    std::ranges::copy_if(system.zero, std::back_inserter(with),
                         [&](FactorId id) { return pool_[id].mask[variable]; });
    if (with.empty()) return;
    std::ranges::sort(with, {}, [&](FactorId id) {
      return std::tuple(pool_.degree(id, variable), pool_[id].polynomial.term_count(), id);
    });
    if (with.size() > 1 && is_lowest(variable) && are_coprime(with[0], with[1], variable)) return;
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
    if (with.size() > 1) return replace_by_gcd(std::move(system), with[0], with[1], variable);
    system.chain.insert(system.chain.begin(), {variable, divisor});
    eliminate(std::move(system));
  }

  [[nodiscard]] bool is_lowest(real::Variable variable) const { return variable == dependents_[0]; }

  /// Shown at one point of the parameters, where the polynomials are small.
  [[nodiscard]] bool are_coprime(FactorId a, FactorId b, real::Variable variable) const {
    const auto at_point = [&](Polynomial polynomial) {
      for (const real::Variable other : polynomial.variables()) {
        const bool stays = other == variable || std::ranges::count(radicals_, other, &Link::variable) > 0;
        if (!stays)
          polynomial =
              arith::specialise(polynomial, other, static_cast<std::int64_t>(101 + 37 * other * other));
      }
      return polynomial;
    };
    const auto resultant = [](const Polynomial& x, const Polynomial& y, real::Variable in) {
      const std::vector<Polynomial> chain = arith::subresultants(x, y, in);
      return chain.empty() || chain.back().degree(in) > 0 ? x.ring().constant(0) : chain.back();
    };
    const Polynomial first = at_point(pool_[a].polynomial);
    const Polynomial second = at_point(pool_[b].polynomial);
    if (first.degree(variable) < pool_.degree(a, variable) ||
        second.degree(variable) < pool_.degree(b, variable))
      return false;
    Polynomial norm = resultant(first, second, variable);
    for (auto link = radicals_.rbegin(); link != radicals_.rend(); ++link) {
      if (norm.degree(link->variable) > 0) norm = resultant(norm, at_point(link->polynomial), link->variable);
    }
    return !norm.is_zero();
  }

  /// The gcd is the first subresultant whose leading coefficient does not vanish, or else `low`.
  void replace_by_gcd(System system, FactorId low, FactorId high, real::Variable variable) {
    const std::vector<Polynomial>& chain = pool_.chain(low, high, variable);
    std::vector<Polynomial> vanishing;
    for (auto member = chain.rbegin(); member != chain.rend(); ++member) {
      const Polynomial lead = member->leading_coefficient(variable);
      const real::Product& factors = pool_.factor(reduced(lead, radicals_));
      if (member->degree(variable) > 0 && factors.sign != 0) {
        System part = system;
        part.zero.erase(low);
        for (const auto& power : factors.powers) part.nonzero.insert(power.factor);
        std::vector<Polynomial> equations{*member};
        equations.insert(equations.end(), vanishing.begin(), vanishing.end());
        add(std::move(part), std::move(equations));
      }
      vanishing.push_back(lead);
    }
    add(std::move(system), std::move(vanishing));
  }

  void finish(const System& system) {
    const auto vanishes = [&](FactorId id) {
      return reduced(reduced(pool_[id].polynomial, system.chain), radicals_).is_zero();
    };
    // An empty chain does no harm, since its condition is false; so the test may be cut short.
    constexpr double work = 5e7;
    bool is_empty = false;
    arith::within(work, [&] { is_empty = std::ranges::any_of(system.nonzero, vanishes); });
    if (!is_empty && std::ranges::count(chains, system.chain) == 0) chains.push_back(system.chain);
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
