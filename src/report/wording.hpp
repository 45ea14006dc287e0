// The sentences of a transcript, which all formats share.
#pragma once

#include <string>
#include <vector>

#include "porism/query.hpp"

namespace porism::report {

/// The verdict with what qualifies it: its error bound, its branches, or that it holds in part.
Sentence verdict_sentence(const Result& result);
/// The verdict in a few words.
std::string short_verdict(const Result& result);

std::string_view outcome_word(const Verification& result);

/// A labelled line of the section on the method.
struct Fact {
  std::string label;
  Sentence text;
};

std::vector<Fact> method_facts(const Result& result);

/// With a capital and a full stop.
Sentence as_full_sentence(Sentence sentence);
/// "file:line".
std::string location(const std::string& file, int line);
/// The exact value, if it is short enough to read, as "(1/2, sqrt(3))"; else "".
std::string readable_exact(const NamedValue& value);
/// The decimal value, shortened for reading unless it is the only one shown.
std::string readable_decimal(const NamedValue& value);

std::string on_one_line(std::string text);
/// The theorem and the place of a query.
std::string title_of(const QueryHeading& heading);

}  // namespace porism::report
