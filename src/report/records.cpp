#include "report/records.hpp"

#include <nlohmann/json.hpp>

namespace porism::report {

std::string with_index(std::string line, std::uint64_t index) {
  return line.insert(line.rfind('}'), ",\"index\":" + std::to_string(index));
}

std::optional<Record> read_record(const std::string& line) try {
  const nlohmann::json object = nlohmann::json::parse(line);
  Record record{object.at("index").get<std::uint64_t>()};
  if (object.contains("error")) return record;
  Result& result = record.result.emplace();
  for (auto [field, verdict] :
       {std::pair("verdict", &result.verdict), std::pair("expected", &result.expected)}) {
    const std::string word = object.at(field);
    for (*verdict = Verdict::proved; to_string(*verdict) != word;
         *verdict = static_cast<Verdict>(static_cast<int>(*verdict) + 1)) {
      if (*verdict == Verdict::unknown) return std::nullopt;
    }
  }
  result.claim = object.at("claim");
  result.holds_in_part = object.at("holds_in_part");
  result.seconds = object.at("seconds");
  record.seed = object.at("seed").get<std::uint64_t>();
  return record;
} catch (const nlohmann::json::exception&) {
  return std::nullopt;
}

}  // namespace porism::report
