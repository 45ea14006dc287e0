#include "slp/constructions.hpp"

namespace porism::slp {
namespace {

using lang::Function;

/// The first three arguments of a step, which must not be collinear.
struct Triangle {
  explicit Triangle(Step& step)
      : a(step.point(0)),
        b(step.point(1)),
        c(step.point(2)),
        twice_area(step.nonzero(0, orientation(a, b, c))) {}

  [[nodiscard]] Vec circumcenter() const {
    const Vec ab = b - a;
    const Vec ac = c - a;
    return a + turned(length_squared(ac) * ab - length_squared(ab) * ac) / (2 * twice_area);
  }

  [[nodiscard]] Vec orthocenter() const { return a - dot(b - a, c - a) / twice_area * turned(c - b); }

  [[nodiscard]] Circle circumcircle() const {
    const Scalar sides = length_squared(b - a) * length_squared(c - b) * length_squared(c - a);
    return {circumcenter(), sides / (4 * twice_area.squared()), a};
  }

  /// The incircle for `sign_of_a` 1, and the excircle opposite A for −1.
  Circle tangent_circle(Step& step, int sign_of_a) const {
    const Scalar side_a = step.length(length_squared(c - b));
    const Scalar side_b = step.length(length_squared(c - a));
    const Scalar side_c = step.length(length_squared(b - a));
    // Positive, by the triangle inequality.
    const Scalar weight = (side_b + side_c + sign_of_a * side_a).known_nonnegative();
    const Vec center = a + (side_b * (b - a) + side_c * (c - a)) / weight;
    const Scalar tangent_length = (side_b + side_c - sign_of_a * side_a) / 2;
    return {center, (twice_area / weight).squared(), a + tangent_length / side_c * (b - a)};
  }

