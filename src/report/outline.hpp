// The same outline in text and in LaTeX.
#pragma once

#include <string>

#include "porism/result.hpp"

namespace porism::report {

class Outline {
 public:
  explicit Outline(bool is_latex) : is_latex_(is_latex) {}

  void title(const std::string& words);
  void heading(const std::string& words);
  void sentence(const std::string& words);
  void sentence(const Sentence& words);
  /// In the syntax of the input language.
  void formula(const std::string& source);

  std::string text;

 private:
  bool is_latex_;
};

}  // namespace porism::report
