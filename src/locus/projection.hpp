// The projection of a system's solutions to the plane, sorted by the size of its fibres.
// The definitions are those of Abánades, Botana, Montes and Recio (2014).
#pragma once

#include <optional>

#include "locus/plane.hpp"
#include "porism/locus.hpp"

namespace porism::locus {

/// Its polynomials are in `plane()`.
struct Piece {
  LocusKind kind;
  Polynomials top;
  std::vector<Polynomials> holes;

  [[nodiscard]] bool is_curve() const { return top.size() == 1; }
};

/// Removes the components that project onto almost all of the space of `base`, and returns them.
/// There must be some.
Ideal remove_dominant(Ideal& ideal, const Variables& base);

class Projection {
 public:
  /// `others` are all variables but x and y.
  Projection(Ideal ideal, Variables others);

  /// The solutions that were set aside because they cover the plane.
  [[nodiscard]] const std::optional<Ideal>& dominant() const { return dominant_; }
  /// Special curves are still among the normal ones.
  [[nodiscard]] std::vector<Piece> pieces() const;

  /// The closure of the solutions over the general points of a curve.
  [[nodiscard]] Ideal solutions_over(const Polynomial& curve) const;
  /// For a curve with finite fibres: true only if no solution stands still along it.
  [[nodiscard]] bool surely_moves_along(const Polynomial& curve) const;

 private:
  enum class Fibre : std::uint8_t { empty, finite, infinite };
  void read_basis();
  [[nodiscard]] Fibre fibre_at(const Polynomials& prime) const;
  [[nodiscard]] bool has_finite_fibres(const Polynomial& curve) const;
  [[nodiscard]] std::vector<Polynomials> suspects_on(const Polynomial& curve, bool is_finite) const;
  [[nodiscard]] Ideal over(const Polynomials& set) const { return ideal_.with(in_ring(set, ideal_.ring())); }

  Ideal ideal_;
  Variables others_;
  std::optional<Ideal> dominant_;
  Polynomials eliminants_;
  /// For each other variable, the leading coefficients of the polynomials that bound its degree.
  /// Where no list vanishes wholly, the projection is finite, and so closed.
  std::vector<Polynomials> bounds_;
};

}  // namespace porism::locus
