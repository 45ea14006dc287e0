#include "query/queries.hpp"

#include <algorithm>

#include "query/program_translation.hpp"
#include "query/smt_translation.hpp"
#include "slp/compiler.hpp"

namespace porism::query {
namespace {

Question translate(const lang::Theorem& theorem, std::size_t statement, Quantifiers quantifiers) {
  const slp::Problem problem =
      slp::compile(theorem, statement, {.fix_frame = false, .cautious = true, .is_literal = true});
  if (!problem.choices.empty()) {
    throw theorem.source.error(theorem[problem.choices[0].expr].span,
                               "`eliminate` cannot follow a step with two values",
                               "declare the point with `point`, and say where it lies with `assume`");
  }
  // The variables that exist whether or not the formula uses them.
  std::vector<std::uint32_t> declared;
  const std::vector<Unknown> unknowns = unknowns_of(problem);
  for (std::uint32_t index = 0; index < unknowns.size(); ++index) {
    if (unknowns[index].is_free) declared.push_back(index);
  }
  const lang::Span line = theorem.statements[statement].span;
  for (const slp::Quantifier& quantifier : problem.quantifiers) {
    if (theorem.symbols[problem.parameters[quantifier.parameters[0]].owner].span.begin < line.begin) continue;
    declared.insert(declared.end(), quantifier.parameters.begin(), quantifier.parameters.end());
  }
  std::vector<slp::FormulaId> gates = problem.formulas();
  const std::size_t conjuncts = gates.size();
  // A decomposition respects these too; translating them puts them in the pool.
  if (quantifiers == Quantifiers::dropped)
    gates.insert(gates.end(), problem.compared.begin(), problem.compared.end());
  ProgramTranslation translation(problem, gates, declared, ProgramTranslation::FreeRoots::substituted,
                                 quantifiers == Quantifiers::kept);
  std::vector<real::Formula> parts;
  parts.reserve(gates.size());
  for (const slp::FormulaId gate : gates) parts.push_back(translation.translate(gate));
  parts.resize(conjuncts);
  Question question{.formula = translation.formulas().all(std::move(parts))};
  for (const std::uint32_t index : translation.parameters()) question.unknowns.push_back(unknowns[index]);
  question.formulas = translation.release();
  return question;
}

void add_query(QueryDocument& document, const lang::Source& source, lang::Span span, std::string text,
               std::function<Question(Quantifiers)> translation) {
  document.queries.emplace_back(std::make_shared<Origin>(
      Origin{{source.file, source.title, source.line_of(span), std::move(text)}, std::move(translation)}));
}

}  // namespace

std::vector<Unknown> unknowns_of(const slp::Problem& problem) {
  std::vector<Unknown> unknowns;
  for (std::size_t index = 0; index < problem.parameters.size(); ++index) {
    const slp::Parameter& parameter = problem.parameters[index];
    std::string name = problem.theorem->symbols[parameter.owner].name;
    if (parameter.kind == slp::Parameter::Kind::position) name += ".t";
    if (parameter.kind == slp::Parameter::Kind::coordinate) {
      name += index > 0 && problem.parameters[index - 1].owner == parameter.owner ? ".y" : ".x";
    }
    unknowns.push_back({std::move(name), parameter.kind != slp::Parameter::Kind::quantified});
  }
  return unknowns;
}

QueryDocument queries_of(import::Entry entry) {
  QueryDocument document;
  if (entry.is_smt) {
    const auto script = std::make_shared<const import::SmtScript>(std::move(entry.source));
    for (const import::SmtQuestion& question : script->questions()) {
      add_query(document, script->source(), question.span, "", [script, &question](Quantifiers quantifiers) {
        return translate(*script, question, quantifiers);
      });
    }
    if (const std::optional<Diagnostic>& fault = script->fault()) document.errors.push_back(*fault);
    return document;
  }
  try {
    const auto theorem = std::make_shared<const lang::Theorem>(import::understand(std::move(entry)));
    for (std::size_t index = 0; index < theorem->statements.size(); ++index) {
      const lang::Statement& statement = theorem->statements[index];
      if (statement.kind != lang::StatementKind::eliminate || !statement.expr) continue;
      add_query(
          document, theorem->source, statement.span,
          theorem->source.excerpt((*theorem)[*statement.expr].span),
          [theorem, index](Quantifiers quantifiers) { return translate(*theorem, index, quantifiers); });
    }
  } catch (const InputError& error) {
    document.errors.push_back(error.diagnostic());
  }
  return document;
}

}  // namespace porism::query
