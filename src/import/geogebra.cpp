#include "import/geogebra.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>
#include <pugixml.hpp>
#include <set>

#include "import/archive.hpp"
#include "import/geogebra_commands.hpp"
#include "import/geogebra_formulas.hpp"
#include "import/quadrics.hpp"
#include "lang/limits.hpp"

namespace porism::import {
namespace {

using geogebra::Saved;
using pugi::xml_node;
using Words = std::vector<std::string>;

Words values_of(xml_node node) {
  Words values;
  for (const pugi::xml_attribute attribute : node.attributes()) values.emplace_back(attribute.value());
  return values;
}

double number_in(xml_node node, const char* attribute) {
  return node.attribute(attribute).as_double(unknown_number);
}

Saved saved_in(xml_node element) {
  const xml_node coords = element.child("coords");
  const Xy pair(number_in(coords, "x"), number_in(coords, "y"));
  return {pair / number_in(coords, "z"), pair * Xy(0, 1) / std::abs(pair),
          element.child("angleStyle").attribute("val").as_int() == 1 ||
              !element.child("allowReflexAngle").attribute("val").as_bool(true)};
}

/// Converters write a free point as a formula of two numerals.
bool is_free_pair(const Infix& formula) {
  const auto is_literal = [](const Infix& part) {
    return (part.word == "-" && part.operands.size() == 1 ? part.operands[0] : part).kind ==
           Infix::Kind::numeral;
  };
  return formula.word == "," && formula.operands.size() == 2 &&
         std::ranges::all_of(formula.operands, is_literal);
}

class Worksheet {
 public:
  Worksheet(std::string file, std::string xml) : file_(std::move(file)), xml_(std::move(xml)) {
    for (std::size_t at = xml_.find('\n'); at != std::string::npos; at = xml_.find('\n', at + 1))
      line_ends_.push_back(static_cast<std::ptrdiff_t>(at));
    const pugi::xml_parse_result parsed = document_.load_buffer(xml_.data(), xml_.size());
    if (!parsed)
      throw InputError(
          fault_at(parsed.offset, fmt::format("the XML is malformed: {}", parsed.description())));
  }

  Translation translate() {
    const xml_node construction = document_.child("geogebra").child("construction");
    if (!construction) throw InputError(fault_at(0, "this is not a GeoGebra figure: it has no construction"));
    for (const xml_node element : construction.children("element"))
      elements_.emplace(element.attribute("label").value(), element);
    for (const xml_node node : construction.children()) {
      try {
        read(node);
      } catch (const std::length_error& error) {
        throw InputError(fault_at(node.offset_debug(), error.what()));
      }
    }
    // A statement that a later command builds on is no goal of its own.
    std::erase_if(goals_, [&](const FileGoal& goal) {
      return statements_.contains(goal.label) && used_.contains(goal.label);
    });
    return translation_of(d_.script, std::move(goals_), file_, construction.attribute("title").value());
  }

 private:
  [[nodiscard]] Diagnostic fault_at(std::ptrdiff_t offset, std::string message) const {
    const auto end = std::ranges::lower_bound(line_ends_, offset);
    return {.file = file_,
            .line = static_cast<int>(end - line_ends_.begin()) + 1,
            .column = static_cast<int>(offset - (end == line_ends_.begin() ? -1 : end[-1])),
            .message = std::move(message)};
  }

  [[nodiscard]] xml_node element(const std::string& label) const {
    const auto found = elements_.find(label);
    return found == elements_.end() ? xml_node() : found->second;
  }

  void read(xml_node node) {
    const std::string_view tag = node.name();
    const std::string label = node.attribute("label").value();
    if (tag == "command") return command(node);
    if (tag == "expression") return define(node, {label}, [&] { return Terms{expression(node)}; });
    if (tag == "element" && !meanings_.contains(label))
      define(node, {label}, [&] { return Terms{free_object(node)}; });
  }

  /// A fault is kept for the goals that need the object.
  std::optional<Diagnostic> fault_of(xml_node node, const std::string& label,
                                     const std::function<void()>& task) const {
    try {
      task();
      return std::nullopt;
    } catch (const Untranslatable& error) {
      return fault_at(node.offset_debug(), fmt::format("`{}` cannot be translated: {}", label, error.what()));
    } catch (const InputError& error) {
      return error.diagnostic();
    }
  }

