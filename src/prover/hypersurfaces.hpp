#pragma once

#include <optional>
#include <set>
#include <vector>

#include "slp/expansion.hpp"
#include "slp/problem.hpp"

namespace porism::prover {

/// Covers the zeros of a node, on all branches, by equations that can be solved for one
/// parameter. Zeros of codimension two are left out. Throws TooLarge.
class Hypersurfaces {
 public:
  /// leading × x + next = 0, or leading × x² + next × x + ... = 0, in the problem's program.
  struct Piece {
    std::uint32_t parameter;
    slp::Scalar leading;
    slp::Scalar next;
    /// Only for a quadratic.
    std::optional<slp::Scalar> discriminant;
    /// The parameter belongs to the latest point or number in the equation.
    bool is_for_latest = true;
  };

  Hypersurfaces(slp::Problem& problem, slp::NodeId node, const arith::Budget& budget);

  [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }
  /// On some branch the node may be zero for all values of the parameters.
  [[nodiscard]] bool may_vanish_identically() const { return may_vanish_identically_; }
  /// The irreducible polynomials whose zeros the pieces do not cover.
  [[nodiscard]] const std::vector<arith::Polynomial>& harder_pieces() const { return harder_pieces_; }
  /// Irreducible polynomials that cover all admitted zeros, of any codimension; none if there are no such.
  std::optional<std::vector<arith::Polynomial>> components();

 private:
  using Element = slp::Expansion::Element;

  /// Returns whether the element may vanish identically on some branch.
  bool cover(const Element& element);
  bool cover_primitive(const Element& primitive);
  void cover_irreducible(const arith::Polynomial& irreducible);
  /// Adds a piece, if there is a parameter to solve for.
  bool try_to_solve(const Element& element);
  void add_piece(const Element& element, std::uint32_t parameter, bool is_for_latest);
  [[nodiscard]] std::set<std::uint32_t> parameters_under_radicals(const Element& element) const;
  arith::Polynomial full_norm(Element element);
  bool is_excluded(const arith::Polynomial& irreducible);
  bool has_no_generic_zero(const arith::Polynomial& irreducible);
  slp::Scalar to_scalar(const Element& element);

  slp::Problem& problem_;
  slp::Program& program_;
  std::vector<slp::NodeId> cone_;
  /// The root node of each radical of the tower.
  std::vector<slp::NodeId> roots_;
  /// The radicals that are only the unknown sign of a square's root.
  std::uint64_t signs_ = 0;
  std::vector<Element> covered_;
  slp::Expansion expansion_;
  std::set<arith::Polynomial> seen_;
  std::vector<Piece> pieces_;
  bool may_vanish_identically_ = false;
  std::vector<arith::Polynomial> harder_pieces_;
};

}  // namespace porism::prover
