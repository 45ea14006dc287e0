#include "porism/porism.hpp"

#include <sstream>

#include "check/record.hpp"
#include "constraint/solve.hpp"
#include "conversion.hpp"
#include "discover/discovery.hpp"
#include "figures.hpp"
#include "import/reader.hpp"
#include "locus/scope.hpp"
#include "report/answers.hpp"
#include "report/discoveries.hpp"
#include "report/loci.hpp"
#include "report/report.hpp"
#include "report/text.hpp"

namespace porism {

const std::string& Theorem::title() const { return syntax_->source.title; }
std::size_t Theorem::claim_count() const { return syntax_->claims.size(); }
Result Theorem::prove(std::size_t claim, const Options& options) const {
  return prove_and_illustrate(*syntax_, claim, options);
}
Figure Theorem::draw(FigureFormat format, const Options& options, std::optional<std::size_t> claim) const {
  if (!claim && claim_count() > 0) claim = claim_count() - 1;
  return porism::draw(*syntax_, claim, format, options);
}
Solution Theorem::solve(const Options& options, const std::vector<Definition>& at) const {
  return constraint::solve(*syntax_, at, options);
}
Discovery Theorem::discover(const Options& options) const { return discover::discover(*syntax_, options); }
std::string Theorem::script() const { return script_of(*syntax_); }
std::size_t Theorem::locus_count() const { return locus::locus_statements(*syntax_).size(); }
Locus Theorem::locus(std::size_t number, const Options& options) const {
  return find_and_illustrate(*syntax_, locus::locus_statements(*syntax_).at(number), options);
}
Figure Theorem::draw_locus(std::size_t number, FigureFormat format, const Options& options) const {
  return porism::draw_locus(*syntax_, locus::locus_statements(*syntax_).at(number), format, options);
}

Document read(std::string_view text, const std::string& file, InputFormat format) {
  Document document;
  std::istringstream input{std::string(text)};
  try {
    import::Reader reader(input, file, format);
    while (std::optional<import::Entry> entry = reader.next()) {
      try {
        document.theorems.emplace_back(
            std::make_shared<lang::Theorem>(import::understand(std::move(*entry))));
      } catch (const InputError& error) {
        document.errors.push_back(error.diagnostic());
      }
    }
  } catch (const InputError& error) {
    document.errors.push_back(error.diagnostic());
  } catch (const std::length_error& error) {
    document.errors.push_back({.file = file, .message = error.what()});
  }
  return document;
}

Verification verify(const std::string& record, const Options& options) {
  return check::verify_record(record, options);
}

std::string render(std::span<const Result> results, OutputFormat format) {
  const report::Style style{.format = format};
  report::Summary summary;
  std::string entries;
  for (const Result& result : results) {
    summary.count(result, style);
    entries += report::entry(style, result);
  }
  return report::opening(style, summary) + entries +
         report::closing(style, summary, results.empty() ? 0 : results[0].seed);
}

std::string render(const Locus& locus, AnswerFormat format) {
  return report::opening(format) + report::entry(locus, format) + report::closing(format);
}

std::string render(const Discovery& discovery, AnswerFormat format) {
  return report::opening(format) + report::entry(discovery, format) + report::closing(format);
}

std::string render(const Diagnostic& diagnostic) { return report::text_diagnostic(diagnostic, false); }

}  // namespace porism
