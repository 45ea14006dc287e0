#pragma once

#include "import/reader.hpp"
#include "query/question.hpp"
#include "slp/problem.hpp"

namespace porism::query {

/// For each parameter of a problem. None may be the constant.
std::vector<Unknown> unknowns_of(const slp::Problem& problem);

/// The `eliminate` lines of a theorem, or the questions of a script.
QueryDocument queries_of(import::Entry entry);

}  // namespace porism::query
