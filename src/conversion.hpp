// Any input as a `.geo` script.
#pragma once

#include <string>

#include "import/reader.hpp"

namespace porism {

/// With its `theorem` line. A claim that the language cannot say becomes a comment.
std::string script_of(const lang::Theorem& theorem);

/// Also takes SMT-LIB, whose questions become `eliminate` lines. Throws InputError.
std::string converted(import::Entry entry, const Options& options);

}  // namespace porism
