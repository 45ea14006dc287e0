#pragma once

#include "import/draftsman.hpp"
#include "import/gclc_syntax.hpp"

namespace porism::import::gclc {

/// Gives the term with a name, or null if there is none.
using Lookup = std::function<const Term*(const Token&)>;

/// The conjecture between the braces of the `prove` at `owner`. Throws InputError or Untranslatable.
Goal read_conjecture(const lang::Source& source, Tokens tokens, lang::Span owner, const Lookup& lookup,
                     Draftsman& draftsman);

}  // namespace porism::import::gclc
