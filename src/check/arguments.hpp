#pragma once

#include <algorithm>
#include <span>
#include <string>

#include "check/projective_script.hpp"
#include "check/rejection.hpp"

namespace porism::check {

inline constexpr const char* unfounded = "the side conditions of the rule do not follow";

/// Reads the arguments of a rule or a representation, one after the other.
class Arguments {
 public:
  Arguments(std::span<const std::string> names, ProjectiveScript& script) : names_(names), script_(script) {}

  template <std::size_t Count>
  std::array<int, Count> points() {
    std::array<int, Count> found{};
    for (int& point : found) point = take(false);
    return found;
  }

  LinearForm form() {
    const int point = take(false);
    const bool is_polar = !names_.empty() && script_.names_a_conic(names_[0]);
    return {point, take(is_polar), is_polar};
  }

  /// The conic, which must pass through these points.
  int conic_through(const Points& on) {
    const int conic = take(true);
    require(std::ranges::includes(script_.facts().on_conic(conic), on), unfounded);
    return conic;
  }

  void finish() const { require(names_.empty(), "the rule has too many arguments"); }
  [[nodiscard]] const std::multiset<Object>& objects() const { return taken_; }
  Facts& facts() { return script_.facts(); }

 private:
  int take(bool is_conic) {
    require(!names_.empty(), "the rule needs more arguments");
    const int index = script_.find(names_[0], is_conic);
    names_ = names_.subspan(1);
    taken_.insert({index, is_conic});
    return index;
  }

  std::span<const std::string> names_;
  ProjectiveScript& script_;
  std::multiset<Object> taken_;
};

}  // namespace porism::check
