// The locus of a `locus` statement, as polynomials.
#pragma once

#include "locus/freedom.hpp"
#include "locus/projection.hpp"

namespace porism::locus {

/// Why some solutions are not proper figures.
struct Blame {
  /// A free value that has only finitely many positions there. A number is the y of its primes.
  struct Position {
    std::string name;
    bool is_point;
    std::vector<Polynomials> primes;
  };
  std::vector<Position> positions;
  /// The first need of a step that fails; or empty.
  Sentence failed_need;
};

struct Component : Piece {
  Blame blame;
  /// In the system's ring: the factor of the curve over the constant roots, if it is a proper one.
  std::optional<Polynomial> branch;
};

struct Analysis {
  System system;
  std::vector<FreeValue> parameters;
  /// With symbolic parameters, the tops are in the system's ring.
  std::vector<Component> components;
  bool fills_region = false;
  /// Infinitely many proper figures give each point of the normal curves.
  bool has_spare_freedom = false;
  std::optional<Blame> collapse;
  /// The loose form was too hard, so discarded components may be missing.
  bool lacks_loose_form = false;
};

/// Gives a value to each variable of the parameters.
using ParameterChoice = std::function<Values(const System&, const std::vector<FreeValue>&)>;

/// Runs under an arith::Meter. Without `choose`, parameters stay symbolic.
Analysis analyse(const lang::Theorem& theorem, std::size_t statement, const ParameterChoice& choose = {});

}  // namespace porism::locus
