// The solutions of a system, with some of its variables fixed.
#pragma once

#include <set>

#include "locus/system.hpp"

namespace porism::locus {

/// By variable.
using Values = std::map<std::size_t, arith::Rational>;

Polynomials specialised(Polynomials polynomials, const Values& values);

class Figures {
 public:
  /// The system must outlive this.
  Figures(const System& system, Values values);

  /// −1 if there is no figure.
  [[nodiscard]] int dimension() const;
  /// With x and y tied to the tracer.
  [[nodiscard]] Ideal with_tracer() const { return ideal_.with(specialised(system_.tracer, values_)); }
  /// Its variables other than x and y.
  [[nodiscard]] Variables unknowns() const { return {unknowns_.begin(), unknowns_.end()}; }
  /// Throws InputError if a step lacks an incidence that it needs.
  void check_incidences() const;

 private:
  void exclude(const Exclusion& exclusion);

  const System& system_;
  Values values_;
  Ideal ideal_;
  std::set<std::size_t> unknowns_;
};

}  // namespace porism::locus
