#include "report/json.hpp"

#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "report/wording.hpp"

namespace porism::report {
namespace {

using Json = nlohmann::ordered_json;

// A file's name need not be UTF-8.
std::string as_line(const Json& object) {
  return object.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

Json values(const std::vector<NamedValue>& named, std::vector<std::string> NamedValue::*form) {
  // Names are unique, so the object's slow search for each can be passed by.
  Json::object_t object;
  for (const NamedValue& value : named) {
    const std::vector<std::string>& parts = value.*form;
    if (!parts.empty()) object.push_back({value.name, parts.size() == 1 ? Json(parts[0]) : Json(parts)});
  }
  return object;
}

Json proof_object(const BracketProof& proof) {
  Json steps = Json::array();
  for (const ProofStep& step : proof.steps) {
    steps.push_back({{"rule", step.rule},
                     {"arguments", step.arguments},
                     {"factor", step.factor},
                     {"result", step.result}});
    if (!step.divisor.empty()) steps.back()["divisor"] = step.divisor;
    for (const ProofFormula& formula : step.formulas) {
      Json& entry = steps.back()["formulas"].emplace_back(Json{{"from", formula.from}, {"to", formula.to}});
      if (formula.representation.empty()) continue;
      entry["representation"] = formula.representation;
      entry["pivot"] = formula.pivot;
    }
  }
  return {{"definitions", proof.definitions},
          {"steps", steps},
          {"max_terms", proof.max_terms},
          {"nonzero", proof.nonzero}};
}

Json heading_object(const QueryHeading& heading) {
  return {{"file", heading.file},   {"theorem", heading.theorem},
          {"line", heading.line},   {"reason", heading.reason.empty() ? Json() : Json(heading.reason)},
          {"notes", heading.notes}, {"seconds", heading.seconds}};
}

/// Written by hand, since a tree of a million cells would take gigabytes.
void append_cells(const Decomposition& decomposition, std::string& text) {
  std::vector<std::array<std::string, 2>> quoted;
  quoted.reserve(decomposition.coordinates.size());
  for (const auto& [decimal, exact] : decomposition.coordinates) {
    quoted.push_back({'"' + decimal + '"', Json(exact).dump(-1, ' ', false, Json::error_handler_t::replace)});
  }
  const auto append_number = [&text](std::uint32_t number) {
    const fmt::format_int digits(number);
    text.append(digits.data(), digits.size());
  };
  text.reserve(text.size() + decomposition.cells.size() * (90 + 30 * decomposition.order.size()));
  for (const Decomposition::Cell& cell : decomposition.cells) {
    text += &cell == decomposition.cells.data() ? R"([{"index":[)" : R"(,{"index":[)";
    for (const std::uint32_t& place : cell.index) {
      if (&place != cell.index.data()) text += ',';
      append_number(place);
    }
    text += R"(],"dimension":)";
    append_number(static_cast<std::uint32_t>(cell.dimension()));
    text += cell.truth ? R"(,"truth":true)" : R"(,"truth":false)";
    for (const std::size_t form : {0U, 1U}) {
      text += form == 0 ? R"(,"sample":[)" : R"(],"sample_exact":[)";
      for (const std::uint32_t& id : cell.sample)
        text.append(&id == cell.sample.data() ? "" : ",") += quoted[id].at(form);
    }
    text += "]}";
  }
  text += decomposition.cells.empty() ? "null" : "]";
}

Json real_points(const PrimeSet& set) {
  Json points = Json::array();
  for (const PrimeSet::RealPoint& point : set.real_points)
    points.push_back({{"decimal", point.decimal}, {"exact", point.exact}});
  return points;
}

Json component_object(const LocusComponent& component) {
  Json object{{"kind", to_string(component.kind)},
              {"top", component.top.polynomials},
              {"holes", Json::array()},
              {"real_holes", Json::array()},
              {"type", component.type}};
  for (const PrimeSet& hole : component.holes) {
    object["holes"].push_back(hole.polynomials);
    for (const Json& point : real_points(hole)) object["real_holes"].push_back(point);
  }
  if (component.type == "point") object["real_points"] = real_points(component.top);
  if (!component.center.empty()) object["center"] = component.center;
  if (!component.radius.empty()) object["radius"] = component.radius;
  if (!component.branch.empty()) object["branch"] = component.branch;
  if (is_geometric(component.kind)) return object;
  object["why"] = component.why.plain();
  object["bad_positions"] = component.bad_positions;
  return object;
}

}  // namespace

std::string json_line(const Discovery& discovery) {
  Json object = heading_object(discovery.heading);
  object["seed"] = discovery.seed;
  Json& facts = object["facts"] = Json::array();
  for (const Finding& fact : discovery.facts)
    facts.push_back({{"kind", to_string(fact.kind)},
                     {"claim", fact.claim},
                     {"objects", fact.objects},
                     {"error_log2", or_null(fact.error_log2)}});
  return as_line(object);
}

std::string json_line(const Locus& locus) {
  Json object = heading_object(locus.heading);
  object["tracer"] = locus.heading.text;
  object["envelope"] = locus.is_envelope;
  object["variables"] = locus.variables;
  object["parameters"] = locus.parameters;
  object["components"] = locus.heading.reason.empty() ? Json::array() : Json();
  for (const LocusComponent& component : locus.components)
    object["components"].push_back(component_object(component));
  object["generic_segment_discarded"] = locus.generic_segment_discarded;
  object["fills_region"] = locus.fills_region;
  object["collapse"] = locus.collapse.marked.empty() ? Json() : Json(locus.collapse.plain());
  return as_line(object);
}

std::string json_line(const Solution& solution) {
  const auto object_of = [](const std::vector<Definition>& definitions) {
    Json object = Json::object();
    for (const auto& [name, formula] : definitions) object[name] = formula;
    return object;
  };
  Json blocks = Json::array();
  for (const SolutionBlock& block : solution.blocks) {
    Json& list = blocks.emplace_back(
        Json{{"dependents", block.dependents}, {"representations", Json::array()}})["representations"];
    for (const Representation& representation : block.representations) {
      Json& entry = list.emplace_back(
          Json{{"condition", representation.condition},
               {"condition_on", representation.is_condition_on_parameters ? "parameters" : "values"},
               {"triangular_set", representation.triangular_set},
               {"formulas", object_of(representation.definitions)}});
      if (solution.has_values) entry["values"] = Json::array();
      for (const std::vector<Definition>& one : representation.values)
        entry["values"].push_back(object_of(one));
    }
  }
  return as_line({{"file", solution.file},
                  {"theorem", solution.theorem},
                  {"line", solution.line},
                  {"parameters", solution.parameters},
                  {"frame", object_of(solution.frame)},
                  {"radicals", object_of(solution.radicals)},
                  {"condition", solution.condition},
                  {"blocks", blocks},
                  {"reason", solution.reason.empty() ? Json() : Json(solution.reason)},
                  {"seconds", solution.seconds}});
}

std::string json_line(const Answer& answer) {
  Json object = heading_object(answer.heading);
  object["variables"] = answer.free_variables;
  object["formula"] = answer.heading.reason.empty() ? Json(answer.formula) : Json();
  if (answer.truth) object["truth"] = *answer.truth;
  if (!answer.witness.empty()) {
    object["witness"] = values(answer.witness, &NamedValue::decimal);
    object["witness_exact"] = values(answer.witness, &NamedValue::exact);
  }
  return as_line(object);
}

std::string json_line(const Decomposition& decomposition) {
  Json object = heading_object(decomposition.heading);
  const bool is_done = decomposition.heading.reason.empty();
  object["order"] = decomposition.order;
  object["cell_count"] = is_done ? Json(decomposition.cell_count) : Json();
  object["true_cell_count"] = is_done ? Json(decomposition.true_cell_count) : Json();
  object["cell_counts"] = decomposition.cell_counts;
  object["polynomials"] = Json::object_t(decomposition.polynomials.begin(), decomposition.polynomials.end());
  std::string line = as_line(object);
  line.resize(line.size() - 2);
  line += R"(,"cells":)";
  append_cells(decomposition, line);
  line += "}\n";
  return line;
}

std::string json_line(const Verification& result, const std::string& file, int line) {
  return as_line({{"file", file},
                  {"line", line},
                  {"theorem", result.theorem},
                  {"claim", result.claim},
                  {"outcome", outcome_word(result)},
                  {"detail", result.detail}});
}

std::string json_line(const Result& result, const Style& style) {
  Json object;
  object.emplace("file", result.file);
  object.get_ref<Json::object_t&>().reserve(24);
  object["theorem"] = result.theorem;
  object["line"] = result.line;
  object["claim"] = result.claim;
  object["verdict"] = to_string(result.verdict);
  object["method"] = to_string(result.method);
  object["error_log2"] = or_null(result.error_log2);
  object["holds_in_part"] = result.holds_in_part;
  if (result.holds_at_figure) object["holds_at_figure"] = *result.holds_at_figure;
  Json& conditions = object["conditions"] = Json::array();
  for (const Sentence& condition : result.conditions) conditions.push_back(condition.plain());
  const bool is_refuted = result.verdict == Verdict::refuted;
  object["counterexample"] = is_refuted ? values(result.counterexample, &NamedValue::decimal) : Json();
  object["counterexample_exact"] = is_refuted ? values(result.counterexample, &NamedValue::exact) : Json();
  if (!result.counterexample_root.empty()) object["counterexample_root"] = result.counterexample_root;
  object["reason"] = result.reason.marked.empty() ? Json() : Json(result.reason.plain());
  object["branches"] = result.branches;
  if (style.batch) {
    object["expected"] = to_string(result.expected);
    object["as_expected"] = style.is_expected(result);
  }
  // With these, `verify` needs nothing but the record.
  if (!style.batch || result.proof) {
    object["format_version"] = json_format_version;
    if (result.proof) object["proof"] = proof_object(*result.proof);
    object["description"] = result.description;
    object["construction"] = result.construction;
    if (result.size.prime_bits > 0) {
      object["test"] = {{"operations", result.size.operations},
                        {"parameters", result.size.parameters},
                        {"radicals", result.size.radicals},
                        {"degree_log2", std::ceil(result.size.degree_log2 * 100) / 100},
                        {"prime_bits", result.size.prime_bits},
                        {"trials", result.size.trials},
                        {"branches_evaluated", result.size.branches}};
    }
  }
  object["seed"] = result.seed;
  object["seconds"] = result.seconds;
  return as_line(object);
}

std::string json_line(const Diagnostic& diagnostic) {
  return as_line({{"file", diagnostic.file},
                  {"theorem", diagnostic.theorem},
                  {"line", diagnostic.line},
                  {"column", diagnostic.column},
                  {"error", diagnostic.message},
                  {"hint", diagnostic.hint.empty() ? Json() : Json(diagnostic.hint)}});
}

}  // namespace porism::report
