// What `porism locus` finds. Sets are over the complex numbers; docs/loci.md has the definitions.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "porism/query.hpp"

namespace porism {

enum class LocusKind : std::uint8_t { normal, accumulation, special, degenerate };

std::string_view to_string(LocusKind kind);
/// Whether components of this kind belong to the geometric locus.
inline bool is_geometric(LocusKind kind) { return kind <= LocusKind::accumulation; }

/// A curve, or a point with its conjugates.
struct PrimeSet {
  struct RealPoint {
    std::array<std::string, 2> exact;
    std::array<std::string, 2> decimal;
  };
  /// One for a curve; for points, a reduced lexicographic basis.
  std::vector<std::string> polynomials;
  /// Empty for a curve.
  std::vector<RealPoint> real_points;
};

struct LocusComponent {
  LocusKind kind = LocusKind::normal;
  PrimeSet top;
  std::vector<PrimeSet> holes;
  /// "point", "line", "circle", "ellipse", "parabola", "hyperbola", "lines", "empty conic" or "curve";
  /// with parameters also "conic".
  std::string type;
  /// As "the circle with center `(1, 0)` and radius `2`".
  Sentence description;
  /// Empty where there is none.
  std::vector<std::string> center;
  std::string radius;
  /// If the figure has irrational constants: the factor of the top that belongs to their true signs.
  std::string branch;
  /// For a discarded component.
  Sentence why;
  /// The free values that it pins down, as "P = (0, 2)".
  std::vector<std::string> bad_positions;
};

struct Locus {
  QueryHeading heading;
  bool is_envelope = false;
  std::array<std::string, 2> variables;
  /// If there are any, the components are generic curves, without holes.
  std::vector<std::string> parameters;
  /// The geometric locus first.
  std::vector<LocusComponent> components;
  /// The equations have solutions over almost all of the plane, which the components leave out.
  bool generic_segment_discarded = false;
  /// Those solutions are proper figures.
  bool fills_region = false;
  /// Otherwise, where they come from.
  Sentence collapse;
  /// A `tikzpicture`, under Options::illustrate.
  std::string figure;
};

/// A whole document in text, LaTeX or JSON, as `porism locus` writes it.
std::string render(const Locus& locus, AnswerFormat format);

}  // namespace porism
