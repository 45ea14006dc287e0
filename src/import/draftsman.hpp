// The constructions of our language, on terms. All throw Untranslatable for an argument of the wrong sort.
#pragma once

#include <functional>
#include <map>

#include "import/script.hpp"

namespace porism::import {

class Draftsman {
 public:
  Script script;
  /// As in GCLC: an angle is its number of degrees, from −180 to 180.
  bool has_plain_degrees = false;

  /// Any function of the language; the result has no numbers.
  Term call(Sort sort, std::string_view function, const Terms& arguments);

  static Term constant(const std::string& digits);
  static Term constant(double value) { return constant(numeral(value)); }
  /// One of + - * / ^, on numbers and angles.
  Term arithmetic(char operation, const Term& first, const Term& second);
  Term negated(const Term& value);
  Term root(const Term& number);
  Term degrees(const Term& number);
  /// Counterclockwise from the first arm to the second. Its text assumes that the arms turn as they do here.
  Term oriented_angle(const Term& from, const Term& vertex, const Term& to);
  /// A constant as an angle, if it is to be added to or compared with one, and this is allowed.
  Term fitted(const Term& value, const Term& partner);
  Term angle(const Term& from, const Term& vertex, const Term& to);
  Term distance(const Term& point, const Term& point_or_line);
  Term coordinate(const Term& point_or_vector, bool is_y);

  Term point_at(const Term& x, const Term& y);
  Term point_on(const Term& path, Xy near);
  Term midpoint(const Term& a, const Term& b);
  Term divide(const Term& a, const Term& b, const Term& share);
  Term foot(const Term& point, const Term& line);
  /// In a point, a line or a circle.
  Term reflect(const Term& point, const Term& mirror);
  Term rotate(const Term& point, const Term& center, const Term& angle);
  Term translate(const Term& point, const Term& from, const Term& to);
  Term center(const Term& conic);
  Term incenter(const Term& a, const Term& b, const Term& c);
  Term circumcenter(const Term& a, const Term& b, const Term& c);
  Term orthocenter(const Term& a, const Term& b, const Term& c);
  Term centroid(const Term& a, const Term& b, const Term& c);

  /// `function` is line, segment or ray.
  Term line(const Term& a, const Term& b, std::string_view function = "line");
  /// Without its ends.
  Term whole(const Term& curve);
  /// Two distinct points of a line.
  std::array<Term, 2> points_of(const Term& line);
  Term parallel(const Term& point, const Term& line);
  Term perpendicular(const Term& point, const Term& line);
  Term perpendicular_bisector(const Term& a, const Term& b);
  Term bisector(const Term& a, const Term& vertex, const Term& c);
  Term polar(const Term& point, const Term& conic);

  Term circle(const Term& center, const Term& point_or_radius);
  Term circumcircle(const Term& a, const Term& b, const Term& c);
  Term conic(const Terms& five_points);
  /// Through `a`, and touching at `b` and `c` the lines to `pole`.
  Term conic(const Term& a, const Term& b, const Term& c, const Term& pole);

  Term meet(const Term& line, const Term& other);
  /// The two common points, which stay apart as the figure moves. An earlier point is recognised.
  std::array<Term, 2> meet_twice(const Term& first, const Term& second);
  /// The same in either order, so that a claim must hold for both.
  std::array<Term, 2> meet_either(const Term& first, const Term& second);
  /// Whether the point is on the curve in this figure, which is a generic one.
  static bool lies_on(const Term& point, const Term& curve);
  [[nodiscard]] bool is_earlier_point(const Term& point) const;

 private:
  Term point(std::string_view function, const Terms& arguments, Xy place);
  Term line(std::string_view function, const Terms& arguments, Terms parts, bool is_turned, Xy direction);

  std::map<std::string, std::array<Term, 2>> crossings_;
};

/// Returns the term.
const Term& expect(Sort sort, const Term& term);
/// In parentheses, unless it holds together at least this tightly.
std::string bound(const Term& term, Term::Binding binding);

}  // namespace porism::import
