#include "import/translation.hpp"

#include <filesystem>

namespace porism::import {

Translation translation_of(const Script& script, std::vector<FileGoal> goals, const std::string& file,
                           std::string title) {
  if (title.empty()) title = std::filesystem::path(file).stem().string();
  if (goals.empty()) goals.push_back({"", 1, Goal{}});
  Translation theorems;
  for (FileGoal& one : goals) {
    const std::string name = goals.size() == 1 ? title : title + ": " + one.label;
    if (auto* fault = std::get_if<Diagnostic>(&one.goal)) {
      fault->theorem = name;
      theorems.emplace_back(std::move(*fault));
    } else {
      theorems.emplace_back(lang::Source{
          file, name, script.written(std::get<Goal>(one.goal), theorems.empty()), one.line, true});
    }
  }
  return theorems;
}

}  // namespace porism::import
