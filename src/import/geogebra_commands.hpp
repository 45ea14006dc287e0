// GeoGebra's commands, on terms.
#pragma once

#include "import/draftsman.hpp"

namespace porism::import::geogebra {

/// What the file says of an output; numbers that it lacks are NaN.
struct Saved {
  Xy place{unknown_number, unknown_number};
  /// Of a line.
  Xy direction{unknown_number, unknown_number};
  /// The angle is shown as one of at most 180°.
  bool is_never_reflex = false;
};

/// The outputs of a command: at least one, in the order of `saved`. Throws Untranslatable.
Terms run_command(const std::string& name, const Terms& inputs, const std::vector<Saved>& saved,
                  Draftsman& draftsman);

Term vector_between(const Term& from, const Term& to);

}  // namespace porism::import::geogebra