  Vec a;
  Vec b;
  Vec c;
  Scalar twice_area;
};

/// The arms of the angle at the second argument, brought to equal length.
std::pair<Vec, Vec> equal_arms(Step& step, const Vec& first, const Vec& second) {
  const Scalar first_length = step.length(length_squared(first));
  const Scalar second_length = step.length(length_squared(second));
  return {second_length * first, first_length * second};
}

Line bisector(Step& step, bool external) {
  const Vec& vertex = step.point(1);
  const Vec first = step.nonzero(0, step.point(0) - vertex);
  const auto [u, v] = equal_arms(step, first, step.nonzero(1, step.point(2) - vertex));
  const Vec direction = step.direction_from(u + v, turned(u - v),
                                            is_nonzero(orientation(step.point(0), vertex, step.point(2))));
  return {vertex, external ? turned(direction) : direction};
}

Vec harmonic_conjugate(Step& step) {
  const Vec& a = step.point(0);
  const Vec ab = step.nonzero(0, step.point(1) - a);
  step.need_incidence(1, is_zero(orientation(a, step.point(1), step.point(2))));
  const Scalar along = dot(step.point(2) - a, ab) / length_squared(ab);
  return a + along / step.nonzero(2, 2 * along - 1) * ab;
}

Vec center(Step& step) {
  if (const auto* circle = std::get_if<Circle>(&step[0])) return circle->center;
  const Conic k = step.conic(0);
  const Scalar determinant = step.nonzero(0, k.xx * k.yy - k.xy.squared());
  return k.origin +
         Vec{k.xy * k.linear.y - k.yy * k.linear.x, k.xy * k.linear.x - k.xx * k.linear.y} / determinant;
}

Vec pole(Step& step) {
  const Line& line = step.line(0);
  const Vec normal = turned(line.direction);
  if (const auto* circle = std::get_if<Circle>(&step[1])) {
    return circle->center - circle->radius_squared / step.nonzero(1, line.side_of(circle->center)) * normal;
  }
  // The adjugate of the conic's matrix, applied to the line.
  const Conic k = step.conic(1);
  step.need(0, is_nonzero(k.determinant()));
  const Scalar offset = line.side_of(k.origin);
  const Vec last_column{k.xy * k.linear.y - k.yy * k.linear.x, k.xy * k.linear.x - k.xx * k.linear.y};
  const Scalar weight = dot(last_column, normal) + (k.xx * k.yy - k.xy.squared()) * offset;
  const Vec tangent = turned(k.linear);
  return k.origin + (offset * last_column - dot(tangent, normal) * tangent) / step.nonzero(1, weight);
}

Line polar(Step& step) {
  const Vec& point = step.point(0);
  const Conic k = step.conic(1);
  const auto* circle = std::get_if<Circle>(&step[1]);
  const Vec normal = step.nonzero(0, circle != nullptr ? point - circle->center : k.normal_at(point));
  if (circle != nullptr)
    return {circle->center + circle->radius_squared / length_squared(normal) * normal, turned(normal)};
  return {k.origin - dot(k.linear, point - k.origin) / length_squared(normal) * normal, turned(normal)};
}

Line tangent_at(Step& step) {
  const Vec& point = step.point(0);
  step.need_incidence(0, lies_on_whole(point, step[1]));
  if (const auto* circle = std::get_if<Circle>(&step[1])) return {point, turned(point - circle->center)};
  return {point, turned(step.nonzero(1, step.conic(1).normal_at(point)))};
}

Line tangent_from(Step& step) {
  const Vec& point = step.point(0);
  if (const auto* circle = std::get_if<Circle>(&step[1])) {
    const Vec to_center = circle->center - point;
    const Scalar cotangent = step.either_root(1, circle->power_of(point) / circle->radius_squared);
    return {point, cotangent * to_center + turned(to_center)};
  }
  // The directions d with (normal·d)² = value × quadratic(d).
  const Conic k = step.conic(1);
  step.need(0, is_nonzero(k.determinant()));
  const Vec normal = k.normal_at(point);
  const Scalar value = k.value_at(point);
  const Scalar xx = normal.x.squared() - value * k.xx;
  const Scalar xy = normal.x * normal.y - value * k.xy;
  const Scalar yy = normal.y.squared() - value * k.yy;
  const Scalar root = step.either_root(1, -value * k.determinant());
  const Vec direction = step.direction_from({root - xy, xx}, {yy, -root - xy});
  step.need(2, is_nonzero(k.quadratic(direction)));
  return {point, direction};
}

/// `sign` is 1 for an external tangent and −1 for an internal one.
Line common_tangent(Step& step, int sign) {
  const Circle& first = step.circle(0);
  const Circle& second = step.circle(1);
  const Vec apart = step.nonzero(0, second.center - first.center);
  const Scalar radius = step.length(first.radius_squared);
  const Scalar gap = radius - sign * step.length(second.radius_squared);
  const Scalar root = step.either_root(1, length_squared(apart) - gap.squared());
  const Vec normal = (gap * apart + root * turned(apart)) / length_squared(apart);
  return {first.center + radius * normal, turned(normal)};
}

Line radical_axis(Step& step) {
  const Circle& first = step.circle(0);
  const Vec apart = step.nonzero(0, step.circle(1).center - first.center);
  const Scalar along =
      (1 + (first.radius_squared - step.circle(1).radius_squared) / length_squared(apart)) / 2;
  return {first.center + along * apart, turned(apart)};
}

// With its center at B + t × axis, the circle has radius t × width, and touches where
// |B + t × axis − O| = R − t × width.
Circle corner_circle(Step& step) {
  const Triangle corner(step);
  const Circle& outer = step.circle(3);
  const Vec first = corner.a - corner.b;
  const auto [u, v] = equal_arms(step, first, corner.c - corner.b);
  const Vec axis = u + v;
  const Scalar width = corner.twice_area.abs();
  const Scalar radius = step.length(outer.radius_squared);
  const Scalar leading = (length_squared(axis) - width.squared()).known_nonnegative();
  const Scalar middle = dot(corner.b - outer.center, axis) + radius * width;
  const Scalar discriminant = middle.squared() - leading * outer.power_of(corner.b);
  step.need_real(1, is_nonnegative(discriminant));
  const Scalar t = (discriminant.sqrt(step.program()) - middle) / leading;
  step.need_real(1, is_positive(t) && is_positive(radius - t * width));
  const Vec center = corner.b + t * axis;
  return {center, (t * width).squared(), Line{corner.b, first}.foot_of(center)};
}

/// The conic through `point` in the pencil of two pairs of lines.
Conic from_pencil(Step& step, std::size_t condition, const Vec& point, const std::array<Line, 4>& lines) {
  std::array<Scalar, 4> side;
  std::array<Vec, 4> normal;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    side.at(i) = lines.at(i).side_of(point);
    normal.at(i) = turned(lines.at(i).direction);
  }
  const Scalar first = side[2] * side[3];
  const Scalar second = side[0] * side[1];
  const Conic k{point, first * normal[0].x * normal[1].x - second * normal[2].x * normal[3].x,
                (first * (normal[0].x * normal[1].y + normal[0].y * normal[1].x) -
                 second * (normal[2].x * normal[3].y + normal[2].y * normal[3].x)) /
                    2,
                first * normal[0].y * normal[1].y - second * normal[2].y * normal[3].y,
                (first * (side[0] * normal[1] + side[1] * normal[0]) -
                 second * (side[2] * normal[3] + side[3] * normal[2])) /
                    2};
  step.need(condition, is_nonzero(k.xx) || is_nonzero(k.xy) || is_nonzero(k.yy));
  return k;
}

Conic conic(Step& step) {
  const auto join = [&](std::size_t i, std::size_t j) { return line_through(step.point(i), step.point(j)); };
  const auto touches = [&](std::size_t point, std::size_t line) {
    return lies_on_whole(step.point(point), step[line]);
  };
  if (step.function() == Function::conic_five_points) {
    return from_pencil(step, 0, step.point(0), {join(1, 2), join(3, 4), join(1, 3), join(2, 4)});
  }
  if (step.function() == Function::conic_one_tangent) {
    step.need_incidence(0, touches(3, 4));
    return from_pencil(step, 1, step.point(0), {step.line(4), join(1, 2), join(3, 1), join(3, 2)});
  }
  step.need_incidence(0, touches(1, 3) && touches(2, 4));
  return from_pencil(step, 1, step.point(0), {step.line(3), step.line(4), join(1, 2), join(1, 2)});
}

Vec meet_lines(Step& step) {
  const Line& first = step.line(0);
  const Line& second = step.line(1);
  const Scalar sine = step.nonzero(0, cross(first.direction, second.direction));
  const Vec point = first.base + cross(second.base - first.base, second.direction) / sine * first.direction;
  step.need_within(0, point);
  step.need_within(1, point);
  return point;
}

// In barycentric coordinates on ABC, each conic is p yz + q zx + r xy = 0: a line in (1/x, 1/y, 1/z).
Vec fourth_intersection(Step& step) {
  const std::array<Vec, 3> corner{step.point(2), step.point(3), step.point(4)};
  step.need(0, is_nonzero(orientation(corner[0], corner[1], corner[2])));
  std::vector<Formula> incidences;
  incidences.reserve(corner.size());
  for (const Vec& point : corner)
    incidences.push_back(lies_on_whole(point, step[0]) && lies_on_whole(point, step[1]));
  step.need_incidence(1, all_of(incidences));
  const auto coefficients = [&](const Conic& k) {
    return std::array{k.quadratic(corner[2] - corner[1]), k.quadratic(corner[2] - corner[0]),
                      k.quadratic(corner[1] - corner[0])};
  };
  const std::array first = coefficients(step.conic(0));
  const std::array second = coefficients(step.conic(1));
  const Scalar u = first[1] * second[2] - first[2] * second[1];
  const Scalar v = first[2] * second[0] - first[0] * second[2];
  const Scalar w = first[0] * second[1] - first[1] * second[0];
  const Scalar weight = step.nonzero(2, v * w + w * u + u * v);
  return corner[0] + u / weight * (w * (corner[1] - corner[0]) + v * (corner[2] - corner[0]));
}

Vec spiral(Step& step) {
  const Vec side = step.nonzero(0, step.point(3) - step.point(2));
  const Vec shape =
      complex_product(step.point(4) - step.point(2), complex_conjugate(side)) / length_squared(side);
  return step.point(0) + complex_product(step.point(1) - step.point(0), shape);
}

Vec inverse(Step& step) {
  const Circle& circle = step.circle(1);
  const Vec arm = step.nonzero(0, step.point(0) - circle.center);
  return circle.center + circle.radius_squared / length_squared(arm) * arm;
}

Line joining_line(Step& step, Line::Extent extent) {
  return {step.point(0), step.nonzero(0, step.point(1) - step.point(0)), extent};
}

Circle circle_with_radius(Step& step) {
  step.need_real(0, is_positive(step.number(1)));
  return {step.point(0), step.number(1).squared(), step.point(0) + Vec{step.number(1), 0}};
}

/// Which of the first two arguments is the line.
std::size_t line_position(const Step& step) { return std::holds_alternative<Line>(step[0]) ? 0 : 1; }
bool meets_circles(const Step& step) { return !std::holds_alternative<Line>(step[line_position(step)]); }

}  // namespace

