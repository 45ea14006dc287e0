#include "discover/samples.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "arith/meter.hpp"
#include "import/names.hpp"
#include "lang/parser.hpp"
#include "prover/reduce/cover.hpp"

namespace porism::discover {
namespace {

/// Enough that few coincidences survive which hold on only some branches.
constexpr std::size_t figure_count = 8;
constexpr int tries = 2000;

std::vector<Xy> places_in(prover::Case& part, const std::vector<std::string>& names) {
  std::map<std::string_view, Xy> places;
  prover::Configuration& figure = part.sampler.figure();
  for (const slp::Object& object : part.problem.objects) {
    if (object.is_point)
      places[part.problem.theorem->symbols[object.symbol].name] = {
          figure.enclose(object.value.x).to_double(), figure.enclose(object.value.y).to_double()};
  }
  std::vector<Xy> found;
  std::vector<double> sizes;
  sizes.reserve(names.size());
  for (const std::string& name : names)
    sizes.push_back(std::abs(found.emplace_back(places.at(name)) - places.at(names[0])));
  std::erase_if(sizes, [](double size) { return size < 1e-9; });
  std::ranges::sort(sizes);
  for (Xy& place : found) place /= sizes.empty() ? 1 : sizes[sizes.size() / 2];
  return found;
}

std::vector<std::vector<Xy>> figures_of(const lang::Theorem& theorem, const std::vector<std::string>& names,
                                        const Options& options, prover::Setup setup) {
  prover::Session session(options);
  const arith::Meter meter(session.budget);
  prover::Cover cover(theorem, theorem.claims.at(0), setup, options, session);
  cover.solve_all();
  const auto has_figure = [](prover::Case& part) {
    return part.sampler.find_witness(tries, prover::Sampler::Spread::ordinary) ? arith::Truth::yes
                                                                               : arith::Truth::open;
  };
  std::vector<prover::Case*> parts;
  for (const auto& part : cover.cases()) {
    if (cover.counts(*part, prover::Where::generically, has_figure) != arith::Truth::no)
      parts.push_back(part.get());
  }
  std::vector<std::vector<Xy>> figures;
  while (figures.size() < figure_count && !parts.empty()) {
    std::erase_if(parts, [&](prover::Case* part) {
      const bool is_found = part->sampler.find_witness(tries, prover::Sampler::Spread::ordinary) ||
                            part->sampler.find_witness(tries, prover::Sampler::Spread::wide);
      if (is_found) figures.push_back(places_in(*part, names));
      return !is_found;
    });
  }
  return figures;
}

}  // namespace

std::string construction_script(const lang::Theorem& theorem) {
  std::string script;
  for (const lang::Statement& statement : theorem.statements) {
    if (statement.kind <= lang::StatementKind::assume)
      script += theorem.source.excerpt(statement.span) + "\n";
  }
  return script;
}

Samples sample(const lang::Theorem& theorem, const Options& options) {
  Samples samples;
  import::Names taken;
  for (const lang::Symbol& symbol : theorem.symbols) taken.fresh(symbol.name);
  std::vector<std::string> names;
  for (const lang::Statement& statement : theorem.statements) {
    for (const lang::SymbolId symbol : statement.names) {
      if (statement.kind > lang::StatementKind::definition) break;
      if (theorem.symbols[symbol].type == lang::Type::line) samples.lines.push_back(symbol);
      if (theorem.symbols[symbol].type != lang::Type::point) continue;
      samples.points.push_back(symbol);
      names.push_back(theorem.symbols[symbol].name);
    }
  }
  // Solving the hypotheses keeps only points, so two of those stand for a line.
  std::string script = construction_script(theorem);
  for (const lang::SymbolId line : samples.lines) {
    names.insert(names.end(), {taken.fresh(fmt::format("U{}", line)), taken.fresh(fmt::format("V{}", line))});
    script += fmt::format("point {}, {} on {}\n", names.end()[-2], names.back(), theorem.symbols[line].name);
  }
  const lang::Theorem extended = lang::parse(
      {theorem.source.file, theorem.source.title, script + "prove true\n", theorem.source.first_line, true});
  std::vector<std::vector<Xy>> figures;
  try {
    figures = figures_of(extended, names, options, {.has_mirror = false});
  } catch (const slp::ShortcutFails&) {
    figures.clear();
  }
  if (figures.empty())
    figures =
        figures_of(extended, names, options, {.cautious = true, .has_frame = false, .has_mirror = false});
  if (figures.empty()) throw slp::Unsupported("no figure was found that meets the hypotheses");
  for (std::vector<Xy>& places : figures) {
    Samples::Figure& figure = samples.figures.emplace_back();
    for (std::size_t i = samples.points.size(); i < places.size(); i += 2)
      figure.lines.push_back({places[i], places[i + 1]});
    places.resize(samples.points.size());
    figure.points = std::move(places);
  }
  return samples;
}

}  // namespace porism::discover
