// What a caller gives to the prover and what it gets back. Plain data only.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace porism {

enum class Verdict : std::uint8_t { proved, refuted, likely, vacuous, unknown };
enum class Method : std::uint8_t { automatic, random, expand, bracket, cad };

/// AlphaGeometry's lists are told from Newclid's by content unless one is named.
enum class InputFormat : std::uint8_t { detect, geo, alphageometry, newclid, smt2, gclc, geogebra };
enum class OutputFormat : std::uint8_t { text, latex, json, junit };

std::string_view to_string(Verdict verdict);
/// The word that `--method` takes.
std::string_view to_string(Method method);

struct Options {
  Method method = Method::automatic;
  /// A randomized proof errs with probability at most 2^-confidence.
  int confidence = 64;
  /// "all", "random", or one of '+' and '-' for each two-valued step.
  std::string branches = "all";
  /// The error bound holds if the seed is chosen without regard to the input.
  std::uint64_t seed = 0;
  double timeout_seconds = 60;
  std::int64_t memory_megabytes = 4096;
  /// Spend time on what only a transcript shows, such as where a partly true claim holds.
  bool explain = false;
  /// Also draw the figure, for a transcript in LaTeX.
  bool illustrate = false;
  /// Note each step of the strategy in Result::trace.
  bool trace = false;
};

/// English in which formulas and names stand between backquotes.
struct Sentence {
  std::string marked;

  [[nodiscard]] std::string plain() const;
  bool operator==(const Sentence&) const = default;
};

/// A point (two coordinates) or a number (one) of a counterexample.
struct NamedValue {
  std::string name;
  std::vector<std::string> decimal;
  /// In the syntax of the input language; empty when too long to be of use.
  std::vector<std::string> exact;
};

/// The size of the straight-line program, and of the random test run on it.
struct TestSize {
  std::size_t operations = 0;
  std::size_t parameters = 0;
  std::size_t radicals = 0;
  /// log2 of the degree bound, the factor 2^radicals included.
  double degree_log2 = 0;
  /// Each trial draws a prime of this length, and a point of integers below it.
  std::int64_t prime_bits = 0;
  std::int64_t trials = 0;
  /// Branches evaluated in one trial; conjugate branches count once.
  std::size_t branches = 0;
};

/// One replacement that a step makes, wherever `from` occurs in its line.
struct ProofFormula {
  std::string from;
  std::string to;
  /// In an elimination: how the object is written, and the symbol that fixes its scale.
  std::vector<std::string> representation;
  std::string pivot;
};

/// One line of a bracket proof: the line before equals `factor` times `result`, over `divisor`.
/// docs/brackets.md has the notation and the rules.
struct ProofStep {
  /// "claim" and "lemma" start a chain, which ends where `result` is "0".
  std::string rule;
  std::vector<std::string> arguments;
  /// Empty for 1.
  std::string factor;
  std::string result;
  /// Empty for 1.
  std::string divisor;
  std::vector<ProofFormula> formulas;
};

struct BracketProof {
  /// Statements that name further points and conics.
  std::vector<std::string> definitions;
  std::vector<ProofStep> steps;
  /// The largest number of terms in any one sum.
  int max_terms = 0;
  /// What the proof divides by.
  std::vector<std::string> nonzero;
};

/// The outcome for one claim.
struct Result {
  std::string file;
  std::string theorem;
  int line = 0;
  std::string claim;
  /// The comment under the theorem's title.
  std::string description;
  /// The statements above the claim; filled in under Options::explain, or for a bracket proof.
  std::vector<std::string> construction;

  Verdict verdict = Verdict::unknown;
  Verdict expected = Verdict::proved;
  Method method = Method::random;
  /// Absent when the verdict is certain, or claims nothing.
  std::optional<double> error_log2;
  bool holds_in_part = false;
  /// Whether the claim holds in the figure that `place` statements give.
  std::optional<bool> holds_at_figure;
  std::vector<Sentence> conditions;
  std::vector<NamedValue> counterexample;
  Sentence reason;
  /// "all", or the signs to which the verdict is limited.
  std::string branches = "all";
  TestSize size;
  /// Only ever one that the checker has accepted.
  std::optional<BracketProof> proof;
  std::uint64_t seed = 0;
  double seconds = 0;
  /// The one free value of the counterexample that is not rational, as "root(t^3 - 2, 1)"; or empty.
  std::string counterexample_root;
  /// A `tikzpicture`, under Options::illustrate.
  std::string figure;
  /// One line for each step of the strategy, under Options::trace.
  std::vector<std::string> trace;
};

enum class FigureFormat : std::uint8_t { svg, tikz, html };

struct Figure {
  /// Empty if no figure was found.
  std::string document;
  /// Why not.
  std::string reason;
};

/// Of the JSON that `prove` writes and `verify` reads.
inline constexpr int json_format_version = 1;

/// What the checker makes of one JSON record.
struct Verification {
  enum class Outcome : std::uint8_t { accepted, rejected, nothing_to_check, undecided, unreadable };
  Outcome outcome = Outcome::rejected;
  std::string theorem;
  std::string claim;
  /// What was accepted, or why not.
  std::string detail;
};

/// A fault in the input, and where it is.
struct Diagnostic {
  std::string file;
  std::string theorem;
  int line = 0;
  /// Counted in characters, from 1.
  int column = 0;
  int length = 1;
  std::string message;
  std::string hint;
  std::string source_line;
};

class InputError : public std::runtime_error {
 public:
  explicit InputError(Diagnostic diagnostic)
      : std::runtime_error(diagnostic.message), diagnostic_(std::move(diagnostic)) {}

  [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }

 private:
  Diagnostic diagnostic_;
};

}  // namespace porism
