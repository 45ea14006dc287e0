#pragma once

#include "query/question.hpp"

namespace porism::query {

/// A decomposition on whose cells every polynomial of the formula has one sign.
Decomposition decompose(const Origin& origin, const QueryOptions& options);

}  // namespace porism::query
