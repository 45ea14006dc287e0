#include "check/meanings.hpp"

#include <algorithm>

namespace porism::check {
namespace {

using arith::Rational;
using F = lang::Function;

void need(bool holds) {
  if (!holds) throw Undefined("a step lacks what it needs");
}

Line perpendicular(const Point& through, const Point& direction) {
  return {through, through + direction.normal()};
}
Line mediator(const Point& a, const Point& b) { return perpendicular((a + b) * Rational(1, 2), b - a); }

Line bisector(const Point& a, const Point& vertex, const Point& c) {
  const Point first = (a - vertex).unit();
  const Point second = (c - vertex).unit();
  return first == second ? Line(vertex, a) : mediator(vertex + first, vertex + second);
}

Line radical_axis(const Conic& a, const Conic& b) {
  return Line::from_equation(
      {(a.rows[2][0] - b.rows[2][0]) * 2, (a.rows[2][1] - b.rows[2][1]) * 2, a.rows[2][2] - b.rows[2][2]});
}

/// Zero where the point lies on the whole line, or on the conic.
Real offset(const Point& point, const Value& curve) {
  const auto* line = std::get_if<Line>(&curve);
  return line != nullptr ? line->side(point) : std::get<Conic>(curve).value(point);
}

/// Later steps often need an incidence that holds by construction, and its exact test may be long.
void note_incidence(const Point& point, const Value& curve) {
  const auto is_short = [](const Real& x) { return x.node()->is_constant() && x.node()->value.bits() < 128; };
  const auto* conic = std::get_if<Conic>(&curve);
  if (!is_short(point.x) || !is_short(point.y) || (conic != nullptr && !is_short(conic->rows[2][2])))
    offset(point, curve).note_zero();
}

class Call {
 public:
  Call(F function, std::span<const Value> arguments, const Real& one, const Chooser& choose)
      : function_(function), arguments_(arguments), one_(one), choose_(choose) {}

  [[nodiscard]] Value value() const {
    if (function_ <= F::other_conics) return point();
    if (function_ <= F::radical_axis) return line();
    if (function_ <= F::conic_two_tangents) return with_incidences(conic());
    if (function_ <= F::tan) return number();
    if (function_ <= F::directed_angle_between) return angle();
    return predicate();
  }

 private:
  [[nodiscard]] const Point& p(std::size_t i) const { return std::get<Point>(arguments_[i]); }
  [[nodiscard]] const Line& l(std::size_t i) const { return std::get<Line>(arguments_[i]); }
  [[nodiscard]] const Conic& k(std::size_t i) const { return std::get<Conic>(arguments_[i]); }
  [[nodiscard]] const Real& n(std::size_t i) const { return std::get<Real>(arguments_[i]); }
  [[nodiscard]] Real area(std::size_t a, std::size_t b, std::size_t c) const {
    return (p(b) - p(a)).cross(p(c) - p(a));
  }
  [[nodiscard]] Real square(std::size_t a, std::size_t b) const { return (p(b) - p(a)).norm(); }
  [[nodiscard]] Point circumcenter() const { return mediator(p(0), p(1)).meet(mediator(p(0), p(2))); }

  [[nodiscard]] Point tangent_center(bool is_outside) const {
    need(area(0, 1, 2).sign() != 0);
    const Line at_b = bisector(p(0), p(1), p(2));
    return bisector(p(1), p(0), p(2)).meet(is_outside ? perpendicular(p(1), at_b.direction()) : at_b);
  }

  [[nodiscard]] Point unit(std::size_t i) const {
    const auto& angle = std::get<Angle>(arguments_[i]);
    int sign = 1;
    for (const Angle::Term& term : angle.terms) {
      if (term.directed && term.multiple.numerator().residue(2) == 1) sign *= choose_(term.step);
    }
    return angle.unit(one_) * Rational(sign);
  }

  [[nodiscard]] Real either_root(const Real& square) const {
    const Real root = square.sqrt();
    return root.sign() == 0 || choose_({}) > 0 ? root : -root;
  }

  /// The line and the conic of `meet`, `other` or `tangent`; for two circles, their radical axis.
  [[nodiscard]] std::pair<Line, Conic> line_and_conic() const {
    if (std::holds_alternative<Line>(arguments_[0])) return {l(0), k(1)};
    return {std::holds_alternative<Line>(arguments_[1]) ? l(1) : radical_axis(k(0), k(1)), k(0)};
  }

  [[nodiscard]] Point common_point(const Line& line, const Conic& conic) const {
    const auto [a, b, c] = conic.along(line);
    return line.at(a.sign() == 0 ? -c / (b * 2) : (either_root(b * b - a * c) - b) / a);
  }

