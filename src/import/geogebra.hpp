// GeoGebra's files, read by writing them as `.geo` scripts.
#pragma once

#include "import/translation.hpp"

namespace porism::import {

/// `bytes` are a `.ggb` archive, or the `geogebra.xml` in one, to whose lines all positions refer.
/// Throws InputError.
Translation read_geogebra(const std::string& file, std::string bytes);

}  // namespace porism::import
