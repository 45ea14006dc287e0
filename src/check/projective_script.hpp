#pragma once

#include <map>
#include <string_view>

#include "check/facts.hpp"
#include "lang/theorem.hpp"

namespace porism::check {

/// Reads into Facts the steps of a script that are asked for. Throws Rejection for a step that is
/// not projective, or whose incidences the construction does not state.
class ProjectiveScript {
 public:
  explicit ProjectiveScript(const lang::Theorem& theorem) : theorem_(theorem), facts_(random_) {}

  Facts& facts() { return facts_; }
  /// The point or conic with this name.
  int find(std::string_view name, bool is_conic);
  [[nodiscard]] bool names_a_conic(std::string_view name) const;
  /// What a meet or a fourth intersection was made from.
  std::multiset<Object> parents_of(int point) { return parents_[point]; }
  /// Whether the facts so far say that the claim holds. Reads the steps that it needs.
  bool states(lang::ExprId claim);
  /// That the hypotheses and the center of a circle make the figure no more special than it was read as.
  void check_genericity() const;

 private:
  [[nodiscard]] lang::SymbolId symbol_named(std::string_view name) const;
  int object(lang::ExprId id);
  int symbol(lang::SymbolId id);
  int point_from(lang::ExprId call);
  int conic_from(lang::ExprId call);
  [[nodiscard]] int circle_again(lang::ExprId call, const Points& through) const;
  int other_from(lang::ExprId call);
  int harmonic_from(lang::ExprId call);
  LinearForm line(lang::ExprId id);
  int meet(const LinearForm& a, const LinearForm& b);
  int new_point(const Vector& value);
  /// The second point of a conic on a line through a known one.
  [[nodiscard]] Vector second(int conic, int known, const Vector& towards) const;
  [[nodiscard]] Vector mix(Residue s, const Vector& a, Residue t, const Vector& b) const;
  [[nodiscard]] Residue pairing(int conic, const Vector& a, const Vector& b) const;
  [[nodiscard]] const Vector& at(int point) const {
    return facts_.points.at(static_cast<std::size_t>(point));
  }
  Vector random_vector();

  const lang::Theorem& theorem_;
  arith::Random random_{20031};
  Facts facts_;
  std::map<lang::SymbolId, int> symbols_;
  std::map<lang::ExprId, int> objects_;
  std::map<int, std::multiset<Object>> parents_;
  std::optional<lang::ExprId> circle_;
  int depth_ = 0;
};

}  // namespace porism::check
