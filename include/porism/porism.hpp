// The library: read theorems, decide their claims, render the results.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "porism/discovery.hpp"
#include "porism/locus.hpp"
#include "porism/result.hpp"
#include "porism/solution.hpp"

namespace porism {

namespace lang {
struct Theorem;
}

/// A construction with its claims. Copies are cheap, and threads may share one.
class Theorem {
 public:
  explicit Theorem(std::shared_ptr<const lang::Theorem> syntax) : syntax_(std::move(syntax)) {}

  [[nodiscard]] const std::string& title() const;
  [[nodiscard]] std::size_t claim_count() const;

  /// Decides a claim, counted from 0. Throws InputError if the figure shows the input to be
  /// wrong, as when the point given to `other` is not on both curves.
  [[nodiscard]] Result prove(std::size_t claim, const Options& options = {}) const;
  /// The figure for the last claim, or for the one given; for a refuted claim, its counterexample.
  [[nodiscard]] Figure draw(FigureFormat format, const Options& options = {},
                            std::optional<std::size_t> claim = std::nullopt) const;
  /// The hypotheses above the last claim, by radicals. `at` may give a value to each parameter.
  [[nodiscard]] Solution solve(const Options& options = {}, const std::vector<Definition>& at = {}) const;

  /// The facts that hold in the whole construction, beyond those that it states.
  [[nodiscard]] Discovery discover(const Options& options = {}) const;
  /// As `.geo`, whatever format it was read from.
  [[nodiscard]] std::string script() const;

  [[nodiscard]] std::size_t locus_count() const;
  /// Answers a `locus` line, counted from 0. Throws InputError as `prove` does.
  [[nodiscard]] Locus locus(std::size_t number, const Options& options = {}) const;
  [[nodiscard]] Figure draw_locus(std::size_t number, FigureFormat format, const Options& options = {}) const;

 private:
  std::shared_ptr<const lang::Theorem> syntax_;
};

/// The theorems that could be read, and a diagnostic for each that could not.
struct Document {
  std::vector<Theorem> theorems;
  std::vector<Diagnostic> errors;
};

/// `file` is only a name: for messages, and for the format by its extension.
Document read(std::string_view text, const std::string& file = "input.geo",
              InputFormat format = InputFormat::detect);

/// Re-checks the bracket proof or counterexample in one line of the JSON that `prove` writes.
Verification verify(const std::string& record, const Options& options = {});

/// A whole document, as `porism prove` writes it.
std::string render(std::span<const Result> results, OutputFormat format);
/// With the line, a caret and the hint.
std::string render(const Diagnostic& diagnostic);

}  // namespace porism
