#include "import/geogebra_commands.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "import/geogebra_formulas.hpp"
#include "import/quadrics.hpp"

namespace porism::import::geogebra {
namespace {

constexpr int most_corners = 1000;

struct Call {
  Draftsman& d;
  const Terms& in;
  const std::vector<Saved>& saved;

  const Term& operator[](std::size_t i) const { return in[i]; }
  [[nodiscard]] Term number(std::size_t i) const { return as_number(in[i], d); }
  [[nodiscard]] Saved output(std::size_t i) const { return i < saved.size() ? saved[i] : Saved{}; }
  [[nodiscard]] Term line_of(std::size_t i) const {
    return in[i].sort == Sort::vector ? d.line(in[i].parts[0], in[i].parts[1]) : in[i];
  }
  [[nodiscard]] Term quarter_turn(const Term& point, const Term& center) const {
    return d.rotate(point, center, d.degrees(Draftsman::constant("90")));
  }
  [[nodiscard]] Terms predicate(std::string_view function, const Terms& arguments) const {
    return {d.call(Sort::formula, function, arguments)};
  }
};

/// Puts first the one that the file has first.
Terms ordered(const Call& call, const std::array<Term, 2>& pair) {
  const auto miss = [&](const Term& term, std::size_t output) {
    const Saved saved = call.output(output);
    const double gap = term.sort == Sort::point
                           ? std::abs(term.place - saved.place)
                           : std::abs(cross(direction_of(term.equation), saved.direction));
    return std::isfinite(gap) ? gap : 0;
  };
  const double kept = miss(pair[0], 0) + miss(pair[1], 1);
  const double swapped = miss(pair[1], 0) + miss(pair[0], 1);
  if (kept != swapped) return swapped < kept ? Terms{pair[1], pair[0]} : Terms{pair[0], pair[1]};
  if (pair[0].sort == Sort::point && call.d.is_earlier_point(pair[0])) return {pair[1], pair[0]};
  // Without saved places, nothing says which is meant.
  if (pair[0].sort != Sort::point) throw Untranslatable("the file does not say which of two lines is meant");
  return {};
}

Terms intersect(const Call& call) {
  if (call[0].sort == Sort::line && call[1].sort == Sort::line) return {call.d.meet(call[0], call[1])};
  std::vector<Saved> saved = call.saved;
  if (call.in.size() == 3 && call[2].sort == Sort::point && saved.empty()) saved.push_back({call[2].place});
  const std::array roots = call.d.meet_twice(call[0], call[1]);
  Terms found = ordered({call.d, call.in, saved}, roots);
  if (!found.empty()) return found;
  const std::array either = call.d.meet_either(call[0], call[1]);
  return call.in.size() == 3 && call[2].text == "2" ? Terms{either[1]} : Terms{either[0], either[1]};
}

Terms polygon(const Call& call, Terms corners) {
  Terms outputs{{.sort = Sort::polygon, .parts = corners}};
  for (std::size_t i = 0; i < corners.size(); ++i)
    outputs.push_back(call.d.line(corners[i], corners[(i + 1) % corners.size()], "segment"));
  return outputs;
}

Terms regular_polygon(const Call& call) {
  const double count = call[2].size;
  if (!call[2].is_constant || !(count >= 3 && count <= most_corners) || count != std::floor(count))
    throw Untranslatable("the number of corners must be a fixed whole number");
  Draftsman& d = call.d;
  const Term angle = d.degrees(
      d.arithmetic('-', d.arithmetic('/', Draftsman::constant("360"), call[2]), Draftsman::constant("180")));
  Terms corners{call[0], call[1]};
  while (static_cast<double>(corners.size()) < count)
    corners.push_back(d.script.defined(d.rotate(corners[corners.size() - 2], corners.back(), angle)));
  Terms outputs = polygon(call, corners);
  outputs.insert(outputs.end(), corners.begin() + 2, corners.end());
  return outputs;
}

Terms arc(Term circle) {
  circle.is_bounded = true;
  return {std::move(circle)};
}

/// The image of any shape under a similarity.
Terms image(const Call& call, const std::function<Term(const Term&)>& map) {
  Draftsman& d = call.d;
  const Term& shape = call[0];
  if (shape.sort == Sort::point) return {map(shape)};
  if (shape.sort == Sort::line) {
    const auto [from, to] = d.points_of(shape);
    return {d.line(map(from), map(to), shape.is_segment ? "segment" : shape.is_bounded ? "ray" : "line")};
  }
  if (shape.sort > Sort::polygon) expect(Sort::point, shape);
  Terms p;
  std::ranges::transform(shape.parts, std::back_inserter(p), map);
  if (shape.sort == Sort::polygon) return {polygon(call, p)[0]};
  if (shape.sort == Sort::conic) return {p.size() == 5 ? d.conic(p) : d.conic(p[0], p[1], p[2], p[3])};
  if (shape.is_bounded) return arc(d.circle(p[0], p[1]));
  return {shape.sort == Sort::circle ? d.circle(p[0], p[1]) : vector_between(p[0], p[1])};
}

Terms mirror(const Call& call) {
  Draftsman& d = call.d;
  const auto map = [&](const Term& point) { return d.reflect(point, call[1]); };
  if (call[1].sort != Sort::circle || call[0].sort == Sort::point) return image(call, map);
  Terms p;
  if (call[0].is_bounded) throw Untranslatable("inverting a segment, ray or arc is not supported");
  if (call[0].sort == Sort::line) {
    const auto [from, to] = d.points_of(call[0]);
    p = {from, to, d.midpoint(from, to)};
  } else {
    const Terms& parts = expect(Sort::circle, call[0]).parts;
    p = {parts[1], d.reflect(parts[1], parts[0]), call.quarter_turn(parts[1], parts[0])};
  }
  if (!Draftsman::lies_on(call[1].parts[0], call[0]))
    return {d.circumcircle(map(p[0]), map(p[1]), map(p[2]))};
  std::ranges::sort(p, {}, [&](const Term& point) { return -std::abs(point.place - call[1].place); });
  return {d.line(map(p[0]), map(p[1]))};
}

Term center_or_origin(const Call& call) {
  return call.in.size() > 2 ? call[2] : call.d.point_at(Draftsman::constant("0"), Draftsman::constant("0"));
}

Terms rotate(const Call& call) {
  return image(call,
               [&](const Term& point) { return call.d.rotate(point, center_or_origin(call), call[1]); });
}

/// From the ends of the chord through a focus, whose tangents meet on the directrix.
Term focal_conic(const Call& call, const Term& major) {
  Draftsman& d = call.d;
  const Term middle = d.midpoint(call[0], call[1]);
  const Term focal = d.distance(middle, call[0]);
  const Term ratio = d.arithmetic('/', major, focal);
  const Term share =
      d.arithmetic('/', d.arithmetic('-', ratio, d.arithmetic('/', focal, major)), Draftsman::constant("2"));
  const Term end = d.divide(call[0], call.quarter_turn(call[1], call[0]), share);
  return d.conic(d.reflect(end, middle), end, d.reflect(end, call[0]),
                 d.divide(middle, call[0], d.arithmetic('*', ratio, ratio)));
}

Term focal_conic_through(const Call& call, bool is_ellipse) {
  Draftsman& d = call.d;
  const Term axis = d.line(call[0], call[1]);
  const Term inner = d.bisector(call[0], call[2], call[1]);
  return d.conic(d.reflect(call[2], d.midpoint(call[0], call[1])), call[2], d.reflect(call[2], axis),
                 d.meet(is_ellipse ? d.perpendicular(call[2], inner) : inner, axis));
}

Terms parabola(const Call& call) {
  const Term foot = call.d.foot(call[0], call[1]);
  const Term end = call.quarter_turn(foot, call[0]);
  return {call.d.conic(call.d.midpoint(call[0], foot), end, call.d.reflect(end, call[0]), foot)};
}

Terms tangents(const Call& call) {
  Draftsman& d = call.d;
  const Term polar = d.polar(call[0], call[1]);
  if (Draftsman::lies_on(call[0], call[1])) return {polar, polar};
  const auto [first, second] = d.meet_twice(polar, call[1]);
  return ordered(call, {d.line(call[0], first), d.line(call[0], second)});
}

Terms bisectors(const Call& call) {
  Draftsman& d = call.d;
  const Term vertex = d.meet(d.whole(call[0]), d.whole(call[1]));
  const auto arm = [&](const Term& line) {
    const auto [from, to] = d.points_of(line);
    return d.translate(vertex, from, to);
  };
  const Term first = d.bisector(arm(call[0]), vertex, arm(call[1]));
  return ordered(call, {first, d.perpendicular(vertex, first)});
}

Terms angle_at(const Call& call, const Term& from, const Term& vertex, const Term& to) {
  return {call.output(0).is_never_reflex ? call.d.angle(from, vertex, to)
                                         : call.d.oriented_angle(from, vertex, to)};
}

Terms angle_between(const Call& call) {
  const auto [vertex, from] = call.d.points_of(call.line_of(0));
  const auto [start, end] = call.d.points_of(call.line_of(1));
  Terms angle = angle_at(call, from, vertex, call.d.translate(vertex, start, end));
  if (call[0].sort == Sort::line && !angle[0].parts.empty())
    angle[0].parts.insert(angle[0].parts.end(), {call[0], call[1]});
  return angle;
}

Terms point_on(const Call& call) {
  Xy near = call.output(0).place;
  const bool is_saved = std::isfinite(std::abs(near));
  Term point = call.d.point_on(call[0], is_saved ? near : Xy(0.37, 0.59));
  point.is_arbitrary |= !is_saved;
  return {point};
}

Terms point_at_parameter(const Call& call) {
  if (call[0].is_segment && call[1].is_constant && call[1].size >= 0 && call[1].size <= 1)
    return {call.d.divide(call[0].parts[1], call[0].parts[2], call[1])};
  // Converters write a random point so.
  constexpr std::size_t random_digits = 12;
  if (!is_numeral(call[1].text) || call[1].text.size() < random_digits)
    throw Untranslatable("a point at a given parameter is supported only on a segment");
  return point_on(call);
}

Terms triangle_center(const Call& call) {
  Draftsman& d = call.d;
  const std::string& index = call[3].text;
  if (index == "1") return {d.incenter(call[0], call[1], call[2])};
  if (index == "2") return {d.centroid(call[0], call[1], call[2])};
  const Term center = d.circumcenter(call[0], call[1], call[2]);
  const Term orthocenter = d.orthocenter(call[0], call[1], call[2]);
  if (index != "3" && index != "4" && index != "5")
    throw Untranslatable("only the first five triangle centers are supported");
  return {index == "3" ? center : index == "4" ? orthocenter : d.midpoint(center, orthocenter)};
}

Terms congruent(const Call& call) {
  if (call[0].sort == Sort::circle && !call[0].is_bounded && !call[1].is_bounded)
    return {equality(call.d.call(Sort::number, "radius", {call[0]}),
                     call.d.call(Sort::number, "radius", {expect(Sort::circle, call[1])}), call.d)};
  if (call[0].sort == Sort::angle) return {equality(call[0], expect(Sort::angle, call[1]), call.d)};
  if (call[0].is_segment && call[1].is_segment) return {equality(call[0], call[1], call.d)};
  if (call[0].sort != Sort::polygon || call[1].sort != Sort::polygon || call[0].parts.size() != 3 ||
      call[1].parts.size() != 3)
    throw Untranslatable("only segments, angles, circles and triangles are supported");
  std::array order{0U, 1U, 2U};
  std::vector<std::string> ways;
  do {
    Terms corners = call[0].parts;
    for (const unsigned i : order) corners.push_back(call[1].parts[i]);
    ways.push_back(call.predicate("congruent", corners)[0].text);
  } while (std::ranges::next_permutation(order).found);
  return {statement(fmt::format("{}", fmt::join(ways, " or ")))};
}

Terms perimeter(const Call& call) {
  const Terms sides = polygon(call, call[0].parts);
  Term sum = as_number(sides[1], call.d);
  for (const Term& side : std::span(sides).subspan(2))
    sum = call.d.arithmetic('+', sum, as_number(side, call.d));
  return {sum};
}

/// `inputs` has a letter for each: point, vector, line, segment, conic or circle (k), polygon (g), number or
/// angle (n), or * for any. A + repeats the letter before it.
struct Form {
  std::string_view name;
  std::string_view inputs;
  Terms (*make)(const Call&);
};

// clang-format off
constexpr std::array forms{
    Form{"Point", "*", point_on},
    Form{"Point", "*n", point_at_parameter},
    Form{"Midpoint", "pp", [](const Call& c) { return Terms{c.d.midpoint(c[0], c[1])}; }},
    Form{"Midpoint", "s", [](const Call& c) { return Terms{c.d.midpoint(c[0].parts[1], c[0].parts[2])}; }},
    Form{"Midpoint", "k", [](const Call& c) { return Terms{c.d.center(c[0])}; }},
    Form{"Intersect", "**", intersect},
    Form{"Intersect", "***", intersect},
    Form{"ClosestPoint", "lp", [](const Call& c) {
      if (c[0].is_bounded) throw Untranslatable("the closest point of a segment or ray is not supported");
      return Terms{c.d.foot(c[1], c[0])}; }},
    Form{"Centroid", "g", [](const Call& c) {
      if (c[0].parts.size() != 3) throw Untranslatable("only the centroid of a triangle is supported");
      return Terms{c.d.centroid(c[0].parts[0], c[0].parts[1], c[0].parts[2])}; }},
    Form{"TriangleCenter", "pppn", triangle_center},
    Form{"Vector", "pp", [](const Call& c) { return Terms{vector_between(c[0], c[1])}; }},
    Form{"Vector", "p", [](const Call& c) { return Terms{vector_between(center_or_origin(c), c[0])}; }},
    Form{"Vector", "v", [](const Call& c) { return c.in; }},
    Form{"Line", "pp", [](const Call& c) { return Terms{c.d.line(c[0], c[1])}; }},
    Form{"Line", "p*", [](const Call& c) { return Terms{c.d.parallel(c[0], c.line_of(1))}; }},
    Form{"Line", "l", [](const Call& c) { return Terms{c.d.whole(c[0])}; }},
    Form{"Segment", "pp", [](const Call& c) { return Terms{c.d.line(c[0], c[1], "segment")}; }},
    Form{"Ray", "pp", [](const Call& c) { return Terms{c.d.line(c[0], c[1], "ray")}; }},
    Form{"OrthogonalLine", "p*", [](const Call& c) { return Terms{c.d.perpendicular(c[0], c.line_of(1))}; }},
    Form{"LineBisector", "pp", [](const Call& c) { return Terms{c.d.perpendicular_bisector(c[0], c[1])}; }},
    Form{"LineBisector", "s", [](const Call& c) {
      return Terms{c.d.perpendicular_bisector(c[0].parts[1], c[0].parts[2])}; }},
    Form{"AngularBisector", "ppp", [](const Call& c) { return Terms{c.d.bisector(c[0], c[1], c[2])}; }},
    Form{"AngularBisector", "ll", bisectors},
    Form{"Tangent", "pk", tangents},
    Form{"Polar", "pk", [](const Call& c) { return Terms{c.d.polar(c[0], c[1])}; }},
    Form{"Polar", "lk", [](const Call& c) { return Terms{c.d.call(Sort::point, "pole", c.in)}; }},
    Form{"Polygon", "ppp+", [](const Call& c) { return polygon(c, c.in); }},
    Form{"Polygon", "ppn", regular_polygon},
    Form{"Circle", "pp", [](const Call& c) { return Terms{c.d.circle(c[0], c[1])}; }},
    Form{"Circle", "p*", [](const Call& c) { return Terms{c.d.circle(c[0], c.number(1))}; }},
    Form{"Circle", "ppp", [](const Call& c) { return Terms{c.d.circumcircle(c[0], c[1], c[2])}; }},
    Form{"Semicircle", "pp", [](const Call& c) { return arc(c.d.circle(c.d.midpoint(c[0], c[1]), c[0])); }},
    Form{"CircleArc", "ppp", [](const Call& c) { return arc(c.d.circle(c[0], c[1])); }},
    Form{"CircumcircleArc", "ppp", [](const Call& c) { return arc(c.d.circumcircle(c[0], c[1], c[2])); }},
    Form{"Incircle", "ppp", [](const Call& c) {
      const Term center = c.d.incenter(c[0], c[1], c[2]);
      return Terms{c.d.circle(center, c.d.foot(center, c.d.line(c[0], c[1])))}; }},
    Form{"Conic", "ppppp", [](const Call& c) { return Terms{c.d.conic(c.in)}; }},
    Form{"Ellipse", "ppp", [](const Call& c) { return Terms{focal_conic_through(c, true)}; }},
    Form{"Ellipse", "pp*", [](const Call& c) { return Terms{focal_conic(c, c.number(2))}; }},
    Form{"Hyperbola", "ppp", [](const Call& c) { return Terms{focal_conic_through(c, false)}; }},
    Form{"Hyperbola", "pp*", [](const Call& c) { return Terms{focal_conic(c, c.number(2))}; }},
    Form{"Parabola", "pl", parabola},
    Form{"Mirror", "**", mirror},
    Form{"Rotate", "*n", rotate},
    Form{"Rotate", "*np", rotate},
    Form{"Translate", "*v", [](const Call& c) {
      return image(c, [&](const Term& p) { return c.d.translate(p, c[1].parts[0], c[1].parts[1]); }); }},
    Form{"Dilate", "**p", [](const Call& c) {
      return image(c, [&](const Term& p) { return c.d.divide(c[2], p, c.number(1)); }); }},
    Form{"Distance", "p*", [](const Call& c) {
      if (c[1].is_bounded || c[1].sort > Sort::line) throw Untranslatable("`Distance` must be from a point or line");
      return Terms{c.d.distance(c[0], c[1])}; }},
    Form{"Length", "s", [](const Call& c) { return Terms{c.number(0)}; }},
    Form{"Length", "v", [](const Call& c) { return Terms{c.d.distance(c[0].parts[0], c[0].parts[1])}; }},
    Form{"Radius", "k", [](const Call& c) {
      return Terms{c.d.distance(expect(Sort::circle, c[0]).parts[0], c[0].parts[1])}; }},
    Form{"Area", "g", [](const Call& c) { return Terms{c.number(0)}; }},
    Form{"Area", "ppp+", [](const Call& c) { return Terms{c.d.call(Sort::number, "area", c.in)}; }},
    Form{"Perimeter", "g", perimeter},
    Form{"AffineRatio", "ppp", [](const Call& c) {
      return Terms{c.d.call(Sort::number, "ratio", {c[0], c[2], c[0], c[1]})}; }},
    Form{"CrossRatio", "pppp", [](const Call& c) { return Terms{c.d.call(Sort::number, "cross_ratio", c.in)}; }},
    Form{"Angle", "ppp", [](const Call& c) { return angle_at(c, c[0], c[1], c[2]); }},
    Form{"Angle", "ll", angle_between},
    Form{"Angle", "vv", angle_between},
    Form{"AreCollinear", "ppp", [](const Call& c) { return c.predicate("collinear", c.in); }},
    Form{"AreConcurrent", "lll", [](const Call& c) { return c.predicate("concurrent", c.in); }},
    Form{"AreConcyclic", "pppp", [](const Call& c) { return c.predicate("concyclic", c.in); }},
    Form{"AreParallel", "**", [](const Call& c) { return c.predicate("parallel", {c.line_of(0), c.line_of(1)}); }},
    Form{"ArePerpendicular", "**", [](const Call& c) {
      return c.predicate("perpendicular", {c.line_of(0), c.line_of(1)}); }},
    Form{"AreEqual", "**", [](const Call& c) { return Terms{equality(c[0], c[1], c.d)}; }},
    Form{"AreCongruent", "**", congruent},
    Form{"IsTangent", "*k", [](const Call& c) { return c.predicate("tangent", c.in); }},
};
// clang-format on

bool fits(char letter, const Term& term) {
  constexpr std::string_view letters = "pvlkkgnnf";
  return letter == '*' ||
         (letter == 's' ? term.is_segment : letter == letters[static_cast<std::size_t>(term.sort)]);
}

bool fits(std::string_view pattern, const Terms& inputs) {
  const bool repeats = pattern.ends_with('+');
  if (repeats) pattern.remove_suffix(1);
  if (inputs.size() < pattern.size() || (inputs.size() > pattern.size() && !repeats)) return false;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    if (!fits(pattern[std::min(i, pattern.size() - 1)], inputs[i])) return false;
  }
  return true;
}

/// Files mostly have the old names, and the input bar shows the new ones.
std::string_view name_in_files(std::string_view name) {
  constexpr std::array<std::array<std::string_view, 2>, 7> pairs{{{"PerpendicularLine", "OrthogonalLine"},
                                                                  {"PerpendicularBisector", "LineBisector"},
                                                                  {"AngleBisector", "AngularBisector"},
                                                                  {"Reflect", "Mirror"},
                                                                  {"Center", "Midpoint"},
                                                                  {"CircularArc", "CircleArc"},
                                                                  {"CircumcircularArc", "CircumcircleArc"}}};
  const auto* found = std::ranges::find_if(pairs, [&](const auto& pair) { return pair[0] == name; });
  return found == pairs.end() ? name : (*found)[1];
}

}  // namespace

Term vector_between(const Term& from, const Term& to) {
  return {.sort = Sort::vector, .place = to.place - from.place, .parts = {from, to}};
}

Terms run_command(const std::string& name, const Terms& inputs, const std::vector<Saved>& saved,
                  Draftsman& draftsman) {
  bool is_known = false;
  for (const Form& form : forms) {
    if (form.name != name_in_files(name)) continue;
    if (fits(form.inputs, inputs)) return form.make({draftsman, inputs, saved});
    is_known = true;
  }
  throw Untranslatable(
      fmt::format("the command `{}` is not supported{}", name, is_known ? " with these arguments" : ""));
}

}  // namespace porism::import::geogebra