  [[nodiscard]] Point intersection() const {
    if (function_ == F::meet_lines) return l(0).meet(l(1));
    const auto [line, conic] = line_and_conic();
    if (arguments_.size() == 2) return common_point(line, conic);
    need(are_zero(std::array{offset(p(2), arguments_[0]), offset(p(2), arguments_[1])}));
    const auto [a, b, c] = conic.along(line);
    return line.at(-b * 2 / a - line.position(p(2)));
  }

  // A conic of the pencil through a third point of AB is AB and a line through C and the fourth point.
  [[nodiscard]] Point fourth_point() const {
    std::vector<Line> lines;
    for (std::size_t i = 0; i < 3; ++i) {
      need(lies_on(p(2 + i), k(0)) && lies_on(p(2 + i), k(1)));
      const Point& c = p(2 + i);
      const Point third = (p(2 + (i + 1) % 3) + p(2 + (i + 2) % 3)) * Rational(1, 2);
      Row equation;
      for (std::size_t j = 0; j < 3; ++j) {
        equation.push_back(k(0).polar(c.homogeneous())[j] * k(1).value(third) -
                           k(1).polar(c.homogeneous())[j] * k(0).value(third));
      }
      if (equation[0].sign() != 0 || equation[1].sign() != 0) lines.push_back(Line::from_equation(equation));
    }
    for (const Line& other : lines) {
      if (other.direction().cross(lines[0].direction()).sign() != 0) return lines[0].meet(other);
    }
    throw Undefined("a fourth common point is not determined");
  }

  [[nodiscard]] Point point() const {
    switch (function_) {
      case F::midpoint: return (p(0) + p(1)) * Rational(1, 2);
      case F::divide: return p(0) * (one_ - n(2)) + p(1) * n(2);
      case F::foot: {
        const Point foot = l(1).foot(p(0));
        note_incidence(foot, arguments_[1]);
        return foot;
      }
      case F::reflect_in_line: return l(1).foot(p(0)) * Rational(2) - p(0);
      case F::reflect_in_point: return p(1) * Rational(2) - p(0);
      case F::rotate: return p(1) + (p(0) - p(1)) * unit(2);
      case F::translate: return p(0) + p(2) - p(1);
      case F::spiral:
        return p(0) +
               (p(1) - p(0)) * Point{(p(3) - p(2)).dot(p(4) - p(2)), area(2, 3, 4)} * (one_ / square(2, 3));
      case F::invert: return Line::from_equation(k(1).polar(p(0).homogeneous())).foot(k(1).center());
      case F::harmonic: {
        const Line line(p(0), p(1));
        need(line.contains(p(2)));
        return line.at(line.position(p(2)) / (line.position(p(2)) * 2 - one_));
      }
      case F::center: return k(0).center();
      case F::centroid: return (p(0) + p(1) + p(2)) * Rational(1, 3);
      case F::circumcenter: return circumcenter();
      case F::orthocenter: return perpendicular(p(0), p(2) - p(1)).meet(perpendicular(p(1), p(2) - p(0)));
      case F::incenter: return tangent_center(false);
      case F::excenter: return tangent_center(true);
      case F::pole: return k(1).pole(l(0).equation());
      case F::other_conics: return fourth_point();
      default: break;
    }
    Point common = intersection();
    for (const Value& curve : arguments_.first(2)) {
      note_incidence(common, curve);
      if (const auto* bounded = std::get_if<Line>(&curve)) need(bounded->is_within_ends(common));
    }
    return common;
  }

  [[nodiscard]] static Line tangent_at(const Point& point, const Conic& conic) {
    return Line::from_equation(conic.polar(point.homogeneous()));
  }

  [[nodiscard]] Line common_tangent(int side) const {
    const Point apart = k(1).center() - k(0).center();
    const Real radius = k(0).radius_squared().sqrt();
    const Real cosine = (radius - k(1).radius_squared().sqrt() * side) / apart.norm().sqrt();
    const Point outward = apart.unit() * Point{cosine, either_root(one_ - cosine * cosine)};
    return perpendicular(k(0).center() + outward * radius, outward);
  }

  [[nodiscard]] Line line() const {
    switch (function_) {
      case F::line: return {p(0), p(1)};
      case F::ray: return {p(0), p(1), 1};
      case F::segment: return {p(0), p(1), 2};
      case F::parallel_through: return {p(0), p(0) + l(1).direction()};
      case F::perpendicular_through: return perpendicular(p(0), l(1).direction());
      case F::perpendicular_bisector: return mediator(p(0), p(1));
      case F::bisector: return bisector(p(0), p(1), p(2));
      case F::external_bisector: return perpendicular(p(1), bisector(p(0), p(1), p(2)).direction());
      case F::tangent_at: need(lies_on(p(0), k(1))); return tangent_at(p(0), k(1));
      case F::tangents_from: return tangent_at(common_point(tangent_at(p(0), k(1)), k(1)), k(1));
      case F::external_tangents: return common_tangent(1);
      case F::internal_tangents: return common_tangent(-1);
      case F::polar: return tangent_at(p(0), k(1));
      default: return radical_axis(k(0), k(1));
    }
  }

