#pragma once

#include "query/question.hpp"
#include "query/spelling.hpp"

namespace porism::query {

Answer eliminate(const Origin& origin, const QueryOptions& options);

/// Translates the query and runs `task` under the limits. What stops it becomes the heading's reason.
void run_within_limits(
    const Origin& origin, Quantifiers quantifiers, const QueryOptions& options, QueryHeading& heading,
    const std::function<void(Question&, const Spelling&, const std::vector<real::Variable>& order)>& task);

}  // namespace porism::query