Formula lies_on_whole(const Vec& point, const Value& curve) {
  if (const auto* line = std::get_if<Line>(&curve)) return is_zero(line->side_of(point));
  if (const auto* circle = std::get_if<Circle>(&curve)) {
    return point == circle->point ? Formula(true) : is_zero(circle->power_of(point));
  }
  return is_zero(std::get<Conic>(curve).value_at(point));
}

Vec intersect(Step& step) {
  if (meets_circles(step)) {
    const Circle& first = step.circle(0);
    const Vec apart = step.nonzero(0, step.circle(1).center - first.center);
    const Scalar relative = first.radius_squared / length_squared(apart);
    const Scalar along = (1 + relative - step.circle(1).radius_squared / length_squared(apart)) / 2;
    return first.center + complex_product({along, step.either_root(1, relative - along.squared())}, apart);
  }
  const std::size_t position = line_position(step);
  const Line& line = step.line(position);
  Scalar t;
  if (const auto* circle = std::get_if<Circle>(&step[1 - position])) {
    const Scalar scale = length_squared(line.direction);
    const Scalar root =
        step.either_root(1, scale * circle->radius_squared - line.side_of(circle->center).squared());
    t = (dot(circle->center - line.base, line.direction) + root) / scale;
  } else {
    const Conic k = step.conic(1 - position);
    const Scalar leading = k.quadratic(line.direction);
    const Scalar middle = dot(k.normal_at(line.base), line.direction);
    const Scalar last = k.value_at(line.base);
    step.need(0, is_nonzero(leading) || is_nonzero(middle));
    // Both forms of the quadratic formula: a line parallel to an asymptote still has one point.
    const Scalar root = step.either_root(1, middle.squared() - leading * last);
    const Vec quotient = step.direction_from({root - middle, leading}, {-last, root + middle});
    t = quotient.x / step.nonzero(2, quotient.y);
  }
  const Vec point = line.base + t * line.direction;
  step.need_within(position, point);
  return point;
}

