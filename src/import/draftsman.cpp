#include "import/draftsman.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "import/quadrics.hpp"

namespace porism::import {
namespace {

using Binding = Term::Binding;

constexpr double degree = std::numbers::pi / 180;
constexpr Xy left_turn(0, 1);

bool coincide(Xy a, Xy b) { return std::abs(a - b) < 1e-9 * (1 + std::abs(a)); }

Xy at(const Term& point) { return expect(Sort::point, point).place; }

const Term& expect_conic(const Term& term) {
  return term.sort == Sort::conic ? term : expect(Sort::circle, term);
}

/// A fraction with a short denominator, so that a held point keeps a locus's coefficients small.
std::string rounded(double value) { return numeral(std::round(value * 1000) / 1000); }

}  // namespace

const Term& expect(Sort sort, const Term& term) {
  constexpr std::array words{"a point",   "a vector", "a line",   "a circle",   "a conic",
                             "a polygon", "a number", "an angle", "a statement"};
  if (term.sort == sort) return term;
  throw Untranslatable(fmt::format("expected {}, not {}", words.at(static_cast<std::size_t>(sort)),
                                   words.at(static_cast<std::size_t>(term.sort))));
}

std::string bound(const Term& term, Binding binding) {
  return term.binding >= binding ? term.text : "(" + term.text + ")";
}

Term Draftsman::call(Sort sort, std::string_view function, const Terms& arguments) {
  Term result{sort, std::string(function) + "("};
  for (const Term& argument : arguments) {
    if (argument.text.empty()) throw Untranslatable("a vector or a polygon is not supported in this place");
    result.text += (&argument == arguments.data() ? "" : ", ") + argument.text;
    result.is_arbitrary |= argument.is_arbitrary;
  }
  result.text += ")";
  return script.shortened(std::move(result));
}

// Numbers

Term Draftsman::constant(const std::string& digits) {
  return {.sort = Sort::number,
          .text = digits,
          .size = std::strtod(digits.c_str(), nullptr),
          .binding = digits.starts_with('-') ? Binding::product : Binding::atom,
          .is_constant = true};
}

Term Draftsman::fitted(const Term& value, const Term& partner) {
  return partner.sort == Sort::angle && value.is_constant && (has_plain_degrees || value.size == 0)
             ? degrees(value)
             : value;
}

Term Draftsman::arithmetic(char operation, const Term& first, const Term& second) {
  const bool is_sum = operation == '+' || operation == '-';
  const Term left = is_sum ? fitted(first, second) : first;
  const Term right = is_sum ? fitted(second, first) : second;
  const bool is_angle = left.sort == Sort::angle || right.sort == Sort::angle;
  for (const Term* operand : {&left, &right})
    expect(operand->sort == Sort::angle ? Sort::angle : Sort::number, *operand);
  Term result{.sort = is_angle ? Sort::angle : Sort::number,
              .is_constant = left.is_constant && right.is_constant,
              .is_arbitrary = left.is_arbitrary || right.is_arbitrary};
  const auto [a, b] = std::pair(left.size, right.size);
  if (operation == '^') {
    result.text = bound(left, Binding::atom) + "^" + bound(right, Binding::atom);
    result.binding = Binding::power;
    result.size = std::pow(a, b);
  } else {
    result.binding = is_sum ? Binding::sum : Binding::product;
    result.text = fmt::format("{} {} {}", bound(left, result.binding), operation,
                              bound(right, is_sum ? Binding::product : Binding::power));
    result.size = operation == '+' ? a + b : operation == '-' ? a - b : operation == '*' ? a * b : a / b;
  }
  return script.shortened(std::move(result));
}

Term Draftsman::negated(const Term& value) {
  Term result = arithmetic('*', constant("-1"), value);
  if (value.binding == Binding::atom) result.text = "-" + value.text;
  if (value.sort == Sort::angle && !value.parts.empty())
    result.parts = {value.parts[2], value.parts[1], value.parts[0]};
  return result;
}

Term Draftsman::root(const Term& number) {
  Term result = call(Sort::number, "sqrt", {expect(Sort::number, number)});
  result.size = std::sqrt(number.size);
  return result;
}

Term Draftsman::degrees(const Term& number) {
  if (number.sort == Sort::angle) return number;
  if (!expect(Sort::number, number).is_constant)
    throw Untranslatable("an angle that is computed from lengths is not supported");
  return script.shortened({.sort = Sort::angle,
                           .text = bound(number, Binding::atom) + "deg",
                           .size = number.size,
                           .is_constant = true});
}

Term Draftsman::angle(const Term& from, const Term& vertex, const Term& to) {
  Term result = call(Sort::angle, "angle", {from, vertex, to});
  result.size = std::abs(std::arg((at(to) - at(vertex)) / (at(from) - at(vertex)))) / degree;
  return result;
}

Term Draftsman::oriented_angle(const Term& from, const Term& vertex, const Term& to) {
  Term result = angle(from, vertex, to);
  const bool is_clockwise = cross(from.place - vertex.place, to.place - vertex.place) < 0;
  if (is_clockwise)
    result = has_plain_degrees ? negated(result) : arithmetic('-', degrees(constant("360")), result);
  result = script.defined(result, call(Sort::number, "signed_area", {vertex, from, to}).text +
                                      (is_clockwise ? " <= 0" : " >= 0"));
  result.parts = {from, vertex, to};
  return result;
}

Term Draftsman::distance(const Term& point, const Term& point_or_line) {
  Term result = call(Sort::number, "dist", {point, point_or_line});
  result.size = std::abs(at(point) - (point_or_line.sort == Sort::line
                                          ? nearest_point(point.place, point_or_line.equation)
                                          : at(point_or_line)));
  return result;
}

Term Draftsman::coordinate(const Term& point_or_vector, bool is_y) {
  const Terms& parts = point_or_vector.parts;
  if (point_or_vector.sort == Sort::vector)
    return arithmetic('-', coordinate(parts[1], is_y), coordinate(parts[0], is_y));
  const Xy place = at(point_or_vector);
  if (!parts.empty()) return parts[is_y ? 1 : 0];
  return {.sort = Sort::number,
          .text = point_or_vector.text + (is_y ? ".y" : ".x"),
          .size = is_y ? place.imag() : place.real()};
}

// Points

Term Draftsman::point(std::string_view function, const Terms& arguments, Xy place) {
  Term result = call(Sort::point, function, arguments);
  result.place = place;
  return result;
}

Term Draftsman::point_at(const Term& x, const Term& y) {
  Term result = point("", {expect(Sort::number, x), expect(Sort::number, y)}, {x.size, y.size});
  result.parts = {x, y};
  return result;
}

Term Draftsman::point_on(const Term& path, Xy near) {
  if (path.sort != Sort::line) expect_conic(path);
  const Xy place = nearest_point(near, path.equation);
  std::string held;
  if (path.sort == Sort::line && !path.parts.empty()) {
    const auto [a, b] = points_of(path);
    const double share = std::real((place - a.place) / (b.place - a.place));
    if (std::isfinite(share)) held = fmt::format("divide({}, {}, {})", a.text, b.text, rounded(share));
  } else if (path.sort == Sort::circle) {
    const double slope = std::tan(std::arg((place - path.place) / (path.parts[1].place - path.place)) / 2);
    if (std::isfinite(slope))
      held = fmt::format("spiral({0}, {1}, (0, 0), (1, -({2})), (1, {2}))", path.parts[0].text,
                         path.parts[1].text, rounded(slope));
  }
  Term result = script.point_on(path, place, held);
  result.is_arbitrary = path.is_arbitrary;
  return result;
}

Term Draftsman::midpoint(const Term& a, const Term& b) {
  return point("midpoint", {a, b}, (at(a) + at(b)) / 2.0);
}

Term Draftsman::divide(const Term& a, const Term& b, const Term& share) {
  return point("divide", {a, b, share}, at(a) + expect(Sort::number, share).size * (at(b) - at(a)));
}

Term Draftsman::foot(const Term& point, const Term& line) {
  return this->point("foot", {point, line}, nearest_point(at(point), expect(Sort::line, line).equation));
}

Term Draftsman::reflect(const Term& point, const Term& mirror) {
  if (mirror.sort == Sort::circle)
    return this->point("invert", {point, mirror},
                       mirror.place + mirror.size * mirror.size / std::conj(at(point) - mirror.place));
  const Xy middle = mirror.sort == Sort::line ? nearest_point(at(point), mirror.equation) : at(mirror);
  return this->point("reflect", {point, mirror}, 2.0 * middle - at(point));
}

Term Draftsman::rotate(const Term& point, const Term& center, const Term& angle) {
  const Xy place =
      at(center) + (at(point) - at(center)) * std::polar(1.0, expect(Sort::angle, angle).size * degree);
  if (angle.parts.empty()) return this->point("rotate", {point, center, angle}, place);
  const Term& from = angle.parts[0];
  const Term& vertex = angle.parts[1];
  const Term to = divide(vertex, angle.parts[2],
                         arithmetic('/', distance(vertex, from), distance(vertex, angle.parts[2])));
  return this->point("spiral", {center, point, vertex, from, to}, place);
}

Term Draftsman::translate(const Term& point, const Term& from, const Term& to) {
  return point.text == from.text ? to
                                 : this->point("translate", {point, from, to}, at(point) + at(to) - at(from));
}

Term Draftsman::center(const Term& conic) {
  return conic.sort == Sort::circle ? conic.parts[0]
                                    : point("center", {conic}, center_of(expect_conic(conic).equation));
}

Term Draftsman::incenter(const Term& a, const Term& b, const Term& c) {
  const std::array sides{std::abs(at(b) - at(c)), std::abs(at(c) - at(a)), std::abs(at(a) - at(b))};
  return point("incenter", {a, b, c},
               (sides[0] * at(a) + sides[1] * at(b) + sides[2] * at(c)) / (sides[0] + sides[1] + sides[2]));
}

Term Draftsman::circumcenter(const Term& a, const Term& b, const Term& c) {
  const Xy shape = (at(c) - at(a)) / (at(b) - at(a));
  return point("circumcenter", {a, b, c},
               at(a) + (at(b) - at(a)) * (shape - std::norm(shape)) / (shape - std::conj(shape)));
}

Term Draftsman::orthocenter(const Term& a, const Term& b, const Term& c) {
  return point("orthocenter", {a, b, c}, at(a) + at(b) + at(c) - 2.0 * circumcenter(a, b, c).place);
}

Term Draftsman::centroid(const Term& a, const Term& b, const Term& c) {
  return point("centroid", {a, b, c}, (at(a) + at(b) + at(c)) / 3.0);
}

// Lines

Term Draftsman::line(std::string_view function, const Terms& arguments, Terms parts, bool is_turned,
                     Xy direction) {
  Term result = call(Sort::line, function, arguments);
  result.equation = line_through(at(parts[0]), direction);
  result.is_turned = is_turned;
  if (parts.size() == 3) result.parts = std::move(parts);
  return result;
}

Term Draftsman::line(const Term& a, const Term& b, std::string_view function) {
  Term result = line(function, {a, b}, {a, a, b}, false, at(b) - at(a));
  result.is_segment = function == "segment";
  result.is_bounded = function != "line";
  return result;
}

Term Draftsman::whole(const Term& curve) {
  return curve.is_bounded && curve.sort == Sort::line ? line(curve.parts[1], curve.parts[2]) : curve;
}

std::array<Term, 2> Draftsman::points_of(const Term& line) {
  if (expect(Sort::line, line).parts.empty())
    throw Untranslatable("this is not supported for a polar or tangent of a conic");
  const Term& start = line.parts[0];
  const Term end = translate(start, line.parts[1], line.parts[2]);
  return {start, line.is_turned ? rotate(end, start, degrees(constant("90"))) : end};
}

Term Draftsman::parallel(const Term& point, const Term& line) {
  Terms parts{point};
  if (!expect(Sort::line, line).parts.empty()) parts.insert(parts.end(), {line.parts[1], line.parts[2]});
  return this->line("parallel_through", {point, line}, parts, line.is_turned, direction_of(line.equation));
}

Term Draftsman::perpendicular(const Term& point, const Term& line) {
  Terms parts{point};
  if (!expect(Sort::line, line).parts.empty()) parts.insert(parts.end(), {line.parts[1], line.parts[2]});
  return this->line("perpendicular_through", {point, line}, parts, !line.is_turned,
                    direction_of(line.equation) * left_turn);
}

Term Draftsman::perpendicular_bisector(const Term& a, const Term& b) {
  return line("perpendicular_bisector", {a, b}, {midpoint(a, b), a, b}, true, (at(b) - at(a)) * left_turn);
}

Term Draftsman::bisector(const Term& a, const Term& vertex, const Term& c) {
  const Xy turn = std::sqrt((at(c) - at(vertex)) / (at(a) - at(vertex)));
  const bool is_flat = !(std::abs(std::imag(turn * turn)) > 1e-9);
  const Terms parts = is_flat ? Terms{vertex, vertex, a} : Terms{vertex, vertex, incenter(a, vertex, c)};
  return line("bisector", {a, vertex, c}, parts, is_flat && std::real(turn * turn) < 0,
              (a.place - vertex.place) * turn);
}

Term Draftsman::polar(const Term& point, const Term& conic) {
  Term result =
      call(Sort::line, lies_on(point, expect_conic(conic)) ? "tangent_at" : "polar", {point, conic});
  result.equation = polar_of(at(point), conic.equation);
  result.is_turned = true;
  if (conic.sort == Sort::circle) result.parts = {reflect(point, conic), conic.parts[0], point};
  return result;
}

// Circles and conics

Term Draftsman::circle(const Term& center, const Term& point_or_radius) {
  const Term& given = point_or_radius;
  const Term zero = constant("0");
  const Term rim =
      given.sort == Sort::point ? given : translate(center, point_at(zero, zero), point_at(given, zero));
  Term result = call(Sort::circle, "circle", {center, given});
  result.place = at(center);
  result.size = std::abs(rim.place - center.place);
  result.parts = {center, rim};
  result.equation = circle_about(result.place, result.size);
  return result;
}

Term Draftsman::circumcircle(const Term& a, const Term& b, const Term& c) {
  Term result = circle(circumcenter(a, b, c), a);
  result.text = call(Sort::circle, "circumcircle", {a, b, c}).text;
  return result;
}

Term Draftsman::conic(const Terms& five_points) {
  std::array<Xy, 5> places;
  std::ranges::transform(five_points, places.begin(), at);
  Term result = call(Sort::conic, "conic", five_points);
  result.equation = conic_through(places);
  result.parts = five_points;
  return result;
}

Term Draftsman::conic(const Term& a, const Term& b, const Term& c, const Term& pole) {
  const Term first = line(b, pole);
  const Term second = line(c, pole);
  Term result = call(Sort::conic, "conic", {a, b, c, first, second});
  result.equation = conic_touching(at(a), line(b, c).equation, first.equation, second.equation);
  result.parts = {a, b, c, pole};
  return result;
}

// Intersections

bool Draftsman::lies_on(const Term& point, const Term& curve) {
  return coincide(at(point), point.place + distance_to(point.place, curve.equation));
}

bool Draftsman::is_earlier_point(const Term& point) const {
  return std::ranges::any_of(script.points(),
                             [&](const Term& other) { return coincide(point.place, other.place); });
}

Term Draftsman::meet(const Term& line, const Term& other) {
  return point("meet", {line, other},
               crossing(expect(Sort::line, line).equation, expect(Sort::line, other).equation));
}

std::array<Term, 2> Draftsman::meet_either(const Term& first, const Term& second) {
  const auto [one, other] = meet_twice(first, second);
  const std::string text = fmt::format("meet({}, {})", whole(first).text, whole(second).text);
  const std::string key = "either " + text;
  if (!crossings_.contains(key))
    crossings_.emplace(key, script.both(text, {one.place, other.place}, std::nullopt));
  return crossings_.at(key);
}

std::array<Term, 2> Draftsman::meet_twice(const Term& first, const Term& second) {
  const bool is_swapped = second.sort == Sort::line || (first.sort != Sort::line && second.text < first.text);
  const Term one = whole(is_swapped ? second : first);
  const Term& curve = expect_conic(is_swapped ? first : second);
  if (one.sort != Sort::line && (one.sort != Sort::circle || curve.sort != Sort::circle))
    throw Untranslatable("the common points of two conics are not supported");
  const std::string text = fmt::format("meet({}, {})", one.text, curve.text);
  if (const auto known = crossings_.find(text); known != crossings_.end()) return known->second;

  std::array places = crossings(
      one.sort == Sort::line ? one.equation : common_chord(one.equation, curve.equation), curve.equation);
  const auto earlier = std::ranges::find_if(
      script.points(), [&](const Term& point) { return lies_on(point, one) && lies_on(point, curve); });
  if (earlier != script.points().end()) {
    const Term fresh = point("other", {one, curve, *earlier}, places[0] + places[1] - earlier->place);
    // Written so, the prover checks that it is the earlier point.
    return {point("other", {one, curve, fresh}, earlier->place), fresh};
  }
  std::optional<RootRule> rule;
  if (one.sort == Sort::circle) rule = {one.parts[0], curve.parts[0], true};
  if (one.sort == Sort::line && !one.parts.empty())
    rule = {one.parts[1], one.parts[2], one.is_turned, curve.sort == Sort::circle ? curve.parts[0].text : ""};
  if (rule) {
    const double way =
        dot(places[1] - places[0], (rule->to.place - rule->from.place) * (rule->is_turned ? left_turn : 1));
    if (way < 0) std::swap(places[0], places[1]);
    if (!(std::abs(way) > 0)) rule.reset();
  }
  std::array roots = script.both(text, places, std::move(rule));
  for (Term& root : roots) root.is_arbitrary = one.is_arbitrary || curve.is_arbitrary;
  return crossings_[text] = roots;
}

}  // namespace porism::import
