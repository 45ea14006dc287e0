// The data here is what figure/page/model.js calls FigureData.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "figure/labels.hpp"
#include "lang/text.hpp"
#include "report/figures.hpp"
#include "report/page_assets.hpp"
#include "report/xml_text.hpp"

namespace porism::report {
namespace {

using Json = nlohmann::json;
using figure::Xy;
using lang::replaced;
using ParameterKind = slp::Parameter::Kind;

constexpr double pixels_per_point = 1.8;

Json quantity(const slp::Scalar& value) {
  Json parts = Json::array({value.rough_coefficient()});
  for (const auto [node, exponent] : value.factors()) parts.insert(parts.end(), {node, exponent});
  return parts;
}

Json place(const slp::Vec& point) { return Json::array({quantity(point.x), quantity(point.y)}); }

void add_program(const slp::Problem& problem, Json& data) {
  const slp::Program& program = *problem.program;
  for (slp::NodeId id = 0; id < program.size(); ++id) {
    const slp::Node& node = program[id];
    const Json first =
        program.is_constant(id) ? Json(figure::to_double(program.constant_value(id))) : Json(node.left);
    data["operations"].push_back(Json::array({node.op, first, node.right}));
  }
  for (slp::FormulaId id = 0; id < program.logic().size(); ++id) {
    const auto [kind, left, right] = program.logic()[id];
    data["gates"].push_back(Json::array({kind, left, right}));
  }
  data["premises"] = Json::array();
  for (const slp::Premise& premise : problem.premises) {
    data["premises"].push_back({{"gate", premise.formula}, {"text", problem.words_for(premise)}});
  }
  data["claim"] = problem.claim;
}

std::vector<std::uint32_t> parameters_of(const slp::Problem& problem, std::optional<lang::SymbolId> owner) {
  std::vector<std::uint32_t> found;
  for (std::uint32_t index = 0; index < problem.parameters.size(); ++index) {
    if (problem.parameters[index].owner == owner) found.push_back(index);
  }
  return found;
}

bool is_determined(const figure::Drawing& drawing, const std::vector<std::uint32_t>& parameters) {
  return std::ranges::all_of(parameters, [&](std::uint32_t index) {
    return std::ranges::count(drawing.arrangement.dependents, index) +
               std::ranges::count(drawing.arrangement.held, index) >
           0;
  });
}

Json dot_data(const figure::Drawing& drawing, const figure::Dot& dot) {
  const slp::Problem& problem = drawing.scene.problem;
  std::vector<std::uint32_t> parameters = parameters_of(problem, dot.symbol);
  if (is_determined(drawing, parameters)) parameters.clear();
  std::string track = "none";
  if (parameters.size() == 1) {
    const lang::Theorem& theorem = *problem.theorem;
    const slp::Parameter& position = problem.parameters[parameters[0]];
    const bool is_on_line =
        theorem[theorem.statement_of(position.owner).expr.value_or(0)].type == lang::Type::line;
    track = position.nonnegative ? "bounded" : is_on_line ? "line" : "closed";
  }
  const figure::NameParts parts(dot.name);
  Xy offset(8, 8);
  for (const figure::Mark& mark : drawing.picture.marks) {
    const auto rank = std::ranges::find(mark.names, dot.name) - mark.names.begin();
    if (rank == std::ssize(mark.names)) continue;
    offset = mark.names.size() == 1 ? mark.label - mark.place
                                    : std::polar(10.0, 1 + 2 * static_cast<double>(rank));
  }
  offset *= pixels_per_point + (parameters.empty() ? 0 : 0.4);
  return {{"name", dot.name},
          {"place", place(dot.place)},
          {"parameters", parameters},
          {"track", track},
          {"claimed", dot.is_claimed},
          {"label",
           xml_text(parts.stem) + parts.primes +
               (parts.index.empty() ? "" : "<sub>" + xml_text(replaced(parts.index, "_", " ")) + "</sub>")},
          {"offset", {offset.real(), offset.imag()}}};
}

void add_scene(const figure::Drawing& drawing, Json& data) {
  constexpr std::array kinds{"segment", "line", "circle", "conic", "angle", "right_angle"};
  const figure::Scene& scene = drawing.scene;
  for (const char* list : {"dots", "shapes", "readings", "sliders"}) data[list] = Json::array();
  for (const figure::Dot& dot : scene.dots) data["dots"].push_back(dot_data(drawing, dot));
  for (const figure::Part& part : drawing.picture.parts) {
    const figure::Shape& shape = scene.shapes[part.shape];
    Json entry{{"kind", kinds.at(static_cast<std::size_t>(shape.kind))},
               {"dots", part.dots},
               {"claimed", shape.is_claimed},
               {"overhangs", shape.overhangs}};
    for (const slp::Vec& point : shape.data) entry["data"].push_back(place(point));
    if (std::find(data["shapes"].begin(), data["shapes"].end(), entry) == data["shapes"].end())
      data["shapes"].push_back(std::move(entry));
  }
  for (const figure::Reading& reading : scene.readings) {
    Json entry{{"text", reading.text},
               {"numbers", Json::array()},
               {"degrees", figure::to_double(reading.angle.degrees)},
               {"turns", Json::array()}};
    for (const slp::Scalar& number : reading.numbers) entry["numbers"].push_back(quantity(number));
    for (const slp::Angle::Term& term : reading.angle.terms)
      entry["turns"].push_back(
          Json::array({place(term.turn), figure::to_double(term.multiple), term.directed}));
    data["readings"].push_back(std::move(entry));
  }
  for (std::uint32_t index = 0; index < scene.problem.parameters.size(); ++index) {
    const slp::Parameter& parameter = scene.problem.parameters[index];
    if (parameter.kind != ParameterKind::number || is_determined(drawing, {index})) continue;
    data["sliders"].push_back(
        {{"name", scene.problem.theorem->symbols[parameter.owner].name}, {"parameter", index}});
  }
}

void add_plot(const figure::Plot& plot, Json& data) {
  data["arcs"] = data["spots"] = Json::array();
  for (const figure::Plot::Arc& arc : plot.arcs) {
    Json& entry = data["arcs"].emplace_back(Json{{"discarded", arc.is_discarded}});
    for (const Xy point : arc.points) entry["points"].push_back({point.real(), point.imag()});
  }
  for (const auto [where, is_hole] : plot.spots)
    data["spots"].push_back({{"place", {where.real(), where.imag()}}, {"hole", is_hole}});
}

std::string figure_data(const figure::Drawing& drawing) {
  const figure::Arrangement& arrangement = drawing.arrangement;
  const figure::Picture& picture = drawing.picture;
  const Xy low = picture.origin + 1.12 * picture.frame.low / picture.scale;
  const Xy high = picture.origin + 1.12 * picture.frame.high / picture.scale;
  Json data{
      {"inputs", {{"parameters", arrangement.inputs.parameters}, {"choices", arrangement.inputs.choices}}},
      {"equations", arrangement.equations},
      {"movable", arrangement.movable},
      {"view", {low.real(), high.imag(), high.real(), low.imag()}}};
  add_program(drawing.scene.problem, data);
  add_scene(drawing, data);
  add_plot(drawing.plot, data);
  return replaced(data.dump(-1, ' ', false, Json::error_handler_t::replace), "<", "\\u003c");
}

}  // namespace

std::string figure_as_page(const figure::Drawing& drawing, const std::string& verdict) {
  const figure::Scene& scene = drawing.scene;
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<h1>{title}</h1>
<main>
<div id="board"></div>
<aside>
<p>{description} {remark}</p>
<div{hidden}>
<p><code>{claim}</code><br><span id="truth"></span></p>
<table id="readings"></table>
<p>{verdict}</p>
</div>
<div id="sliders"></div>
<p id="obstacle" role="status"></p>
<p class="help">Drag the yellow points. Drawn with JSXGraph, whose licence is in this page's source.</p>
</aside>
</main>
<script id="figure" type="application/json">{data}</script>
<script>
{library}
</script>
<script>
{model}</script>
<script>
{view}</script>
</body>
</html>
)",
                     fmt::arg("title", xml_text(scene.title.empty() ? "Figure" : scene.title)),
                     fmt::arg("style", &porism_page_style[0]),
                     fmt::arg("description", xml_text(scene.problem.theorem->description)),
                     fmt::arg("remark", xml_text(drawing.picture.remark)),
                     fmt::arg("hidden", scene.claim.empty() ? " hidden" : ""),
                     fmt::arg("claim", xml_text(scene.claim)), fmt::arg("verdict", xml_text(verdict)),
                     fmt::arg("data", figure_data(drawing)),
                     fmt::arg("library", replaced(porism_jsxgraph, "</script", "<\\/script")),
                     fmt::arg("model", &porism_page_model[0]), fmt::arg("view", &porism_page_view[0]));
}

}  // namespace porism::report