  void define(xml_node node, const Words& labels, const std::function<Terms()>& make) {
    Terms terms;
    const std::optional<Diagnostic> fault =
        fault_of(node, labels.empty() ? "" : labels[0], [&] { terms = make(); });
    for (std::size_t i = 0; i < labels.size(); ++i) {
      if (labels[i].empty()) continue;
      if (i < terms.size()) meanings_.insert_or_assign(labels[i], d_.script.labelled(terms[i], labels[i]));
      if (i >= terms.size())
        meanings_.insert_or_assign(
            labels[i], fault.value_or(fault_at(node.offset_debug(),
                                               fmt::format("the output `{}` is not supported", labels[i]))));
    }
  }

  const Term* term_named(const std::string& name) {
    const auto found = meanings_.find(name);
    if (found == meanings_.end()) return nullptr;
    used_.insert(name);
    if (const auto* fault = std::get_if<Diagnostic>(&found->second)) throw InputError(*fault);
    return &std::get<Term>(found->second);
  }

  Term evaluated(const Infix& formula) {
    return geogebra::evaluate(
        formula, [this](const std::string& name) { return term_named(name); }, d_);
  }

  Terms inputs_of(xml_node node) {
    Terms inputs;
    for (const std::string& text : values_of(node.child("input"))) {
      const Term* known = term_named(text);
      inputs.push_back(known != nullptr ? *known : evaluated(parse_infix(text)));
    }
    return inputs;
  }

  Term expression(xml_node node) {
    const Infix formula = parse_infix(node.attribute("exp").value());
    const xml_node saved = element(node.attribute("label").value());
    const std::string_view type = saved.attribute("type").value();
    if (type == "point" && is_free_pair(formula)) return d_.script.free_point(evaluated(formula).place);
    if ((type == "line" || type == "conic") && formula.word == "=" && !mentions_object(formula))
      return fixed_curve(saved);
    Term term = evaluated(formula);
    if (type == "vector" && term.sort == Sort::point) return geogebra::vector_between(fixed_point(0), term);
    if (type == "point" && term.sort == Sort::vector)
      return d_.translate(fixed_point(0), term.parts[0], term.parts[1]);
    return term;
  }

  [[nodiscard]] bool mentions_object(const Infix& formula) const {
    return (formula.kind == Infix::Kind::name && meanings_.contains(formula.word)) ||
           std::ranges::any_of(formula.operands, [this](const Infix& part) { return mentions_object(part); });
  }

  Term fixed_point(Xy place) {
    return d_.point_at(Draftsman::constant(place.real()), Draftsman::constant(place.imag()));
  }

  /// One whose equation was typed.
  Term fixed_curve(xml_node node) {
    const auto entry = [&](const char* child, const char* attribute) {
      return Draftsman::constant(number_in(node.child(child), attribute));
    };
    if (node.child("matrix").empty()) {
      const bool is_steep = std::abs(entry("coords", "x").size) > std::abs(entry("coords", "y").size);
      const auto at = [&](const char* given) {
        const Term known = Draftsman::constant(given);
        const Term sum = d_.arithmetic('+', d_.arithmetic('*', entry("coords", is_steep ? "y" : "x"), known),
                                       entry("coords", "z"));
        const Term solved = d_.arithmetic('/', d_.negated(sum), entry("coords", is_steep ? "x" : "y"));
        return is_steep ? d_.point_at(solved, known) : d_.point_at(known, solved);
      };
      return d_.line(at("0"), at("1"));
    }
    const Term scale = entry("matrix", "A0");
    if (scale.size != entry("matrix", "A1").size || entry("matrix", "A3").size != 0)
      throw Untranslatable("a conic that is given by an equation is not supported, unless it is a circle");
    const auto scaled = [&](const char* attribute) {
      return d_.arithmetic('/', d_.negated(entry("matrix", attribute)), scale);
    };
    const auto squared = [&](const char* attribute) {
      return d_.arithmetic('^', scaled(attribute), Draftsman::constant("2"));
    };
    return d_.circle(
        d_.point_at(scaled("A4"), scaled("A5")),
        d_.root(d_.arithmetic('+', d_.arithmetic('+', squared("A4"), squared("A5")), scaled("A2"))));
  }

