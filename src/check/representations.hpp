#pragma once

#include <span>
#include <string>
#include <vector>

#include "check/arguments.hpp"

namespace porism::check {

/// An expression that, by the facts, is a multiple of an object. The multiple may be zero.
class Representation {
 public:
  /// `words` are the kind and its arguments. Throws Rejection unless the facts give its side conditions.
  Representation(Object object, std::span<const std::string> words, ProjectiveScript& script);

  /// The expansions of a bracket or pairing of the object, with the expression in its place.
  [[nodiscard]] std::vector<Sum> expansions(const Atom& atom) const;
  /// It is the step that made the object, so that it adds no condition.
  [[nodiscard]] bool is_the_construction() const { return is_the_construction_; }

 private:
  struct Meet {
    Sum weight;
    LinearForm first;
    LinearForm second;
  };
  struct LinePair {
    Sum weight;
    std::array<int, 4> ends;
  };
  using Combination = std::vector<std::pair<Sum, int>>;

  void read_point(const std::string& kind, Arguments& in);
  void read_intersection(const std::string& kind, Arguments& in);
  void read_conic(const std::string& kind, Arguments& in);
  [[nodiscard]] std::vector<Sum> at(const LinearForm& form) const;

  Object object_;
  bool is_the_construction_ = false;
  // One of these four: a sum of points, in one or two ways; a sum of meets; a line whose pole it is;
  // a sum of line pairs.
  std::vector<Combination> combinations_;
  std::vector<Meet> meets_;
  std::optional<std::pair<LinearForm, int>> polar_;
  std::vector<LinePair> pairs_;
};

}  // namespace porism::check
