// Prints the tables of docs/benchmarks.md. scripts/benchmark.sh says what the argument is.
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
    if (file.filename() == "example-1-pascal.geo") {
      unit = theirs;
      headline("Pascal's theorem with five roots", as_time(ours), "CORE: " + as_time(theirs),
               fmt::format("{:.0f} times as fast", theirs / ours));
    }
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
  headline(fmt::format("{} bracket proofs, median and worst", times.size()),
           as_time(median) + ", " + as_time(times.back()), "a CORE run",
           fmt::format("{:.2f} and {:.1f} runs", median / unit, times.back() / unit));
}

void show_discovery() {
  fmt::print("\n| points | facts | `discover` |\n| --: | --: | --: |\n");
  for (const int count : {10, 20, 40, 70, 100}) {
    const Theorem theorem = read(triangle_centers(count)).theorems.at(0);
    Discovery discovery;
    const double seconds = median_seconds([&](std::uint64_t seed) {
      discovery = theorem.discover({.seed = seed});
      if (!discovery.heading.reason.empty()) throw std::runtime_error(discovery.heading.reason);
      return discovery.heading.seconds;
    });
    fmt::print("| {} | {} | {} |\n", count, discovery.facts.size(), as_time(seconds));
  }
}

struct Collection {
  std::string name;
  std::vector<std::string> paths;
  double seconds = 0;
  std::int64_t peak_kilobytes = 0;
};

/// Those that the folder has, each checked by one worker.
std::vector<Collection> check_collections(const fs::path& data) {
  const fs::path lists = fs::exists(data / "alphageometry") ? data / "alphageometry" : data;
  std::vector<Collection> collections{
      {"AlphaGeometry's 261 problems",
       {lists / "jgex_ag_231.txt", lists / "imo_ag_30.txt", "--method", "random"}},
      {"GCLC's 134 goals", {data / "gclc"}}};
  std::erase_if(collections, [](const Collection& one) { return !fs::exists(one.paths[0]); });
  for (Collection& one : collections) {
    one.seconds = median_seconds([&](std::uint64_t seed) {
      std::vector<std::string> words{PORISM_PROGRAM, "check", "-j", "1", "--seed", std::to_string(seed)};
      words.insert(words.end(), one.paths.begin(), one.paths.end());
      const ProcessRun run = run_process(words);
      if (run.status < 0 || run.status > 1) throw std::runtime_error("porism did not check " + one.name);
      one.peak_kilobytes = std::max(one.peak_kilobytes, run.peak_kilobytes);
      return run.seconds;
    });
  }
  return collections;
}

/// GCLC's own figure is read from the folder's table.
void show_expansion(const fs::path& folder) {
  std::ifstream table(folder / "expected.tsv");
  int certain = 0;
  int true_ones = 0;
  int by_wu = 0;
  for (std::string line; std::getline(table, line);) {
    std::istringstream row(line);
    std::array<std::string, 5> cells;
    for (std::string& cell : cells) row >> cell;
    if (cells[1] != "true") continue;
    const Result result = read(text_of(folder / cells[0]), cells[0])
                              .theorems.at(0)
                              .prove(0, {.method = Method::expand, .timeout_seconds = 10});
    ++true_ones;
    certain += result.verdict == Verdict::proved && !result.error_log2 ? 1 : 0;
    by_wu += cells[4] == "proved" ? 1 : 0;
  }
  if (true_ones > 0)
    headline(fmt::format("its {} true ones with certainty, at 10 s each", true_ones),
             fmt::format("{} proved", certain), fmt::format("GCLC's Wu method, as recorded: {}", by_wu), "");
}

}  // namespace
}  // namespace porism::testing

int main(int argc, char** argv) try {
  using namespace porism::testing;  // NOLINT(google-build-using-namespace): this is its main
  // First, since a child's peak memory starts from that of its parent.
  const std::vector<Collection> collections =
      argc < 2 ? std::vector<Collection>() : check_collections(argv[1]);
  const double unit = compare_with_core();
  for (const Collection& one : collections) {
    headline(one.name, fmt::format("{}, {} MB", as_time(one.seconds), one.peak_kilobytes / 1024),
             "a CORE run", fmt::format("{:.2f} runs", one.seconds / unit));
  }
  if (argc >= 2) show_expansion(std::filesystem::path(argv[1]) / "gclc");
  show_bracket_proofs(unit);
  show_growth();
  show_discovery();
} catch (const std::exception& error) {
  static_cast<void>(std::fputs(error.what(), stderr));
  return 1;
}
