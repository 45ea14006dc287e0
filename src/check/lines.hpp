#pragma once

#include <span>
#include <string>
#include <vector>

#include "arith/budget.hpp"
#include "check/parentheses.hpp"
#include "check/projective_script.hpp"

namespace porism::check {

/// Reads the expressions of a proof, and keeps count of their terms and of what they divide by.
/// Throws Rejection for bad text, and for a divisor that is zero in the figure.
class Lines {
 public:
  Lines(ProjectiveScript& script, const arith::Budget& budget) : script_(script), budget_(budget) {}

  /// Multiplied out.
  Sum read(const std::string& text);
  /// Each sum in parentheses is an atom.
  Sum read_as_written(const std::string& text);
  /// Empty text is 1.
  Sum read_divisor(const std::string& text);
  int find(std::string_view name, bool is_conic);
  void note_names(std::span<const std::string> names);
  /// The atoms with a negative exponent.
  void note_divisors(const Monomial& monomial);
  void note_nonzero(const Sum& sum);

  Parentheses& parentheses() { return parentheses_; }
  [[nodiscard]] int max_terms() const { return max_terms_; }
  [[nodiscard]] std::vector<std::string> divisors() const;

 private:
  Sum read(const std::string& text, const std::function<Sum(const Sum&)>& enclose);
  void note_long_divisor(const std::string& text);
  [[nodiscard]] std::string text_of(const Atom& atom) const;

  ProjectiveScript& script_;
  const arith::Budget& budget_;
  Parentheses parentheses_;
  std::set<Atom> divisors_;
  std::vector<std::string> long_divisors_;
  std::map<Object, std::string> names_;
  int max_terms_ = 0;
};

}  // namespace porism::check
