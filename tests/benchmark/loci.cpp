// Prints the table of docs/loci.md. The argument is a folder of scripts, with the same systems for
// Singular's grobcov under singular/.
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "benchmark/process.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;

constexpr unsigned time_limit = 20;

void compare(const fs::path& folder) {
  std::vector<fs::path> files(fs::directory_iterator(folder / "singular"), {});
  std::ranges::sort(files);
  GeometricMean mean;
  std::int64_t peak_kilobytes = 0;
  fmt::print("\n| case | porism, ms | `grobcov`, ms | ratio |\n| --- | --: | --: | --: |\n");
  for (const fs::path& file : files) {
    const std::string name = file.stem().string();
    const ProcessRun ours = typical([&] {
      return run_process({PORISM_PROGRAM, "locus", folder / (name + ".geo")});
    });
    const ProcessRun theirs = typical([&] {
      return run_process({"Singular", "-q", file}, "/dev/null", time_limit);
    });
    if (ours.status != 0) throw std::runtime_error("porism fails on " + name);
    if (theirs.status > 0) throw std::runtime_error("Singular fails on " + name);
    peak_kilobytes = std::max(peak_kilobytes, ours.peak_kilobytes);
    if (theirs.status < 0) {
      fmt::print("| {} | {:.1f} | over {} | - |\n", name, ours.seconds * 1e3, time_limit * 1000);
      continue;
    }
    mean.add(theirs.seconds / ours.seconds);
    fmt::print("| {} | {:.1f} | {:.0f} | {:.1f} |\n", name, ours.seconds * 1e3, theirs.seconds * 1e3,
               theirs.seconds / ours.seconds);
  }
  headline("reference loci", fmt::format("all {} finished, {} MB", files.size(), peak_kilobytes / 1024),
           fmt::format("`grobcov`: {} in {} s each", mean.count, time_limit),
           fmt::format("{:.1f} times as fast", mean.value()));
}

}  // namespace
}  // namespace porism::testing

int main(int argc, char** argv) try {
  if (argc != 2) throw std::runtime_error("usage: porism_locus_benchmark FOLDER");
  porism::testing::compare(argv[1]);
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 1;
}
