// Runs the table on one cover, round by round, and hands what it finds to the verdict.
#pragma once

#include <map>

#include "prover/reduce/cover.hpp"
#include "prover/strategy/table.hpp"

namespace porism::prover {

/// The cover has taken something for granted that does not hold; it is to be made again in this way.
struct StartAgain : std::exception {
  explicit StartAgain(Setup changed) : setup(changed) {}
  Setup setup;
};

class Attempt {
 public:
  Attempt(const lang::Theorem& theorem, std::size_t claim, Setup setup, const Options& options,
          Session& session, Result& result);

  /// One round. Returns whether there is a verdict. Throws StartAgain and ShortcutFails.
  bool advance(int round, const Turn& turn, double pace);
  /// More work would change nothing.
  [[nodiscard]] bool is_spent() const { return is_spent_; }
  /// Makes the result `likely` or `unknown`. `limit` says what ended the work, if anything did.
  void give_up(const std::string& limit);
  Cover& cover() { return cover_; }

 private:
  enum class Goal : std::uint8_t { claim, figure, certainty };

  /// A counterexample in a family that may not count.
  struct Doubt {
    Finding finding;
    slp::Inputs inputs;
  };

  // These four return whether the claim has been refuted.
  bool solve(int round, const Turn& turn, double pace);
  bool reconsider(Case& part);
  bool run(const Row& row, Case& part, int round);
  bool refute(Case& part, const Finding& finding);
  /// Absent if the row is not due, or has used up its share.
  std::optional<Finding> apply(const Row& row, Case& part, Goal goal, int round);
  void seek_figure(Case& part, const Row& row, int round);
  arith::Truth has_figure(Case& part);
  arith::Truth counts(Case& part, Where where);
  Finding leave_out(Case& part);
  bool finish(int round);
  void seek_certainty();
  void accept_proof(Case& witnessed);
  void accept_vacuity();
  void add_partial_truth(Case& part, Case& failing);
  void note(const std::function<std::string()>& line);

  const lang::Theorem& theorem_;
  std::size_t claim_;
  Setup setup_;
  const Options& options_;
  Session& session_;
  Result& result_;
  Cover cover_;
  bool allows_zero_test_;
  bool wants_certainty_;
  /// The last round in which each row ran on each case for each goal; `finished` once it has ended.
  std::map<std::tuple<const Case*, const Row*, Goal>, int> rounds_;
  std::map<const Case*, Doubt> doubts_;
  /// Some row has been cut short or is still to come.
  bool has_more_ = false;
  bool is_spent_ = false;
  bool was_too_large_ = false;
  std::string rejection_;
  std::string_view turn_;
  /// Of a row's share, for one case.
  double portion_ = 1;
};

}  // namespace porism::prover