  [[nodiscard]] Conic touching(const Point& center) const {
    return Conic::circle(center, (Line(p(0), p(1)).foot(center) - center).norm());
  }

  [[nodiscard]] Conic corner_circle() const {
    const Point axis = (p(0) - p(1)).unit() + (p(2) - p(1)).unit();
    const Real width = (p(0) - p(1)).unit().cross(axis).abs();
    const Real radius = k(3).radius_squared().sqrt();
    const Real a = axis.norm() - width * width;
    const Real b = (p(1) - k(3).center()).dot(axis) + radius * width;
    const Real t = ((b * b - a * k(3).value(p(1))).sqrt() - b) / a;
    need(t.sign() > 0 && (radius - t * width).sign() > 0);
    return touching(p(1) + axis * t);
  }

  [[nodiscard]] std::vector<Row> through_points() const {
    std::vector<Row> rows;
    for (const Value& argument : arguments_) {
      if (const auto* on = std::get_if<Point>(&argument))
        rows.push_back(Conic::pairing_row(on->homogeneous(), on->homogeneous()));
    }
    return rows;
  }

  [[nodiscard]] Conic conic() const {
    switch (function_) {
      case F::circle_through: return Conic::circle(p(0), square(0, 1));
      case F::circle_with_radius: return Conic::circle(p(0), n(1) * n(1).abs());
      case F::circumcircle: {
        const Point center = circumcenter();
        return Conic::circle(center, (center - p(0)).norm());
      }
      case F::incircle: return touching(tangent_center(false));
      case F::excircle: return touching(tangent_center(true));
      case F::corner_circle: return corner_circle();
      default: break;
    }
    std::vector<Row> rows = through_points();
    const std::size_t tangents = 5 - rows.size();
    for (std::size_t i = 5 - tangents; i < 5; ++i) {
      const Point& contact = p(i - tangents);
      need(l(i).side(contact).sign() == 0);
      rows.push_back(Conic::pairing_row(contact.homogeneous(), (contact + l(i).direction()).homogeneous()));
    }
    return Conic::from_conditions(std::move(rows));
  }

  [[nodiscard]] Value with_incidences(Value curve) const {
    if (function_ == F::circle_through) note_incidence(p(1), curve);
    if (function_ != F::circumcircle && function_ < F::conic_five_points) return curve;
    for (const Value& argument : arguments_) {
      if (const auto* on = std::get_if<Point>(&argument)) note_incidence(*on, curve);
    }
    return curve;
  }

  [[nodiscard]] Real ratio(std::size_t a, std::size_t b, std::size_t c, std::size_t d) const {
    need((p(b) - p(a)).cross(p(d) - p(c)).sign() == 0);
    return (p(b) - p(a)).dot(p(d) - p(c)) / square(c, d);
  }

  [[nodiscard]] Real number() const {
    switch (function_) {
      case F::sqrt: return n(0).sqrt();
      case F::abs: return n(0).abs();
      case F::distance: return square(0, 1).sqrt();
      case F::distance_to_line: return (l(1).foot(p(0)) - p(0)).norm().sqrt();
      case F::distance_from_line: return (l(0).foot(p(1)) - p(1)).norm().sqrt();
      case F::dot: return (p(1) - p(0)).dot(p(3) - p(2));
      case F::ratio: return ratio(0, 1, 2, 3);
      case F::cross_ratio: need(area(1, 2, 3).sign() == 0); return ratio(0, 2, 1, 2) * ratio(1, 3, 0, 3);
      case F::radius: return k(0).radius_squared().sqrt();
      case F::power: return k(1).value(p(0));
      case F::sin: return unit(0).y;
      case F::cos: return unit(0).x;
      case F::tan: {
        const Point direction = std::get<Angle>(arguments_[0]).direction(one_);
        return direction.y / direction.x;
      }
      default: break;
    }
    Real shoelace = one_ * 0;
    for (std::size_t i = 0; i < arguments_.size(); ++i)
      shoelace = shoelace + p(i).cross(p((i + 1) % arguments_.size()));
    return (function_ == F::area ? shoelace.abs() : shoelace) * Rational(1, 2);
  }

  [[nodiscard]] Angle angle() const {
    const bool of_lines = function_ == F::directed_angle_between;
    const Point first = (of_lines ? l(0) : Line(p(1), p(0))).direction();
    const Point second = (of_lines ? l(1) : Line(p(1), p(2))).direction();
    const bool directed = function_ != F::angle;
    const Real sine = first.cross(second);
    return {{{{first.dot(second) * (directed && sine.sign() < 0 ? -1 : 1), sine.abs()}, directed, 1}}, 0};
  }

