#include "report/loci.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "report/json.hpp"
#include "report/latex.hpp"
#include "report/outline.hpp"
#include "report/wording.hpp"

namespace porism::report {
namespace {

std::string equations_of(const PrimeSet& set) {
  return fmt::format("{} = 0", fmt::join(set.polynomials, " = 0 and "));
}

bool is_rational(const PrimeSet::RealPoint& point) {
  return (point.exact[0] + point.exact[1]).find('(') == std::string::npos;
}

std::string coordinates_of(const PrimeSet::RealPoint& point) {
  if (is_rational(point)) return fmt::format("`({})`", fmt::join(point.exact, ", "));
  return fmt::format("`({:.7g}, {:.7g})`", std::strtod(point.decimal[0].c_str(), nullptr),
                     std::strtod(point.decimal[1].c_str(), nullptr));
}

/// A rational point needs no equations.
void add_points(const std::string& lead, const PrimeSet& set, Outline& outline) {
  std::vector<std::string> places;
  std::ranges::transform(set.real_points, std::back_inserter(places), coordinates_of);
  if (places.size() == 1 && is_rational(set.real_points[0]))
    return outline.sentence(Sentence{lead + " at " + places[0] + "."});
  outline.sentence(Sentence{places.empty() ? lead + "s that are not real, where"
                                           : fmt::format("{}s, of which the real ones are near {}, where",
                                                         lead, fmt::join(places, ", "))});
  outline.formula(equations_of(set));
}

void add_component(const LocusComponent& component, const Locus& locus, Outline& outline) {
  const std::string kind(to_string(component.kind));
  const std::string lead = static_cast<char>(std::toupper(kind[0])) + kind.substr(1);
  if (component.type != "point") {
    outline.sentence(Sentence{lead + ": " + component.description.marked + "."});
    outline.formula(component.branch.empty() ? equations_of(component.top) : component.branch + " = 0");
  } else if (locus.parameters.empty()) {
    add_points(lead + ": point", component.top, outline);
  } else {
    outline.sentence(lead + ": points, where");
    outline.formula(equations_of(component.top));
  }
  if (!component.branch.empty()) {
    outline.sentence("With its conjugates it makes the curve");
    outline.formula(equations_of(component.top));
  }
  for (const PrimeSet& hole : component.holes) add_points("Hole", hole, outline);
  if (!component.why.marked.empty()) outline.sentence(Sentence{"Discarded: " + component.why.marked + "."});
}

}  // namespace

std::string entry(const Locus& locus, AnswerFormat format) {
  if (format == AnswerFormat::json) return json_line(locus);
  const QueryHeading& heading = locus.heading;
  Outline outline(format == AnswerFormat::latex);
  outline.title(title_of(heading));
  if (format == AnswerFormat::latex) outline.text += latex_figure(locus.figure);
  outline.heading((locus.is_envelope ? "Envelope of " : "Locus of ") + heading.text);
  if (!heading.reason.empty()) {
    outline.sentence("Unknown: " + heading.reason + ".");
    return outline.text + "\n";
  }
  if (!locus.parameters.empty()) {
    outline.sentence(Sentence{fmt::format("For general values of `{}`; holes are not given.",
                                          fmt::join(locus.parameters, "`, `"))});
  }
  const auto discarded = std::ranges::find_if_not(locus.components, is_geometric, &LocusComponent::kind);
  if (locus.fills_region) {
    outline.sentence("It fills a region of the plane.");
  } else if (discarded == locus.components.begin()) {
    outline.sentence("It is empty.");
  }
  for (auto component = locus.components.begin(); component != locus.components.end(); ++component) {
    if (component == discarded) outline.heading("Not part of it");
    add_component(*component, locus, outline);
  }
  if (!locus.collapse.marked.empty() || !heading.notes.empty()) outline.heading("Notes");
  if (!locus.collapse.marked.empty()) outline.sentence(as_full_sentence(locus.collapse));
  for (const std::string& note : heading.notes) outline.sentence(as_full_sentence({note}));
  return outline.text + "\n";
}

}  // namespace porism::report
