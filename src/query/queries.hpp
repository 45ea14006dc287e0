#pragma once

#include "import/reader.hpp"
#include "porism/query.hpp"

namespace porism::query {

/// The `eliminate` lines of a theorem, or the questions of a script.
QueryDocument queries_of(import::Entry entry);

}  // namespace porism::query
