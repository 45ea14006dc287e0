// Geometry in exact numbers, by its definitions. It shares no formula with the prover's compiler.
#pragma once

#include <array>
#include <vector>

#include "check/real.hpp"

namespace porism::check {

struct Point {
  Real x;
  Real y;

  Point operator+(const Point& other) const { return {x + other.x, y + other.y}; }
  Point operator-(const Point& other) const { return {x - other.x, y - other.y}; }
  Point operator*(const Real& scale) const { return {x * scale, y * scale}; }
  Point operator*(const arith::Rational& scale) const { return {x * scale, y * scale}; }
  /// As complex numbers.
  Point operator*(const Point& other) const { return {x * other.x - y * other.y, x * other.y + y * other.x}; }
  bool operator==(const Point& other) const { return are_zero(std::array{x - other.x, y - other.y}); }

  [[nodiscard]] Real dot(const Point& other) const { return x * other.x + y * other.y; }
  [[nodiscard]] Real cross(const Point& other) const { return x * other.y - y * other.x; }
  [[nodiscard]] Real norm() const { return dot(*this); }
  [[nodiscard]] Point normal() const { return {-y, x}; }
  [[nodiscard]] Point unit() const { return *this * (x.constant(1) / norm().sqrt()); }
  [[nodiscard]] Row homogeneous() const { return {x, y, x.constant(1)}; }
};

struct Line {
  /// Throws Undefined if the points are equal.
  Line(Point first, Point second, int bounded_ends = 0);
  /// From a x + b y + c = 0.
  static Line from_equation(const Row& equation);

  [[nodiscard]] Point direction() const { return to - from; }
  [[nodiscard]] Real side(const Point& point) const { return direction().cross(point - from); }
  [[nodiscard]] Row equation() const;
  [[nodiscard]] Point at(const Real& t) const { return from + direction() * t; }
  [[nodiscard]] Real position(const Point& point) const {
    return (point - from).dot(direction()) / direction().norm();
  }
  [[nodiscard]] Point foot(const Point& point) const { return at(position(point)); }
  /// For a point of the whole line.
  [[nodiscard]] bool is_within_ends(const Point& point) const;
  [[nodiscard]] bool contains(const Point& point) const {
    return side(point).sign() == 0 && is_within_ends(point);
  }
  [[nodiscard]] Point meet(const Line& other) const;

  Point from;
  Point to;
  /// 1 for a ray, 2 for a segment.
  int ends;
};

/// A circle or a conic, by its symmetric matrix.
struct Conic {
  static Conic circle(const Point& center, const Real& radius_squared);
  /// The one conic whose coefficients, in the order of `pairing_row`, satisfy the rows.
  static Conic from_conditions(std::vector<Row> rows);
  /// Says that two points, in homogeneous coordinates, are conjugate.
  static Row pairing_row(const Row& a, const Row& b);

  [[nodiscard]] Row polar(const Row& point) const;
  [[nodiscard]] Real pairing(const Row& a, const Row& b) const;
  [[nodiscard]] Real value(const Point& point) const {
    return pairing(point.homogeneous(), point.homogeneous());
  }
  [[nodiscard]] Point pole(const Row& line) const;
  [[nodiscard]] Point center() const;
  /// Of a circle, whose matrix starts with 1.
  [[nodiscard]] Real radius_squared() const { return -value(center()); }
  /// a, b, c with a t² + 2 b t + c = 0 at the line's positions on the conic.
  [[nodiscard]] std::array<Real, 3> along(const Line& line) const;

  std::array<Row, 3> rows;
};

}  // namespace porism::check
