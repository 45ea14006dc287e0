// What becomes of a batch when its workers die, run short of memory, or meet slow claims.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <csignal>
#include <nlohmann/json.hpp>
#include <sstream>

#include "support/growth_scripts.hpp"
#include "support/shell.hpp"

namespace porism::testing {
namespace {

/// `workers` lists the children of the run in the background, and `busy N` waits until N of them are deep
/// in a claim.
constexpr const char* worker_tools = R"(ulimit -c 0
workers() { grep -ls "^PPid:[[:space:]]*$run$" /proc/[0-9]*/status | cut -d/ -f3; }
busy() {
  while kill -0 $run; do
    found=$(for id in $(workers); do awk '$3 != "Z" && $14 + $16 >= 10 { print $1 }' /proc/$id/stat; done)
    [ $(echo $found | wc -w) -ge $1 ] && echo $found && return
    sleep 0.02
  done
}
)";

class Workers : public ::testing::Test {
 protected:
  void SetUp() override {
    for (int i = 0; i < 100; ++i) quick += mixed_claim(i);
    // The claims around the slow one are of the same theorem.
    shell.write("batch.geo", quick + slow + "prove true\n" + quick);
  }

  /// Runs `action` beside the program, whose id is `$run`, and gives the program's status.
  [[nodiscard]] Finished during(const std::string& arguments, const std::string& action) const {
    return shell.run(fmt::format("{}env --default-signal porism {} & run=$!\n{}\nwait $run", worker_tools,
                                 arguments, action));
  }

  static std::vector<nlohmann::json> records_in(const std::string& text) {
    std::istringstream lines(text);
    std::vector<nlohmann::json> records;
    for (std::string line; std::getline(lines, line);) {
      records.push_back(nlohmann::json::parse(line));
      records.back().erase("seconds");
    }
    return records;
  }

  /// Of the claims that are `unknown`.
  static std::vector<std::string> reasons_in(const std::vector<nlohmann::json>& records) {
    std::vector<std::string> reasons;
    for (const nlohmann::json& record : records) {
      if (record.value("verdict", "") == "unknown") reasons.push_back(record["reason"]);
    }
    return reasons;
  }

  Shell shell;
  std::string quick;
  const std::string slow = R"(theorem "slow"
number a, b, c, d, e, f, g, h
prove true
prove a^10 + b^10 + c^10 + d^10 + e^10 + f^10 + g^10 + h^10 + 2 >= 10*a*b*c*d*e*f*g*h
)";
};

TEST_F(Workers, ADeathCostsOneClaim) {
  const std::string command = "check batch.geo --seed 3 --format json ";
  auto expected = records_in(shell.run("porism " + command + "--timeout 0.5").output);
  ASSERT_EQ(expected.size(), 203U);
  const std::vector<std::pair<std::string, std::string>> deaths{
      {"SEGV", "the computation crashed with signal 11 (SIGSEGV)"},
      {"ABRT", "the computation crashed with signal 6 (SIGABRT)"},
      {"KILL", "the computation was killed by signal 9 (SIGKILL), as when the system runs out of memory"}};
  for (const auto& [signal, reason] : deaths) {
    for (const char* jobs : {"-j 1", "-j 3"}) {
      const Finished run = during(command + jobs, "kill -s " + signal + " $(busy 1)");
      EXPECT_EQ(run.status, 1);
      const auto records = records_in(run.output);
      EXPECT_EQ(reasons_in(records), std::vector{reason});
      for (const char* field : {"file", "theorem", "line", "claim", "expected", "seed", "index"})
        EXPECT_EQ(records.at(101).at(field), expected[101].at(field));
      expected[101] = records[101];
      EXPECT_TRUE(records == expected) << signal << jobs;
    }
  }
}

TEST_F(Workers, EveryFormatReportsADeath) {
  const std::vector<std::pair<std::string, std::string>> endings{{"check --format text", "1 unknown"},
                                                                 {"check --format junit", "</testsuites>"},
                                                                 {"check --format latex", "\\end{document}"},
                                                                 {"prove --format text", "Proved"},
                                                                 {"prove --format latex", "\\end{document}"}};
  for (const auto& [command, ending] : endings) {
    const Finished run = during(command + " - --theorem slow -o out < batch.geo", "kill -s SEGV $(busy 1)");
    EXPECT_EQ(run.status, command.starts_with("check") ? 1 : 3);
    const std::string written = shell.read("out");
    // The table has no room for reasons.
    const char* report = command == "check --format latex" ? "{unknown}" : "SIGSEGV";
    EXPECT_NE(written.find(ending, written.find(report)), std::string::npos) << command;
  }
}

