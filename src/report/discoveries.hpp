#pragma once

#include <string>

#include "porism/discovery.hpp"

namespace porism::report {

/// In text, which is `prove` lines and comments, or in LaTeX or JSON; between `opening` and `closing`.
std::string entry(const Discovery& discovery, AnswerFormat format);

}  // namespace porism::report