Vec second_intersection(Step& step, const Vec& known) {
  const bool is_other = step.count() == 3;
  const Vec direction = meets_circles(step)
                            ? turned(step.nonzero(0, step.circle(1).center - step.circle(0).center))
                            : step.line(line_position(step)).direction;
  const Formula on_both = lies_on_whole(known, step[0]) && lies_on_whole(known, step[1]);
  if (is_other) {
    step.need_incidence(1, on_both);
  } else {
    step.rely_on(on_both);
  }
  const std::size_t curve = meets_circles(step) ? 0 : 1 - line_position(step);
  Scalar t;
  if (const auto* circle = std::get_if<Circle>(&step[curve])) {
    t = dot(known - circle->center, direction) / length_squared(direction);
  } else {
    const Conic k = step.conic(curve);
    t = dot(k.normal_at(known), direction) / step.nonzero(0, k.quadratic(direction));
  }
  const Vec point = known - 2 * t * direction;
  if (!meets_circles(step)) step.need_within(line_position(step), point);
  return point;
}

Value construct(Step& step) {
  const auto point = [&](std::size_t i) -> const Vec& { return step.point(i); };
  switch (step.function()) {
    case Function::midpoint: return (point(0) + point(1)) / 2;
    case Function::divide: return point(0) + step.number(2) * (point(1) - point(0));
    case Function::foot: return step.line(1).foot_of(point(0));
    case Function::reflect_in_line: return 2 * step.line(1).foot_of(point(0)) - point(0);
    case Function::reflect_in_point: return 2 * point(1) - point(0);
    case Function::translate: return point(0) + (point(2) - point(1));
    case Function::spiral: return spiral(step);
    case Function::invert: return inverse(step);
    case Function::harmonic: return harmonic_conjugate(step);
    case Function::center: return center(step);
    case Function::centroid: return (point(0) + point(1) + point(2)) / 3;
    case Function::circumcenter: return Triangle(step).circumcenter();
    case Function::orthocenter: return Triangle(step).orthocenter();
    case Function::incenter: return Triangle(step).tangent_circle(step, 1).center;
    case Function::excenter: return Triangle(step).tangent_circle(step, -1).center;
    case Function::pole: return pole(step);

    case Function::meet_lines: return meet_lines(step);
    case Function::meet_circles:
    case Function::meet_line_conic:
    case Function::meet_conic_line: return intersect(step);
    case Function::other_circles:
    case Function::other_line_conic:
    case Function::other_conic_line: return second_intersection(step, point(2));
    case Function::other_conics: return fourth_intersection(step);

    case Function::line: return joining_line(step, Line::Extent::whole);
    case Function::segment: return joining_line(step, Line::Extent::segment);
    case Function::ray: return joining_line(step, Line::Extent::ray);
    case Function::parallel_through: return Line{point(0), step.line(1).direction};
    case Function::perpendicular_through: return Line{point(0), turned(step.line(1).direction)};
    case Function::perpendicular_bisector:
      return Line{(point(0) + point(1)) / 2, turned(step.nonzero(0, point(1) - point(0)))};
    case Function::bisector: return bisector(step, false);
    case Function::external_bisector: return bisector(step, true);
    case Function::tangent_at: return tangent_at(step);
    case Function::tangents_from: return tangent_from(step);
    case Function::external_tangents: return common_tangent(step, 1);
    case Function::internal_tangents: return common_tangent(step, -1);
    case Function::polar: return polar(step);
    case Function::radical_axis: return radical_axis(step);

    case Function::circle_through:
      return Circle{point(0), length_squared(step.nonzero(0, point(1) - point(0))), point(1)};
    case Function::circle_with_radius: return circle_with_radius(step);
    case Function::circumcircle: return Triangle(step).circumcircle();
    case Function::incircle: return Triangle(step).tangent_circle(step, 1);
    case Function::excircle: return Triangle(step).tangent_circle(step, -1);
    case Function::corner_circle: return corner_circle(step);
    case Function::conic_five_points:
    case Function::conic_one_tangent:
    case Function::conic_two_tangents: return conic(step);
    default: throw std::logic_error("not a construction");
  }
}

}  // namespace porism::slp
