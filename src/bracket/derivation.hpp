#pragma once

#include <memory>

#include "bracket/elimination.hpp"
#include "porism/result.hpp"

namespace porism::bracket {

/// A line of its own takes as much room as this many brackets.
inline constexpr int line_room = 12;

/// An instance of a rule, as the proof names it.
struct Reason {
  std::string_view rule;
  std::vector<Index> arguments;
};

/// Terms whose sum is zero.
struct Identity {
  Terms terms;
  Reason reason;
};

/// A chain from a claim towards zero. After each step the line is the one factor that vanishes.
/// Copies share their steps.
class Derivation {
 public:
  /// `six` are the points of a claim that they lie on a conic.
  Derivation(Expressions& in, const Terms& claim, std::vector<Index> six);

  [[nodiscard]] Expressions& in() const { return *in_; }
  [[nodiscard]] const Term& line() const { return last_->line; }
  [[nodiscard]] bool is_finished() const { return line().is_zero(); }
  [[nodiscard]] int length() const { return last_->length; }
  /// The most terms in any sum so far.
  [[nodiscard]] int width() const { return last_->width; }
  /// Roughly the brackets printed, with an allowance for each line.
  [[nodiscard]] int cost() const { return last_->cost; }

  [[nodiscard]] Derivation eliminated(Elimination elimination) const;
  /// One sum of the line becomes `value`, wherever it occurs.
  [[nodiscard]] Derivation rewritten(Reason reason, Symbol sum, Terms value) const;
  /// The same polynomial, with other parentheses.
  [[nodiscard]] Derivation collected(const Term& whole) const;

  [[nodiscard]] std::vector<ProofStep> steps() const;

 private:
  struct Step {
    std::shared_ptr<const Step> before;
    Reason reason;
    std::optional<Elimination> elimination;
    /// The sum that was rewritten, and what it became; or the claim.
    Symbol sum = 0;
    Terms value;
    Term factor;
    Term line;
    int length = 0;
    int width = 1;
    int cost = 0;
  };
  [[nodiscard]] Derivation then(Step step, const Term& whole) const;
  [[nodiscard]] ProofStep written(const Step& step) const;

  Expressions* in_;
  std::shared_ptr<const Step> last_;
};

}  // namespace porism::bracket
