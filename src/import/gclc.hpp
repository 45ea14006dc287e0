// GCLC's files, read by writing them as `.geo` scripts.
#pragma once

#include "import/translation.hpp"

namespace porism::import {

/// Whether the first line of a file that is not blank is GCLC's.
bool looks_like_gclc(std::string_view line);

/// `source` is the whole file. Throws InputError.
Translation read_gclc(lang::Source source);

}  // namespace porism::import
