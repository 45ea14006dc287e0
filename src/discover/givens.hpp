// What the steps and hypotheses of a construction say outright.
#pragma once

#include <map>
#include <set>

#include "discover/candidates.hpp"

namespace porism::discover {

/// Its arguments are indices as in the Candidates.
class Givens {
 public:
  Givens(const lang::Theorem& theorem, const Samples& samples, const Candidates& candidates);

  bool coincide(const Indices& points);
  bool are_collinear(const Indices& points);
  bool lies_on(std::size_t point, std::size_t named_line);
  bool are_concyclic(const Indices& points);
  bool are_concurrent(const Indices& lines);
  /// Lines that are said to be parallel or perpendicular, in any number of steps, share this number.
  std::size_t family_of(std::size_t line);
  bool are_equal(const Indices& segments);

 private:
  using Id = std::size_t;
  struct Curve {
    std::set<Id> points;
    /// Of a circle.
    std::optional<Id> center;
    /// Points that the line keeps equally far from each of its own.
    std::vector<std::array<Id, 2>> mirrored;
  };

  Id id_for(const std::string& key);
  Id id_of(lang::ExprId expr);
  Id id_of_symbol(lang::SymbolId symbol);
  Id join(Id a, Id b);
  Id length(Id a, Id b);
  Id id_of_line(std::size_t line);
  void read_point(lang::Function function, Id result, const std::vector<Id>& given, lang::ExprId call);
  void read_curve(lang::Function function, Id result, const std::vector<Id>& given);
  void read_call(lang::ExprId call, Id result);
  void read_hypothesis(lang::ExprId formula);
  void merge_curves();
  bool has_curve_through(const Indices& points, bool is_line);

  const lang::Theorem& theorem_;
  const Samples& samples_;
  const Candidates& candidates_;
  /// Named points come first, so that their ids are their indices.
  std::map<std::string, Id> ids_;
  std::map<lang::ExprId, Id> known_;
  std::map<Id, Curve> curves_;
  std::set<Id> lines_;
  /// Of points, curves and lengths that are said to be the same.
  Partition same_;
  Partition families_;
  std::vector<std::set<Id>> pencils_;
};

}  // namespace porism::discover
