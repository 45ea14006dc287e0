#include "conversion.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "arith/meter.hpp"
#include "import/names.hpp"
#include "lang/lexer.hpp"
#include "query/smt_translation.hpp"
#include "query/spelling.hpp"

namespace porism {
namespace {

std::string heading_of(const lang::Source& source) {
  return import::title_line(source.title.empty() ? std::filesystem::path(source.file).stem().string()
                                                 : source.title);
}

std::string script_of(query::Question question) {
  import::Names names;
  std::vector<std::string> free;
  for (query::Unknown& unknown : question.unknowns) {
    unknown = {names.fresh(unknown.name), unknown.is_free};
    if (unknown.is_free) free.push_back(unknown.name);
  }
  std::string script;
  for (const std::string& note : question.notes) script += "# " + note + "\n";
  if (!free.empty()) script += fmt::format("number {}\n", fmt::join(free, ", "));
  return script + "eliminate " + query::Spelling(question).formula(question.formula) + "\n";
}

}  // namespace

std::string script_of(const lang::Theorem& theorem) {
  const std::string& text = theorem.source.text;
  if (!theorem.unsupported.empty()) {
    const lang::Span claim = theorem.statements[theorem.claims.at(0)].span;
    return heading_of(theorem.source) + text.substr(0, claim.begin) +
           "# The goal is left out: " + theorem.unsupported + ".\n";
  }
  return (lang::theorem_title(text.substr(0, text.find('\n'))) ? "" : heading_of(theorem.source)) + text;
}

std::string converted(import::Entry entry, const Options& options) {
  if (!entry.is_smt) return script_of(import::understand(std::move(entry)));
  const import::SmtScript script(std::move(entry.source));
  if (const std::optional<Diagnostic>& fault = script.fault()) throw InputError(*fault);
  std::string text;
  for (const import::SmtQuestion& question : script.questions()) {
    const arith::Budget budget(options.timeout_seconds, options.memory_megabytes);
    const arith::Meter meter(budget);
    try {
      text += heading_of(script.source()) +
              script_of(query::translate(script, question, query::Quantifiers::kept));
    } catch (const InputError&) {
      throw;
    } catch (const std::runtime_error& error) {
      throw script.source().error(question.span, error.what());
    }
  }
  return text;
}

}  // namespace porism
