// What `solve` writes.
#pragma once

#include <string>

#include "porism/query.hpp"
#include "porism/solution.hpp"

namespace porism::report {

/// In text, LaTeX or JSON, between `opening` and `closing`.
std::string entry(const Solution& solution, AnswerFormat format);

}  // namespace porism::report
