// Long runs of `check`: parts, interrupts, resuming and shards.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "arith/random.hpp"
#include "support/growth_scripts.hpp"
#include "support/shell.hpp"

namespace porism::testing {
namespace {

class LongRuns : public ::testing::Test {
 protected:
  void SetUp() override {
    std::string claims;
    for (int i = 0; i < 4000; ++i)
      claims +=
          mixed_claim(i) + (i % 500 == 7 ? "theorem \"bad\"\nprove Z\ntheorem \"none\"\npoint A\n" : "");
    shell.write("claims.geo", claims + "theorem \"several\"\nprove true\nprove false\nprove 1 = 1\n");
    unbroken = shell.run("porism check claims.geo --seed 5 --format json -j 1 -o whole.json");
  }

  [[nodiscard]] std::string without_times(const std::string& name) const {
    return shell.run("sed 's/\"seconds\":[^,]*,//' " + name).output;
  }

  Shell shell;
  Finished unbroken;
};

TEST_F(LongRuns, KillingAndResumingGivesTheUnbrokenResults) {
  arith::Random random(1);
  for (const char* signal : {"KILL", "INT", "TERM"}) {
    for (const bool had_output : {false, true}) {
      ASSERT_EQ(shell.run(had_output ? "echo old > out.json" : "rm -f out.json").status, 0);
      const std::string journal = had_output ? "out.json.partial" : "out.json";
      for (int round = 0; round < 4; ++round) {
        // The input never ends, so the run is still on when the signal comes.
        const std::string command = fmt::format(
            "rm -f in; mkfifo in; exec 3<> in; size=$(cat {0} | wc -c); env --default-signal porism check - "
            "{1} --format json -o out.json < in & "
            "checker=$!; head -n {2} claims.geo > in & writer=$!; "
            "until [ $(cat {0} | wc -c) -gt $((size + {3})) ] || ! kill -0 $checker; do :; done; kill -s {4} "
            "$checker; wait $checker; "
            "status=$?; kill $writer; exit $status",
            journal, round == 0 ? "--seed 5" : "--resume", 5000 * (round + 1), random.between(1, 150'000),
            signal);
        ASSERT_GT(shell.run(command).status, 128) << command;
        EXPECT_TRUE(signal == std::string("KILL") || shell.read(journal).ends_with("}\n"));
      }
      EXPECT_TRUE(!had_output || shell.read("out.json") == "old\n");
      const Finished resumed = shell.run("porism check - --resume -o out.json < claims.geo");
      EXPECT_EQ(resumed.status, unbroken.status);
      EXPECT_TRUE(resumed.errors.ends_with(unbroken.errors.substr(unbroken.errors.rfind("4003 claims"))));
      ASSERT_EQ(shell.run(R"(sed -i 's/"file":"-"/"file":"claims.geo"/' out.json)").status, 0);
      EXPECT_TRUE(without_times("out.json") == without_times("whole.json")) << signal;
    }
  }
}

TEST_F(LongRuns, ResumingDropsABrokenLineAndRefusesAnotherRun) {
  ASSERT_EQ(shell.run("head -c -500 whole.json > out.json").status, 0);
  const std::string cut = shell.read("out.json");
  for (const char* other : {"claims.geo --seed 6", "claims.geo --shard 1/2", "claims.geo --theorem 3"}) {
    EXPECT_NE(
        shell.run(fmt::format("porism check {} --resume -o out.json", other)).errors.find("cannot resume"),
        std::string::npos);
    EXPECT_TRUE(shell.read("out.json") == cut);
  }
  EXPECT_EQ(shell.run("porism check claims.geo --resume out.json").status, unbroken.status);
  EXPECT_TRUE(without_times("out.json") == without_times("whole.json"));
  EXPECT_EQ(shell.run("printf precious > other.json; porism check claims.geo --resume -o other.json").status,
            2);
  EXPECT_EQ(shell.read("other.json"), "precious");
}

TEST(Resuming, RefusesAMendedFaultAndAnotherExpectation) {
  const Shell shell;
  const std::string misplaced = "point A, B, C\nX = other(line(A, B), circle(C, A), {})\nprove X = X\n";
  const std::vector<std::pair<std::string, std::string>> changes{
      {"prove 1 = y\n", "prove 1 = 1\n"},
      {"prove 1 = 2\nexpect refuted\n", "prove 1 = 2\n"},
      {fmt::format(fmt::runtime(misplaced), "B"), fmt::format(fmt::runtime(misplaced), "A")}};
  for (const auto& [before, after] : changes) {
    shell.write("a.geo", before);
    const int status = shell.run("porism check a.geo --format json -o out.json").status;
    const std::string written = shell.read("out.json");
    EXPECT_EQ(shell.run("porism check a.geo --resume -o out.json").status, status);
    shell.write("a.geo", after);
    EXPECT_NE(shell.run("porism check a.geo --resume -o out.json").errors.find("cannot resume"),
              std::string::npos);
    EXPECT_EQ(shell.read("out.json"), written);
  }
}

TEST(Shards, MergingNamesWhatIsMissingOrBroken) {
  const Shell shell;
  const std::string whole = R"({"counterexample":{"x":"1"},"index":0})";
  shell.write("work/shard-1.json", whole + "\n" + whole.substr(0, whole.find(',')));
  shell.write("work/shard-03.json", "");
  const Finished merged = shell.run(fmt::format("'{}/scripts/porism-shards' merge work", PORISM_SOURCE_DIR));
  EXPECT_EQ(merged.status, 2);
  EXPECT_EQ(merged.output, whole + "\n");
  for (const char* shard : {"shard-1", "shard-2"}) EXPECT_NE(merged.errors.find(shard), std::string::npos);
  EXPECT_EQ(std::ranges::count(merged.errors, '\n'), 2);
}

TEST_F(LongRuns, ShardsMergeToTheUnbrokenResults) {
  const std::string run = fmt::format(
      "'{}/scripts/porism-shards' run 'my shards' 3 claims.geo --seed 5 > merged.json", PORISM_SOURCE_DIR);
  for (const char* before : {"true", "truncate -s 5000 'my shards/shard-2.json'"}) {
    EXPECT_EQ(shell.run(fmt::format("{}; {}", before, run)).status, unbroken.status);
    EXPECT_TRUE(without_times("merged.json") == without_times("whole.json"));
  }
}

TEST_F(LongRuns, AReportLargerThanItsBufferIsWhole) {
  const std::string report = shell.run("porism check claims.geo claims.geo claims.geo --format junit").output;
  EXPECT_GT(report.size(), 1U << 20);
  EXPECT_EQ(
      shell.run("porism check claims.geo claims.geo claims.geo --format junit | grep -c '<testcase'").output,
      "12033\n");
}

TEST(LongTheorems, KeepTheirLinesAndLaterSteps) {
  std::string script = "theorem \"many (\"\n# The statement.\npoint A, B\nM0 = midpoint(A, B)\n";
  std::string lines;
  for (int i = 1; i <= 2000; ++i) {
    if (i % 300 == 0) script += fmt::format("M{} = midpoint(A,  # not (\n  M{})\n", i / 300, i / 300 - 1);
    lines += std::to_string(std::ranges::count(script, '\n') + 1) + "\n";
    script += i % 3 == 0 ? "PROVE(A =\n\n B)\nexpect refuted\n# A remark.\n"
                         : fmt::format("prove collinear(A, B, M{})\n", i / 300);
  }
  const Shell shell;
  shell.write("many.geo", script);
  EXPECT_EQ(shell.run("porism check many.geo").status, 0);
  EXPECT_EQ(shell.run(R"(porism check many.geo --format json | sed 's/.*"line":\([0-9]*\).*/\1/')").output,
            lines);
  EXPECT_EQ(shell.run(R"(porism check many.geo --format json | grep -c '"index":0}')").output, "500\n");
}

TEST(LongTheorems, MeanWhatShortOnesDo) {
  const Shell shell;
  std::string filler;
  for (int i = 0; i < 500; ++i) filler += "prove x = x\n";
  const auto check = [&](const std::string& start, const std::string& end) {
    shell.write("long.geo", "number x, prove\n" + start + filler + end);
    return shell.run("porism check long.geo");
  };
  EXPECT_EQ(check("y = (x +\n  prove * 0 + 1 +\n  0)\n", "prove y = x + 1\n").status, 0);
  EXPECT_EQ(check("assume (x > 0 and 0 <\n  prove and true)\n", "prove prove > 0\n").status, 0);
  EXPECT_NE(check("prove-x > 0\nexpect refuted\nprove.5 > 0\n", "").output.find("502 claims"),
            std::string::npos);
  const Finished unclosed = check("prove (x = x\nassume x > 0\n", "prove x > 0\n");
  EXPECT_EQ(unclosed.status, 2);
  EXPECT_NE(unclosed.output.find("2 proved, 0 refuted"), std::string::npos) << unclosed.output;
}

TEST(LineEnds, OfWordProcessorsHideNoStatement) {
  const Shell shell;
  for (const char* end : {"\u2028", "\u2029", "\u0085", "\v"}) {
    shell.write("a.geo",
                fmt::format("# 5\" long{0}theorem \"a # {0}b\"\nnumber x # any{0}prove x > 0\n", end));
    const Finished run = shell.run("porism check a.geo");
    EXPECT_EQ(run.status, 1) << run.errors;
    EXPECT_NE(run.output.find("a.geo:4"), std::string::npos) << run.output;
    shell.write("a.smt2", fmt::format("(declare-const x Real) ; not {}(assert (< x x))\n(check-sat)\n", end));
    EXPECT_EQ(shell.run("porism qe a.smt2").output.find("false"), std::string::npos);
  }
}

TEST(Limits, InputBeyondOneIsRefused) {
  const Shell shell;
  const std::vector<std::pair<std::string, std::string>> cases{
      {"porism check - --from geo < /dev/zero", "64 MB"},
      {"yes 'point A # padding padding padding padding' | head -c 70000000 | porism check -", "64 MB"},
      {"seq 1000001 | sed 's/^/number t/' | porism check -", "1000000 steps"},
      {"seq 100001 | sed 's/.*/r& = sqrt(2)/' | porism check -", "100000 square roots"},
      {"seq 20001 | sed 's/.*/point P& 1 2/' | porism check -", "20000 steps"},
      {"echo 'c = circle((0, 0), 1,5)' | porism check -", "not a comma"}};
  for (const auto& [command, message] : cases) {
    const Finished run = shell.run(command);
    EXPECT_EQ(run.status, 2) << command;
    EXPECT_NE(run.errors.find(message), std::string::npos) << run.errors;
  }
}

}  // namespace
}  // namespace porism::testing
