#include "check/record.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "check/counterexample_checker.hpp"
#include "check/proof_checker.hpp"
#include "check/rejection.hpp"

namespace porism::check {
namespace {

using Json = nlohmann::json;
using Outcome = Verification::Outcome;
using Strings = std::vector<std::string>;

bool has(const Json& record, const char* field) { return record.contains(field) && !record[field].is_null(); }

Strings parts_of(const Json& value) {
  return value.is_string() ? Strings{value.get<std::string>()} : value.get<Strings>();
}

std::string verify_proof(const Json& record, const arith::Budget& budget) {
  const Json& given = record["proof"];
  BracketProof proof{given.at("definitions").get<Strings>()};
  for (const Json& step : given.at("steps").get<std::vector<Json>>()) {
    proof.steps.push_back({step.at("rule").get<std::string>(), step.at("arguments").get<Strings>(),
                           step.at("factor").get<std::string>(), step.at("result").get<std::string>(),
                           step.value("divisor", "")});
    for (const Json& formula : step.value("formulas", std::vector<Json>())) {
      proof.steps.back().formulas.push_back(
          {formula.at("from").get<std::string>(), formula.at("to").get<std::string>(),
           formula.value("representation", Strings()), formula.value("pivot", "")});
    }
  }
  require(record.at("verdict") == "proved", "a proof comes with another verdict");
  const BracketProof checked = check_proof(record.at("construction").get<Strings>(),
                                           record.at("claim").get<std::string>(), proof, budget);
  require(given.at("max_terms") == checked.max_terms, "`max_terms` is not that of the proof");
  require(given.at("nonzero") == checked.nonzero, "`nonzero` is not what the proof divides by");
  return fmt::format("bracket proof of {} lines", checked.steps.size());
}

std::string verify_counterexample(const Json& record, const arith::Budget& budget) {
  require(record.at("verdict") == "refuted", "a counterexample comes with another verdict");
  const auto decimals = record.at("counterexample").get<std::map<std::string, Json>>();
  const auto exact = record.at("counterexample_exact").get<std::map<std::string, Json>>();
  std::vector<NamedValue> values;
  for (const auto& [name, value] : exact)
    require(decimals.contains(name), "an exact value has no decimal one");
  values.reserve(decimals.size());
  for (const auto& [name, value] : decimals)
    values.push_back({name, parts_of(value), exact.contains(name) ? parts_of(exact.at(name)) : Strings()});
  const lang::Theorem theorem =
      theorem_of(record.at("construction").get<Strings>(), record.at("claim").get<std::string>());
  const std::string root =
      has(record, "counterexample_root") ? record["counterexample_root"].get<std::string>() : "";
  check_counterexample(theorem, theorem.claims[0], values, root, budget);
  return "the claim is false in the figure given; that the figure is generic is not checked";
}

std::pair<Outcome, std::string> judge(const Json& record, const Options& options) {
  if (record.contains("error")) return {Outcome::nothing_to_check, "the theorem could not be read"};
  if (!record.contains("format_version"))
    return {Outcome::unreadable, "this is not a record of `porism prove --format json`"};
  if (record["format_version"] != json_format_version)
    return {Outcome::unreadable, "this release does not know the format version"};
  if (has(record, "proof") && has(record, "counterexample"))
    throw Rejection("there is both a proof and a counterexample");
  const arith::Budget budget(options.timeout_seconds, options.memory_megabytes);
  if (has(record, "proof")) return {Outcome::accepted, verify_proof(record, budget)};
  if (has(record, "counterexample")) return {Outcome::accepted, verify_counterexample(record, budget)};
  require(record.at("verdict") != "refuted", "the counterexample is missing");
  require(record.at("verdict") != "proved" || record.at("method") != "bracket", "the proof is missing");
  return {Outcome::nothing_to_check, "there is no bracket proof or counterexample"};
}

}  // namespace

Verification verify_record(const std::string& json, const Options& options) {
  Verification result;
  // Deep nesting would overflow the stack when a value is copied.
  const auto is_shallow = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    return depth < 16;
  };
  const Json record = Json::parse(json, is_shallow, false);
  if (!record.is_object()) return {Outcome::unreadable, "", "", "this is not a JSON object"};
  try {
    result.theorem = record.value("theorem", "");
    result.claim = record.value("claim", "");
    std::tie(result.outcome, result.detail) = judge(record, options);
  } catch (const Rejection& rejection) {
    result.detail = rejection.what();
  } catch (const InputError& error) {
    result.detail = fmt::format("`{}`: {}", error.diagnostic().source_line, error.what());
  } catch (const Json::exception& error) {
    result.detail = fmt::format("a field is missing or of the wrong type ({})", error.what());
  } catch (const arith::LimitReached& limit) {
    result = {Outcome::undecided, result.theorem, result.claim, limit.what()};
  } catch (const arith::TooLarge& limit) {
    result = {Outcome::undecided, result.theorem, result.claim, limit.what()};
  }
  return result;
}

}  // namespace porism::check
