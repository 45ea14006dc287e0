// The library, for real algebra: eliminate quantifiers, and decompose space into cells.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "porism/result.hpp"

namespace porism {

namespace query {
struct Origin;
}

enum class AnswerFormat : std::uint8_t { text, latex, json, smt2, svg };

struct QueryOptions {
  /// Variables from lowest to highest; empty to leave the choice to a heuristic.
  std::vector<std::string> order;
  double timeout_seconds = 60;
  std::int64_t memory_megabytes = 4096;
  /// What a decomposition gives besides the numbers of cells. Outlines need two variables.
  bool lists_cells = true;
  bool draws_outlines = false;
};

/// Where a query stands, and how it ended.
struct QueryHeading {
  std::string file;
  std::string theorem;
  int line = 0;
  /// The formula of an `eliminate` line; empty for SMT-LIB.
  std::string text;
  /// Why there is no result; empty if there is one.
  std::string reason;
  /// Readings of the input that the result depends on.
  std::vector<std::string> notes;
  double seconds = 0;
};

struct Answer {
  QueryHeading heading;
  std::vector<std::string> free_variables;
  /// Without quantifiers, in the syntax of the input language.
  std::string formula;
  /// The same as an SMT-LIB script.
  std::string smt2;
  /// Only for a sentence.
  std::optional<bool> truth;
  /// Values of the outermost variables that make `exists` true, or `forall` false.
  std::vector<NamedValue> witness;
};

struct Decomposition {
  struct Coordinate {
    std::string decimal;
    /// A fraction, or root(p, k): the k-th real root of p, given the coordinates before it.
    std::string exact;
  };
  struct Cell {
    /// The place in each stack, from 1; a section has an even one.
    std::vector<std::uint32_t> index;
    /// Indices into `coordinates`.
    std::vector<std::uint32_t> sample;
    /// Of the formula with its quantifiers left out.
    bool truth = false;
    /// A point, a path or a polygon, by the cell's dimension. It only approximates the cell.
    std::vector<std::array<double, 2>> outline;

    [[nodiscard]] int dimension() const;
  };

  QueryHeading heading;
  std::vector<std::string> order;
  /// By level, lowest first.
  std::vector<std::size_t> cell_counts;
  std::size_t cell_count = 0;
  std::size_t true_cell_count = 0;
  std::vector<Cell> cells;
  std::vector<Coordinate> coordinates;
  /// Long polynomials, which the coordinates call p1, p2, ...
  std::vector<std::pair<std::string, std::string>> polynomials;
  /// The corners of the window that the outlines fill.
  std::array<std::array<double, 2>, 2> window{};
};

/// An `eliminate` line, or a question of an SMT-LIB script. Threads may share one.
/// Both methods throw InputError for a fault in the formula or in `options.order`.
class Query {
 public:
  explicit Query(std::shared_ptr<const query::Origin> origin) : origin_(std::move(origin)) {}

  [[nodiscard]] const QueryHeading& heading() const;
  [[nodiscard]] Answer eliminate(const QueryOptions& options = {}) const;
  [[nodiscard]] Decomposition decompose(const QueryOptions& options = {}) const;

 private:
  std::shared_ptr<const query::Origin> origin_;
};

struct QueryDocument {
  std::vector<Query> queries;
  std::vector<Diagnostic> errors;
};

/// `file` is only a name: for messages, and for the format by its extension.
QueryDocument read_queries(std::string_view text, const std::string& file = "input.geo",
                           InputFormat format = InputFormat::detect);

/// A whole document, as `porism qe` and `porism cad` write it.
std::string render(const Answer& answer, AnswerFormat format);
std::string render(const Decomposition& decomposition, AnswerFormat format);

}  // namespace porism
