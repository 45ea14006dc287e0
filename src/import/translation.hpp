// What the readers of whole figures give.
#pragma once

#include <variant>
#include <vector>

#include "import/script.hpp"
#include "lang/source.hpp"

namespace porism::import {

/// A goal of a file, or why it cannot be translated.
struct FileGoal {
  std::string label;
  int line;
  std::variant<Goal, Diagnostic> goal;
};

/// One theorem for each goal, or one for the construction if there is none.
using Translation = std::vector<std::variant<lang::Source, Diagnostic>>;

/// Without a `title`, the file's name serves.
Translation translation_of(const Script& script, std::vector<FileGoal> goals, const std::string& file,
                           std::string title);

}  // namespace porism::import
