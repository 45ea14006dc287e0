#include "prover/explain/obstacles.hpp"

#include <fmt/format.h>

#include "slp/expansion.hpp"

namespace porism::prover {
namespace {

using slp::Scalar;

constexpr std::size_t most_points = 16;

/// A value that vanishes in special figures, and the hypothesis that it does not.
struct Degeneracy {
  Scalar measure;
  std::string against;
};

/// The plainest first.
std::vector<Degeneracy> degeneracies_of(const slp::Problem& problem) {
  const auto name = [&](const slp::Object* object) { return problem.theorem->symbols[object->symbol].name; };
  std::vector<const slp::Object*> points;
  std::vector<Degeneracy> found;
  for (const slp::Object& object : problem.objects) {
    if (!object.is_point) found.push_back({object.value.x, name(&object) + " != 0"});
    if (!object.is_point || points.size() == most_points) continue;
    for (const slp::Object* earlier : points)
      found.push_back(
          {length_squared(object.value - earlier->value), name(earlier) + " != " + name(&object)});
    points.push_back(&object);
  }
  for (std::size_t c = 0; c < points.size(); ++c) {
    for (std::size_t b = 0; b < c; ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        found.push_back(
            {orientation(points[a]->value, points[b]->value, points[c]->value),
             fmt::format("not collinear({}, {}, {})", name(points[a]), name(points[b]), name(points[c]))});
      }
    }
  }
  return found;
}

std::vector<bool> seem_to_hold(const std::vector<Degeneracy>& degeneracies, const slp::Problem& problem,
                               Session& session) {
  std::vector<slp::NodeId> nodes;
  nodes.reserve(degeneracies.size());
  for (const Degeneracy& degeneracy : degeneracies) {
    const Scalar& measure = degeneracy.measure;
    nodes.push_back(!measure.factors().empty() ? measure.zero_node()
                    : measure.is_zero()        ? slp::Program::zero
                                               : slp::Program::one);
  }
  return guess_vanishing(*problem.program, nodes, session);
}

/// As "A ≠ P", if the polynomial is the square of a distance between free points.
std::optional<std::string> points_apart(FactorId factor, Unknowns& unknowns) {
  const slp::Problem& problem = unknowns.problem();
  const auto coordinate = [&](const Scalar& value) -> std::optional<arith::Polynomial> {
    if (value.factors().empty()) return unknowns.ring().constant(value.coefficient().numerator());
    const slp::Node& node = (*problem.program)[value.factors()[0].node];
    const std::optional<Variable> variable =
        node.op == slp::Op::parameter ? unknowns.of_parameter(node.left) : std::nullopt;
    return variable ? std::optional(unknowns.ring().variable(*variable)) : std::nullopt;
  };
  std::vector<std::tuple<std::string, arith::Polynomial, arith::Polynomial>> earlier;
  for (const slp::Object& object : problem.objects) {
    const lang::Symbol& symbol = problem.theorem->symbols[object.symbol];
    if (!object.is_point || problem.theorem->statement_of(object.symbol).expr) continue;
    const auto x = coordinate(object.value.x);
    const auto y = coordinate(object.value.y);
    if (!x || !y) continue;
    for (const auto& [name, other_x, other_y] : earlier) {
      if ((*x - other_x).pow(2) + (*y - other_y).pow(2) == unknowns[factor].polynomial)
        return "`" + symbol.name + " = " + name + "`";
    }
    earlier.emplace_back(symbol.name, *x, *y);
  }
  return std::nullopt;
}

void add_thin_solutions(System& system, std::vector<Sentence>& found) {
  if (!system.decomposition) return;
  for (const FactorId factor : system.decomposition->thin_factors()) {
    const std::optional<std::string> which = points_apart(factor, system.unknowns.value());
    found.push_back({which
                         ? *which + " is left out, where one equation would remove two degrees of freedom"
                         : "figures are left out in which one equation would remove two degrees of freedom"});
  }
}

/// A hypothesis that seems to exclude the case and not `other`, such as "B != C".
std::optional<std::string> hypothesis_against(Case& part, Case* other, Session& session) {
  const std::vector<Degeneracy> degeneracies = degeneracies_of(part.problem);
  const std::vector<bool> here = seem_to_hold(degeneracies, part.problem, session);
  const std::vector<bool> there = other != nullptr
                                      ? seem_to_hold(degeneracies_of(other->problem), other->problem, session)
                                      : std::vector<bool>(here.size());
  for (std::size_t index = 0; index < here.size(); ++index) {
    if (here[index] && !there[index]) return degeneracies[index].against;
  }
  return std::nullopt;
}

}  // namespace

