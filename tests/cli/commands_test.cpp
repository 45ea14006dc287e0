#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "support/construction_generator.hpp"
#include "support/growth_scripts.hpp"
#include "support/scripts.hpp"
#include "support/shell.hpp"

namespace porism::testing {
namespace {

class Commands : public ::testing::Test {
 protected:
  void SetUp() override {
    shell.write("true.geo", "theorem \"T\"\npoint A, B\nprove collinear(A, B, midpoint(A, B))\n");
    shell.write("false.geo", "point A, B\nprove A = B\nexpect refuted\n");
    shell.write("partly.geo", "number t\nprove abs(t) = t\n");
    shell.write("vacuous.geo", "prove 1/0 = 1\nexpect vacuous\n");
    shell.write("bad.geo", "point A\nprove A = Z\n");
    shell.write("empty.geo", "# nothing\n");
  }

  /// The JSON lines of a run, without their times.
  [[nodiscard]] std::vector<nlohmann::json> records(const std::string& arguments) const {
    std::istringstream lines(shell.run("porism " + arguments + " --format json").output);
    std::vector<nlohmann::json> found;
    for (std::string line; std::getline(lines, line);) {
      found.push_back(nlohmann::json::parse(line));
      found.back().erase("seconds");
    }
    return found;
  }

