#pragma once

#include <set>
#include <string>
#include <string_view>

namespace porism::import {

/// Turns other tools' names into names of our language, each time into a new one.
class Names {
 public:
  std::string fresh(std::string_view label);

 private:
  std::set<std::string> taken_;
};

/// The line that starts a theorem with this title, as far as the language can hold it.
std::string title_line(std::string_view title);

}  // namespace porism::import
