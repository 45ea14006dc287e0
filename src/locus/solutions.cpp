#include "locus/solutions.hpp"

#include <algorithm>

#include "arith/evaluation.hpp"

namespace porism::locus {
namespace {

/// Without the factors that are excluded anyway.
Polynomials trimmed(const System& system) {
  Polynomials constraints = system.constraints;
  for (Polynomial& constraint : constraints) {
    for (const Exclusion& exclusion : system.exclusions) {
      while (exclusion.witnesses.size() == 1 && !constraint.is_zero()) {
        const std::optional<Polynomial> quotient = constraint.divided_by(exclusion.witnesses[0]);
        if (!quotient) break;
        constraint = *quotient;
      }
    }
  }
  return constraints;
}

}  // namespace

Polynomials specialised(Polynomials polynomials, const Values& values) {
  for (Polynomial& polynomial : polynomials) {
    for (const auto& [variable, value] : values) polynomial = arith::specialise(polynomial, variable, value);
  }
  return polynomials;
}

Figures::Figures(const System& system, Values values)
    : system_(system),
      values_(std::move(values)),
      ideal_(system.ring, specialised(trimmed(system), values_)) {
  std::ranges::copy(groebner::variables_of(system.constraints), std::inserter(unknowns_, unknowns_.end()));
  for (const FreeValue& value : system.free_values)
    unknowns_.insert(value.variables.begin(), value.variables.end());
  std::erase_if(unknowns_, [&](std::size_t variable) { return variable <= y || values_.contains(variable); });
  for (const Exclusion& exclusion : system.exclusions) exclude(exclusion);
}

// Most exclusions follow from the earlier ones, and an inverse is costly.
void Figures::exclude(const Exclusion& exclusion) {
  const Polynomials witnesses = specialised(exclusion.witnesses, values_);
  if (ideal_.with(witnesses).has_no_zero()) return;
  // One inverse for each would make the fibres infinite. A sum of squares has the same real zeros.
  Polynomial excluded = system_.ring.constant(0);
  for (const Polynomial& witness : witnesses) excluded = excluded + witness.pow(witnesses.size() > 1 ? 2 : 1);
  const Polynomial inverse = system_.ring.variable(exclusion.inverse);
  ideal_ = ideal_.with({inverse * ideal_.remainder(excluded) - system_.ring.constant(1)});
  unknowns_.insert(exclusion.inverse);
}

int Figures::dimension() const {
  Variables variables = unknowns();
  // The tracer's coordinates count if they are the figure's own.
  const Variables own = groebner::variables_of(ideal_.basis());
  for (const std::size_t axis : {x, y}) {
    if (!system_.names[axis].empty() || std::ranges::count(own, axis) > 0) variables.push_back(axis);
  }
  return ideal_.dimension(variables);
}

void Figures::check_incidences() const {
  for (const auto& [failure, fault] : system_.faults) {
    const Polynomial witness = product_of(specialised(failure.nonzero, values_), system_.ring);
    if (!ideal_.with(specialised(failure.zero, values_)).vanishes_on_zeros(witness)) throw InputError(fault);
  }
}

}  // namespace porism::locus
