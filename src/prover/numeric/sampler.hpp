// The search for real figures: witnesses, counterexamples, and places where a claim holds.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "prover/numeric/configuration.hpp"

namespace porism::prover {

class Sampler {
 public:
  using Kind = slp::Standing::Kind;

  /// Where parameters are drawn from.
  enum class Spread : std::uint8_t {
    ordinary,  ///< three decimals, up to 10 in size
    wide,      ///< also tiny, huge, near each other, and near the theorem's constants
  };

  Sampler(const slp::Problem& problem, Session& session, Vanishing& vanishing);

  Configuration& figure() { return figure_; }
  /// Draws every input anew.
  void draw(Spread spread);

  /// Looks for a generic figure that meets the premises, and leaves it in figure().
  bool find_witness(int tries, Spread spread);
  /// Looks for a generic figure in which the claim `holds` or `fails`, and leaves it in figure().
  /// It also stops at one that breaks a duty, and returns what it stopped at.
  std::optional<slp::Standing> find(Kind wanted, int tries, Spread spread);
  /// The standing of a figure that meets the premises, with zeros presumed; for explanations.
  std::optional<Kind> sample(int tries);

  /// Whether the present figure has this standing for certain, and generic figures do too.
  bool confirm(const slp::Standing& standing, bool with_claim = true);
  /// Rounds the parameters of the present figure as far as its standing allows. Where equations were
  /// solved, zero is often where two families cross.
  void simplify(bool avoids_zero = false);

  /// How many figures have met the premises.
  [[nodiscard]] int admitted() const { return admitted_; }
  /// The furthest premise that any figure was stopped by.
  [[nodiscard]] std::size_t hardest_premise() const { return hardest_premise_; }

 private:
  [[nodiscard]] bool has_surface() const {
    return problem_.program->algebraic && problem_.program->algebraic->surface;
  }
  /// Parameters and choices, latest first.
  const std::vector<slp::NodeId>& inputs_of(std::size_t premise);
  arith::Rational random_value(const slp::Parameter& parameter, Spread spread);
  arith::Rational wide_value();
  void redraw(slp::NodeId input, Spread spread);
  /// Draws a figure and mends it premise by premise, using up `tries`.
  std::optional<slp::Standing> admit(int& tries, Spread spread, bool with_claim);
  slp::Standing assess(Configuration::Rigor rigor, bool with_claim);

  const slp::Problem& problem_;
  Session& session_;
  Configuration figure_;
  std::map<std::size_t, std::vector<slp::NodeId>> inputs_of_;
  int admitted_ = 0;
  std::size_t hardest_premise_ = 0;
};

}  // namespace porism::prover
