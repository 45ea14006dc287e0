#pragma once

#include "import/smt_script.hpp"
#include "query/question.hpp"

namespace porism::query {

/// Throws InputError.
Question translate(const import::SmtScript& script, const import::SmtQuestion& question,
                   Quantifiers quantifiers);

}  // namespace porism::query