  Term free_object(xml_node node) {
    const std::string_view type = node.attribute("type").value();
    const double value = number_in(node.child("value"), "val");
    if (type == "point") return d_.script.free_point(saved_in(node).place);
    if (type == "line" || type == "conic") return fixed_curve(node);
    if (type == "numeric")
      return node.child("slider").empty()
                 ? Draftsman::constant(value)
                 : d_.script.free_number(value, number_in(node.child("slider"), "min"),
                                         number_in(node.child("slider"), "max"));
    if (type == "vector") {
      const xml_node coords = node.child("coords");
      return geogebra::vector_between(fixed_point(0),
                                      d_.script.free_point({number_in(coords, "x"), number_in(coords, "y")}));
    }
    if (type != "angle") throw Untranslatable(fmt::format("a free {} is not supported", type));
    if (node.child("slider").empty())
      return d_.degrees(Draftsman::constant(std::round(value * 180 / std::numbers::pi * 1e9) / 1e9));
    const Term center = fixed_point(0);
    const Term start = fixed_point(1);
    return d_.oriented_angle(
        start, center,
        d_.point_on(d_.circle(center, start), std::polar(1.0, std::isfinite(value) ? value : 1)));
  }

  void command(xml_node node) {
    const std::string name = node.attribute("name").value();
    const Words labels = values_of(node.child("output"));
    const std::string label = labels.empty() || labels[0].empty() ? name : labels[0];
    const bool is_locus = name == "LocusEquation" || name == "Locus" || name == "Envelope";
    if (is_locus || name == "Prove" || name == "ProveDetails") {
      define(node, labels, [&]() -> Terms {
        throw Untranslatable("the result of `" + name + "` is not supported as an input");
      });
      return add_goal(node, label,
                      [&] { return is_locus ? locus_goal(inputs_of(node)) : claim(inputs_of(node)); });
    }
    std::vector<Saved> saved;
    for (const std::string& output : labels) saved.push_back(saved_in(element(output)));
    define(node, labels, [&] { return geogebra::run_command(name, inputs_of(node), saved, d_); });
    if (!name.starts_with("Are") || name == "Area" || !meanings_.contains(label)) return;
    statements_.insert(label);
    add_goal(node, label, [&] { return claim({*term_named(label)}); });
    used_.erase(label);
  }

  void add_goal(xml_node node, const std::string& label, const std::function<Goal()>& make) {
    if (goals_.size() >= lang::limits::goals)
      throw std::length_error(fmt::format("the file has more than {} goals", lang::limits::goals));
    FileGoal added{label, fault_at(node.offset_debug(), "").line};
    if (const std::optional<Diagnostic> fault = fault_of(node, label, [&] { added.goal = make(); }))
      added.goal = *fault;
    goals_.push_back(std::move(added));
  }

  static Goal claim(const Terms& inputs) {
    if (inputs.size() != 1) throw Untranslatable("expected one statement");
    // A premise that is an equation fails in generic figures, so as part of the claim it would prove
    // anything.
    Goal goal;
    const Term* rest = &expect(Sort::formula, inputs[0]);
    for (; !rest->parts.empty(); rest = &rest->parts[1])
      goal.condition += (goal.condition.empty() ? "(" : " and (") + rest->parts[0].text + ")";
    goal.text = rest->text;
    return goal;
  }

  [[nodiscard]] Goal locus_goal(const Terms& inputs) const {
    if (inputs.size() != 2) throw Untranslatable("expected a tracer or a statement, and a mover");
    const Term& mover =
        inputs[1].sort == Sort::angle && !inputs[1].parts.empty() ? inputs[1].parts[2] : inputs[1];
    if (!d_.script.is_free(mover))
      throw Untranslatable("the mover must be a free point, a point on a path, or a slider");
    if (inputs[0].sort == Sort::formula) return {expect(Sort::point, mover).text, mover.text, inputs[0].text};
    if (inputs[0].sort == Sort::vector || inputs[0].sort > Sort::conic) expect(Sort::point, inputs[0]);
    return {inputs[0].text, mover.text};
  }

  std::string file_;
  std::string xml_;
  std::vector<std::ptrdiff_t> line_ends_;
  pugi::xml_document document_;
  std::map<std::string, xml_node> elements_;
  std::map<std::string, std::variant<Term, Diagnostic>> meanings_;
  std::set<std::string> statements_;
  std::set<std::string> used_;
  Draftsman d_;
  std::vector<FileGoal> goals_;
};

}  // namespace

Translation read_geogebra(const std::string& file, std::string bytes) {
  try {
    const bool is_xml = bytes.substr(0, 8).find('<') != std::string::npos && !bytes.starts_with("PK");
    return Worksheet(file,
                     is_xml ? std::move(bytes) : unpack(bytes, "geogebra.xml", lang::limits::theorem_bytes))
        .translate();
  } catch (const Untranslatable& error) {
    throw InputError({.file = file, .message = error.what()});
  }
}

}  // namespace porism::import