  Shell shell;
};

TEST_F(Commands, ExitStatuses) {
  const std::vector<std::pair<std::string, int>> expected{{"prove true.geo", 0},
                                                          {"prove true.geo false.geo vacuous.geo", 1},
                                                          {"prove vacuous.geo true.geo", 3},
                                                          {"prove bad.geo false.geo", 2},
                                                          {"prove missing.geo", 2},
                                                          {"prove empty.geo", 2},
                                                          {"prove - < true.geo", 0},
                                                          {"check true.geo false.geo vacuous.geo", 0},
                                                          {"check partly.geo", 1},
                                                          {"check partly.geo --accept-partial", 0},
                                                          {"check .", 2},
                                                          {"check . --theorem T", 0},
                                                          {"prove true.geo --theorem U", 2},
                                                          {"prove true.geo --format junit", 2},
                                                          {"prove true.geo --branches -+", 0},
                                                          {"prove true.geo --branches x", 2},
                                                          {"prove true.geo -c 0", 2},
                                                          {"prove true.geo --seed -1", 2},
                                                          {"check true.geo --shard 3/2", 2},
                                                          {"check true.geo --shard 2/2", 0},
                                                          {"prove true.geo --timeout 0", 2},
                                                          {"prove true.geo -o no/such/folder", 2},
                                                          {"prove true.geo -o true.geo", 2},
                                                          {"prove true.geo > /dev/full", 2},
                                                          {"", 2},
                                                          {"frobnicate", 2},
                                                          {"--help", 0},
                                                          {"--version", 0}};
  for (const auto& [arguments, status] : expected)
    EXPECT_EQ(shell.run("porism " + arguments).status, status) << arguments;
}

TEST_F(Commands, VerifyReadsWhatProveWrites) {
  shell.write("incident.geo", "point A, B\npoint C on line(A, B)\nprove collinear(A, B, C)\n");
  ASSERT_EQ(shell.run("porism prove incident.geo false.geo true.geo --format json -o all.json").status, 1);
  const Finished finished = shell.run("porism verify all.json");
  EXPECT_EQ(finished.status, 0);
  EXPECT_TRUE(finished.output.starts_with("verified  all.json:1")) << finished.output;
  const std::string all = shell.read("all.json");
  shell.write("pretty.json", nlohmann::json::parse(all.substr(0, all.find('\n'))).dump(2));
  EXPECT_EQ(shell.run("porism verify pretty.json").status, 0);
  EXPECT_EQ(shell.run("sed 's/A = B/A != B/' all.json | porism verify -").status, 1);
  EXPECT_EQ(shell.run("porism verify true.geo").status, 2);
  EXPECT_EQ(shell.run("porism verify missing.json").status, 2);
  EXPECT_EQ(shell.run("tail -n 1 all.json | porism verify -").status, 3);
}

TEST_F(Commands, CheckGoesOnAfterABadFileAndATimeOut) {
  shell.write("slow.geo", meet_chain(4000));
  const auto found = records("check bad.geo missing.geo slow.geo true.geo --timeout 0.2");
  ASSERT_EQ(found.size(), 4U);
  EXPECT_EQ(found[0]["line"], 2);
  EXPECT_EQ(found[0]["column"], 11);
  EXPECT_TRUE(found[1].contains("error"));
  EXPECT_EQ(found[2]["verdict"], "unknown");
  EXPECT_EQ(found[3]["theorem"], "T");
}

TEST_F(Commands, CheckSummarizesWithoutColourOffATerminal) {
  const Finished finished = shell.run("porism check true.geo false.geo partly.geo --seed 9");
  EXPECT_TRUE(
      finished.output.ends_with("3 claims: 1 proved, 1 refuted, 1 true in part, 0 likely, 0 vacuous, 0 "
                                "unknown; 1 not as expected; seed 9\n"))
      << finished.output;
  EXPECT_EQ(finished.output.find('\x1b'), std::string::npos);
  EXPECT_EQ(finished.errors, "");
}

TEST_F(Commands, CheckShowsColourAndProgressOnATerminal) {
  if (shell.run("script -qec true /dev/null").status != 0)
    GTEST_SKIP() << "`script` cannot make a terminal here";
  const std::string coloured =
      shell.run("env -u NO_COLOR script -qec 'porism check true.geo' /dev/null").output;
  EXPECT_NE(coloured.find("\x1b[1;32m"), std::string::npos);
  EXPECT_NE(coloured.find("1 checked"), std::string::npos);
  EXPECT_EQ(shell.run("NO_COLOR=1 script -qec 'porism check true.geo' /dev/null").output.find('\x1b'),
            std::string::npos);
}

// The writer ends its input only after it has seen the first result.
TEST_F(Commands, CheckStreams) {
  const Finished finished = shell.run(
      "mkfifo seen; (cat true.geo true.geo; read -r _ < seen) | timeout 20 porism check - --from geo | (head "
      "-n 1; echo > seen; cat)");
  EXPECT_NE(finished.output.find("2 claims: 2 proved"), std::string::npos) << finished.output;
}

TEST_F(Commands, ResultsDependOnTheSeedAlone) {
  std::string many;
  for (std::uint64_t seed = 0; seed < 60; ++seed)
    many += "theorem \"" + std::to_string(seed) + "\"\n" + random_construction(seed);
  shell.write("many.geo", many);
  const std::string command = "check many.geo --method random --seed 4 ";
  const auto alone = records(command + "-j 1");
  ASSERT_EQ(alone.size(), 120U);
  EXPECT_EQ(records(command + "-j 7"), alone);
  std::multiset<nlohmann::json> merged;
  for (const char* shard : {"1/3", "2/3", "3/3"}) {
    for (const auto& record : records(command + "--shard " + shard)) merged.insert(record);
  }
  EXPECT_EQ(merged, std::multiset(alone.begin(), alone.end()));
  EXPECT_NE(records("check true.geo")[0]["seed"], records("check true.geo")[0]["seed"]);
}

TEST_F(Commands, TracesGoToStandardErrorInInputOrder) {
  std::string many;
  std::string headings;
  for (int i = 0; i < 200; ++i) {
    many += fmt::format("theorem \"T{0}\"\nnumber x\nprove x + {0} = {0} + x\n", i);
    headings += fmt::format("many.geo:{1}: trace of T{0}: x + {0} = {0} + x\n", i, 3 * i + 3);
  }
  shell.write("many.geo", many);
  for (const std::string command : {"prove", "check"}) {
    const std::string arguments = command + " many.geo --seed 1 -j 3";
    EXPECT_EQ(shell.run("porism " + arguments + " --trace 2>&1 >/dev/null | grep -v '^  '").output, headings);
    EXPECT_EQ(records(arguments + " --trace"), records(arguments));
  }
}

TEST_F(Commands, AFailedRunLeavesTheOutputIntact) {
  for (const std::string arguments :
       {"prove bad.geo", "prove missing.geo", "check bad.geo", "prove empty.geo", "prove true.geo bad.geo"}) {
    shell.write("out.txt", "precious");
    EXPECT_EQ(shell.run("porism " + arguments + " -o out.txt").status, 2);
    EXPECT_EQ(shell.read("out.txt"), "precious") << arguments;
  }
  EXPECT_NE(shell.read("out.txt.partial").find("Proved"), std::string::npos);
  EXPECT_EQ(shell.run("porism prove true.geo -o out.txt && ls | grep -c '\\.part$'").output, "0\n");
  EXPECT_NE(shell.read("out.txt").find("Proved"), std::string::npos);
}

TEST_F(Commands, AFolderGivesScriptsAndProblemListsInOrder) {
  shell.write("in/b/list.txt", "problem\na b = segment a b ? diff a b\n");
  shell.write("in/notes.txt", "Not a list = no matter.\n");
  shell.write("in/a.GEO", shell.read("true.geo"));
  const auto found = records("check in");
  ASSERT_EQ(found.size(), 2U);
  EXPECT_EQ(found[0]["file"], "in/a.GEO");
  EXPECT_EQ(found[1]["theorem"], "problem");
  EXPECT_EQ(records("check - < in/b/list.txt").at(0)["verdict"], "proved");
}

}  // namespace
}  // namespace porism::testing
