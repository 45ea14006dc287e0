// A theorem with very many claims is read in parts, so that memory does not grow with their number.
#pragma once

#include "lang/source.hpp"

namespace porism::import {

bool starts_claim(std::string_view line);

/// What the next part starts with: the text without its claims, their `expect` lines, and late comments.
lang::Source without_claims(const lang::Source& part);

}  // namespace porism::import
