#pragma once

#include <array>
#include <optional>

#include "slp/step.hpp"

namespace porism::slp {

/// A generic triangle on the base from the origin to (base, 0), whose parameters are the tangents of
/// equal parts of the angles at the base. A choice puts it on either side, unless the theorem cannot
/// tell a figure from its mirror image.
class DividedTriangle {
 public:
  DividedTriangle(Workshop& workshop, const Vec& base, std::int64_t parts, lang::SymbolId apex);

  [[nodiscard]] const Vec& apex() const { return corners_[2]; }
  /// The angle at `vertex`, as a multiple of its part, if the three points are the corners.
  [[nodiscard]] std::optional<Angle> angle(const Vec& from, const Vec& vertex, const Vec& to) const;

 private:
  std::array<Vec, 3> corners_;
  std::array<Angle, 3> angles_;
};

}  // namespace porism::slp
