// GeoGebra's operators and functions, on terms.
#pragma once

#include "import/draftsman.hpp"
#include "import/infix.hpp"

namespace porism::import::geogebra {

/// Gives the term with a name, or null if there is none.
using Lookup = std::function<const Term*(const std::string&)>;

/// Throws Untranslatable.
Term evaluate(const Infix& formula, const Lookup& lookup, Draftsman& draftsman);

/// A segment counts as its length, and a polygon as its area.
Term as_number(const Term& term, Draftsman& draftsman);
Term equality(const Term& a, const Term& b, Draftsman& draftsman);
Term statement(std::string text);

}  // namespace porism::import::geogebra
