#include "constraint/system.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "figure/drawing.hpp"
#include "prover/system/equations.hpp"
#include "query/program_translation.hpp"
#include "query/queries.hpp"
#include "query/spelling.hpp"
#include "slp/compiler.hpp"

namespace porism::constraint {
namespace {

/// How many of each point's or number's last values the equations determine. One real figure
/// shows that, by the rank of their derivatives.
std::map<lang::SymbolId, std::size_t> determined_counts(const lang::Theorem& theorem, std::size_t statement,
                                                        bool& needs_coordinates) {
  const figure::Drawing drawing = figure::draw(theorem, statement, {}, 0);
  const slp::Problem& problem = drawing.scene.problem;
  std::map<lang::SymbolId, std::size_t> counts;
  for (const std::uint32_t index : drawing.arrangement.dependents) ++counts[problem.parameters[index].owner];
  // One point of a circle or segment has no parameter, and an equation may pick just that one.
  needs_coordinates = std::ranges::any_of(drawing.arrangement.dependents, [&](std::uint32_t index) {
    return problem.parameters[index].kind == slp::Parameter::Kind::position;
  });
  for (const slp::Parameter& parameter : problem.parameters) {
    if (needs_coordinates && parameter.kind == slp::Parameter::Kind::position) ++counts[parameter.owner];
  }
  return counts;
}

/// The numerators and denominators of their coordinates.
std::map<lang::SymbolId, std::vector<slp::NodeId>> points_on_curves(const slp::Problem& problem) {
  std::map<lang::SymbolId, std::vector<slp::NodeId>> found;
  for (const slp::Parameter& parameter : problem.parameters) {
    if (parameter.kind != slp::Parameter::Kind::position) continue;
    const slp::Vec& point = std::ranges::find(problem.objects, parameter.owner, &slp::Object::symbol)->value;
    const auto x = point.x.fraction(*problem.program);
    const auto y = point.y.fraction(*problem.program);
    found[parameter.owner] = {x.numerator, x.denominator, y.numerator, y.denominator};
  }
  return found;
}

void add_hypotheses(const slp::Problem& problem, query::ProgramTranslation& translation, System& system) {
  for (const slp::Premise& premise : problem.premises) {
    std::vector<real::Formula> alternatives;
    for (const std::vector<slp::NodeId>& nodes : prover::equations_of(problem, premise)) {
      std::vector<real::Formula> equations;
      equations.reserve(nodes.size());
      for (const slp::NodeId node : nodes)
        equations.push_back(translation.translate(problem.program->logic().atom(node, slp::signs::zero)));
      alternatives.push_back(translation.formulas().all(std::move(equations)));
    }
    system.hypotheses.push_back({translation.translate(premise.formula), problem.words_for(premise),
                                 translation.formulas().any(std::move(alternatives))});
  }
}

void add_frame(const slp::Problem& problem,
               const std::map<lang::SymbolId, std::vector<slp::NodeId>>& on_curves,
               query::ProgramTranslation& translation, System& system) {
  const lang::Theorem& theorem = *problem.theorem;
  const auto quotient = [](const std::string& top, const std::string& bottom) {
    return bottom == "1" ? top : fmt::format("({})/({})", top, bottom);
  };
  for (const slp::Object& object : problem.objects) {
    const lang::Symbol& symbol = theorem.symbols[object.symbol];
    if (!object.is_point || symbol.definition || !object.value.y.is_zero() ||
        on_curves.contains(object.symbol))
      continue;
    system.frame.push_back({symbol.name, object.value.x.is_zero() ? "(0, 0)" : "(" + symbol.name + ".x, 0)"});
  }
  std::vector<std::string> names;
  std::ranges::transform(system.question.unknowns, std::back_inserter(names), &query::Unknown::name);
  for (const auto& [symbol, nodes] : on_curves) {
    std::vector<std::string> parts;
    for (const slp::NodeId node : nodes) parts.push_back(query::spell(translation.polynomial(node), names));
    system.frame.push_back(
        {theorem.symbols[symbol].name,
         fmt::format("({}, {})", quotient(parts[0], parts[1]), quotient(parts[2], parts[3]))});
  }
}

}  // namespace

System system_of(const lang::Theorem& theorem, std::size_t statement, bool fixes_frame) {
  lang::Theorem construction = theorem;
  construction.statements.resize(statement);
  bool needs_coordinates = false;
  std::map<lang::SymbolId, std::size_t> counts =
      determined_counts(construction, statement, needs_coordinates);
  slp::Problem problem = slp::compile(construction, statement,
                                      {.fix_frame = fixes_frame,
                                       .cautious = true,
                                       .is_literal = needs_coordinates,
                                       .eliminate_quantifier = [](const slp::Problem& so_far) {
                                         return query::eliminate_last_quantifier(so_far, true);
                                       }});
  if (!problem.choices.empty()) {
    throw slp::Unsupported("`" + theorem.label(problem.choices[0].expr) +
                           "` has two values; declare the point and `assume` where it lies");
  }
  if (std::ranges::count(problem.parameters, slp::Parameter::Kind::constant, &slp::Parameter::kind) > 0) {
    throw slp::Unsupported("`solve` knows only angles that are multiples of 3°, and their halves");
  }
  std::vector<std::uint32_t> declared;
  std::vector<std::uint32_t> dependents;
  for (auto index = static_cast<std::uint32_t>(problem.parameters.size()); index-- > 0;) {
    if (problem.parameters[index].kind == slp::Parameter::Kind::quantified) continue;
    declared.push_back(index);
    std::size_t& left = counts[problem.parameters[index].owner];
    if (left > 0) dependents.push_back(index);
    left -= std::min<std::size_t>(left, 1);
  }
  if (fixes_frame && std::ranges::any_of(counts, [](const auto& count) { return count.second > 0; }))
    return system_of(theorem, statement, false);

  std::vector<slp::FormulaId> gates = problem.formulas();
  const std::map<lang::SymbolId, std::vector<slp::NodeId>> on_curves = points_on_curves(problem);
  for (const auto& [symbol, nodes] : on_curves) {
    for (const slp::NodeId node : nodes)
      gates.push_back(problem.program->logic().atom(node, slp::signs::zero));
  }
  query::ProgramTranslation translation(
      problem, gates, declared, query::ProgramTranslation::FreeRoots::kept_as_variables, true, dependents);
  System system;
  add_hypotheses(problem, translation, system);
  const std::vector<query::Unknown> unknowns = query::unknowns_of(problem);
  for (const std::uint32_t index : translation.parameters()) {
    const bool is_dependent = std::ranges::count(dependents, index) > 0;
    if (unknowns[index].is_free)
      (is_dependent ? system.dependents : system.parameters).push_back(system.question.unknowns.size());
    system.question.unknowns.push_back(unknowns[index]);
  }
  for (real::Variable variable = translation.parameters().size();
       variable < translation.formulas().ring().variable_count(); ++variable) {
    system.question.unknowns.push_back({"w" + std::to_string(system.radicals.size() + 1), false});
    if (const auto operands = translation.operands_of_kept_root(variable))
      system.radicals.push_back({variable, operands->first, operands->second});
  }
  add_frame(problem, on_curves, translation, system);
  system.question.formulas = translation.release();
  return system;
}

}  // namespace porism::constraint
