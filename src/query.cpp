#include "porism/query.hpp"

#include <algorithm>
#include <sstream>

#include "query/answers.hpp"
#include "query/cells.hpp"
#include "query/queries.hpp"
#include "report/answers.hpp"

namespace porism {

int Decomposition::Cell::dimension() const {
  return static_cast<int>(std::ranges::count_if(index, [](std::uint32_t place) { return place % 2 == 1; }));
}

const QueryHeading& Query::heading() const { return origin_->heading; }
Answer Query::eliminate(const QueryOptions& options) const { return query::eliminate(*origin_, options); }
Decomposition Query::decompose(const QueryOptions& options) const {
  return query::decompose(*origin_, options);
}

QueryDocument read_queries(std::string_view text, const std::string& file, InputFormat format) {
  QueryDocument document;
  std::istringstream input{std::string(text)};
  try {
    import::Reader reader(input, file, format);
    while (std::optional<import::Entry> entry = reader.next()) {
      const QueryDocument part = query::queries_of(std::move(*entry));
      document.queries.insert(document.queries.end(), part.queries.begin(), part.queries.end());
      document.errors.insert(document.errors.end(), part.errors.begin(), part.errors.end());
    }
  } catch (const InputError& error) {
    document.errors.push_back(error.diagnostic());
  } catch (const std::length_error& error) {
    document.errors.push_back({.file = file, .message = error.what()});
  }
  return document;
}

std::string render(const Answer& answer, AnswerFormat format) {
  return report::opening(format) + report::entry(answer, {format}) + report::closing(format);
}

std::string render(const Decomposition& decomposition, AnswerFormat format) {
  return report::opening(format) + report::entry(decomposition, {format}) + report::closing(format);
}

}  // namespace porism
