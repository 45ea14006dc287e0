// Prints the table of docs/cad-bank.md. The argument is a folder with the bank as SMT-LIB files,
// their table expected.tsv, and QEPCAD's inputs under qepcad/.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <functional>
#include <map>
#include <sstream>

#include "benchmark/process.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;
using Row = std::map<std::string, std::string>;

constexpr unsigned time_limit = 20;
constexpr unsigned limit_for_counts = 10;

std::vector<Row> read_table(const fs::path& path) {
  std::ifstream file(path);
  std::vector<std::string> names;
  std::vector<Row> rows;
  for (std::string line; std::getline(file, line);) {
    std::istringstream cells(line);
    Row row;
    const bool is_head = names.empty();
    for (std::string cell; std::getline(cells, cell, '\t');) {
      if (is_head) names.push_back(cell);
      row.emplace(names.at(row.size()), cell);
    }
    if (!is_head) rows.push_back(std::move(row));
  }
  if (rows.empty()) throw std::runtime_error("cannot read " + path.string());
  return rows;
}

ProcessRun run_porism(const fs::path& folder, const Row& row, bool decomposes, unsigned limit) {
  std::vector<std::string> words{PORISM_PROGRAM, decomposes ? "cad" : "qe", folder / row.at("file")};
  words.insert(words.end(), {"--order", row.at("order"), "--timeout", std::to_string(limit)});
  if (decomposes) words.emplace_back("--count");
  return run_process(words);
}

bool qepcad_solved(const ProcessRun& run) {
  const auto says = [&](const char* words) { return run.output.find(words) != std::string::npos; };
  return run.status >= 0 && !says("FAIL") &&
         (says("An equivalent quantifier-free formula") || says("trial-eval"));
}

/// With the default heap, unless it fails for want of memory.
ProcessRun run_qepcad(const fs::path& folder, const Row& row) {
  const fs::path input = (folder / "qepcad" / row.at("file")).replace_extension(".in");
  ProcessRun run{};
  for (const char* heap : {"+N2000000", "+N50000000"}) {
    run = typical([&] { return run_process({"qepcad", heap}, input, time_limit); });
    if (run.status == 127) throw std::runtime_error("qepcad is not installed");
    if (qepcad_solved(run) || run.seconds >= time_limit) break;
  }
  return run;
}

void compare(const fs::path& folder) {
  GeometricMean both;
  GeometricMean slow;
  int solved = 0;
  int solved_by_peer = 0;
  std::int64_t peak_kilobytes = 0;
  const std::vector<Row> rows = read_table(folder / "expected.tsv");
  fmt::print("\n| example | task | porism, ms | QEPCAD, ms | ratio | our cells | the bank's | QEPCAD's |\n");
  fmt::print("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |\n");
  for (const Row& row : rows) {
    const bool decomposes = row.at("kind") == "decompose";
    const ProcessRun ours = typical([&] { return run_porism(folder, row, decomposes, time_limit); });
    const ProcessRun theirs = run_qepcad(folder, row);
    const ProcessRun counted = decomposes ? ours : run_porism(folder, row, true, limit_for_counts);
    const bool is_compared = ours.status == 0 && qepcad_solved(theirs);
    const double ratio = theirs.seconds / ours.seconds;
    solved += ours.status == 0 ? 1 : 0;
    solved_by_peer += qepcad_solved(theirs) ? 1 : 0;
    peak_kilobytes = std::max(peak_kilobytes, ours.peak_kilobytes);
    if (is_compared) both.add(ratio);
    if (is_compared && theirs.seconds > 1) slow.add(ratio);
    const auto shown = [](bool is_known, double value) {
      return is_known ? fmt::format("{:.1f}", value) : "-";
    };
    fmt::print("| {} | {} | {} | {} | {} | {} | {} | {} |\n", fs::path(row.at("file")).stem().string(),
               decomposes ? "cad" : "qe", shown(ours.status == 0, ours.seconds * 1e3),
               shown(qepcad_solved(theirs), theirs.seconds * 1e3), shown(is_compared, ratio),
               counted.status == 0 ? counted.output.substr(0, counted.output.find(' ')) : "-",
               row.at("bank_cells"), row.at("qepcad_full_cells"));
    static_cast<void>(std::fflush(stdout));
  }
  headline(fmt::format("CAD bank, {} examples at {} s each", rows.size(), time_limit),
           fmt::format("{} solved, {} MB", solved, peak_kilobytes / 1024),
           fmt::format("QEPCAD: {} solved", solved_by_peer),
           fmt::format("{:.1f} times as fast; {:.1f} on the {} that take it over a second", both.value(),
                       slow.value(), slow.count));
}

}  // namespace
}  // namespace porism::testing

int main(int argc, char** argv) try {
  if (argc != 2) throw std::runtime_error("usage: porism_bank_benchmark FOLDER");
  porism::testing::compare(argv[1]);
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 1;
}
