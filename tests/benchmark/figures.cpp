// Prints the tables of docs/figures.md.
#include <fmt/core.h>

#include <array>

#include "benchmark/process.hpp"
#include "support/browser.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

struct Example {
  const char* name;
  const char* file;
  /// Table 1 of Zhao, Wang, Hong and Aubry.
  const char* seconds_in_paper;
  bool is_dragged;
};

constexpr std::array examples{Example{"Apollonius", "apollonius-circles", "84.9", true},
                              Example{"Butterfly", "butterfly-by-constraints", "44.1", false},
                              Example{"Feuerbach", "feuerbach-by-constraints", "14.8", true},
                              Example{"Morley", "morley", "over 20,000", true},
                              Example{"Napoleon", "napoleon-by-constraints", "58.6", false},
                              Example{"Pappus", "pappus-by-constraints", "2.4", false},
                              Example{"M. Paterson", "paterson", "6.2", false},
                              Example{"Steiner", "steiner-triangles", "28.7", false},
                              Example{"Steiner Square", "steiner-squares", "40.7", false},
                              Example{"Thébault-Taylor", "thebault", "67.9", true}};

Theorem theorem_of(const Example& example) {
  return read(read_file(source_folder() / "theorems" / "constraints" / (std::string(example.file) + ".geo")))
      .theorems.at(0);
}

void show_solving() {
  fmt::print(
      "\n| configuration | the paper, s | solve, s | conditions on | prove, s |\n| --- | --: | --: | --- | "
      "--: "
      "|\n");
  for (const Example& example : examples) {
    const Solution solution = theorem_of(example).solve({.timeout_seconds = 10});
    bool is_eliminated = true;
    for (const SolutionBlock& block : solution.blocks) {
      is_eliminated &=
          std::ranges::all_of(block.representations, &Representation::is_condition_on_parameters);
    }
    const Result result = theorem_of(example).prove(0);
    if (result.verdict != Verdict::proved)
      throw std::runtime_error(std::string(example.name) + " is not proved");
    fmt::print("| {} | {} | {:.2f} | {} | {:.3f} |\n", example.name, example.seconds_in_paper,
               solution.seconds,
               !solution.reason.empty() ? "not solved"
               : is_eliminated          ? "parameters"
                                        : "solved values",
               result.seconds);
  }
}

void show_frames() {
  constexpr int frames = 2000;
  std::pair<double, double> slowest;
  fmt::print("\n| page | computing, µs | painting, µs | ratio |\n| --- | --: | --: | --: |\n");
  for (const Example& example : examples) {
    if (!example.is_dragged) continue;
    const nlohmann::json plan(frames / 100, loop("C", 0.05, 100));
    const nlohmann::json log = play(theorem_of(example).draw(FigureFormat::html).document, plan);
    const double computing = log["computing"]["milliseconds"];
    const double painting = log["painting"]["milliseconds"];
    fmt::print("| {} | {:.0f} | {:.0f} | {:.2f} |\n", example.name, 1e3 * computing / frames,
               1e3 * painting / frames, computing / painting);
    slowest = std::max(slowest, {computing, painting});
  }
  headline("a frame of a drag, slowest page", fmt::format("{:.0f} µs", 1e3 * slowest.first / frames),
           fmt::format("painting it: {:.0f} µs", 1e3 * slowest.second / frames),
           fmt::format("{:.2f}", slowest.first / slowest.second));
}

}  // namespace
}  // namespace porism::testing

int main() try {
  porism::testing::show_solving();
  porism::testing::show_frames();
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 1;
}