  /// Whether some solution of the rows has a non-zero entry at `position`.
  [[nodiscard]] bool is_solvable(std::size_t position, const std::function<Row(std::size_t)>& row_of) const {
    std::vector<Row> rows;
    for (std::size_t i = 0; i < arguments_.size(); ++i) rows.push_back(row_of(i));
    return std::ranges::any_of(null_space(std::move(rows)),
                               [position](const Row& solution) { return solution[position].sign() != 0; });
  }

  [[nodiscard]] bool is_flat() const {
    if (area(0, 1, 2).is_plainly_nonzero()) return false;
    // In one order of the points, the construction may have noted it.
    for (std::array<std::size_t, 3> order{0, 1, 2}; std::ranges::next_permutation(order).found;) {
      const Real twice = area(order[0], order[1], order[2]);
      if (twice.node()->is_constant()) return twice.sign() == 0;
    }
    return area(0, 1, 2).sign() == 0;
  }

  [[nodiscard]] bool similar() const {
    const Real first = square(0, 1) + square(0, 2);
    const Real second = square(3, 4) + square(3, 5);
    return first.sign() == second.sign() && square(0, 1) * second == square(3, 4) * first &&
           square(1, 2) * second == square(4, 5) * first;
  }

  [[nodiscard]] bool predicate() const {
    const auto on_line = [this](std::size_t i) { return p(i).homogeneous(); };
    switch (function_) {
      case F::collinear:
        return arguments_.size() == 3 ? is_flat() : is_solvable(0, on_line) || is_solvable(1, on_line);
      case F::concurrent: return is_solvable(2, [this](std::size_t i) { return l(i).equation(); });
      case F::concyclic:
        return is_solvable(3, [this](std::size_t i) { return Row{p(i).x, p(i).y, one_, p(i).norm()}; });
      case F::conconic: return !null_space(through_points()).empty();
      case F::parallel: return l(0).direction().cross(l(1).direction()).sign() == 0;
      case F::perpendicular: return l(0).direction().dot(l(1).direction()).sign() == 0;
      case F::conjugate: return k(2).pairing(p(0).homogeneous(), p(1).homogeneous()).sign() == 0;
      case F::similar: return similar();
      case F::congruent: return square(0, 1) == square(3, 4) && similar() && square(0, 2) == square(3, 5);
      case F::between: return area(0, 1, 2).sign() == 0 && (p(0) - p(1)).dot(p(2) - p(1)).sign() < 0;
      case F::inside_triangle:
        return std::abs(area(0, 1, 2).sign() + area(0, 2, 3).sign() + area(0, 3, 1).sign()) == 3;
      case F::inside_circle: return k(1).value(p(0)).sign() < 0;
      case F::same_side: return l(2).side(p(0)).sign() * l(2).side(p(1)).sign() > 0;
      case F::opposite_sides: return l(2).side(p(0)).sign() * l(2).side(p(1)).sign() < 0;
      case F::counterclockwise: return area(0, 1, 2).sign() > 0;
      case F::already: return std::get<bool>(arguments_[0]);
      default: break;
    }
    if (function_ == F::tangent_circles && k(0).center() == k(1).center()) return false;
    const auto [line, conic] = line_and_conic();
    const auto [a, b, c] = conic.along(line);
    return a.sign() != 0 && b * b == a * c;
  }

  F function_;
  std::span<const Value> arguments_;
  const Real& one_;
  const Chooser& choose_;
};

}  // namespace

Value meaning(F function, std::span<const Value> arguments, const Real& one, const Chooser& choose) {
  return Call(function, arguments, one, choose).value();
}

bool lies_on(const Point& point, const Value& curve) {
  const auto* line = std::get_if<Line>(&curve);
  return line != nullptr ? line->contains(point) : std::get<Conic>(curve).value(point).sign() == 0;
}

bool coincide(const Value& a, const Value& b) {
  if (const auto* point = std::get_if<Point>(&a)) return *point == std::get<Point>(b);
  const auto entries = [](const Value& curve) {
    if (const auto* line = std::get_if<Line>(&curve)) return line->equation();
    Row all;
    for (const Row& row : std::get<Conic>(curve).rows) all.insert(all.end(), row.begin(), row.end());
    return all;
  };
  const Row first = entries(a);
  const Row second = entries(b);
  auto pivot = std::ranges::find_if(first, &Real::is_plainly_nonzero);
  if (pivot == first.end()) pivot = std::ranges::find_if(first, [](const Real& x) { return x.sign() != 0; });
  const Real& counterpart = second.at(static_cast<std::size_t>(pivot - first.begin()));
  Row minors;
  for (std::size_t i = 0; i < first.size(); ++i)
    minors.push_back(first[i] * counterpart - second[i] * *pivot);
  return are_zero(minors);
}

}  // namespace porism::check
