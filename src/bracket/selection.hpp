// Which representations to try for an object: Li and Wu's elimination rules 2 to 7, and their
// selection of conic points.
#pragma once

#include "bracket/representations.hpp"

namespace porism::bracket {

class Selection {
 public:
  /// `symbols` are those of a line that hold `object`. Representations take only `usable` objects.
  Selection(const Expressions& in, Index object, std::span<const Symbol> symbols, ObjectSet usable);

  /// Each fixes a scale for the object.
  [[nodiscard]] std::vector<Representation> references() const;
  /// Others that may expand one symbol more shortly, at the price of a transformation coefficient.
  [[nodiscard]] std::vector<Representation> alternatives(const Representation& reference,
                                                         Symbol symbol) const;

 private:
  using Kind = Representation::Kind;

  /// The usable points of a conic, those most essential to `first` and then to all symbols in front.
  [[nodiscard]] std::vector<Index> conic_points(Index conic, ObjectSet left_out,
                                                std::span<const Symbol> first) const;
  /// Usable points, those with the shortest construction first.
  [[nodiscard]] std::vector<Index> simplest(PointSet points) const;
  [[nodiscard]] std::vector<Form> forms_through(Index point) const;
  [[nodiscard]] std::optional<Index> off_line(Form line) const;
  [[nodiscard]] std::vector<Representation> meets() const;
  [[nodiscard]] std::vector<Representation> harmonics() const;
  [[nodiscard]] std::vector<Representation> second_intersections(std::span<const Symbol> first) const;
  [[nodiscard]] std::vector<Representation> poles(std::span<const Symbol> first) const;
  [[nodiscard]] std::vector<Representation> conics(Kind kind, std::span<const Symbol> first) const;

  const Expressions& in_;
  Index object_;
  const Origin& origin_;
  std::span<const Symbol> symbols_;
  ObjectSet usable_;
};

}  // namespace porism::bracket
