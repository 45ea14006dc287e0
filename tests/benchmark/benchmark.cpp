// Prints the tables of docs/benchmarks.md. The one argument, if any, is a folder with
// AlphaGeometry's jgex_ag_231.txt and imo_ag_30.txt.
#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <functional>
#include <sstream>

#include "benchmark/core_peer.hpp"
#include "benchmark/process.hpp"
#include "porism/porism.hpp"
#include "support/growth_scripts.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;
using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

/// Of runs with the seeds 1, 2, ..., for about a second and at least three times.
double median_seconds(const std::function<double(std::uint64_t)>& run) {
  std::vector<double> times;
  for (const auto start = Clock::now();
       times.size() < 3 || (seconds_since(start) < 1 && times.size() < 2001);) {
    times.push_back(run(times.size() + 1));
  }
  std::ranges::sort(times);
  return times[times.size() / 2];
}

std::string as_time(double seconds) {
  if (seconds < 1e-3) return fmt::format("{:.0f} µs", seconds * 1e6);
  return seconds < 1 ? fmt::format("{:.3g} ms", seconds * 1e3) : fmt::format("{:.3g} s", seconds);
}

/// From the text to the verdict.
double seconds_to_prove(const std::string& script, Result& result) {
  return median_seconds([&](std::uint64_t seed) {
    const auto start = Clock::now();
    result = read(script).theorems.at(0).prove(0, {.method = Method::random, .seed = seed});
    const double seconds = seconds_since(start);
    if (result.verdict != Verdict::proved) throw std::runtime_error("not proved: " + result.reason.plain());
    return seconds;
  });
}

std::string text_of(const fs::path& file) {
  std::ostringstream text;
  text << std::ifstream(file).rdbuf();
  return text.str();
}

/// Returns the time of one CORE run on Pascal's theorem with five roots, the unit of the other tables.
double compare_with_core() {
  std::vector<fs::path> files(
      fs::directory_iterator(fs::path(PORISM_SOURCE_DIR) / "theorems" / "tulone-yap-li"), {});
  std::ranges::sort(files);
  double unit = 0;
  fmt::print("| theorem | square roots | CORE | porism | ratio |\n| --- | --: | --: | --: | --: |\n");
  for (const fs::path& file : files) {
    const std::string script = text_of(file);
    Result result;
    const double ours = seconds_to_prove(script, result);
    const double theirs = median_seconds([&](std::uint64_t seed) { return seconds_in_core(script, seed); });
    if (file.filename() == "example-1-pascal.geo") unit = theirs;
    fmt::print("| {} | {} | {} | {} | {:.{}f} |\n", file.stem().string(), result.size.radicals,
               as_time(theirs), as_time(ours), theirs / ours, theirs < 10 * ours ? 1 : 0);
  }
  if (unit == 0) throw std::runtime_error("example-1-pascal.geo is missing");
  return unit;
}

void show_growth() {
  struct Family {
    std::string_view name;
    std::string (*script)(int);
    std::vector<int> sizes;
  };
  fmt::print("\n| family | size | operations | degree bound | prime | branches evaluated | time |\n");
  fmt::print("| --- | --: | --: | --: | --: | --: | --: |\n");
  for (const Family& family : {Family{"reflections", reflection_chain, {20, 200, 2000}},
                               Family{"meets", meet_chain, {20, 200, 2000}},
                               Family{"independent radicals", independent_radicals, {6, 12, 24, 48}},
                               Family{"nested radicals", nested_radicals, {3, 6, 12}}}) {
    for (const int size : family.sizes) {
      Result result;
      const double seconds = seconds_to_prove(family.script(size), result);
      fmt::print("| {} | {} | {} | 2^{:.0f} | {} bits | {} | {} |\n", family.name, size,
                 result.size.operations, result.size.degree_log2, result.size.prime_bits,
                 result.size.branches, as_time(seconds));
    }
  }
}

/// The time includes reading, the zero test and the checker.
void show_bracket_proofs(double unit) {
  std::vector<fs::path> files;
  for (const char* folder : {"incidence", "conics"}) {
    std::ranges::copy(fs::directory_iterator(fs::path(PORISM_SOURCE_DIR) / "theorems" / folder),
                      std::back_inserter(files));
  }
  std::ranges::sort(files);
  std::vector<double> times;
  fmt::print("\n| theorem | steps of each claim | terms | time |\n| --- | --: | --: | --: |\n");
  for (const fs::path& file : files) {
    const Theorem theorem = read(text_of(file)).theorems.at(0);
    std::string steps;
    int terms = 0;
    double longest = 0;
    for (std::size_t claim = 0; claim < theorem.claim_count(); ++claim) {
      const Result result = theorem.prove(claim, {.method = Method::bracket});
      const BracketProof& proof = result.proof.value();
      const auto count = std::ranges::count_if(
          proof.steps, [](const ProofStep& step) { return step.rule != "claim" && step.rule != "lemma"; });
      steps += fmt::format("{}{}", claim == 0 ? "" : ", ", count);
      terms = std::max(terms, proof.max_terms);
      longest = std::max(longest, result.seconds);
      times.push_back(result.seconds);
    }
    fmt::print("| {} | {} | {} | {} |\n", theorem.title(), steps, terms, as_time(longest));
  }
  std::ranges::sort(times);
  const double median = times[times.size() / 2];
  fmt::print("\n{} claims: median {}, or {:.2f} CORE runs; worst {}, or {:.1f}.\n", times.size(),
             as_time(median), median / unit, as_time(times.back()), times.back() / unit);
}

}  // namespace
}  // namespace porism::testing

int main(int argc, char** argv) try {
  using namespace porism::testing;  // NOLINT(google-build-using-namespace): this is its main
  // First, since a child's peak memory starts from that of its parent.
  std::int64_t peak_kilobytes = 0;
  const double lists = argc < 2 ? 0 : median_seconds([&](std::uint64_t seed) {
    const fs::path folder = argv[1];
    const ProcessRun run =
        run_process({PORISM_PROGRAM, "check", "--method", "random", "-j", "1", "--seed", std::to_string(seed),
                     folder / "jgex_ag_231.txt", folder / "imo_ag_30.txt"});
    if (run.status < 0 || run.status > 1) throw std::runtime_error("porism did not check the problem lists");
    peak_kilobytes = std::max(peak_kilobytes, run.peak_kilobytes);
    return run.seconds;
  });
  const double unit = compare_with_core();
  if (argc >= 2) {
    fmt::print(
        "\nThe 261 AlphaGeometry problems, one thread, whole process: {}, or {:.2f} CORE runs; peak memory "
        "{:.0f} MB.\n",
        as_time(lists), lists / unit, static_cast<double>(peak_kilobytes) / 1024);
  }
  show_bracket_proofs(unit);
  show_growth();
} catch (const std::exception& error) {
  static_cast<void>(std::fputs(error.what(), stderr));
  return 1;
}
