// Decides scripts under every rewrite, asks z3 about them, and keeps count.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "porism/result.hpp"

namespace porism::testing {

/// Decides the last claim of a script. A test may put a faulty one in the place of the real one.
using Decider = std::function<Result(const std::string&, const Options&)>;
Result decide_last_claim(const std::string& script, const Options& options);

struct CrossCheckSettings {
  /// For each claim.
  double timeout_seconds = 0.1;
  /// For each rewritten claim.
  double rewrite_timeout_seconds = timeout_seconds;
  bool asks_z3 = true;
  /// Shrinking is slow, so later contradictions are reported as they were found.
  std::size_t most_shrunk = 25;
  Decider decide = decide_last_claim;
};

struct SeededScript {
  std::string text;
  /// Of the rewrites and of the prover.
  std::uint64_t seed = 0;

  /// The seed, and the title if there is one.
  [[nodiscard]] std::string heading() const;
};

struct Discrepancy {
  SeededScript script;
  /// As a `.geo` file, with the verdicts and the options in comments.
  std::string report;
};

struct RewriteCounts {
  std::size_t applied = 0;
  /// Undecided, where the script itself was decided.
  std::size_t lost = 0;
  /// An input error, where the script itself had none.
  std::size_t rejected = 0;
  std::size_t contradictions = 0;
  double seconds = 0;
};

struct Tally {
  std::size_t scripts = 0;
  /// Of the scripts themselves: by verdict, with "refuted in part" and "input error".
  std::map<std::string, std::size_t> outcomes;
  std::size_t undecided = 0;
  std::map<std::string, RewriteCounts> rewrites;
  std::size_t z3_asked = 0;
  std::size_t z3_gave_up = 0;
  std::size_t z3_objections = 0;
  double z3_seconds = 0;
  /// Two different decided verdicts, an internal error, or an objection of z3. At most one for each script.
  std::vector<Discrepancy> contradictions;
  /// The verdicts that were lost other than by the choice of a weaker method.
  std::vector<Discrepancy> losses;

  [[nodiscard]] std::string counts() const;
};

/// Adds to the tally. A script that uses up its time is not rewritten, since each rewrite would as well.
void cross_check(const std::vector<SeededScript>& scripts, const CrossCheckSettings& settings, Tally& tally);

/// The scripts of `random_script_with_hypotheses`.
std::vector<SeededScript> generated_scripts(std::uint64_t first_seed, std::size_t count);
/// The theorems of a file, with rising seeds.
std::vector<SeededScript> scripts_in(const std::string& file_text, std::uint64_t first_seed = 0);

}  // namespace porism::testing
