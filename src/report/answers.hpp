// What `qe` and `cad` write.
#pragma once

#include <string>

#include "porism/query.hpp"

namespace porism::report {

struct AnswerStyle {
  AnswerFormat format = AnswerFormat::text;
  /// Other entries stand in the same output, so each says whose it is.
  bool is_one_of_many = false;
};

std::string opening(AnswerFormat format);
std::string entry(const Answer& answer, const AnswerStyle& style);
std::string entry(const Decomposition& decomposition, const AnswerStyle& style);
/// Empty where the format leaves faults to standard error.
std::string entry(const Diagnostic& diagnostic, const AnswerStyle& style);
std::string closing(AnswerFormat format);

}  // namespace porism::report