std::string obstacle(const lang::Theorem& theorem, const Cover& cover) {
  if (cover.has_equations() && cover.cases().size() != 1) return "the hypotheses hold together";
  const Case& part = *cover.cases().at(0);
  if (part.problem.premises.empty() ||
      (part.problem.program->algebraic && part.problem.program->algebraic->surface))
    return "the hypotheses hold together";
  const slp::Premise& premise = part.problem.premises[part.sampler.hardest_premise()];
  if (premise.role == slp::Premise::Role::range)
    return "the solution of the equations lies within its bounds";
  std::string text = part.problem.describe(premise).marked;
  if (premise.role != slp::Premise::Role::hypothesis && theorem[premise.expr].type != lang::Type::formula) {
    text += fmt::format(", as `{}` needs", theorem.source.excerpt(theorem[premise.expr].span));
  }
  if (!theorem.source.translated)
    text += fmt::format(" (line {})", theorem.source.line_of(theorem[premise.expr].span));
  return text;
}

Sentence describe_other_solution(Case& failing, Case& other, Session& session) {
  std::string text =
      "the claim is false in the figure shown, and holds for another solution of the hypotheses' equations";
  if (const std::optional<std::string> against = hypothesis_against(failing, &other, session))
    text += fmt::format("; `assume {}` would exclude the figure", *against);
  return {text};
}

std::vector<Sentence> omissions(Cover& cover, Case& witnessed, Session& session) {
  std::vector<Sentence> found;
  if (cover.doubts_frame()) {
    const lang::Theorem& theorem = *cover.problem()->theorem;
    found.push_back({fmt::format("`{}` ≠ `{}`", theorem.symbols[cover.frame[0]].name,
                                 theorem.symbols[cover.frame[1]].name)});
  }
  if (cover.assumes_quantifier)
    found.push_back({"a quantified hypothesis is taken where it holds in the highest dimension"});
  for (System& system : cover.systems()) add_thin_solutions(system, found);
  for (const auto& part : cover.cases()) {
    if (!part->proof || part->proof->means != Evidence::Means::left_out) continue;
    const std::optional<std::string> against = hypothesis_against(*part, &witnessed, session);
    found.push_back({fmt::format("a degenerate family is left out{}{}",
                                 part->is_in_doubt ? ", in which the claim fails" : "",
                                 against ? " (`assume " + *against + "` excludes it)" : "")});
  }
  for (auto next = found.begin(); next != found.end();)
    next = std::find(found.begin(), next, *next) != next ? found.erase(next) : next + 1;
  return found;
}

std::string progress(Cover& cover, Session& session) {
  const auto& cases = cover.cases();
  const auto open = std::ranges::find_if(cases, [](const auto& part) { return !part->proof; });
  const auto closed = std::ranges::count_if(cases, [](const auto& part) { return part->proof.has_value(); });
  std::string text =
      !cover.is_complete()
          ? fmt::format(
                "the equations are solved only in part, with {} of the {} solutions found so far settled",
                closed, cases.size())
          : fmt::format("{} of the {} solutions of the equations are settled", closed, cases.size());
  if (open == cases.end()) return text + "; a construction in place of a condition would help";
  if ((*open)->is_in_doubt) text += ", and the claim fails in one that may be too degenerate to count";
  const auto other = std::ranges::find_if(cases, [](const auto& part) {
    return part->proof && (part->witness != nullptr || part->sampler.admitted() > 0);
  });
  const std::optional<std::string> against =
      other == cases.end() ? std::nullopt : hypothesis_against(**open, other->get(), session);
  return against ? text + "; `assume " + *against + "` would exclude the next" : text;
}

}  // namespace porism::prover
