// Prints how `check` scales with claims and workers, and how long the program takes to start.
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "benchmark/process.hpp"
#include "support/growth_scripts.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;

ProcessRun check(const fs::path& file, const char* workers) {
  ProcessRun run =
      run_process({PORISM_PROGRAM, "check", file, "--jobs", workers, "--format", "json", "-o", "/dev/null"});
  if (run.status != 0) throw std::runtime_error("a claim did not get its verdict");
  return run;
}

void write_claims(const fs::path& path, int count) {
  std::ofstream file(path);
  for (int i = 0; i < count; ++i) file << mixed_claim(i);
}

void measure() {
  const fs::path file = fs::path(PORISM_PROGRAM).parent_path() / "claims.geo";
  write_claims(file, 10'000);
  const ProcessRun few = check(file, "2");
  write_claims(file, 1'000'000);
  const ProcessRun alone = check(file, "1");
  const ProcessRun paired = check(file, "2");
  fs::remove(file);
  headline("a million mixed claims on two workers", fmt::format("{:.1f} s", paired.seconds),
           fmt::format("one worker: {:.1f} s", alone.seconds),
           fmt::format("{:.2f} times as fast", alone.seconds / paired.seconds));
  headline("their peak memory", fmt::format("{} MB", paired.peak_kilobytes / 1024),
           fmt::format("ten thousand claims: {} MB", few.peak_kilobytes / 1024),
           fmt::format("{:.2f}",
                       static_cast<double>(paired.peak_kilobytes) / static_cast<double>(few.peak_kilobytes)));
  const double ours = typical([] { return run_process({PORISM_PROGRAM, "--version"}); }).seconds;
  const double theirs = typical([] { return run_process({"Singular", "-q", "-c", "quit;"}); }).seconds;
  headline("start-up", fmt::format("{:.1f} ms", ours * 1e3), fmt::format("Singular: {:.1f} ms", theirs * 1e3),
           fmt::format("{:.1f} times as fast", theirs / ours));
}

}  // namespace
}  // namespace porism::testing

int main() try { porism::testing::measure(); } catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 1;
}
