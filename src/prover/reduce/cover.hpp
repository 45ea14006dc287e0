// A claim as cases without equations, which together hold every family that counts.
#pragma once

#include <deque>

#include "prover/reduce/families.hpp"
#include "slp/compiler.hpp"

namespace porism::prover {

/// How the equations are solved. It decides the cost, and not the figures.
struct Plan {
  Order order = Order::smallest_first;
  bool uses_angle_coordinates = false;
  /// An equation may be solved for the scale of the figure.
  bool keeps_scale = false;
};

/// How a theorem is compiled and solved. The defaults are cheaper, and mostly suffice.
struct Setup {
  /// Take no shortcuts.
  bool cautious = false;
  /// Also solve the equations that bound a quantified hypothesis.
  bool follows_boundaries = false;
  /// Without a frame, only the origin is fixed.
  bool has_frame = true;
  /// Take one of each two mirror images.
  bool has_mirror = true;
  Plan plan;
};

class Cover {
 public:
  /// Compiles the statement with the index `claim`. Throws Unsupported.
  Cover(const lang::Theorem& theorem, std::size_t claim, Setup setup, const Options& options,
        Session& session);
  Cover(const Cover&) = delete;
  Cover& operator=(const Cover&) = delete;

  /// Solves on until it has one more case. If the meter interrupts it, a later call goes on.
  Case* next();
  void solve_all() {
    while (next() != nullptr) {
    }
  }
  [[nodiscard]] const std::vector<std::unique_ptr<Case>>& cases() const { return cases_; }
  [[nodiscard]] bool has_equations() const { return !systems_.empty(); }
  [[nodiscard]] bool is_exhausted() const { return std::ranges::all_of(systems_, &System::is_exhausted); }
  /// Why some figures are in no case, though it is exhausted.
  [[nodiscard]] const std::string& gap() const { return gap_; }
  [[nodiscard]] bool is_complete() const { return is_exhausted() && gap_.empty(); }
  [[nodiscard]] std::size_t branch_count() const;

  /// Whether the language counts the case; see Families.
  arith::Truth counts(Case& part, Where where, const std::function<arith::Truth(Case&)>& has_figure);
  /// The case may be its own mirror image. The families around it are then not all in the cover.
  bool is_on_mirror(Case& part);
  /// Whether a figure of the case shows that the claim is not vacuous.
  arith::Truth can_witness(Case& part);
  /// The frame has set aside the figures in which its two points coincide, and needs a witness for that.
  [[nodiscard]] bool doubts_frame() const { return doubts_frame_; }
  /// Of the problem before its equations were solved, as the reader knows it.
  [[nodiscard]] const slp::Problem* problem() const { return problem_ ? &*problem_ : nullptr; }
  [[nodiscard]] std::deque<System>& systems() { return systems_; }

  std::vector<Sentence> conditions;
  /// The points of the frame.
  std::vector<lang::SymbolId> frame;
  /// "all", or the signs that were fixed.
  std::string branches = "all";
  bool had_quantifiers = false;
  /// A quantified hypothesis was taken to hold only where it holds on an open set.
  bool skips_boundaries = false;
  bool assumes_quantifier = false;
  /// The plan asks for coordinates that no point can be given.
  bool is_pointless = false;
  /// No randomized test has had a part in the cover, or in leaving a case out.
  bool is_certain = true;

 private:
  void pose(const lang::Theorem& theorem, std::size_t claim, slp::CompileOptions settings);
  /// Also fixes the scale, if it can.
  bool keep_frame(slp::Problem& problem, std::size_t claim, std::vector<bool>& trusted);
  void split_alternatives();
  bool holds_already(slp::NodeId equation);
  void fix_branches(slp::Problem& problem);
  std::unique_ptr<Case> next_of(System& system);
  [[nodiscard]] Families families_of(const Case& part, std::function<arith::Truth(Case&)> has_figure) const;

  Setup setup_;
  const Options& options_;
  Session& session_;
  std::optional<slp::Problem> problem_;
  std::vector<bool> trusted_;
  std::deque<System> systems_;
  /// Waits for its case while the meter interrupts.
  std::optional<TriangularSet> found_;
  std::vector<std::unique_ptr<Case>> cases_;
  std::string gap_;
  bool doubts_frame_ = false;
  std::optional<std::uint32_t> scale_;
  /// The point that the mirror keeps above the axis.
  std::optional<lang::SymbolId> mirrored_;
};

}  // namespace porism::prover
