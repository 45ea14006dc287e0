// Covers the solutions of a piece by triangular sets, after Ritt, Wu and Wang.
//
// Nothing is lost: each move covers its branch, and a branch ends early for one of two reasons. Either its
// signs contradict each other, or it has too low a dimension to hold a component of the piece. A real family
// that is no component lies within a larger one, on which a radical would have the wrong sign; so it is among
// the zeros of the radicals, and those are solved too whenever a component is larger than the equations make
// necessary.
#pragma once

#include <list>

#include "prover/system/moves.hpp"

namespace porism::prover {

/// Which equation and variable come next. Any order gives the same figures, at very different cost.
enum class Order : std::uint8_t {
  smallest_first,  ///< whatever keeps the polynomials small
  as_declared,     ///< the equations on the earliest points first, each for its latest point
  rational,        ///< as declared, after the lengths between earlier points have been made rational
  shuffled,        ///< the small ones first, by costs that chance has blurred
};

/// Its steps are linear or quadratic, but for the last, which is then irreducible over Q.
struct TriangularSet {
  const Piece* piece;
  std::vector<Step> chain;
  std::vector<arith::Polynomial> divisors;
  int codimension;
  Variables introduced;
  /// It was sought within the larger solutions of its piece, where a radical vanishes.
  bool is_border;
};

class Decomposition {
 public:
  /// The pieces must outlive it.
  Decomposition(const std::vector<Piece>& pieces, Unknowns& unknowns, Order order);

  /// The least degenerate come first. If the meter interrupts it, a later call goes on.
  std::optional<TriangularSet> next();
  [[nodiscard]] bool is_complete() const { return pending_.empty() && obstacle_.empty(); }
  /// Why a branch was given up, if one was.
  [[nodiscard]] const std::string& obstacle() const { return obstacle_; }
  [[nodiscard]] std::size_t branch_count() const { return visited_; }
  /// Polynomials of one sign that an equation has as a factor.
  [[nodiscard]] const std::set<FactorId>& thin_factors() const { return thin_factors_; }

 private:
  struct Task {
    const Piece* piece;
    Branch branch;
  };

  /// Nothing if the branch is triangular already.
  std::optional<Branches> split(Branch& branch);

  void add_borders(const Piece& piece, const Branch& ended, int codimension);
  void add_task(const Piece& piece, Branch branch);

  Unknowns& unknowns_;
  Order order_;
  /// By rising number of degeneracies.
  std::list<Task> pending_;
  std::string obstacle_;
  std::size_t visited_ = 0;
  std::set<FactorId> thin_factors_;
  std::set<std::pair<const Piece*, std::vector<Variable>>> borders_;
};

}  // namespace porism::prover
