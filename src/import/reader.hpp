#pragma once

#include <deque>
#include <istream>
#include <optional>
#include <string>

#include "import/alphageometry.hpp"
#include "import/translation.hpp"
#include "lang/line_reader.hpp"
#include "lang/theorem.hpp"

namespace porism::import {

/// One theorem, cut from its file but not yet understood.
struct Entry {
  lang::Source source;
  /// Absent for `.geo`.
  std::optional<Dialect> dialect;
  /// An estimate from the first words of the lines; at least 1.
  std::size_t claims = 1;
  /// A whole SMT-LIB script, which has queries and no theorem.
  bool is_smt = false;
  /// Why a goal of another format has no translation.
  std::optional<Diagnostic> fault;
};

/// Throws InputError.
lang::Theorem understand(Entry entry);

/// Cuts a stream into theorems without holding more than one, so that a fault in one theorem
/// does not touch the next.
class Reader {
 public:
  /// Throws InputError for a GCLC or GeoGebra file that cannot be read at all.
  Reader(std::istream& input, std::string file, InputFormat format);

  /// From now on, a theorem with very many claims comes as several entries.
  void split_long_theorems() { splits_ = true; }
  std::optional<Entry> next();
  [[nodiscard]] bool is_problem_list() const { return dialect_.has_value(); }

 private:
  struct Line {
    std::string text;
    int number;
  };

  bool read_ahead();
  std::optional<Line> take_line();
  InputFormat format_by_name_or_content();
  void translate(InputFormat format);
  bool starts_like_smt();
  bool starts_like_problem_list();
  Dialect guess_dialect();
  std::optional<Entry> next_script();
  std::optional<Entry> next_problem();
  std::optional<Entry> whole_script();

  lang::LineReader lines_;
  std::string file_;
  std::optional<Dialect> dialect_;
  bool is_smt_ = false;
  bool is_at_start_ = true;
  bool splits_ = false;
  /// The rest of a theorem that is too long is still to be passed over.
  bool is_overrun_ = false;
  std::deque<Line> ahead_;
  /// What the next part of a long theorem starts with.
  std::optional<lang::Source> preamble_;
  /// The theorems of a GCLC or GeoGebra file, last first.
  std::optional<Translation> translation_;
};

}  // namespace porism::import
