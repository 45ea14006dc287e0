#pragma once

#include <array>
#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "arith/random.hpp"
#include "bracket/coordinates.hpp"
#include "lang/theorem.hpp"

namespace porism::bracket {

/// The theorem is outside projective geometry, or too degenerate or large for brackets.
class NotProjective : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// One part of a claim: points on a line, or on a conic.
struct Conclusion {
  enum class Kind : std::uint8_t { collinear, conconic, on_polar };
  Kind kind;
  PointSet points;
  Form polar{};

  [[nodiscard]] bool follows_from(const Incidences& incidences) const;
  void add_to(Incidences& incidences) const;
};

/// How a point or conic was constructed.
struct Origin {
  enum class Kind : std::uint8_t {
    free,
    on_line,
    on_conic,
    meet,
    harmonic,
    pole,
    second_intersection,
    fourth_intersection,
    conic
  };
  Kind kind = Kind::free;
  std::vector<Form> lines;
  /// The three points of a harmonic range; a conic and its known point; or three points and two conics.
  std::vector<Index> objects;
  ObjectSet parents = 0;
  /// A free point of a conic is on a par with those that define it, so the conic is not among these.
  ObjectSet ancestors = 0;
};

/// The points and conics that a claim depends on, and what the construction says of them.
class Figure {
 public:
  /// Throws NotProjective, naming the step.
  Figure(const lang::Theorem& theorem, std::size_t claim);

  [[nodiscard]] const Coordinates& coordinates() const { return coordinates_; }
  [[nodiscard]] const Incidences& incidences() const { return incidences_; }
  /// Each is A, B, C, D with C and D harmonic in AB.
  [[nodiscard]] const std::vector<std::array<Index, 4>>& harmonic_ranges() const { return harmonic_ranges_; }
  [[nodiscard]] const std::vector<Conclusion>& conclusions() const { return conclusions_; }
  [[nodiscard]] const std::string& name(Index object) const { return names_.at(object); }
  [[nodiscard]] std::vector<std::string> names(std::span<const Index> objects) const;
  [[nodiscard]] ObjectSet objects() const;
  [[nodiscard]] const Origin& origin(Index object) const { return origins_.at(object); }
  /// How many points there were when a conic was constructed.
  [[nodiscard]] Index points_before(Index conic) const { return points_before_[conic - first_conic]; }
  /// Statements for the objects that have no name in the theorem.
  [[nodiscard]] const std::vector<std::string>& definitions() const { return definitions_; }

  // Auxiliary points. Each returns false, and changes nothing, if the point would not be new.
  bool add_meet(Form first, Form second);
  bool add_second_intersection(Index conic, Index known, Index towards);

 private:
  struct Line {
    Incidences::Line known;
    Triple value;
    Form form;
  };

  void check_hypotheses(std::size_t claim) const;
  void check_circle(lang::ExprId circle) const;
  void conclude(lang::ExprId claim);
  void conclude_equal(lang::ExprId claim);
  [[nodiscard]] std::string text(lang::ExprId id) const;
  void conclude_on(PointSet points, const Line& line);
  PointSet point_set(std::span<const lang::ExprId> ids);

  /// A point or a conic.
  Index object(lang::ExprId id);
  Index named_object(lang::SymbolId symbol);
  Index construct_point(lang::ExprId id);
  Index construct_conic(lang::ExprId id);
  [[nodiscard]] Index same_circle(lang::ExprId id, PointSet through) const;
  Index free_point_on(lang::ExprId carrier);
  Index other_point(lang::ExprId id);
  Index harmonic_conjugate(lang::ExprId id);
  Line line(lang::ExprId id);
  [[nodiscard]] Line line(Form form) const;
  Index meet(const Line& first, const Line& second);
  Index pole_of(Line of, Index conic);
  Index second_intersection(const Line& along, Index conic, Index known);

  Index new_point(const Triple& value, Origin origin);
  void set_origin(Index object, Origin origin);
  [[nodiscard]] PointSet points_on(const Line& line) const;
  void put_on(Index point, Line line);
  void put_on_conic(Index point, Index conic);
  void require(bool holds, lang::ExprId step, std::string_view what) const;
  [[nodiscard]] NotProjective obstacle(lang::ExprId step, std::string_view what) const;
  [[nodiscard]] NotProjective metric(lang::ExprId step) const;
  [[nodiscard]] bool is_new(const Triple& point) const;
  void define(Index object, const std::string& expression);
  [[nodiscard]] std::string written(Form form) const;
  Triple random_triple();

  const lang::Theorem* theorem_;
  arith::Random random_{2};
  Coordinates coordinates_;
  Incidences incidences_;
  std::vector<Index> points_before_;
  std::vector<std::array<Index, 4>> harmonic_ranges_;
  std::vector<Conclusion> conclusions_;
  std::map<lang::SymbolId, Index> symbols_;
  std::map<lang::ExprId, Index> objects_;
  std::map<Index, std::string> names_;
  /// What each object was first written as.
  std::vector<std::pair<Index, std::string>> expressions_;
  std::map<Index, Origin> origins_;
  std::vector<std::string> definitions_;
  std::optional<lang::ExprId> circle_;
  int depth_ = 0;
};

}  // namespace porism::bracket
