#pragma once

#include <string>

#include "porism/locus.hpp"

namespace porism::report {

/// In text, LaTeX or JSON; between `opening` and `closing`.
std::string entry(const Locus& locus, AnswerFormat format);

}  // namespace porism::report
