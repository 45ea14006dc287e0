#include "check/shapes.hpp"

namespace porism::check {

Line::Line(Point first, Point second, int bounded_ends) : from(first), to(second), ends(bounded_ends) {
  if (from == to) throw Undefined("a line is not determined");
}

Line Line::from_equation(const Row& equation) {
  const Point normal{equation[0], equation[1]};
  const Point nearest = normal * (-equation[2] / normal.norm());
  return {nearest, nearest + normal.normal()};
}

Row Line::equation() const { return {from.y - to.y, to.x - from.x, from.cross(to)}; }

bool Line::is_within_ends(const Point& point) const {
  return (ends < 1 || (point - from).dot(direction()).sign() >= 0) &&
         (ends < 2 || (point - to).dot(direction()).sign() <= 0);
}

Point Line::meet(const Line& other) const {
  return at(other.side(from) / direction().cross(other.direction()));
}

Conic Conic::circle(const Point& center, const Real& radius_squared) {
  if (radius_squared.sign() <= 0) throw Undefined("a circle has no radius");
  const Real one = center.x.constant(1);
  return {{Row{one, one * 0, -center.x}, Row{one * 0, one, -center.y},
           Row{-center.x, -center.y, center.norm() - radius_squared}}};
}

Row Conic::pairing_row(const Row& a, const Row& b) {
  return {a[0] * b[0],
          a[1] * b[1],
          a[2] * b[2],
          a[0] * b[1] + a[1] * b[0],
          a[0] * b[2] + a[2] * b[0],
          a[1] * b[2] + a[2] * b[1]};
}

Conic Conic::from_conditions(std::vector<Row> rows) {
  const std::vector<Row> solutions = null_space(std::move(rows));
  if (solutions.size() != 1) throw Undefined("a conic is not determined");
  const Row& k = solutions[0];
  return {{Row{k[0], k[3], k[4]}, Row{k[3], k[1], k[5]}, Row{k[4], k[5], k[2]}}};
}

Row Conic::polar(const Row& point) const {
  Row line;
  for (const Row& row : rows) line.push_back(row[0] * point[0] + row[1] * point[1] + row[2] * point[2]);
  return line;
}

Real Conic::pairing(const Row& a, const Row& b) const {
  const Row line = polar(a);
  return line[0] * b[0] + line[1] * b[1] + line[2] * b[2];
}

Point Conic::pole(const Row& line) const {
  std::vector<Row> system(rows.begin(), rows.end());
  for (std::size_t i = 0; i < 3; ++i) system[i].push_back(line[i]);
  const std::vector<Row> solutions = null_space(std::move(system));
  if (solutions.size() != 1) throw Undefined("a pole is not determined");
  return {solutions[0][0] / solutions[0][2], solutions[0][1] / solutions[0][2]};
}

Point Conic::center() const { return Line::from_equation(rows[0]).meet(Line::from_equation(rows[1])); }

std::array<Real, 3> Conic::along(const Line& line) const {
  const Row base = line.from.homogeneous();
  const Row step{line.direction().x, line.direction().y, base[2] * 0};
  return {pairing(step, step), pairing(base, step), pairing(base, base)};
}

}  // namespace porism::check
