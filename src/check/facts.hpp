// What a construction says, and nothing that merely happens to be true of it.
//
// Facts come from the text of the script and from chains already checked. Coordinates, modulo a
// prime, are asked one kind of question: whether something is not zero. A yes is certain, and
// holds for generic figures, since every step is a polynomial map.
#pragma once

#include <array>
#include <map>
#include <set>
#include <vector>

#include "arith/prime_field.hpp"
#include "check/free_ring.hpp"

namespace porism::check {

using Residue = arith::WordField::Element;
using Vector = std::array<Residue, 3>;
using Points = std::set<int>;

/// The line through two points, or the polar of a point in a conic.
struct LinearForm {
  int point;
  int other;
  bool is_polar;
  auto operator<=>(const LinearForm&) const = default;

  [[nodiscard]] Sum at(int x) const {
    return is_polar ? Sum::pairing(point, x, other) : Sum::bracket(point, other, x);
  }
};

class Facts {
 public:
  const arith::WordField field;
  std::vector<Vector> points;
  std::vector<std::array<Vector, 3>> conics;
  /// Each is A, B, C, D with C and D harmonic in AB.
  std::set<std::array<int, 4>> harmonic;

  explicit Facts(arith::Random& random) : field(arith::WordField::with_random_prime(random)) {}

  [[nodiscard]] Residue dot(const Vector& a, const Vector& b) const;
  [[nodiscard]] Vector cross(const Vector& a, const Vector& b) const;
  [[nodiscard]] Vector coordinates(const LinearForm& form) const;
  [[nodiscard]] Residue value(const Atom& atom) const;
  [[nodiscard]] bool is_nonzero(const Atom& atom) const { return value(atom) != 0; }
  /// Of a sum with integer coefficients and no negative exponent; false for any other.
  [[nodiscard]] bool is_nonzero(const Sum& sum) const;
  [[nodiscard]] bool has_two_distinct(const Points& set) const;
  /// `count` of them, three or more, have no three on a line.
  [[nodiscard]] bool has_general_points(const Points& set, std::size_t count) const;
  [[nodiscard]] bool fix_a_conic(const Points& set) const { return has_general_points(set, 5); }

  void add_zero(const LinearForm& form, int point);
  void add_same_line(const LinearForm& a, const LinearForm& b);
  void add_conconic(const Points& six);

  [[nodiscard]] Points zeros_of(const LinearForm& form) const;
  [[nodiscard]] Points on_conic(int conic) const;
  [[nodiscard]] bool is_zero(const Atom& atom) const;
  [[nodiscard]] bool vanishes(const LinearForm& form, int point) const;
  /// Less the terms that the facts make zero.
  [[nodiscard]] Sum without_zeros(const Sum& sum) const;
  [[nodiscard]] bool are_same_line(const LinearForm& a, const LinearForm& b) const;
  /// They lie on two lines that differ.
  [[nodiscard]] bool are_same_point(int a, int b) const;
  [[nodiscard]] bool are_collinear(const Points& set) const;
  [[nodiscard]] bool are_conconic(const Points& set) const;

 private:
  struct Line {
    Points points;
    std::set<LinearForm> polars;
  };
  [[nodiscard]] static Line line_of(const LinearForm& form);
  [[nodiscard]] bool coincide(const Line& a, const Line& b) const;
  void insert(Line line);
  void settle();
  bool settle_conics();

  std::vector<Line> lines_;
  std::vector<Points> conconic_;
};

Points common(const Points& a, const Points& b);

}  // namespace porism::check
