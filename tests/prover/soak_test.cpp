// The long form of the cross-checks, which scripts/soak.sh runs.
#include <fmt/core.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <set>

#include "support/cross_check.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

std::string soak_setting(const char* variable, const char* otherwise) {
  const char* value = std::getenv(variable);  // NOLINT(concurrency-mt-unsafe): tests have one thread
  return value != nullptr && *value != '\0' ? value : otherwise;
}

std::string crash_report;
pid_t soak_process = 0;

/// A crash ends the run, so its script must be on the screen first. The prover's children do not end it.
void report_crash(int signal) {
  if (getpid() == soak_process) std::ignore = write(STDERR_FILENO, crash_report.data(), crash_report.size());
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

Result decide_with_crash_report(const std::string& script, const Options& options) {
  crash_report = fmt::format("# crashed with --method {} --seed {}\n{}", to_string(options.method),
                             options.seed, script);
  return decide_last_claim(script, options);
}

TEST(Soak, DISABLED_GeneratedScriptsShowNoContradiction) {
  const std::uint64_t first_seed = std::stoull(soak_setting("PORISM_SOAK_FIRST_SEED", "0"));
  const std::size_t count = std::stoull(soak_setting("PORISM_SOAK_COUNT", "100000"));
  const CrossCheckSettings settings{.timeout_seconds = std::stod(soak_setting("PORISM_SOAK_SECONDS", "0.05")),
                                    .asks_z3 = soak_setting("PORISM_SOAK_Z3", "1") != "0",
                                    .most_shrunk = std::stoull(soak_setting("PORISM_SOAK_SHRUNK", "100")),
                                    .decide = decide_with_crash_report};
  soak_process = getpid();
  for (const int signal : {SIGSEGV, SIGABRT, SIGFPE}) std::signal(signal, report_crash);

  constexpr std::size_t batch_size = 500;
  Tally tally;
  std::set<std::string> shown;
  while (tally.scripts < count) {
    cross_check(generated_scripts(first_seed + tally.scripts, std::min(batch_size, count - tally.scripts)),
                settings, tally);
    for (const Discrepancy& contradiction : tally.contradictions) {
      if (shown.insert(contradiction.script.text).second)
        fmt::print("# Contradiction: {}\n{}\n", contradiction.script.heading(), contradiction.report);
    }
    std::fflush(stdout);
    fmt::print(stderr, "{} scripts, {} contradictions\n", tally.scripts, tally.contradictions.size());
  }
  fmt::print("{}", tally.counts());
  EXPECT_EQ(tally.contradictions.size(), 0U);
}

TEST(Soak, DISABLED_QuickClaimsOfAFileKeepTheirVerdicts) {
  const std::string file = soak_setting("PORISM_SOAK_FILE", "");
  if (file.empty()) GTEST_SKIP() << "PORISM_SOAK_FILE is not set";
  ASSERT_TRUE(std::filesystem::exists(file)) << file;
  const CrossCheckSettings settings{.timeout_seconds = 1, .rewrite_timeout_seconds = 10, .most_shrunk = 0};
  Tally tally;
  cross_check(scripts_in(read_file(file), std::stoull(soak_setting("PORISM_SOAK_FIRST_SEED", "0"))), settings,
              tally);
  for (const Discrepancy& loss : tally.losses)
    fmt::print("# Lost: {}\n{}\n", loss.script.heading(), loss.report);
  for (const Discrepancy& contradiction : tally.contradictions)
    fmt::print("# Contradiction: {}\n{}\n", contradiction.script.heading(), contradiction.report);
  fmt::print("{}", tally.counts());
  EXPECT_EQ(tally.contradictions.size(), 0U);
  EXPECT_EQ(tally.losses.size(), 0U);
}

}  // namespace
}  // namespace porism::testing
