#include "porism/porism.hpp"

#include <sstream>

#include "check/record.hpp"
#include "constraint/solve.hpp"
#include "figures.hpp"
#include "import/reader.hpp"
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

std::string render(const Diagnostic& diagnostic) { return report::text_diagnostic(diagnostic, false); }

}  // namespace porism