TEST_F(Workers, AResumedRunKeepsALostClaim) {
  const std::string command = "check batch.geo --shard 1/2 --format json -o out.json";
  ASSERT_EQ(during(command, "kill -s KILL $(busy 1)").status, 1);
  const auto whole = records_in(shell.read("out.json"));
  ASSERT_EQ(whole.size(), 103U);
  EXPECT_EQ(shell.run("sed -i '53,$d' out.json; porism " + command + " --resume").status, 1);
  EXPECT_TRUE(records_in(shell.read("out.json")) == whole);
}

TEST_F(Workers, AnIdleOnesDeathCostsNothing) {
  const Finished run = shell.run(std::string(worker_tools) + R"(mkfifo in
porism check in --from geo -j 1 > out & run=$!
exec 3> in
printf 'theorem "a"\nprove true\ntheorem "b"\n' >&3
until [ -s out ]; do sleep 0.02; done
kill -s KILL $(workers)
echo 'prove true' >&3
exec 3>&-
wait $run)");
  EXPECT_EQ(run.status, 0);
  EXPECT_NE(shell.read("out").find("2 claims: 2 proved"), std::string::npos);
}

TEST_F(Workers, SlowClaimsAmongQuickOnesRunSideBySide) {
  shell.write("two.geo", quick + quick + slow + slow + quick);
  const Finished run = during("check two.geo -j 2 --format json", "kill -s SEGV $(busy 2)");
  const std::vector<std::string> both(2, "the computation crashed with signal 11 (SIGSEGV)");
  EXPECT_EQ(reasons_in(records_in(run.output)), both);
}

TEST_F(Workers, AnInterruptEndsThemAll) {
  for (const char* target : {"$run", "$worker"}) {
    const Finished run = during("check batch.geo -o out", fmt::format(R"(worker=$(busy 1); kill -s TERM {}
while grep -qs '^State:[[:space:]]*[^Z[:space:]]' /proc/$worker/status; do sleep 0.02; done)",
                                                                      target));
    EXPECT_EQ(run.status, 128 + SIGTERM);
    EXPECT_EQ(shell.run("ls").output, "batch.geo\n");
  }
}

TEST_F(Workers, LackOfMemoryCostsOneClaimAndPrintsNothing) {
  const std::string limited = "ulimit -v 90000; porism ";
  if (shell.run(limited + "--version").status != 0) GTEST_SKIP() << "a sanitizer needs more address space";
  std::string sum = "0";
  for (int i = 0; i < 600'000; ++i) sum += fmt::format("+x*{}", i);
  // They exhaust GMP, FLINT and the parser.
  shell.write("large.geo", R"(number a, b, c, d, e, f
prove (3^100000)^2000 = (9^100000)^1000
prove a = a
s = a + b + c + d + e + f + 1
prove s^40 + 1 = (s^20 + 1)^2 - 2*s^20
theorem "long"
number x
prove )" + sum + " = 0\n" + quick);
  const Finished run = shell.run(limited + "check large.geo --method expand --format json");
  const auto records = records_in(run.output);
  ASSERT_EQ(records.size(), 104U);
  EXPECT_EQ(reasons_in(records), std::vector<std::string>(2, "the computation ran out of memory"));
  EXPECT_EQ(records[1]["verdict"], "proved");
  EXPECT_EQ(records[3]["error"], "cannot read the theorem: the computation ran out of memory");
}

TEST_F(Workers, FewDescriptorsAreEnough) {
  shell.write("quick.geo", quick);
  EXPECT_EQ(shell.run("ulimit -n 16; porism check quick.geo quick.geo -j 1024").status, 0);
  // Now there is none for a worker. CTest leaves its log open as 3, which the loader needs.
  EXPECT_EQ(shell.run("exec 3>&-; ulimit -n 4; porism check quick.geo").status, 0);
}

}  // namespace
}  // namespace porism::testing
