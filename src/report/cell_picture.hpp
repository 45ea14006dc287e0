#pragma once

#include <string>

#include "porism/query.hpp"

namespace porism::report {

/// An SVG document of cells that have outlines; empty if they have none.
std::string cell_picture(const Decomposition& decomposition);

}  // namespace porism::report
