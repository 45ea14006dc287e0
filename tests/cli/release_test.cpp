// The manual's examples, the installed files, and the order of the layers.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <map>
#include <sstream>

#include "support/scripts.hpp"
#include "support/shell.hpp"

namespace porism::testing {
namespace {

namespace fs = std::filesystem;

struct Block {
  /// What follows the opening fence, such as "geo arc.geo" or "console".
  std::string label;
  std::vector<std::string> lines;

  [[nodiscard]] std::string text() const {
    std::string all;
    for (const std::string& line : lines) all += line + "\n";
    return all;
  }
};

std::vector<Block> blocks_in(const fs::path& page) {
  std::vector<Block> blocks;
  std::istringstream lines(read_file(page));
  bool is_inside = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```") && (is_inside = !is_inside)) blocks.push_back({line.substr(3)});
    if (is_inside && !line.starts_with("```")) blocks.back().lines.push_back(line);
  }
  return blocks;
}

std::string link_theorems() { return fmt::format("ln -s '{}/theorems' .", PORISM_SOURCE_DIR); }

/// Each `$` line must print the lines below it, in order; "..." stands for any text.
int run_session(const Shell& shell, const Block& session) {
  int commands = 0;
  Finished run{};
  std::size_t seen = 0;
  for (const std::string& line : session.lines) {
    if (line.starts_with("$ ")) {
      run = shell.run(line.substr(2));
      EXPECT_LE(run.status, 1) << line << run.errors;
      run.output += run.errors;
      seen = 0;
      ++commands;
      continue;
    }
    for (std::size_t start = 0, end = 0; start < line.size(); start = end + 3) {
      end = std::min(line.find("...", start), line.size());
      seen = run.output.find(line.substr(start, end - start), seen);
      EXPECT_NE(seen, std::string::npos) << line << "\nis not in\n" << run.output;
    }
  }
  return commands;
}

TEST(Manual, ItsExamplesDoWhatItSays) {
  std::vector<fs::path> pages(fs::directory_iterator(source_folder() / "docs"), {});
  pages.push_back(source_folder() / "README.md");
  int commands = 0;
  for (const fs::path& page : pages) {
    SCOPED_TRACE(page.string());
    const Shell shell;
    ASSERT_EQ(shell.run(link_theorems()).status, 0);
    for (const Block& block : page.extension() == ".md" ? blocks_in(page) : std::vector<Block>()) {
      EXPECT_NE(block.label, "") << block.text();
      if (block.label == "console") commands += run_session(shell, block);
      const std::size_t gap = block.label.find(' ');
      if (gap == std::string::npos) continue;
      shell.write(block.label.substr(gap + 1), block.text());
      EXPECT_TRUE(!block.label.starts_with("geo") || read(block.text()).errors.empty()) << block.text();
    }
  }
  EXPECT_GE(commands, 15);
}

TEST(Manual, EachCommandsHelpHasAnExampleThatRuns) {
  const Shell shell;
  ASSERT_EQ(shell.run(link_theorems()).status, 0);
  for (const char* command :
       {"prove", "check", "verify", "qe", "cad", "draw", "solve", "locus", "discover", "convert"}) {
    const std::string example =
        shell.run(fmt::format("porism {} --help | sed -n 's/^Example: //p'", command)).output;
    EXPECT_NE(example.find(fmt::format("porism {} ", command)), std::string::npos) << command;
    EXPECT_EQ(shell.run(example).status, 0) << example;
  }
}

TEST(Installation, GivesTheProgramItsHelpAndALibrary) {
  const Shell shell;
  const std::string build = fs::path(PORISM_PROGRAM).parent_path().string();
  ASSERT_EQ(shell.run(fmt::format("cmake --install '{}' --prefix \"$PWD/prefix\"", build)).status, 0);
  EXPECT_EQ(shell.run("prefix/bin/porism draw prefix/share/porism/theorems/circles/simson-line.geo -o a.html")
                .status,
            0);
  EXPECT_NE(shell.read("prefix/share/man/man1/porism.1").find(R"(\-\-resume)"), std::string::npos);
  shell.write("complete.sh", R"(source prefix/share/bash-completion/completions/porism
complete_line() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _porism porism; echo "${COMPREPLY[*]}"; }
complete_line porism d; complete_line porism check --res; complete_line porism check --format j)");
  EXPECT_EQ(shell.run("bash complete.sh").output, "draw discover\n--resume\njson junit\n");

