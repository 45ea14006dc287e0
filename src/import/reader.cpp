#include "import/reader.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "import/gclc.hpp"
#include "import/geogebra.hpp"
#include "import/long_theorems.hpp"
#include "lang/lexer.hpp"
#include "lang/limits.hpp"
#include "lang/parser.hpp"
#include "lang/text.hpp"

namespace porism::import {
namespace {

constexpr std::size_t lines_to_look_ahead = 2000;
constexpr std::size_t claims_in_a_part = 500;
constexpr std::array<std::string_view, 7> smt_openers{"set-",      "declare-", "define-", "assert",
                                                      "check-sat", "push",     "echo"};

bool is_significant(std::string_view line) {
  line = lang::trim(line);
  return !line.empty() && !line.starts_with('#');
}

}  // namespace

lang::Theorem understand(Entry entry) {
  if (entry.fault) throw InputError(*entry.fault);
  if (entry.is_smt) {
    throw InputError({.file = entry.source.file,
                      .message = "an SMT-LIB script has no theorem to prove",
                      .hint = "`porism qe` and `porism cad` read it"});
  }
  return entry.dialect ? read_problem(entry.source, *entry.dialect) : lang::parse(std::move(entry.source));
}

Reader::Reader(std::istream& input, std::string file, InputFormat format)
    : lines_(input), file_(std::move(file)) {
  if (format == InputFormat::detect) format = format_by_name_or_content();
  if (format == InputFormat::alphageometry) dialect_ = guess_dialect();
  if (format == InputFormat::newclid) dialect_ = Dialect::newclid;
  if (format == InputFormat::gclc || format == InputFormat::geogebra) translate(format);
  is_smt_ = format == InputFormat::smt2;
}

InputFormat Reader::format_by_name_or_content() {
  const std::string extension = lang::to_lower(std::filesystem::path(file_).extension().string());
  if (extension == ".geo") return InputFormat::geo;
  if (extension == ".smt2") return InputFormat::smt2;
  if (extension == ".gcl") return InputFormat::gclc;
  if (extension == ".ggb" || lines_.starts_with("PK\3\4") || lines_.starts_with("<?xml"))
    return InputFormat::geogebra;
  if (starts_like_smt()) return InputFormat::smt2;
  if (!ahead_.empty() && looks_like_gclc(ahead_.back().text)) return InputFormat::gclc;
  return starts_like_problem_list() ? InputFormat::alphageometry : InputFormat::geo;
}

void Reader::translate(InputFormat format) {
  const bool is_gclc = format == InputFormat::gclc;
  const std::string content =
      is_gclc ? whole_script().value().source.text : lines_.take_bytes(lang::limits::theorem_bytes + 1);
  if (content.size() > lang::limits::theorem_bytes)
    throw InputError(
        {.file = file_,
         .message = "the file is longer than " + std::to_string(lang::limits::theorem_bytes >> 20) + " MB"});
  translation_ = is_gclc ? read_gclc({.file = file_, .text = content}) : read_geogebra(file_, content);
  std::ranges::reverse(*translation_);
}

bool Reader::read_ahead() {
  std::optional<std::string> text = lines_.next_of_script();
  if (text) ahead_.push_back({std::move(*text), lines_.line_number()});
  return text.has_value();
}

std::optional<Reader::Line> Reader::take_line() {
  if (ahead_.empty() && !read_ahead()) return std::nullopt;
  Line line = std::move(ahead_.front());
  ahead_.pop_front();
  return line;
}

bool Reader::starts_like_smt() {
  while (ahead_.size() < lines_to_look_ahead && read_ahead()) {
    std::string_view line = lang::trim(ahead_.back().text);
    if (line.empty() || line.starts_with(';')) continue;
    if (!line.starts_with('(')) return false;
    line = lang::trim(line.substr(1));
    return line.empty() ||
           std::ranges::any_of(smt_openers, [&](auto word) { return line.starts_with(word); });
  }
  return false;
}

// A few lines, in case the first problem is the faulty one.
bool Reader::starts_like_problem_list() {
  int seen = 0;
  for (std::size_t i = 0; seen < 6 && i < lines_to_look_ahead && (i < ahead_.size() || read_ahead()); ++i) {
    const std::string& line = ahead_[i].text;
    if (!is_significant(line)) continue;
    if (looks_like_problem(line)) return true;
    if (!lang::theorem_title(line).value_or("").empty()) return false;
    ++seen;
  }
  return false;
}

Dialect Reader::guess_dialect() {
  while (ahead_.size() < lines_to_look_ahead && read_ahead()) {
  }
  const bool is_newclid =
      std::ranges::any_of(ahead_, [](const Line& line) { return uses_newclid_syntax(line.text); });
  return is_newclid ? Dialect::newclid_by_content : Dialect::original;
}

std::optional<Entry> Reader::next() {
  if (translation_) {
    if (translation_->empty()) return std::nullopt;
    auto theorem = std::move(translation_->back());
    translation_->pop_back();
    const auto* fault = std::get_if<Diagnostic>(&theorem);
    return fault != nullptr ? Entry{.source = {fault->file, fault->theorem}, .fault = *fault}
                            : Entry{std::get<lang::Source>(std::move(theorem))};
  }
  if (is_smt_) return whole_script();
  return dialect_ ? next_problem() : next_script();
}

std::optional<Entry> Reader::whole_script() {
  if (!std::exchange(is_at_start_, false)) return std::nullopt;
  Entry entry{.source = {.file = file_}, .is_smt = true};
  // Its reader reports a text that is over the limit.
  for (std::optional<Line> line;
       entry.source.text.size() <= lang::limits::theorem_bytes && (line = take_line());)
    entry.source.text.append(line->text).append("\n");
  return entry;
}

std::optional<Entry> Reader::next_script() {
  bool started = preamble_.has_value();
  Entry entry{started ? *std::exchange(preamble_, std::nullopt) : lang::Source{.file = file_}, std::nullopt,
              0};
  std::string& text = entry.source.text;
  const std::size_t inherited = text.size();
  ClaimFinder finder;
  while (std::optional<Line> line = take_line()) {
    if (!started && !is_significant(line->text)) continue;
    const std::optional<std::string> title = lang::theorem_title(line->text);
    is_overrun_ &= !title;
    if (is_overrun_) continue;
    const bool is_claim = finder.starts_claim(line->text);
    // A part at least doubles its preamble, so that reading that again costs little.
    if (is_claim && splits_ && entry.claims >= claims_in_a_part && text.size() >= 2 * inherited)
      preamble_ = without_claims(entry.source);
    if (preamble_ || (title && started)) {
      ahead_.push_front(std::move(*line));
      break;
    }
    if (!std::exchange(started, true)) {
      entry.source.title = title.value_or("");
      entry.source.first_line = line->number;
    }
    entry.claims += is_claim ? 1 : 0;
    text.append(line->text).append("\n");
    // The lexer reports it.
    is_overrun_ = text.size() > lang::limits::theorem_bytes;
    if (is_overrun_) break;
  }
  entry.claims = std::max<std::size_t>(entry.claims, 1);
  return started ? std::optional(std::move(entry)) : std::nullopt;
}

std::optional<Entry> Reader::next_problem() {
  const auto take_significant = [this] {
    std::optional<Line> line = take_line();
    while (line && !is_significant(line->text)) line = take_line();
    return line;
  };
  std::optional<Line> name = take_significant();
  if (!name) return std::nullopt;
  if (looks_like_problem(name->text)) return Entry{{file_, "", name->text, name->number}, dialect_};

  const std::string title(lang::trim(name->text));
  std::optional<Line> problem = take_significant();
  if (problem && problem->text.find_first_of("=?;") != std::string::npos) {
    return Entry{{file_, title, problem->text, problem->number}, dialect_};
  }
  // A name without a problem is a fault of its own, and the next name starts afresh.
  if (problem) ahead_.push_front(std::move(*problem));
  return Entry{{file_, title, name->text, name->number}, dialect_};
}

}  // namespace porism::import
