#include "report/wording.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>

#include <algorithm>

namespace porism::report {
namespace {

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

std::string power_of_two(double exponent) {
  if (exponent < 30) return fmt::format("{:.0f}", std::floor(std::exp2(exponent)));
  return fmt::format("`2^{:.0f}`", std::ceil(exponent));
}

std::string error_text(double error_log2) { return fmt::format("`2^{:.0f}`", std::ceil(error_log2)); }

std::string duration(double seconds) {
  if (seconds < 1e-3) return fmt::format("{:.0f} µs", seconds * 1e6);
  return seconds < 1 ? fmt::format("{:.1f} ms", seconds * 1e3) : fmt::format("{:.2f} s", seconds);
}

std::string as_tuple(const std::vector<std::string>& parts) {
  return parts.size() == 2 ? fmt::format("({}, {})", parts[0], parts[1]) : parts.at(0);
}

std::string method_name(const Result& result) {
  switch (result.method) {
    case Method::random:
      if (result.verdict == Verdict::refuted) return "random search, and an exact check of the figure found";
      if (result.verdict == Verdict::proved && !result.error_log2)
        return "exact simplification of the program";
      return "randomized zero test on the branches of the radicals";
    case Method::bracket: return result.proof ? "bracket algebra, checked" : "bracket algebra";
    case Method::expand: return "expansion into polynomials, by cases on their signs";
    case Method::cad: return "cases on signs, decided by real algebra";
    default: return std::string(to_string(result.method));
  }
}

}  // namespace

Sentence verdict_sentence(const Result& result) {
  std::string text(to_string(result.verdict));
  if (result.branches != "all") text += fmt::format(" on the branch `{}` alone", result.branches);
  if (result.holds_in_part) text += ", but true in part";
  if (result.error_log2) {
    text += ", with an error probability of at most " + error_text(*result.error_log2);
  } else if (result.verdict == Verdict::proved) {
    text += ", with certainty";
  }
  return {text};
}

std::string short_verdict(const Result& result) {
  return result.holds_in_part ? "in part" : std::string(to_string(result.verdict));
}

std::string_view outcome_word(const Verification& result) {
  constexpr std::array<std::string_view, 5> words{"verified", "rejected", "skipped", "undecided",
                                                  "unreadable"};
  return words.at(static_cast<std::size_t>(result.outcome));
}

std::vector<Fact> method_facts(const Result& result) {
  std::vector<Fact> facts{{"method", {method_name(result)}}};
  const TestSize& size = result.size;
  if (size.prime_bits > 0) {
    facts.push_back({"program",
                     {fmt::format("{}, {}, {}", counted(size.operations, "operation", "operations"),
                                  counted(size.parameters, "parameter", "parameters"),
                                  counted(size.radicals, "square root", "square roots"))}});
    facts.push_back({"degree bound", {power_of_two(size.degree_log2)}});
  }
  if (size.prime_bits > 0 && result.error_log2 && result.verdict != Verdict::refuted) {
    facts.push_back({"sample size",
                     {fmt::format("{} of integers below a random prime, each from more than `2^{}` values",
                                  counted(static_cast<std::size_t>(size.trials), "point", "points"),
                                  size.prime_bits - 1)}});
  }
  if (size.radicals > 0 && result.error_log2 && result.verdict != Verdict::refuted) {
    facts.push_back({"branches",
                     {fmt::format("{} evaluated, standing for all {}", size.branches,
                                  power_of_two(static_cast<double>(size.radicals)))}});
  }
  if (result.error_log2) facts.push_back({"error bound", {error_text(*result.error_log2)}});
  if (result.proof) {
    facts.push_back(
        {"proof",
         {fmt::format("{} lines, with at most {} in a sum", result.proof->steps.size(),
                      counted(static_cast<std::size_t>(result.proof->max_terms), "term", "terms"))}});
  }
  facts.push_back({"seed", {std::to_string(result.seed)}});
  facts.push_back({"time", {duration(result.seconds)}});
  return facts;
}

Sentence as_full_sentence(Sentence sentence) {
  std::string& text = sentence.marked;
  if (text.empty()) return sentence;
  if (text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  text += '.';
  return sentence;
}

std::string location(const std::string& file, int line) {
  return line > 0 ? fmt::format("{}:{}", file, line) : file;
}

std::string readable_exact(const NamedValue& value) {
  constexpr std::size_t longest = 60;
  if (value.exact.empty()) return {};
  std::string text = as_tuple(value.exact);
  return text.size() <= longest ? text : "";
}

std::string readable_decimal(const NamedValue& value) {
  constexpr std::size_t places = 4;
  std::vector<std::string> parts = value.decimal;
  for (std::string& part : parts) {
    const std::size_t point = part.find('.');
    const bool can_cut =
        point != std::string::npos && part.find('e') == std::string::npos && part.size() > point + 1 + places;
    // Seventeen digits are a rounded value; more or fewer are exact, and may all matter.
    const std::size_t digits =
        part.size() - part.find_first_not_of("-0.") - (part.find_first_not_of("-0.") < point ? 1 : 0);
    if (can_cut && digits == 17) part = fmt::format("{:.6g}", std::stod(part));
  }
  return as_tuple(parts);
}

std::string on_one_line(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
  return text;
}

std::string title_of(const QueryHeading& heading) {
  const std::string place = location(heading.file, heading.line);
  return heading.theorem.empty() ? place : heading.theorem + " (" + place + ")";
}

}  // namespace porism::report