  for (const Block& block : blocks_in(source_folder() / "docs" / "library.md"))
    shell.write("user/" + block.label.substr(block.label.find(' ') + 1), block.text());
  const Finished linked =
      shell.run(fmt::format("cmake -S user -B user/build -G Ninja -DCMAKE_PREFIX_PATH=\"$PWD/prefix\" "
                            "-DCMAKE_CXX_FLAGS='{}' && cmake --build user/build && user/build/midline",
                            PORISM_CXX_FLAGS));
  EXPECT_EQ(linked.status, 0) << linked.output << linked.errors;
  EXPECT_NE(linked.output.find("Proved"), std::string::npos);
}

/// The innermost folder around a file of `src/` that is a layer; "src" for a file directly in it.
std::string layer_of(const fs::path& file, const std::map<std::string, int>& rank) {
  fs::path folder = file.parent_path();
  while (folder.has_parent_path() && !rank.contains(folder.string())) folder = folder.parent_path();
  return folder.empty() ? "src" : folder.string();
}

TEST(Layers, EachFolderOfTheProverUsesOnlyThoseBelowItInTheManual) {
  const std::string manual = read_file(source_folder() / "docs" / "architecture.md");
  std::istringstream table(manual.substr(manual.find("| in `src/prover` |")));
  std::vector<std::string> order;
  for (std::string row; std::getline(table, row) && row.starts_with('|');) {
    if (row.starts_with("| `")) order.push_back(row.substr(3, row.find('`', 3) - 3));
  }
  const fs::path prover = source_folder() / "src" / "prover";
  const std::string start = "#include \"prover/";
  for (const fs::path& file : fs::recursive_directory_iterator(prover)) {
    if (!fs::is_regular_file(file) || file.parent_path() == prover) continue;
    const auto own = std::ranges::find(order, file.parent_path().filename().string());
    ASSERT_TRUE(own != order.end()) << file;
    std::istringstream source(read_file(file));
    for (std::string line; std::getline(source, line);) {
      if (!line.starts_with(start)) continue;
      const std::string used = fs::path(line.substr(start.size())).parent_path().string();
      EXPECT_TRUE(std::find(own, order.end(), used) != order.end()) << file << line;
    }
  }
}

TEST(Layers, EachUsesOnlyThoseBelowItInTheManual) {
  std::map<std::string, int> rank;
  std::istringstream table(read_file(source_folder() / "docs" / "architecture.md"));
  for (std::string line; std::getline(table, line);) {
    if (line.starts_with("| `") && line.find("/` |") != std::string::npos)
      rank.emplace(line.substr(3, line.find("/`") - 3), rank.size());
  }
  for (const fs::path& file : fs::recursive_directory_iterator(source_folder() / "src")) {
    if (file.extension() != ".cpp" && file.extension() != ".hpp") continue;
    const std::string layer = layer_of(file.lexically_relative(source_folder() / "src"), rank);
    ASSERT_TRUE(rank.contains(layer)) << file;
    std::istringstream source(read_file(file));
    for (std::string line; std::getline(source, line);) {
      if (!line.starts_with("#include \"") || line.starts_with("#include \"porism/")) continue;
      EXPECT_GE(rank.at(layer_of(line.substr(10, line.rfind('"') - 10), rank)), rank.at(layer))
          << file << line;
    }
  }
}

}  // namespace
}  // namespace porism::testing
