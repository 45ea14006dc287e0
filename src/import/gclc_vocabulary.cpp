#include "import/gclc_vocabulary.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace porism::import::gclc {
namespace {

Term arbitrary(Term point) {
  point.is_arbitrary = true;
  return point;
}

/// GCLC draws these at random. Any place will do that differs from the last.
double next_share(const Draftsman& draftsman) {
  return 0.15 + 0.7 * std::fmod(0.618034 * static_cast<double>(draftsman.script.points().size()), 1);
}

Term on_line(Draftsman& d, const Terms& a, std::string_view function) {
  return arbitrary(
      d.point_on(d.line(a[0], a[1], function), a[0].place + next_share(d) * (a[1].place - a[0].place)));
}

constexpr std::array<Command, 24> commands{{
    {"line", "", "pp", [](Draftsman& d, const Terms& a) { return d.line(a[0], a[1]); }},
    {"circle", "", "pp", [](Draftsman& d, const Terms& a) { return d.circle(a[0], a[1]); }},
    {"midpoint", "", "pp", [](Draftsman& d, const Terms& a) { return d.midpoint(a[0], a[1]); }},
    {"med", "mediatrice", "pp",
     [](Draftsman& d, const Terms& a) { return d.perpendicular_bisector(a[0], a[1]); }},
    {"bis", "bisector", "ppp", [](Draftsman& d, const Terms& a) { return d.bisector(a[0], a[1], a[2]); }},
    {"perp", "perpendicular", "pl", [](Draftsman& d, const Terms& a) { return d.perpendicular(a[0], a[1]); }},
    {"parallel", "", "pl", [](Draftsman& d, const Terms& a) { return d.parallel(a[0], a[1]); }},
    {"foot", "", "pl", [](Draftsman& d, const Terms& a) { return d.foot(a[0], a[1]); }},
    {"getcenter", "", "c", [](Draftsman& d, const Terms& a) { return d.center(a[0]); }},
    {"online", "", "pp", [](Draftsman& d, const Terms& a) { return on_line(d, a, "line"); }},
    {"onsegment", "", "pp", [](Draftsman& d, const Terms& a) { return on_line(d, a, "segment"); }},
    {"oncircle", "", "pp",
     [](Draftsman& d, const Terms& a) {
       return arbitrary(
           d.point_on(d.circle(a[0], a[1]),
                      a[0].place + (a[1].place - a[0].place) * std::polar(1.0, 6.28 * next_share(d))));
     }},
    {"translate", "", "ppp", [](Draftsman& d, const Terms& a) { return d.translate(a[2], a[0], a[1]); }},
    {"towards", "", "ppn", [](Draftsman& d, const Terms& a) { return d.divide(a[0], a[1], a[2]); }},
    {"rotate", "", "pnp", [](Draftsman& d, const Terms& a) { return d.rotate(a[2], a[0], d.degrees(a[1])); }},
    {"sim", "symmetrical", "*p", [](Draftsman& d, const Terms& a) { return d.reflect(a[1], a[0]); }},
    {"turtle", "", "ppnn",
     [](Draftsman& d, const Terms& a) {
       return d.divide(a[1], d.rotate(a[0], a[1], d.degrees(a[2])),
                       d.arithmetic('/', a[3], d.distance(a[0], a[1])));
     }},
    {"distance", "", "pp", [](Draftsman& d, const Terms& a) { return d.distance(a[0], a[1]); }},
    {"angle", "", "ppp", [](Draftsman& d, const Terms& a) { return d.angle(a[0], a[1], a[2]); }},
    {"angle_o", "", "ppp", [](Draftsman& d, const Terms& a) { return d.oriented_angle(a[0], a[1], a[2]); }},
    {"getx", "", "p", [](Draftsman& d, const Terms& a) { return d.coordinate(a[0], false); }},
    {"gety", "", "p", [](Draftsman& d, const Terms& a) { return d.coordinate(a[0], true); }},
    {"set_equal", "", "*", [](Draftsman&, const Terms& a) { return a[0]; }},
    {"random", "", "", [](Draftsman& d, const Terms&) { return d.script.free_number(next_share(d), 0, 1); }},
}};

constexpr std::array<std::pair<std::string_view, int>, 13> unsupported{{{"rotateonellipse", 1},
                                                                        {"array", 1},
                                                                        {"ang_line", 1},
                                                                        {"ang_conic", 1},
                                                                        {"ang_intersec2", 2},
                                                                        {"ang_intersection2", 2},
                                                                        {"ang_tangent", 1},
                                                                        {"ang_getx", 1},
                                                                        {"ang_gety", 1},
                                                                        {"ang3d_point", 1},
                                                                        {"ang3d_getx", 1},
                                                                        {"ang3d_gety", 1},
                                                                        {"ang3d_getz", 1}}};

constexpr std::array<std::string_view, 14> own_syntax{
    "point",         "ang_point", "number",       "expression", "intersec", "intersection", "intersec2",
    "intersection2", "prove",     "theorem_name", "procedure",  "call",     "while",        "if_then_else"};

}  // namespace

int unsupported_names(std::string_view word) {
  const auto* found = std::ranges::find(unsupported, word, &std::pair<std::string_view, int>::first);
  return found == unsupported.end() ? 0 : found->second;
}

bool is_drawing(std::string_view word) {
  constexpr std::array<std::string_view, 9> stems{"draw",       "fill", "cmark",  "mark",      "print",
                                                  "export_to_", "ang_", "ang3d_", "hide_layer"};
  constexpr std::array<std::string_view, 24> settings{"dim",
                                                      "area",
                                                      "color",
                                                      "background",
                                                      "fontsize",
                                                      "layer",
                                                      "circleprecision",
                                                      "bezierprecision",
                                                      "linethickness",
                                                      "dash",
                                                      "dashstyle",
                                                      "arrowstyle",
                                                      "dmc",
                                                      "mcr",
                                                      "mcp",
                                                      "normal",
                                                      "double",
                                                      "animation_frames",
                                                      "trace",
                                                      "prooflevel",
                                                      "prooflimit",
                                                      "prover_timeout",
                                                      "random_seed",
                                                      "include"};
  return std::ranges::count(settings, word) > 0 ||
         std::ranges::any_of(stems, [&](auto stem) { return word.starts_with(stem); });
}

const Command* command_named(std::string_view word) {
  const auto* found = std::ranges::find_if(
      commands, [&](const Command& one) { return word == one.word || word == one.synonym; });
  return found == commands.end() ? nullptr : found;
}

bool is_keyword(std::string_view word) {
  return command_named(word) != nullptr || is_drawing(word) || std::ranges::count(own_syntax, word) > 0 ||
         word == "rotateonellipse" || word == "array";
}

}  // namespace porism::import::gclc
