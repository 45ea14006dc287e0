// A theorem with very many claims is read in parts, so that memory does not grow with their number.
#pragma once

#include "lang/source.hpp"

namespace porism::import {

/// Follows the lines of one theorem, without parsing them.
class ClaimFinder {
 public:
  bool starts_claim(std::string_view line);

 private:
  std::ptrdiff_t open_ = 0;
};

/// What the next part starts with: the text without its claims, their `expect` lines, and late comments.
lang::Source without_claims(const lang::Source& part);

}  // namespace porism::import
