#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "support/construction_generator.hpp"
#include "support/scripts.hpp"

namespace porism::testing {
namespace {

using Json = nlohmann::json;
using Outcome = Verification::Outcome;

Json record_of(const std::string& script, Method method = Method::automatic, std::uint64_t seed = 0) {
  const Result result = decide(script, {.method = method, .seed = seed, .explain = true});
  return Json::parse(render(std::span(&result, 1), OutputFormat::json));
}

Json record_of_file(const std::string& name) {
  return record_of(read_file(source_folder() / "theorems" / name));
}

std::vector<Json> stored_records() {
  std::istringstream lines(read_file(source_folder() / "tests" / "check" / "version-1.json"));
  std::vector<Json> records;
  for (std::string line; std::getline(lines, line);) records.push_back(Json::parse(line));
  return records;
}

void expect_rejected(const Json& record, const std::string& mutation) {
  EXPECT_EQ(verify(record.dump()).outcome, Outcome::rejected) << record["theorem"] << ": " << mutation;
}

/// Every line that differs from `text` by one sign, a doubled bracket, or the order in a bracket.
std::vector<std::string> variants_of(const std::string& text) {
  std::vector<std::string> variants;
  for (std::size_t at = 0; at < text.size(); ++at) {
    std::string changed = text;
    if ((text[at] == '-' || text[at] == '+') && at > 0 && text[at - 1] == ' ') {
      changed[at] = text[at] == '-' ? '+' : '-';
      variants.push_back(changed);
    }
    if (text[at] != '[') continue;
    const std::size_t end = text.find(']', at);
    const std::size_t gap = text.find(' ', at);
    const std::size_t next = text.find(' ', gap + 1);
    variants.push_back(text.substr(0, end + 1) + text.substr(at));
    if (end + 1 == text.size() || text[end + 1] != '^') {
      variants.push_back(changed.replace(
          at + 1, next - at - 1, text.substr(gap + 1, next - gap) + text.substr(at + 1, gap - at - 1)));
    }
  }
  return variants;
}

void expect_every_mutation_rejected(const Json& record) {
  ASSERT_EQ(verify(record.dump()).outcome, Outcome::accepted) << verify(record.dump()).detail;
  const Json& steps = record["proof"]["steps"];
  for (std::size_t index = 0; index < steps.size(); ++index) {
    Json mutant = record;
    mutant["proof"]["steps"].erase(index);
    expect_rejected(mutant, "without step " + std::to_string(index));
    for (const char* field : {"result", "factor", "divisor"}) {
      for (const std::string& variant : variants_of(steps[index].value(field, ""))) {
        mutant = record;
        mutant["proof"]["steps"][index][field] = variant;
        expect_rejected(mutant, variant);
      }
    }
    for (std::size_t at = 0; at < steps[index].value("formulas", Json::array()).size(); ++at) {
      mutant = record;
      mutant["proof"]["steps"][index]["formulas"].erase(at);
      if (steps[index]["rule"] == "elimination") expect_rejected(mutant, "without a formula");
      for (const std::string& variant : variants_of(steps[index]["formulas"][at]["to"])) {
        mutant = record;
        mutant["proof"]["steps"][index]["formulas"][at]["to"] = variant;
        expect_rejected(mutant, variant);
      }
    }
    if (steps[index]["rule"] == "claim" || steps[index]["rule"] == "lemma" ||
        steps[index]["rule"] == "collect")
      continue;
    mutant = record;
    mutant["proof"]["steps"][index]["rule"] = "collect";
    mutant["proof"]["steps"][index]["arguments"] = Json::array();
    expect_rejected(mutant, "a step without its rule");
  }
}

TEST(Verify, RejectsEveryMutationOfAProof) {
  for (const char* name :
       {"incidence/pappus.geo", "conics/pascal.geo", "conics/hesse.geo", "conics/bicevian-conic.geo",
        "incidence/trilinear-pole.geo", "conics/two-pairs-of-tangents.geo", "conics/li-wu-6-1.geo",
        "conics/li-wu-7-2.geo", "conics/brianchon.geo"}) {
    expect_every_mutation_rejected(record_of_file(name));
  }
}

TEST(Verify, RejectsAProofOfAnotherClaimOrConstruction) {
  const Json record = record_of_file("conics/pascal.geo");
  const std::vector<std::pair<std::string, Json>> changes{
      {"/claim", "collinear(P, Q, A)"},
      {"/claim", "collinear(P, Q, R, A)"},
      {"/claim", "P on segment(Q, R)"},
      {"/claim", "not collinear(P, Q, R)"},
      {"/claim", "true\nprove collinear(P, Q, R)"},
      {"/construction/2", "point F"},
      {"/verdict", "refuted"},
      {"/proof", nullptr},
      {"/proof/steps", Json::array()},
      {"/proof/max_terms", 1},
      {"/proof/nonzero", Json::array({"[A P Q]"})},
      {"/proof/definitions", Json::array({"assume P = Q"})},
      {"/proof/steps/1/arguments", 7}};
  for (const auto& [pointer, value] : changes) {
    Json mutant = record;
    mutant[Json::json_pointer(pointer)] = value;
    expect_rejected(mutant, pointer + " = " + value.dump());
  }
}

// Dividing by a bracket that is zero would prove anything.
TEST(Verify, RejectsADivisionByZero) {
  Json record = record_of("point A, B, C\npoint P on line(A, B)\nprove collinear(A, B, P)");
  record["claim"] = "collinear(A, B, C)";
  const auto step = [](const char* rule, const char* factor, const char* result, const char* divisor) {
    return Json{{"rule", rule},
                {"arguments", Json::array()},
                {"factor", factor},
                {"result", result},
                {"divisor", divisor}};
  };
  for (const Json& division : {step("collect", "[A B C][A B P]^-1", "[A B P]", ""),
                               step("collect", "[A B C]", "[A B P]", "[A B P]")}) {
    record["proof"]["steps"] = {step("claim", "", "[A B C]", ""), division,
                                step("construction", "", "0", "")};
    EXPECT_NE(verify(record.dump()).detail.find("divides by zero"), std::string::npos);
  }
}

// For concentric circles these three lines are parallel.
TEST(Verify, TakesNoTwoCirclesForGenericConics) {
  Json record = record_of(
      "point A, B, C, D, E, F, P\nc = conic(A, B, C, D, E)\nd = conic(A, B, C, D, F)\nR = pole(polar(P, d), "
      "c)\n"
      "point Q on line(P, R)\nprove concurrent(polar(P, c), polar(R, c), polar(Q, c))");
  ASSERT_EQ(verify(record.dump()).outcome, Outcome::accepted);
  record["construction"][1] = "c = circle(E, A)";
  record["construction"][2] = "d = circle(E, B)";
  expect_rejected(record, "two circles");
}

TEST(Verify, AcceptsTheCounterexamplesOfGeneratedClaims) {
  int checked = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Json record = record_of(random_construction(seed), Method::random, seed);
    if (record["verdict"] != "refuted") continue;
    const Verification result = verify(record.dump());
    ASSERT_EQ(result.outcome, Outcome::accepted) << random_construction(seed) << result.detail;
    record["claim"] = decide_all(random_construction(seed), {.method = Method::random}).at(0).claim;
    expect_rejected(record, "the true claim");
    ++checked;
  }
  EXPECT_GT(checked, 100);
}

TEST(Verify, RejectsAFigureThatIsNoCounterexample) {
  const Json record = record_of(
      "point A, B, C\nassume dist(A, B) > 1\npoint P on segment(A, B)\nM = meet(line(P, C), circumcircle(A, "
      "B, C))\nprove M = A");
  ASSERT_EQ(verify(record.dump()).outcome, Outcome::accepted);
  const auto moved = [&](const char* name, const std::vector<std::string>& value, bool exact, bool decimal) {
    Json mutant = record;
    if (exact) mutant["counterexample_exact"][name] = value;
    if (decimal) mutant["counterexample"][name] = value;
    return mutant;
  };
  expect_rejected(moved("P", {std::string("-1"), "0"}, true, true), "off the segment");
  expect_rejected(moved("M", {std::string("100"), "100"}, true, true), "not a common point");
  expect_rejected(moved("C", {std::string("100"), "100"}, false, true), "decimals alone");
  expect_rejected(moved("C", {std::string("sqrt(-1)"), "1"}, true, false), "not real");
  Json mutant = record;
  mutant["construction"][1] = "assume dist(A, B) > 1000";
  expect_rejected(mutant, "a false hypothesis");
}

TEST(Verify, RejectsNestedPowersWithoutComputingThem) {
  Json record = record_of_file("conics/pascal.geo");
  record["proof"]["steps"][1]["result"] = "((((((7)^63)^63)^63)^63)^63)^63";
  expect_rejected(record, "a tower of powers");
}

TEST(Verify, TellsWhatItCannotRead) {
  Json record = record_of("point A, B\nprove midpoint(A, B) = midpoint(B, A)");
  EXPECT_EQ(verify(record.dump()).outcome, Outcome::nothing_to_check);
  record["format_version"] = 99;
  for (const std::string& text :
       {record.dump(), std::string("{}"), std::string("[1"), std::string(100'000, '[')}) {
    EXPECT_EQ(verify(text).outcome, Outcome::unreadable);
  }
}

// These must verify in every release.
TEST(Verify, AcceptsRecordsOfFormatVersionOne) {
  const std::vector<Json> records = stored_records();
  EXPECT_GE(records.size(), 4U);
  for (const Json& record : records)
    EXPECT_EQ(verify(record.dump()).outcome, Outcome::accepted) << record["theorem"];
}

}  // namespace
}  // namespace porism::testing
